"""Path loss over terrain. It makes listed pairs, and knows no problem or solver."""

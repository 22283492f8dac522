"""Trips along roads. It makes listed pairs, and knows no problem or solver."""

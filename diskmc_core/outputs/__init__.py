"""What a run hands back: tables of features, and a report."""

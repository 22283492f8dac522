"""Say where stations of one radius should go. See docs/placement.md; `schedule.place` is the way in."""

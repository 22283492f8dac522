"""Say where stations of one radius should go. See docs/placement.md; `schedule.Schedule` is the way in."""

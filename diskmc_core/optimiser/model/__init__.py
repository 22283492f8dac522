"""What the bound and the searches share: the instance, its table of disks, and the best plan so far."""

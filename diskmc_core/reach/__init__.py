"""Who reaches whom, and at what level. `base.Reach` is the interface; every other module here is one kind."""

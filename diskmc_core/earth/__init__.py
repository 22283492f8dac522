"""The Earth: from layer coordinates to places measured in metres, and back to drawn disks."""

"""Where recordings come from, and how they become MNE objects."""

"""Where recordings come from: the registry, downloads and simulation."""

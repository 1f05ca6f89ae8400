"""Models of the hardware: quantisers, converters, clocks, referencing and power."""

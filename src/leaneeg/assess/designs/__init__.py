"""The candidate front ends, each calibrated on the training segments."""

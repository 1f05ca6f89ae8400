"""Grover and Venkatesh: an information-theoretic view of EEG sensing."""

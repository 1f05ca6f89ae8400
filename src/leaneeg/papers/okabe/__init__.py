"""Okabe et al. 2022: normally distributed sampling intervals."""

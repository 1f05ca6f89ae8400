"""Krusienski, Townsend and Sellers: a P300 speller on one bit."""

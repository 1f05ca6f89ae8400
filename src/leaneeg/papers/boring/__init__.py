"""Boring et al. 2016: referencing each electrode to a neighbour."""

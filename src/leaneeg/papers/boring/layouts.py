"""The table of distances from the authors' own plots."""

from leaneeg.reporting.against_plots import distances_layout as extra_against_plots

__all__ = ["extra_against_plots"]

"""P300 speller recordings, from each laboratory's layout to one: annotated MNE runs."""

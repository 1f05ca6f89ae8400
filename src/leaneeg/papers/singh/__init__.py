"""Singh et al. 2014: under-sampled EEG by matrix completion, and its converter."""

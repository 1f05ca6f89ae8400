"""Reading the signal: where a study reads its runs, and what it does to them first."""

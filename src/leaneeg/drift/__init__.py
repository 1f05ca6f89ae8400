"""What has moved between two runs, or between a run and its accepted values."""

"""The answer: in words, as a page, as files, and tried on other recordings."""

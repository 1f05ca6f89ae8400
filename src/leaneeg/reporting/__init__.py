"""Claims, verdicts, tables, plot style and pages. Nothing here knows the science."""

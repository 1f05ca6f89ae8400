"""Methods side by side: their scores, paired differences, figures, tables and page."""

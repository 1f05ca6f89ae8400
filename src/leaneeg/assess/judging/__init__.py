"""Judging the designs: their error, their loss in a task, and which one to build."""

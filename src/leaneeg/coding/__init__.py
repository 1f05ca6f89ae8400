"""Lossy coders of multichannel signals. Each turns samples into bytes, and bytes into samples."""

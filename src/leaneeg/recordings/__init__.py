"""From a user's file or sheet to filtered MNE objects."""

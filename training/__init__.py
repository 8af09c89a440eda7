"""Trains the networks of Focus and the stems. docs/notes/training.md has the recipes."""

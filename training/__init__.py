"""Trains the networks of Focus and the voice cue. docs/notes/training.md has the recipes."""

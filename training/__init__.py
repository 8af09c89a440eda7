"""Trains the networks of Focus and the voice cue. docs/training.md has the recipes."""

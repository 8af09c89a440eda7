"""Trains the voice cue. docs/voice.md has the recipe."""

"""The voice cue: its mixes, its network and their training."""

"""Focus: its mixes, the zones drawn from them, and its training."""

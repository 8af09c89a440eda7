"""Focus: its mixes, the lessons drawn from them, and its training."""

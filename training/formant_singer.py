"""A synthetic singer, with no breath at all: a buzz behind three gliding formants.

A network that has heard only recorded voices takes such a one for a synthesiser.
"""

import numpy as np

from training import effects
from training.singer import melody
from training.sound import RATE, Rng, Sound, between, levelled

LOWEST_FORMANTS, HIGHEST_FORMANTS = np.array([280, 800, 2200]), np.array([850, 2200, 3100])
STEPS_A_FRAME = 3.5  # of the melody


def sing(rng: Rng, length: int) -> Sound:
    steps = np.arange(length // effects.CONTROL_STEP)
    onsets = np.cumsum([0, *rng.uniform(0.5, 1.5, 40) * between(rng, 150, 500)])
    syllable = np.interp(steps, onsets, np.arange(len(onsets)))
    frames = (steps / STEPS_A_FRAME).astype(int)
    semitones = melody(rng, [int(f) for f in onsets / STEPS_A_FRAME if f < frames[-1]], len(steps))
    hertz = between(rng, 110, 400) * 2 ** (semitones[frames] / 12)
    vowels = rng.uniform(LOWEST_FORMANTS, HIGHEST_FORMANTS, (len(onsets), 2, 3))
    first, last = vowels[syllable.astype(int)].transpose(1, 2, 0)
    formants = first + (syllable % 1) ** between(rng, 1, 4) * (last - first)
    swell = np.minimum(1, between(rng, 6, 40) * (syllable % 1) * (1 - syllable % 1))
    phase = (2 * np.pi * (np.cumsum(effects.ridden(hertz), dtype=float) / RATE % 1)).astype("f4")
    top, bandwidth, tilt = between(rng, 3500, 8000), between(rng, 70, 200), rng.uniform(0.6, 1.3)
    sound = np.zeros(length, np.float32)
    for harmonic in range(1, int(top / hertz.min()) + 1):
        ratio = harmonic * hertz / formants
        throat = 1 / np.hypot(1 - ratio**2, bandwidth * ratio / formants).prod(0)
        level = swell * throat * (harmonic * hertz < top) / harmonic**tilt
        sound += effects.ridden(level) * np.sin(harmonic * phase)
    return levelled(sound[None])

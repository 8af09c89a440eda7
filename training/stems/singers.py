"""Voices, choirs and solo instruments as a record has them up front."""

import numpy as np
import scipy.ndimage

from training import effects
from training.library import Library
from training.sound import RATE, Rng, Sound, between, gain, levelled
from training.voice.mixes import up_front

INTERVALS = (0, 0, 0, 3, 4, 5, 7, -3, -4, -5, -7, -12)  # semitones between the voices of a choir


def voice(library: Library, rng: Rng, length: int) -> Sound:
    if rng.random() < 0.6:
        odds, speeds = {"singing": 0.8, "speech": 0.2}, (-0.3, 0.4)
    else:
        odds, speeds = {"sung": 1, "singing": 1e-6}, (-0.15, 0.15)
    dry = library.excerpt(rng, odds, length, speeds)
    sound = up_front(rng, _with_sibilants(rng, dry) if rng.random() < 0.7 else dry, 0.9)
    return _section(rng, sound) if rng.random() < 0.1 else sound


def lead(library: Library, rng: Rng, length: int) -> Sound:
    sound = up_front(rng, library.excerpt(rng, {"lead": 1}, length, (-0.3, 0.5)), 0.6)
    return _section(rng, sound) if rng.random() < 0.1 else sound


def _with_sibilants(rng: Rng, dry: Sound) -> Sound:
    """Records have louder ones than free voices. These are noise in the gaps before vowels."""
    length = dry.shape[1]
    level = scipy.ndimage.gaussian_filter1d(effects.envelope(dry, 0.01), 10)
    step = 40  # about 60 ms
    rise = np.roll(level, -step) - level
    gaps = np.flatnonzero((rise == scipy.ndimage.maximum_filter1d(rise, 5 * step)) & (rise > 0.3))
    ducking, noise = np.ones(len(level), np.float32), np.zeros(length, np.float32)
    peak, decibels = between(rng, 4500, 9000), rng.normal(-11, 4)
    for gap in gaps[rng.random(len(gaps)) < 0.45]:
        steps = 16 * rng.integers(2, 9)
        start = gap + step // 4 - steps
        if start < 0 or start + steps > len(level):
            continue
        shape = np.sin(np.pi * np.linspace(0, 1, steps) ** between(rng, 0.5, 2)).clip(0) ** 0.8
        ducking[start : start + steps] *= 1 - np.minimum(1, 2 * shape) * rng.uniform(0.6, 1)
        hiss = _hiss(rng, steps * effects.CONTROL_STEP, peak * rng.choice([1, 1, 1, 0.55]))
        hiss *= effects.ridden(shape * gain(rng.normal(decibels, 4)))
        noise[start * effects.CONTROL_STEP :][: len(hiss)] += hiss
    return dry * effects.ridden(ducking) + noise


def _hiss(rng: Rng, length: int, peak: float) -> Sound:
    """An "s" or a "sh": a steep rise to its peak, and resonances above."""
    bins = length // 2 + 1
    points = [0.2 * peak, rng.uniform(0.5, 0.8) * peak, peak, 1.3 * peak, RATE / 2]
    slope = effects.curve(bins, points, [-35, -18, 0, rng.uniform(-6, 2), rng.uniform(-35, -10)])
    ripple = effects.curve(bins, np.geomspace(1500, 18_000, 20), rng.normal(0, 3.5, 20))
    return levelled(effects.filtered(rng.standard_normal(length, np.float32), slope * ripple))


def _section(rng: Rng, sound: Sound) -> Sound:
    """The same performer several times over, at other pitches, times and places."""
    mono, time = sound.mean(0), np.arange(sound.shape[1])
    section, width = np.zeros_like(sound), rng.uniform(0.2, 1)
    for semitones in rng.choice(INTERVALS, rng.integers(3, 9)):
        speed = 2 ** ((semitones + rng.normal(0, 0.12)) / 12)
        places = (time * speed + rng.uniform(0, 3000)) % len(time)
        copy = np.interp(places, time, mono).astype(np.float32)[None]
        section += effects.panned(copy, rng.uniform(-width, width))
    return effects.in_space(rng, section, 0.5)

"""Voices, choirs and solo instruments as a record has them up front."""

import numpy as np
import scipy.fft
import scipy.ndimage

from training import effects, formant_singer
from training.library import Library
from training.sound import RATE, Rng, Sound, between, gain, levelled

# The power a hertz, in decibels, that voices roughly have on records.
TONE_HERTZ = 50 * 2 ** np.arange(0, 8.5, 0.75)
VOICE_TONE = np.array([-40, -25, -9, -1, 0, -1, -5, -10, -14, -21, -27, -37])
INTERVALS = (0, 0, 0, 3, 4, 5, 7, -3, -4, -5, -7, -12)  # semitones between the voices of a choir


def voice(library: Library, rng: Rng, length: int) -> Sound:
    if rng.random() < 0.06:
        synthetic = formant_singer.sing(rng, length)
        return effects.produced(rng, synthetic) if rng.random() < 0.5 else synthetic[[0, 0]]
    if rng.random() < 0.6:
        odds, speeds = {"singing": 0.8, "speech": 0.2}, (-0.3, 0.4)
    else:
        odds, speeds = {"sung": 1, "singing": 1e-6}, (-0.15, 0.15)
    dry = library.excerpt(rng, odds, length, speeds)
    sound = _up_front(rng, _with_sibilants(rng, dry) if rng.random() < 0.7 else dry, 0.9)
    return _section(rng, sound) if rng.random() < 0.1 else sound


def lead(library: Library, rng: Rng, length: int) -> Sound:
    sound = _up_front(rng, library.excerpt(rng, {"lead": 1}, length, (-0.3, 0.5)), 0.6)
    return _section(rng, sound) if rng.random() < 0.1 else sound


def _up_front(rng: Rng, dry: Sound, conformity: float) -> Sound:
    """With a record's tone and effects, at times a dark one, and at times a rest."""
    spectrum = _with_air(rng, scipy.fft.rfft(dry))
    towards = _towards(spectrum, VOICE_TONE, rng.uniform(0.1, conformity), lowest=4)
    low_cut = 1 + (between(rng, 60, 220) / effects.hertz(len(towards))) ** 4
    dry = scipy.fft.irfft(spectrum * towards * effects.tone(rng, len(towards), 3) / low_cut**0.5)
    if rng.random() < 0.25:  # or any hiss that comes with a vowel would pass for a part of it
        corner = between(rng, 2000, 5000)
        dark = effects.curve(len(towards), [corner, 2 * corner], [0, rng.uniform(-20, -5)])
        dry = effects.filtered(dry, dark)
    if rng.random() < 0.2:
        rest = np.zeros(dry.shape[1] // effects.CONTROL_STEP, np.float32)
        rest[: rng.integers(len(rest) * 2 // 3)] = 1
        fade = np.convolve(1 - rest, np.hanning(41) / 20, "same")[:: rng.choice([-1, 1])]
        dry = dry * effects.ridden(fade)
    return effects.produced(rng, dry)


def _towards(spectrum: effects.Spectrum, tone: np.ndarray, share: float, lowest: int) -> Sound:
    """The equaliser that takes a sound so far towards a tone, from the lowest of its points up."""
    power = np.square(np.abs(spectrum)).sum(0)
    edges = np.searchsorted(effects.hertz(len(power)), [*TONE_HERTZ / 1.3, TONE_HERTZ[-1] * 1.3])
    own = 10 * np.log10(np.add.reduceat(power, edges)[:-1] / np.diff(edges) + 1e-9)
    lack = (tone - own)[lowest:]
    lack = np.clip(lack - np.median(lack[:-3]), -15, 18)
    return effects.curve(len(power), TONE_HERTZ[lowest:], share * lack)


def _with_air(rng: Rng, spectrum: effects.Spectrum) -> effects.Spectrum:
    """Most free voices stop at 8 to 12 kHz. This copies what they have up into the gap."""
    width = spectrum.shape[1] // 13
    fall = gain(rng.uniform(-5, -1))
    for start in range(3 * width, 12 * width, width):
        below = spectrum[:, start - width : start] * np.float32(fall)
        if np.linalg.norm(spectrum[:, start : start + width]) < 0.3 * np.linalg.norm(below):
            spectrum[:, start : start + width] += below
    return spectrum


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
        steps = 16 * int(rng.integers(2, 9))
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

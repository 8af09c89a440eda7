"""Makes a recorded voice sing a new tune, through the WORLD vocoder (Morise et al., 2016).

Free recordings hold much speech and little singing, and next to no rock or pop. So vowels are
held, set to a melody with scoops and vibrato, and often pushed high, as a singer belts.
"""

import numpy as np
import numpy.typing as npt
import pyworld
import scipy.ndimage

from training.sound import RATE, Rng, Sound, between, resized

Curve = npt.NDArray[np.float64]

VOCODER_RATE = 22_050
STEP = 0.005  # seconds from one frame of the synthesis to the next
ANALYSIS_STEP = 0.01
BINS = 513
SCALES = ([0, 2, 4, 5, 7, 9, 11], [0, 2, 3, 5, 7, 8, 10], [0, 3, 5, 7, 10], [0, 2, 4, 7, 9])


def sing(rng: Rng, recording: Sound, seconds: float) -> Sound | None:
    """None if the recording has too little voiced sound to sing with."""
    samples = resized(recording, recording.shape[1] * VOCODER_RATE // RATE)[0].astype(float)
    pitch, times = pyworld.dio(samples, VOCODER_RATE, frame_period=1000 * ANALYSIS_STEP, speed=3)
    if np.mean(pitch > 0) < 0.3:
        return None
    envelope = pyworld.cheaptrick(samples, pitch, times, VOCODER_RATE)
    frames = int(seconds / STEP)
    place, onsets = _timing(rng, pitch, envelope, frames)
    voiced = pitch[np.rint(place).astype(int)] > 0
    own_pitch = float(np.median(pitch[pitch > 0]))
    register = np.clip(own_pitch * 2 ** rng.uniform(-0.1, 1.2), 110, between(rng, 300, 520))
    tune = register * 2 ** (melody(rng, onsets, frames) / 12)
    power = _timbre(rng, _at(np.log(envelope + 1e-14), place), tune)
    noise = _breath(rng, voiced)
    sung = pyworld.synthesize(tune * voiced, power, noise, VOCODER_RATE, 1000 * STEP)
    sung = sung[None, : int(seconds * VOCODER_RATE)].astype(np.float32)
    return resized(sung, sung.shape[1] * RATE // VOCODER_RATE)


def _timing(rng: Rng, pitch: Curve, envelope: Curve, frames: int) -> tuple[Curve, list[int]]:
    """The place in the recording of each new frame, and the frames at which notes begin."""
    loudness = scipy.ndimage.gaussian_filter1d(10 * np.log10(envelope[:, 10:150].sum(1) + 1e-12), 1)
    loudness = np.where(pitch > 0, loudness, -200)
    vowels = (loudness == scipy.ndimage.maximum_filter1d(loudness, 15)) & (
        loudness > loudness.max() - 15
    )
    dwell = np.full(len(pitch), rng.uniform(0.9, 1.4) * ANALYSIS_STEP / STEP)
    usual = between(rng, 0.08, 0.6)
    for vowel in np.flatnonzero(vowels):
        hold = np.exp(-0.5 * ((np.arange(len(pitch)) - vowel) / 2.5) ** 2) * (pitch > 0)
        dwell += hold / hold.sum() * min(2.5, usual * rng.lognormal(0, 0.9)) / STEP
    ends = np.cumsum(dwell)
    place = np.interp(np.arange(frames) % ends[-1], ends, np.arange(len(pitch)))
    starts = np.flatnonzero(np.isin(np.floor(place) + 6, np.flatnonzero(vowels)))
    onsets = {0, *starts[np.diff(starts, prepend=-99) > 12]}
    return place, sorted(onsets | set(rng.integers(frames, size=rng.integers(5))))


def melody(rng: Rng, onsets: list[int], frames: int) -> Curve:
    """In semitones from the register."""
    scale = SCALES[rng.integers(len(SCALES))]
    degree = int(rng.integers(-2, 4))
    notes, age = np.zeros(frames), np.zeros(frames)
    for onset in onsets:
        degree = int(np.clip(degree + rng.choice([-3, -2, -1, -1, 0, 0, 0, 1, 1, 2, 3]), -4, 6))
        age[onset:] = np.arange(frames - onset) * STEP
        scoop = rng.exponential(1.3) * np.exp(-age[onset:] / between(rng, 0.03, 0.15))
        sag = rng.normal(0, 0.2) + rng.normal(0, 0.3) * np.minimum(age[onset:], 1)
        notes[onset:] = 12 * (degree // len(scale)) + scale[degree % len(scale)] - scoop + sag
    notes = scipy.ndimage.gaussian_filter1d(notes, between(rng, 2, 8))
    turns = np.cumsum(rng.uniform(4.5, 6.8) * (1 + 0.08 * _wander(rng, frames, 30))) * STEP
    swell = scipy.ndimage.gaussian_filter1d(np.clip(age / between(rng, 0.1, 0.9), 0, 1) ** 2, 6)
    vibrato = between(rng, 0.04, 0.9) * swell * np.sin(2 * np.pi * turns)
    drift = between(rng, 0.04, 0.25) * _wander(rng, frames, 14)
    jitter = between(rng, 0.02, 0.16) * _wander(rng, frames, 1.5)
    return np.asarray(notes + vibrato + drift + jitter)


def _timbre(rng: Rng, nepers: Curve, tune: Curve) -> Curve:
    """Another throat and more effort: formants shifted, and the fundamental often weak."""
    frames = len(nepers)
    nepers = _at(nepers.T, np.minimum(np.arange(BINS) * 2 ** rng.uniform(-0.25, 0.1), BINS - 1)).T
    hertz = np.linspace(0, VOCODER_RATE / 2, BINS)
    # A singer opens the mouth to keep the first formant over the note.
    tuned = nepers[np.arange(frames), np.rint(tune * 0.7 / hertz[1]).astype(int)]
    under = np.exp(-((hertz / (1.3 * tune[:, None])) ** 4))
    nepers = np.maximum(nepers, np.where(under > 0.5, tuned[:, None], -99))
    nepers -= rng.uniform(-0.5, 3) * under
    tilt = np.log1p(hertz / 500) - 1
    nepers += (0.35 * _wander(rng, frames, 20) + 0.2 * _wander(rng, frames, 2))[:, None]
    nepers += 0.25 * _wander(rng, frames, 15)[:, None] * tilt
    return np.ascontiguousarray(np.exp(nepers))


def _breath(rng: Rng, voiced: npt.NDArray[np.bool_]) -> Curve:
    """The noisy share of each bin's amplitude."""
    floor = np.log(between(rng, 0.005, 0.15)) + 0.5 * _wander(rng, len(voiced), 20)
    rise = np.linspace(0, VOCODER_RATE / 2, BINS) / between(rng, 4000, 14000)
    share = np.exp(np.minimum(floor[:, None], -0.5) * np.maximum(1 - rise, 0.05))
    return np.where(voiced[:, None], share, 1 - 1e-9)


def _wander(rng: Rng, frames: int, smoothness: float) -> Curve:
    curve = scipy.ndimage.gaussian_filter1d(rng.standard_normal(frames), smoothness)
    return np.asarray(curve / curve.std())


def _at(rows: Curve, places: Curve) -> Curve:
    below = np.minimum(places.astype(int), len(rows) - 2)
    return np.asarray(rows[below] + (places - below)[:, None] * (rows[below + 1] - rows[below]))

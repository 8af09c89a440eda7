"""A studio's effects, with settings drawn at random. Filters and rooms are circular, for speed.

Whatever is done to voices alone, the network takes for the mark of a voice. So instruments go
through the same effects.
"""

import numpy as np
import numpy.typing as npt
import scipy.fft
import scipy.ndimage
import scipy.signal

from training.sound import RATE, Rng, Sound, between, gain, levelled, rms

Spectrum = npt.NDArray[np.complex64]

CONTROL_STEP = 64  # samples from one gain of a compressor to the next


def hertz(bins: int) -> Sound:
    return np.linspace(1, RATE / 2, bins, dtype=np.float32)


def curve(bins: int, at_hertz: npt.ArrayLike, decibels: npt.ArrayLike) -> Sound:
    """An equaliser's gain for each bin, along lines through the points."""
    coarse = np.geomspace(10, RATE / 2, 200)
    gains = 10 ** (np.interp(np.log(coarse), np.log(at_hertz), np.asarray(decibels)) / 20)
    return np.interp(hertz(bins), coarse, gains).astype(np.float32)


def tone(rng: Rng, bins: int, spread: float) -> Sound:
    return curve(bins, np.geomspace(50, 16_000, 11), rng.normal(0, spread, 11))


def filtered(sound: Sound, gains: Sound) -> Sound:
    return np.asarray(scipy.fft.irfft(scipy.fft.rfft(sound) * gains))


def equalised(rng: Rng, sound: Sound, spread: float, low_cut: float = 20) -> Sound:
    bins = sound.shape[1] // 2 + 1
    return filtered(sound, tone(rng, bins, spread) / np.sqrt(1 + (low_cut / hertz(bins)) ** 4))


def envelope(sound: Sound, release: float) -> Sound:
    """The level, once in CONTROL_STEP samples, as a compressor's detector sees it."""
    power = np.square(sound).reshape(len(sound), -1, CONTROL_STEP).mean((0, 2))
    keep = np.exp(-CONTROL_STEP / RATE / release)
    power = scipy.ndimage.uniform_filter1d(power, 5)
    start = [keep * power[:16].mean()]
    return np.sqrt(np.abs(scipy.signal.lfilter([1 - keep], [1, -keep], power, zi=start)[0]))


def ridden(steps: npt.ArrayLike) -> Sound:
    """A gain for each sample, from one for each CONTROL_STEP."""
    ramp = np.arange(CONTROL_STEP, dtype=np.float32) / CONTROL_STEP
    gains = np.asarray(steps, np.float32)
    return np.ravel(gains[:, None] + np.diff(gains, append=gains[-1:])[:, None] * ramp)


def compressed(rng: Rng, sound: Sound, most: float = 0.85) -> Sound:
    level = envelope(levelled(sound), between(rng, 0.01, 0.15))
    gains = (level + between(rng, 0.15, 0.7)) ** -rng.uniform(0, most)
    return levelled(sound * ridden(gains))


def driven(rng: Rng, sound: Sound, drive: float) -> Sound:
    bias = np.float32(rng.uniform(0, 0.4))
    return levelled(np.tanh(levelled(sound) * np.float32(drive) + bias) - np.tanh(bias))


def amplified(rng: Rng, sound: Sound) -> Sound:
    """Through a guitar amplifier, from a crunch to a roar, and its speaker."""
    sound = driven(rng, equalised(rng, sound, 3, between(rng, 80, 600)), between(rng, 0.7, 25))
    bins = sound.shape[1] // 2 + 1
    corner = between(rng, 3000, 6000)
    speaker = curve(bins, [40, 110, corner, 3 * corner], [-20, 0, 0, -36])
    ripple = curve(bins, np.geomspace(200, 8000, 40), rng.normal(0, 3, 40))
    return levelled(filtered(sound, speaker * ripple))


def panned(mono: Sound, position: float) -> Sound:
    """The position runs from -1 to 1."""
    angle = np.pi / 4 * (1 + np.clip(position, -1, 1))
    return mono * np.array([[np.cos(angle)], [np.sin(angle)]], np.float32)


def widened(sound: Sound, width: float) -> Sound:
    mid, side = sound[0] + sound[1], (sound[0] - sound[1]) * np.float32(width)
    return np.stack([mid + side, mid - side]) / np.float32(2)


def double(rng: Rng, mono: Sound) -> Sound:
    """A second take: a little late, and drifting in time and so in pitch."""
    length = mono.shape[1]
    drift = scipy.ndimage.gaussian_filter1d(rng.standard_normal(length // CONTROL_STEP), 70)
    lag = rng.uniform(400, 1600) + between(rng, 15, 150) * ridden(drift / drift.std())
    time = np.arange(length)
    return np.interp(time - lag, time, mono[0], left=0).astype(np.float32)[None]


def room(rng: Rng, length: int) -> Sound:
    """The stereo response of anything from a booth to a hall, at unit energy."""
    decay = between(rng, 0.25, 3)
    time = np.arange(min(length // 2, int(0.7 * decay * RATE)), dtype=np.float32) / RATE
    noise = rng.standard_normal((2, len(time)), np.float32)
    dark = scipy.signal.lfilter([0.5], [1, -0.85], noise).astype(np.float32)
    tail = dark * 1e-3 ** (time / decay) + noise * 1e-3 ** (time / decay * rng.uniform(1.3, 3))
    for channel in tail:
        channel[rng.integers(len(time) // 6, size=8)] += rng.normal(0, rng.uniform(0, 12), 8)
    tail = widened(tail, rng.choice([0, 0.5, 1, 1, 1, 1]))
    delay = int(between(rng, 100, 3000))
    return np.pad(tail / np.linalg.norm(tail), [(0, 0), (delay, length - delay - len(time))])


def echoes(rng: Rng, length: int) -> Sound:
    """The stereo response of a delay, from a slap to a beat."""
    response = np.zeros((2, length), np.float32)
    delay, feedback = int(between(rng, 0.07, 0.45) * RATE), rng.uniform(0.05, 0.5)
    sides = rng.choice([0, 1])
    for repeat in range(1, 4):
        where = np.array([1 + sides * (-1) ** repeat, 1 - sides * (-1) ** repeat])
        response[:, repeat * delay % length] = where * feedback**repeat
    return response / np.float32(np.linalg.norm(response))


def in_space(rng: Rng, sound: Sound, chance: float, wettest: float = -2) -> Sound:
    """With a room, and at times an echo, from a send."""
    if rng.random() > chance:
        return sound
    length = sound.shape[1]
    response = room(rng, length) * np.float32(gain(rng.uniform(-22, wettest)))
    if rng.random() < 0.25:
        response += echoes(rng, length) * np.float32(gain(rng.uniform(-20, -6)))
    send = sound.mean(0, keepdims=True)
    spectrum = scipy.fft.rfft(send) * tone(rng, length // 2 + 1, 2.5)
    wet: Sound = scipy.fft.irfft(spectrum * scipy.fft.rfft(response))
    return sound + wet * np.float32(1.4 * rms(sound) / rms(send))


def produced(rng: Rng, dry: Sound) -> Sound:
    """A lead as on a record: compressed, mostly at the centre, perhaps doubled, mostly wet."""
    dry = compressed(rng, dry)
    if rng.random() < 0.3:
        dry = driven(rng, dry, between(rng, 0.2, 1.6))
    spread = rng.choice([0, 0.06, 0.7], p=[0.58, 0.28, 0.14])
    lead = panned(dry, rng.normal(0, spread))
    if rng.random() < 0.3:
        level, apart = gain(rng.uniform(-15, -1)), rng.choice([0.1, 0.5, 1])
        for side in rng.permutation([-1, 1])[: rng.integers(1, 3)]:
            lead += panned(double(rng, dry), side * apart) * np.float32(level)
    return levelled(in_space(rng, lead, 0.8))

"""Makes training mixes that are like records, each with its voice."""

import dataclasses

import numpy as np
import scipy.fft

from training import effects
from training.library import Library
from training.sound import Rng, Sound, between, gain, levelled

# The power a hertz, in decibels, that voices and backings roughly have on records.
TONE_HERTZ = 50 * 2 ** np.arange(0, 8.5, 0.75)
VOICE_TONE = np.array([-40, -25, -9, -1, 0, -1, -5, -10, -14, -21, -27, -37])
BACKING_TONE = np.array([8, 9, 6, 2, -2, -6, -10, -14, -17, -22, -28, -37])


@dataclasses.dataclass(frozen=True)
class Clip:
    sound: Sound
    chroma: Sound  # how much of it lies at each third of a semitone in the octave

    @staticmethod
    def of(sound: Sound) -> "Clip":
        magnitude = np.abs(scipy.fft.rfft(sound.sum(0)))
        hertz = effects.hertz(len(magnitude))
        low, high = np.searchsorted(hertz, [130, 1040])
        classes = (36 * np.log2(hertz[low:high])).astype(int) % 36
        chroma = np.bincount(classes, magnitude[low:high], 36) / np.bincount(classes, None, 36)
        return Clip(levelled(sound), levelled((chroma - chroma.mean()).astype(np.float32)))


class Studio:
    """Keeps pools of produced clips, renews them a few at a time, and mixes from them."""

    def __init__(self, library: Library, rng: Rng, length: int, pool: int = 600) -> None:
        self._library, self._rng, self._length, self._pool = library, rng, length, pool
        self._voices: list[Clip] = []
        self._backings: list[Clip] = []
        self._leads: list[Clip] = []

    def renew(self, voices: int, backings: int, leads: int) -> None:
        for clips, make, count in (
            (self._voices, self._voice, voices),
            (self._backings, self._backing, backings),
            (self._leads, self._lead, leads),
        ):
            clips.extend(Clip.of(make()) for _ in range(count))
            del clips[: -self._pool]

    def mix(self) -> tuple[Sound, Sound]:
        """A mix and its voice, which one time in fourteen is silent."""
        rng = self._rng
        singer = self._voices[rng.integers(len(self._voices))]
        band = self._in_key(self._backings, singer)
        voice, backing = singer.sound, band.sound
        if rng.random() < 0.15:
            voice = voice + self._in_key(self._voices, singer).sound * self._level(-8, 4)
        if rng.random() < 0.12:
            backing = backing + self._in_key(self._backings, band).sound * self._level(-7, 5)
        if rng.random() < 0.2:
            backing = backing + self._in_key(self._leads, band).sound * self._level(-7, 4)
        voice = voice * self._level(-2.5, 3.5) * (rng.random() > 0.07)
        backing = levelled(backing) * (self._level(-22, 10) if rng.random() < 0.05 else 1)
        return self._mastered(np.stack([voice + backing, voice]))

    def _mastered(self, both: Sound) -> tuple[Sound, Sound]:
        rng = self._rng
        if rng.random() < 0.5:
            both = both[:, ::-1]
        if rng.random() < 0.2:
            both = np.repeat(both.mean(1, keepdims=True), 2, 1)
        if rng.random() < 0.3:
            level = effects.envelope(levelled(both[0]), between(rng, 0.005, 0.1))
            both = both * effects.ridden(np.maximum(level, 0.7) ** -rng.uniform(0.3, 1))
        if rng.random() < 0.12:
            top = rng.choice([3800, 7500, 10_500, 15_500])
            both = effects.filtered(both, effects.hertz(self._length // 2 + 1) < top)
        if rng.random() < 0.08:
            both = both.copy()
            both[..., : rng.integers(self._length // 2)] *= rng.choice([0, 0.05, 4])
        return both[0], both[1]

    def _voice(self) -> Sound:
        rng = self._rng
        if rng.random() < 0.55:
            odds, speeds = {"singing": 0.8, "speech": 0.2}, (-0.3, 0.4)
        else:
            odds, speeds = {"sung": 1, "singing": 1e-6}, (-0.15, 0.15)
        return up_front(rng, self._library.excerpt(rng, odds, self._length, speeds), 0.9)

    def _lead(self) -> Sound:
        dry = self._library.excerpt(self._rng, {"lead": 1}, self._length, (-0.3, 0.3))
        return up_front(self._rng, dry, 0.6)

    def _backing(self) -> Sound:
        rng = self._rng
        odds = {"music": 0.55, "band": 0.45}
        sound = self._library.excerpt(rng, odds, self._length, (-0.25, 0.25))[[0, -1]]
        spectrum = scipy.fft.rfft(sound)
        towards = _towards(spectrum, BACKING_TONE, rng.uniform(0, 0.9), lowest=0)
        sound = scipy.fft.irfft(spectrum * towards * effects.tone(rng, len(towards), 2.5))
        if rng.random() < 0.15:
            sound = effects.driven(rng, sound, between(rng, 0.2, 1.5))
        sound = effects.widened(sound, rng.choice([0.15, 0.4, 0.7, 1, 1, 1.3]))
        return effects.in_space(rng, sound, 0.15)

    def _in_key(self, clips: list[Clip], other: Clip) -> Clip:
        """Of a few clips, the one that shares most notes with the other, as parts of a song do."""
        drawn = [clips[i] for i in self._rng.integers(len(clips), size=12)]
        return max(drawn, key=lambda clip: -99 if clip is other else clip.chroma @ other.chroma)

    def _level(self, mean: float, spread: float) -> np.float32:
        return np.float32(gain(self._rng.normal(mean, spread)))


def up_front(rng: Rng, dry: Sound, conformity: float) -> Sound:
    """With a record's tone and effects, and at times a rest."""
    spectrum = _with_air(rng, scipy.fft.rfft(dry))
    towards = _towards(spectrum, VOICE_TONE, rng.uniform(0.1, conformity), lowest=4)
    low_cut = 1 + (between(rng, 60, 220) / effects.hertz(len(towards))) ** 4
    dry = scipy.fft.irfft(spectrum * towards * effects.tone(rng, len(towards), 3) / low_cut**0.5)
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

"""Makes training mixes that are like records, each as its four stems."""

import dataclasses

import numpy as np
import scipy.fft

from training import effects
from training.library import Library
from training.sound import Rng, Sound, between, gain, levelled, rms
from training.stems import singers

# The share of a stem's power, in decibels, that lies between these edges on records.
TONE_EDGES = np.array([20, 45, 65, 90, 130, 180, 260, 370, 520, 1000, 2000, 4000, 8000, 16_000])
TONES = {
    "drums": np.array([-14, -5, -10, -10, -13, -14, -16, -18, -18, -18, -18, -17, -20]),
    "bass": np.array([-25, -10, -6, -6, -8, -11, -20, -25, -29, -39, -47, -54, -62]),
    "other": np.array([-44, -38, -29, -16, -13, -10, -9, -11, -8, -8, -10, -20, -33]),
}
WIDTHS = {"drums": (0, 0.3, 0.7, 1, 1), "bass": (0, 0, 0.1, 0.5), "other": (0.3, 1, 1, 1, 1.4)}
ABSENT = np.array([0.1, 0.09, 0.09, 0.03])  # how often a mix lacks each stem
PSEUDO_LABELLED = 0.4  # of the songs


@dataclasses.dataclass(frozen=True)
class Clip:
    sound: Sound  # at unit level, or silent
    chroma: Sound  # how much of it lies at each third of a semitone in the octave

    @staticmethod
    def of(sound: Sound) -> "Clip":
        magnitude = np.abs(scipy.fft.rfft(sound.sum(0)))
        hertz = effects.hertz(len(magnitude))
        low, high = np.searchsorted(hertz, [80, 1280])
        classes = (36 * np.log2(hertz[low:high])).astype(int) % 36
        chroma = np.bincount(classes, magnitude[low:high], 36) / np.bincount(classes, None, 36)
        return Clip(levelled(sound), levelled((chroma - chroma.mean()).astype(np.float32)))


@dataclasses.dataclass(frozen=True)
class Backing:
    drums: Clip
    bass: Clip
    other: Clip
    exact: bool  # false where a network parted it


class Mixer:
    """Keeps pools of produced clips, renews them a few at a time, and mixes from them."""

    def __init__(self, library: Library, rng: Rng, length: int, pool: int = 400) -> None:
        self._library, self._rng, self._length, self._pool = library, rng, length, pool
        self._voices: list[Clip] = []
        self._leads: list[Clip] = []
        self._backings: list[Backing] = []

    def renew(self, voices: int, backings: int, leads: int) -> None:
        arguments = self._library, self._rng, self._length
        self._voices += [Clip.of(singers.voice(*arguments)) for _ in range(voices)]
        self._leads += [Clip.of(singers.lead(*arguments)) for _ in range(leads)]
        self._backings += [self._backing() for _ in range(backings)]
        for clips in self._voices, self._leads, self._backings:
            del clips[: -self._pool]

    def stems(self) -> Sound:
        """(voice, drums, bass, other) x channel x sample"""
        rng = self._rng
        song, *strangers = (self._backings[i] for i in rng.integers(len(self._backings), size=10))
        # The parts of one song overlap most. But a network's own mistakes show only in a remix.
        together = 0.7 if song.exact else 0.35
        drums = (song if rng.random() < together else strangers[0]).drums
        basses = [song.bass] if rng.random() < together else [each.bass for each in strangers]
        singer = self._in_key(self._voices, song.other)
        voice, other = singer.sound, song.other.sound
        if rng.random() < 0.15:
            voice = levelled(voice + self._in_key(self._voices, singer).sound * self._level(-8, 4))
        if rng.random() < 0.15:
            more = self._in_key([each.other for each in strangers], song.other)
            other = levelled(other + more.sound * self._level(-5, 4))
        if rng.random() < 0.2:
            other = other * self._level(0, 6) + self._in_key(self._leads, song.other).sound
            other = levelled(other)
        present = rng.random(4) > ABSENT
        if rng.random() < 0.06:  # a soloist, or a duo
            present = rng.permutation([True, False, False, rng.random() < 0.3])
            if rng.random() < 0.5:
                present, other = np.arange(4) == 3, self._in_key(self._leads, singer).sound
        stems = np.stack([voice, drums.sound, self._in_key(basses, song.other).sound, other])
        for stem, heard, decibels in zip(stems, present, (0.5, -0.5, -0.5, 0), strict=True):
            stem[:] = stem[:: rng.choice([-1, 1])] * (heard * self._level(decibels, 3.5))
        return self._mastered(stems) if rms(stems) > 0.01 else self.stems()

    def _mastered(self, stems: Sound) -> Sound:
        """What is done here is done to all stems alike, so that it marks none of them."""
        rng = self._rng
        if rng.random() < 0.15:
            stems[:] = stems.mean(1, keepdims=True)
        if rng.random() < 0.3:
            level = effects.envelope(levelled(stems.sum(0)), between(rng, 0.005, 0.1))
            stems *= effects.ridden(np.maximum(level, 0.7) ** -rng.uniform(0.3, 1))
        if rng.random() < 0.15:
            top = rng.choice([3800, 7500, 10_500, 15_500, 15_500])
            stems = effects.filtered(stems, effects.hertz(self._length // 2 + 1) < top)
        if rng.random() < 0.06:
            stems[..., : rng.integers(self._length // 2)] *= rng.choice([0, 0.05, 4])
        return stems

    def _backing(self) -> Backing:
        rng = self._rng
        exact = rng.random() > PSEUDO_LABELLED or not self._library.has("parted")
        odds = {"songs" if exact else "parted": 1.0}
        song = self._library.excerpt(rng, odds, self._length, (-0.25, 0.25), channels=6)
        drums, bass, other = (
            Clip.of(self._produced(name, stem, exact))
            for name, stem in zip(TONES, song.reshape(3, 2, -1), strict=True)
        )
        return Backing(drums, bass, other, exact)

    def _produced(self, name: str, stem: Sound, exact: bool) -> Sound:
        """Equalised towards its usual tone. What a network parted is raised less: it has leaks."""
        rng = self._rng
        if rms(stem) < 0.02:
            return np.zeros_like(stem)
        spectrum = scipy.fft.rfft(stem)
        power = np.square(np.abs(spectrum)).sum(0)
        edges = np.searchsorted(effects.hertz(len(power)), TONE_EDGES)
        own = 10 * np.log10(np.add.reduceat(power, edges)[:-1] / power.sum() + 1e-9)
        lack = np.clip(TONES[name] - own, -25, 12 if exact else 5) * rng.uniform(0.2, 1)
        centres = np.sqrt(TONE_EDGES[:-1] * TONE_EDGES[1:])
        curve = effects.curve(len(power), centres, lack + rng.normal(0, 2.5, len(own)))
        stem = scipy.fft.irfft(spectrum * curve)
        if name == "drums":  # records have deeper gaps between the hits than samplers leave
            level = np.minimum(effects.envelope(levelled(stem), 0.03), 1.5)
            stem = stem * effects.ridden(level ** rng.uniform(0, 0.4))
        return effects.widened(stem, rng.choice(WIDTHS[name]))

    def _in_key(self, clips: list[Clip], other: Clip) -> Clip:
        """Of a few clips, the one that shares most notes with the other, as parts of a song do."""
        drawn = [clips[i] for i in self._rng.integers(len(clips), size=12)]
        return max(drawn, key=lambda clip: -99 if clip is other else clip.chroma @ other.chroma)

    def _level(self, mean: float, spread: float) -> np.float32:
        return np.float32(gain(self._rng.normal(mean, spread)))

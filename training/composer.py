"""Writes the parts of a few bars of rock, pop or folk: what free game music mostly lacks."""

import dataclasses
from collections.abc import Iterator

import numpy as np

from training.sound import Rng, between

MAJOR = (0, 2, 4, 5, 7, 9, 11)
KICK, SNARE, HAT, OPEN_HAT, CRASH, RIDE, TOMS = 36, 38, 42, 46, 49, 51, (41, 45, 47)


@dataclasses.dataclass(frozen=True)
class Note:
    start: float
    length: float
    key: int
    velocity: float


class Composer:
    """One song's key, tempo and chords. Each part is drawn afresh when it is asked for."""

    def __init__(self, rng: Rng, seconds: float) -> None:
        self._rng = rng
        self._tonic = int(rng.integers(12))
        self._eighth = 30 / between(rng, 65, 170)
        self._bar = int(rng.choice([8, 8, 8, 6]))
        self._swing = float(rng.choice([0, 0, 0, 0.3]))
        self._eighths = int(seconds / self._eighth)
        changes = rng.choice([0, 0, 1, 2, 3, 3, 4, 4, 5, 5], self._eighths)
        self._chords = np.repeat(changes, self._bar * rng.choice([1, 2, 2, 4]) // 2)

    @property
    def beat_seconds(self) -> float:
        return 2 * self._eighth

    def drums(self) -> Iterator[Note]:
        rng = self._rng
        kicks = rng.random(self._bar) < np.resize([1, 0.1, 0.1, 0.3, 0.7, 0.4, 0.1, 0.2], self._bar)
        cymbal = int(rng.choice([HAT, HAT, OPEN_HAT, RIDE]))
        force = rng.uniform(0.6, 1)
        for step in range(self._eighths):
            beat = step % self._bar
            hits = [(cymbal, 0.8 - 0.2 * (step % 2))]
            hits += [(KICK, 1)] * int(kicks[beat])
            hits += [(SNARE, 1)] * (beat in ((2, 6) if self._bar == 8 else (3,)))
            hits += [(CRASH, 0.9)] * (beat == 0 and rng.random() < 0.3)
            for key, velocity in hits:
                yield self._note(step, 4, key, velocity * force)
            if beat >= self._bar - 2 and step // self._bar % 2:
                yield self._note(step + 0.5, 4, int(rng.choice([SNARE, *TOMS])), 0.8 * force)

    def bass(self) -> Iterator[Note]:
        roaming = self._rng.uniform(0, 0.6)
        for step, length in self._rhythm():
            above = self._rng.choice([1, 2, 4, 7]) if self._rng.random() < roaming else 0
            yield self._note(step, length, self._key(step, 28 + 3 * (step % 2), above), 0.85)

    def strums(self) -> Iterator[Note]:
        """Chords of five or six strings, or power chords."""
        rng = self._rng
        shape = ([0, 4, 7], [0, 4, 7, 9, 11, 14], [0, 4, 7, 9, 11], [7, 9, 11])[rng.integers(4)]
        rake = between(rng, 0.003, 0.02) / self._eighth
        for step, length in self._rhythm():
            for string, above in enumerate(shape[:: -1 if step % 2 else 1]):
                key = self._key(step, 40, above)
                yield self._note(step + string * rake, length, key, 0.8 - 0.15 * (step % 2))

    def picking(self) -> Iterator[Note]:
        pattern = self._rng.choice([0, 4, 7, 9, 11, 14], self._bar)
        lowest, ring = int(self._rng.integers(40, 56)), self._rng.uniform(1, 5)
        for step in range(self._eighths):
            yield self._note(step, ring, self._key(step, lowest, pattern[step % self._bar]), 0.7)

    def pad(self) -> Iterator[Note]:
        lowest = int(self._rng.integers(46, 62))
        shape = self._rng.choice([0, 2, 4, 6, 7, 9], 3, replace=False)
        for step, length in self._rhythm(busiest=0.2):
            for above in shape:
                yield self._note(step, length, self._key(step, lowest, above), 0.7)

    def tune(self) -> Iterator[Note]:
        """A line in a singer's range."""
        rng = self._rng
        degree, usual, step = int(rng.integers(30, 42)), between(rng, 0.7, 4), 0.0
        while step < self._eighths:
            length = max(0.5, round(2 * usual * rng.lognormal(0, 0.6)) / 2)
            degree = int(np.clip(degree + rng.choice([-3, -2, -1, -1, 0, 1, 1, 2, 3]), 27, 46))
            if rng.random() < 0.88:
                key = self._tonic + 12 * (degree // 7) + MAJOR[degree % 7]
                yield self._note(step, length, key, 0.8)
            step += length

    def _rhythm(self, busiest: float = 1) -> Iterator[tuple[int, float]]:
        """The eighths that are played, with their lengths."""
        pattern = self._rng.random(self._bar) < self._rng.uniform(0.1, 1.2) * busiest
        pattern[0] = True
        steps = np.flatnonzero(np.resize(pattern, self._eighths))
        held = self._rng.choice([0.5, 0.9, 1, 1])
        for step, gap in zip(steps, np.diff(steps, append=self._eighths), strict=True):
            yield int(step), float(gap * held)

    def _key(self, step: int, lowest: int, above: int) -> int:
        """The note so many steps of the scale over the chord's root, which lies from lowest up."""
        root = int(self._chords[step])
        interval = 12 * ((root + above) // 7) + MAJOR[(root + above) % 7] - MAJOR[root]
        return int(lowest + (self._tonic + MAJOR[root] - lowest) % 12 + interval)

    def _note(self, step: float, eighths: float, key: int, velocity: float) -> Note:
        start = (step + self._swing * (int(step) % 2)) * self._eighth + self._rng.uniform(0, 0.015)
        length = max(0.04, eighths * self._eighth - 0.02)
        return Note(start, length, key, velocity * self._rng.uniform(0.8, 1.1))

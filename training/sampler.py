"""Plays notes on recordings of single notes and drum hits, whatever their library's format."""

import dataclasses
import re
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np
import scipy.signal

from training import effects
from training.composer import Note
from training.sound import RATE, Rng, Sound, between, gain, read

MOST_NOTES = 150  # of one instrument


@dataclasses.dataclass(frozen=True)
class Piece:
    """A part of a drum kit."""

    keys: tuple[int, ...]  # of General MIDI
    pattern: str  # of its files' names
    decibels: float
    spread: float  # of its position


# A file belongs to the first piece whose pattern it has. Other keys play the last piece.
PIECES = (
    Piece((35, 36), r"kick|kdrum|bassdrum|drum_bass|^bd|_bd_|hse_k|thump", 0, 0),
    Piece((46,), r"open|^oh|ohh|_op|hat op|^ho_", -11, 0.4),
    Piece((42, 44), r"hat|^hh|chh|^ch\.|closed|pedal", -13, 0.4),
    Piece((38, 40), r"snare|^sn_|_sn_|^sd", -1, 0.05),
    Piece((41, 43, 45, 47, 48, 50), r"tom|^tm_|^[lmhf]t[\d_]", -3, 0.5),
    Piece((51, 53, 59), r"ride|^r[dc]_", -14, 0.5),
    Piece((49, 52, 55, 57), r"crash|china|splash|cymbal|^cy|^cc_", -8, 0.6),
    Piece((), r"clap|stick|rim|cowbell|tamb|shaker|bongo|conga|clave|djembe|tabla|snap", -9, 0.4),
)


class Kits:
    """Makes up a kit for each song, from the drums of all kits."""

    def __init__(self, files: Iterable[Path]) -> None:
        drums: dict[Piece, dict[str, list[Sound]]] = {piece: {} for piece in PIECES}
        for file in files:
            name = file.name.lower()
            if piece := next((p for p in PIECES if re.search(p.pattern, name)), None):
                drum = re.sub(r"\d|soft|med|hard|est", "", str(file).lower())
                drums[piece].setdefault(drum, []).append(_from_attack(file, 3))
        self._drums = {
            piece: [sorted(hits, key=lambda hit: np.abs(hit).max()) for hits in found.values()]
            for piece, found in drums.items()
        }

    def play(self, rng: Rng, notes: Iterable[Note], length: int) -> Sound:
        by_key: dict[int, list[Note]] = {}
        for note in sorted(notes, key=lambda note: note.start):
            by_key.setdefault(note.key, []).append(note)
        sound = np.zeros((2, length), np.float32)
        for key, played in by_key.items():
            piece = next((piece for piece in PIECES if key in piece.keys), PIECES[-1])
            hits = self._drums[piece][rng.integers(len(self._drums[piece]))]
            speed, decay = 2 ** rng.normal(0, 0.15), between(rng, 0.08, 3) * RATE
            track = np.zeros((1, length), np.float32)
            for note in played:
                layer = np.clip(len(hits) * (note.velocity + rng.normal(0, 0.1)), 0, len(hits) - 1)
                hit = hits[int(layer)]
                time = np.arange(0, min(len(hit), 6 * decay), speed)
                hit = np.interp(time, np.arange(len(hit)), hit / np.abs(hit).max())
                _add(track, note.start, hit * np.exp(-time / decay) * note.velocity**1.5)
            level = np.float32(gain(rng.normal(piece.decibels, 3)))
            sound += effects.panned(track * level, rng.normal(0, piece.spread))
        return sound


class Sampler:
    """One instrument. It finds the pitch of each recording by itself."""

    def __init__(self, files: list[Path]) -> None:
        self._notes = [_from_attack(file, 4) for file in files[:: 1 + len(files) // MOST_NOTES]]
        self._keys = np.array([_key(note) for note in self._notes])

    def play(
        self, rng: Rng, notes: Iterable[Note], length: int, bend: Callable[[float], float]
    ) -> Sound:
        """In mono. The bend gives semitones for a time."""
        steps = np.arange(0, length, effects.CONTROL_STEP) / RATE
        bent = 2 ** (effects.ridden([bend(time) for time in steps]).astype(float) / 12)
        release = int(between(rng, 0.015, 0.1) * RATE)
        sound = np.zeros((1, length), np.float32)
        for note in notes:
            nearest = np.argmin(np.abs(self._keys - note.key) + rng.uniform(0, 2, len(self._keys)))
            recording = self._notes[nearest]
            speeds = bent[int(note.start * RATE) :][: int(note.length * RATE) + release]
            time = np.cumsum(speeds) * 2 ** ((note.key - self._keys[nearest]) / 12)
            played = np.interp(time, np.arange(len(recording)), recording, right=0)
            played *= np.minimum(1, np.arange(len(played), 0, -1) / release)
            _add(sound, note.start, played * note.velocity / np.abs(recording).max())
        return sound


def _from_attack(file: Path, seconds: float) -> Sound:
    """Without the silence before it, and faded out at its end."""
    sound = read(file, seconds)[0]
    sound = sound[max(0, np.argmax(np.abs(sound) > 0.05 * np.abs(sound).max()) - 40) :]
    return sound * np.minimum(1, np.linspace(8, 0, len(sound), dtype=np.float32))


def _key(note: Sound) -> float:
    """The pitch as a MIDI key: the first peak of the autocorrelation that is near the highest."""
    steady = note[RATE // 20 : RATE // 2].astype(float)
    likeness = scipy.signal.correlate(steady, steady)[len(steady) - 1 :][: RATE // 25]
    lags = scipy.signal.find_peaks(likeness)[0]
    lag = lags[np.argmax(likeness[lags] > 0.93 * likeness[lags].max())]
    before, peak, after = likeness[lag - 1 : lag + 2]
    period = lag + (before - after) / (2 * (before - 2 * peak + after))
    return float(69 + 12 * np.log2(RATE / period / 440))


def _add(track: Sound, seconds: float, sound: np.ndarray) -> None:
    place = track[0, int(seconds * RATE) :][: len(sound)]
    place += sound[: len(place)]

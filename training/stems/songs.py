"""Makes backing tracks whose drums, bass and other instruments are known."""

import functools
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from training import effects, midi
from training.band import Band, any_family
from training.composer import Composer, Note
from training.sound import Rng, Sound, gain, levelled

BASS_PROGRAMS = range(32, 40)
# Choirs, voices and sound effects: played by another instrument instead.
UNFIT_PROGRAMS = {52, 53, 54, 85, 91, *range(112, 128)}
MOST_TRACKS = 4

_read = functools.cache(midi.read)


class Songs:
    def __init__(self, band: Band, arrangements: Sequence[Path], grooves: Sequence[Path]) -> None:
        """The arrangements and the drummers' grooves are MIDI files."""
        self._band, self._grooves = band, grooves
        self._arrangements = [file for file in arrangements if midi.is_readable(file)]

    def song(self, rng: Rng) -> Sound:
        """(drums, bass, other) x channel x sample"""
        if self._arrangements and rng.random() < 0.6:
            return self._arranged(rng)
        band, song = self._band, Composer(rng, self._band.seconds)
        others = [band.composed_chords(rng, song) for _ in range(rng.choice([1, 2, 2, 3]))]
        if rng.random() < 0.3:
            others.append(effects.produced(rng, band.lead(rng, song)))
        return self._played(rng, list(song.drums()), list(song.bass()), others, song.beat_seconds)

    def _arranged(self, rng: Rng) -> Sound:
        while True:
            if rng.random() < 0.6:
                arrangement = midi.accompaniment(rng)
            else:
                arrangement = _read(self._arrangements[rng.integers(len(self._arrangements))])
            beat = arrangement.beat_seconds * rng.uniform(0.85, 1.2)
            tracks = arrangement.excerpt(rng, self._band.seconds, beat)
            drums = [note for track in tracks if track.program is None for note in track.notes]
            basses = [track for track in tracks if track.program in BASS_PROGRAMS]
            rest = [t for t in tracks if t.program is not None and t not in basses and not _low(t)]
            if basses and rest:
                chosen = rng.permutation(len(rest))[:MOST_TRACKS]
                others = [self._accompanying(rng, rest[index]) for index in chosen]
                return self._played(rng, drums, _loud(basses[0].notes), others, beat)

    def _accompanying(self, rng: Rng, track: midi.Track) -> Sound:
        if track.program is None or track.program in UNFIT_PROGRAMS or rng.random() < 0.5:
            return self._band.chords(rng, any_family(rng), _loud(track.notes))
        return self._band.chords(rng, (track.program,), _loud(track.notes))

    def _played(
        self, rng: Rng, drums: list[Note], bass: list[Note], others: list[Sound], beat: float
    ) -> Sound:
        while self._grooves and (not drums or rng.random() < 0.5):
            groove = _read(self._grooves[int(rng.integers(len(self._grooves)))])
            if tracks := groove.excerpt(rng, self._band.seconds, beat):
                drums = tracks[0].notes
                break
        other = np.sum([levelled(t) * np.float32(gain(rng.normal(0, 3))) for t in others], 0)
        stems = self._band.drums(rng, _loud(drums)), effects.panned(self._band.bass(rng, bass), 0)
        return np.stack([levelled(stem) for stem in (*stems, other)])


def _low(track: midi.Track) -> bool:
    """Whether it could be taken for the bass."""
    return bool(np.median([note.key for note in track.notes]) < 43)


def _loud(notes: list[Note]) -> list[Note]:
    """Files set their balance by velocity, but a soft note also has another timbre."""
    loudest = max(note.velocity for note in notes)
    return [Note(n.start, n.length, n.key, 0.95 * n.velocity / loudest) for n in notes]

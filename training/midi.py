"""Arrangements from MIDI files, and new ones that MMA writes in its library's styles."""

import dataclasses
import re
import subprocess
import tempfile
from pathlib import Path

import mido
import numpy as np

from training.composer import Note
from training.sound import Rng

DRUM_CHANNEL = 9
ROLAND_TO_GENERAL_MIDI = {22: 42, 26: 46, 58: 43}  # the edge of the hi-hat, and a tom's rim
MMA_LIBRARY = Path("/usr/share/mma/lib")
CHORDS = ("C", "C", "F", "F", "G", "G", "Am", "Am", "Dm", "Em", "Bb", "D", "G7", "C7", "Fmaj7", "E")


@dataclasses.dataclass(frozen=True)
class Track:
    program: int | None  # of General MIDI; drums have none
    notes: list[Note]


@dataclasses.dataclass(frozen=True)
class Arrangement:
    """Its notes are timed in beats."""

    beat_seconds: float
    tracks: list[Track]

    def excerpt(self, rng: Rng, seconds: float, beat_seconds: float) -> list[Track]:
        """The tracks that play from some bar on, timed in seconds."""
        beats = seconds / beat_seconds
        last = max(note.start for track in self.tracks for note in track.notes)
        first = 4 * int(rng.uniform(0, max(0, last - beats)) / 4)
        tracks = []
        for track in self.tracks:
            notes = [
                Note((n.start - first) * beat_seconds, n.length * beat_seconds, n.key, n.velocity)
                for n in track.notes
                if first <= n.start < first + beats
            ]
            if len(notes) > 2:
                tracks.append(Track(track.program, notes))
        return tracks


def is_readable(file: Path) -> bool:
    try:
        return bool(read(file).tracks)
    except (OSError, EOFError, mido.KeySignatureError):
        return False


def read(file: Path) -> Arrangement:
    """At the file's first tempo, with a track for each channel."""
    midi = mido.MidiFile(file, clip=True)
    tempos: list[float] = []
    programs: dict[int, int] = {}
    notes: dict[int, list[Note]] = {}
    for messages in midi.tracks:
        beat, held = 0.0, dict[tuple[int, int], tuple[float, float]]()
        for message in messages:
            beat += message.time / midi.ticks_per_beat
            if message.type == "set_tempo":
                tempos.append(message.tempo / 1e6)
            elif message.type == "program_change":
                programs.setdefault(message.channel, message.program)
            elif message.type in ("note_on", "note_off"):
                channel, key = message.channel, message.note
                if channel == DRUM_CHANNEL:
                    key = ROLAND_TO_GENERAL_MIDI.get(key, key)
                if (channel, key) in held:
                    start, velocity = held.pop((channel, key))
                    length = 2 if channel == DRUM_CHANNEL else max(0.1, beat - start)
                    notes.setdefault(channel, []).append(Note(start, length, key, velocity))
                if message.type == "note_on" and message.velocity:
                    held[channel, key] = beat, message.velocity / 127
    tracks = [
        Track(None if channel == DRUM_CHANNEL else programs.get(channel, 0), played)
        for channel, played in notes.items()
    ]
    return Arrangement(tempos[0] if tempos else 0.5, tracks)


def accompaniment(rng: Rng) -> Arrangement:
    """Eight bars of random chords, in a random key and style."""
    styles = sorted(MMA_LIBRARY.glob("*/*.mma"))
    while True:
        style = styles[rng.integers(len(styles))]
        grooves = re.findall(r"(?im)^\s*DefGroove\s+(\w+)", style.read_text("latin-1"))
        if not (grooves := [name for name in grooves if not re.search("(?i)end|intro", name)]):
            continue
        chords = np.repeat(rng.choice(CHORDS, 8), rng.choice([1, 1, 2]))[:8]
        lines = [
            f"RndSeed {rng.integers(1 << 30)}",
            f"Tempo {rng.integers(70, 170)}",
            f"Use {style}",
            f"Groove {rng.choice(grooves)}",
            f"Transpose {rng.integers(-6, 6)}",
            *(f"{bar} {chord}" for bar, chord in enumerate(chords, 1)),
        ]
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "song.mma").write_text("\n".join(lines) + "\n")
            subprocess.run(["mma", "song.mma"], cwd=folder, capture_output=True, check=False)
            written = Path(folder, "song.mid")  # MMA refuses a few of its own styles
            if written.exists() and (arrangement := read(written)).tracks:
                return arrangement

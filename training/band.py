"""Plays parts on soundfonts and recorded instruments, and gives each a record's sound."""

import dataclasses
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

import fluidsynth
import numpy as np

from training import effects
from training.composer import Composer, Note
from training.sampler import Kits, Sampler
from training.sound import RATE, Rng, Sound, between, levelled

# General MIDI programs.
ACOUSTIC = (24, 25, 25, 25, 25, 105)
ELECTRIC = (26, 27, 27, 27, 28, 29, 30)
KEYS = (0, 0, 0, 1, 2, 4, 5, 7)
PADS = (16, 17, 18, 19, 20, 21, 44, 48, 49, 50, 61, 62, 88, 89, 90, 92, 95)
BASSES = (32, 33, 33, 34, 34, 35, 36, 38, 39)
LEADS = (22, 26, 27, 29, 30, 40, 41, 42, 56, 57, 59, 60, 64, 65, 66, 68, 71, 73, 75, 80, 81, 110)
KITS, KIT_BANK = (0, 8, 16, 24, 25, 32, 40), 128

STEMS = ("drums", "bass", "chords", "chords", "chords", "lead")

Bend = Callable[[float], float]  # semitones, up to two, for a time


@dataclasses.dataclass(frozen=True)
class Recorded:
    """The instruments that are played beside the soundfonts."""

    kits: Kits | None = None
    basses: Sequence[Sampler] = ()
    guitars: Sequence[Sampler] = ()
    leads: Sequence[Sampler] = ()


class Band:
    def __init__(
        self, fonts: list[Path], drums: list[Path], length: int, recorded: Recorded | None = None
    ) -> None:
        self.seconds = length / RATE
        self._length = length
        self._recorded = recorded or Recorded()
        self._synth = fluidsynth.Synth(samplerate=RATE, gain=0.4)
        self._synth.setting("synth.reverb.active", 0)
        self._synth.setting("synth.chorus.active", 0)
        self._fonts = [self._synth.sfload(str(font)) for font in fonts]
        self._kits = [self._synth.sfload(str(font)) for font in drums]

    def stems(self, rng: Rng) -> Sound:
        """A song with a channel for each of STEMS, all equally loud."""
        song = Composer(rng, self.seconds)
        chords = [self.composed_chords(rng, song) for _ in range(STEMS.count("chords"))]
        parts = [self.drums(rng, song.drums()), self.bass(rng, song.bass()), *chords]
        return np.stack([levelled(part.sum(0)) for part in (*parts, self.lead(rng, song))])

    def lead(self, rng: Rng, song: Composer | None = None) -> Sound:
        """A dry solo line with a player's bends and vibrato: the hardest to tell from song."""
        notes = list((song or Composer(rng, self.seconds)).tune())
        starts = np.array([0, *(note.start for note in notes)])
        depth, speed = between(rng, 0.02, 0.4), rng.uniform(4.5, 7)
        scoops = rng.choice([0, 0, 0, 0, 0.4, 1, 2], len(starts)) * (rng.random() < 0.5)

        def bend(time: float) -> float:
            note = np.searchsorted(starts, time, "right") - 1
            age = time - starts[note]
            vibrato = depth * min(1, 3 * age) * np.sin(2 * np.pi * speed * time)
            return float(vibrato - scoops[note] * np.exp(-age / 0.07))

        if rng.random() < 0.3:
            line = self._play(rng, ELECTRIC, self._recorded.guitars, notes, bend)
            return effects.amplified(rng, line.mean(0, keepdims=True))
        return self._play(rng, LEADS, self._recorded.leads, notes, bend).mean(0, keepdims=True)

    def composed_chords(self, rng: Rng, song: Composer) -> Sound:
        programs = any_family(rng)
        part = song.pad if programs is PADS else song.strums if rng.random() < 0.7 else song.picking
        return self.chords(rng, programs, part())

    def chords(self, rng: Rng, programs: tuple[int, ...], notes: Iterable[Note]) -> Sound:
        """On one of the programs, somewhere between the speakers."""
        guitars = self._recorded.guitars if programs in (ACOUSTIC, ELECTRIC) else ()
        sound = self._play(rng, programs, guitars, notes, partial(_steady, rng.normal(0, 0.05)))
        if programs is ELECTRIC or len(sound) == 1 or rng.random() < 0.5:
            sound = sound.mean(0, keepdims=True)
            if programs is ELECTRIC and rng.random() < 0.75:
                sound = effects.amplified(rng, sound)
            if rng.random() < 0.3:
                sound = np.concatenate([sound, effects.double(rng, sound)])
            else:
                sound = effects.panned(sound, rng.choice([0, 0.3, 1]) * rng.uniform(-1.2, 1.2))
        sound = effects.equalised(rng, sound, 3.5, between(rng, 40, 200))
        return effects.in_space(rng, effects.compressed(rng, sound, 0.6), 0.7)

    def bass(self, rng: Rng, notes: Iterable[Note]) -> Sound:
        """In mono."""
        tuning = partial(_steady, rng.normal(0, 0.05))
        bass = self._play(rng, BASSES, self._recorded.basses, notes, tuning).mean(0, keepdims=True)
        bass = effects.driven(rng, effects.compressed(rng, bass), between(rng, 0.1, 2))
        return effects.equalised(rng, bass, 3)

    def drums(self, rng: Rng, notes: Iterable[Note]) -> Sound:
        if self._recorded.kits and rng.random() < 0.6:
            sound = self._recorded.kits.play(rng, notes, self._length)
        else:
            if rng.random() < 0.55:
                self._synth.program_select(0, int(rng.choice(self._kits)), 0, 0)
            else:
                font, kit = int(rng.choice(self._fonts)), int(rng.choice(KITS))
                self._synth.program_select(0, font, KIT_BANK, kit)
            sound = self._render(notes, partial(_steady, rng.uniform(-2, 2)))
        sound = effects.compressed(rng, effects.equalised(rng, sound, 3.5), 0.6)
        return effects.in_space(rng, effects.driven(rng, sound, between(rng, 0.05, 0.6)), 0.8, -6)

    def _play(
        self,
        rng: Rng,
        programs: tuple[int, ...],
        samplers: Sequence[Sampler],
        notes: Iterable[Note],
        bend: Bend,
    ) -> Sound:
        """On one of the programs or, half of the time, one of the samplers."""
        if samplers and rng.random() < 0.5:
            return samplers[int(rng.integers(len(samplers)))].play(rng, notes, self._length, bend)
        self._synth.program_select(0, int(rng.choice(self._fonts)), 0, int(rng.choice(programs)))
        return self._render(notes, bend)

    def _render(self, notes: Iterable[Note], bend: Bend) -> Sound:
        block = 256
        events: dict[int, list[tuple[int, int]]] = {}
        for note in notes:
            velocity = int(np.clip(127 * note.velocity, 1, 127))
            for time, force in (note.start, velocity), (note.start + note.length, 0):
                events.setdefault(int(time * RATE / block), []).append((force, note.key))
        self._synth.all_sounds_off(0)
        blocks = []
        for index in range(self._length // block):
            self._synth.pitch_bend(0, int(np.clip(4096 * bend(index * block / RATE), -8191, 8191)))
            for force, key in sorted(events.get(index, [])):
                self._synth.noteon(0, key, force)
            blocks.append(self._synth.get_samples(block))
        return np.concatenate(blocks).reshape(-1, 2).T.astype(np.float32, order="C")


def any_family(rng: Rng) -> tuple[int, ...]:
    """The programs of one kind of chord instrument, as often as bands have it."""
    return (ACOUSTIC, ELECTRIC, KEYS, PADS)[rng.choice(4, p=[0.3, 0.4, 0.17, 0.13])]


def _steady(semitones: float, _time: float) -> float:
    return semitones

"""Plays the composer's parts on sampled instruments, and mixes them as a band."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import fluidsynth
import numpy as np

from training import effects
from training.composer import Composer, Note
from training.sound import RATE, Dice, Sound, between, gain, levelled

# General MIDI programs.
ACOUSTIC = (24, 25, 25, 25, 25, 105)
ELECTRIC = (26, 27, 27, 27, 28, 29, 30)
KEYS = (0, 0, 0, 1, 2, 4, 5, 7)
PADS = (16, 17, 18, 19, 20, 21, 44, 48, 49, 50, 61, 62, 88, 89, 90, 92, 95)
BASSES = (32, 33, 33, 34, 34, 35, 36, 38, 39)
LEADS = (22, 26, 27, 29, 30, 40, 41, 42, 56, 57, 59, 60, 64, 65, 66, 68, 71, 73, 75, 80, 81, 110)
KITS, KIT_BANK = (0, 8, 16, 24, 25, 32, 40), 128

STEMS = ("drums", "bass", "chords", "chords", "chords", "lead")


class Band:
    def __init__(self, instruments: list[Path], drums: list[Path], length: int) -> None:
        self._length = length
        self._synth = fluidsynth.Synth(samplerate=RATE, gain=0.4)
        self._synth.setting("synth.reverb.active", 0)
        self._synth.setting("synth.chorus.active", 0)
        self._fonts = [self._synth.sfload(str(font)) for font in instruments]
        self._kits = [self._synth.sfload(str(font)) for font in drums]

    def backing(self, dice: Dice) -> Sound:
        song = Composer(dice, self._length / RATE)
        tuning = dice.uniform(-0.3, 0.3)
        tracks = [self._chords(dice, song, tuning) for _ in range(dice.choice([1, 2, 2, 3, 3]))]
        levels = list(dice.normal(-1, 3, len(tracks)))
        if dice.random() < 0.85:
            tracks.append(effects.panned(self._bass(dice, song, tuning), 0))
            levels.append(dice.normal(0, 3))
        if dice.random() < 0.8:
            tracks.append(self._drums(dice, song))
            levels.append(dice.normal(1, 3))
        mix = [levelled(t) * np.float32(gain(db)) for t, db in zip(tracks, levels, strict=True)]
        return np.asarray(np.sum(mix, 0))

    def stems(self, dice: Dice) -> Sound:
        """A song with a channel for each of STEMS, all equally loud."""
        song = Composer(dice, self._length / RATE)
        chords = [self._chords(dice, song, 0) for _ in range(STEMS.count("chords"))]
        parts = [self._drums(dice, song), self._bass(dice, song, 0), *chords, self.lead(dice, song)]
        return np.stack([levelled(part.sum(0)) for part in parts])

    def lead(self, dice: Dice, song: Composer | None = None) -> Sound:
        """A dry solo line with a player's bends and vibrato: the hardest to tell from song."""
        notes = list((song or Composer(dice, self._length / RATE)).tune())
        starts = np.array([0, *(note.start for note in notes)])
        depth, speed = between(dice, 0.02, 0.4), dice.uniform(4.5, 7)
        scoops = dice.choice([0, 0, 0, 0, 0.4, 1, 2], len(starts)) * (dice.random() < 0.5)

        def bend(time: float) -> float:
            note = np.searchsorted(starts, time, "right") - 1
            age = time - starts[note]
            vibrato = depth * min(1, 3 * age) * np.sin(2 * np.pi * speed * time)
            return float(vibrato - scoops[note] * np.exp(-age / 0.07))

        electric = dice.random() < 0.35
        self._choose(dice, ELECTRIC if electric else LEADS)
        line = self._render(notes, bend).mean(0, keepdims=True)
        return effects.amplified(dice, line) if electric else line

    def _chords(self, dice: Dice, song: Composer, tuning: float) -> Sound:
        programs = (ACOUSTIC, ELECTRIC, KEYS, PADS)[dice.choice(4, p=[0.3, 0.4, 0.17, 0.13])]
        part = (
            song.pad if programs is PADS else song.strums if dice.random() < 0.7 else song.picking
        )
        sound = self._play(dice, programs, part(), tuning + dice.normal(0, 0.05))
        if programs is ELECTRIC or dice.random() < 0.5:
            sound = sound.mean(0, keepdims=True)
            if programs is ELECTRIC and dice.random() < 0.75:
                sound = effects.amplified(dice, sound)
            if dice.random() < 0.3:
                sound = np.concatenate([sound, effects.double(dice, sound)])
            else:
                sound = effects.panned(sound, dice.choice([0, 0.3, 1]) * dice.uniform(-1.2, 1.2))
        sound = effects.equalised(dice, sound, 3.5, between(dice, 40, 200))
        return effects.in_space(dice, effects.compressed(dice, sound, 0.6), 0.7)

    def _bass(self, dice: Dice, song: Composer, tuning: float) -> Sound:
        bass = self._play(dice, BASSES, song.bass(), tuning).mean(0, keepdims=True)
        bass = effects.driven(dice, effects.compressed(dice, bass), between(dice, 0.1, 2))
        return effects.equalised(dice, bass, 3)

    def _drums(self, dice: Dice, song: Composer) -> Sound:
        if dice.random() < 0.55:
            self._synth.program_select(0, int(dice.choice(self._kits)), 0, 0)
        else:
            font, kit = int(dice.choice(self._fonts)), int(dice.choice(KITS))
            self._synth.program_select(0, font, KIT_BANK, kit)
        sound = self._render(song.drums(), partial(_steady, dice.uniform(-2, 2)))
        sound = effects.compressed(dice, effects.equalised(dice, sound, 3.5), 0.7)
        return effects.in_space(dice, effects.driven(dice, sound, between(dice, 0.1, 0.6)), 0.8)

    def _play(
        self, dice: Dice, programs: tuple[int, ...], notes: Iterable[Note], tuning: float
    ) -> Sound:
        self._choose(dice, programs)
        return self._render(notes, partial(_steady, tuning))

    def _choose(self, dice: Dice, programs: tuple[int, ...]) -> None:
        self._synth.program_select(0, int(dice.choice(self._fonts)), 0, int(dice.choice(programs)))

    def _render(self, notes: Iterable[Note], bend: Callable[[float], float]) -> Sound:
        """The bend gives semitones, up to two, for a time."""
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


def _steady(semitones: float, _time: float) -> float:
    return semitones

"""The training audio: its sources, recorded instruments, MIDI files and the singer."""

import mido
import numpy as np
import pytest

from training import midi, singer, sources
from training.composer import Note
from training.sampler import Kits, Sampler
from training.sound import RATE, write

TIME = np.arange(RATE) / RATE


def strongest_hertz(sound):
    return np.abs(np.fft.rfft(sound.sum(0), RATE)).argmax()


@pytest.mark.parametrize("recorded_hertz", [47, 190, 610])
def test_a_sampler_plays_in_tune_whatever_was_recorded(tmp_path, recorded_hertz):
    phase = 2 * np.pi * recorded_hertz * TIME
    write(tmp_path / "note.wav", (np.sin(phase) + 0.7 * np.sin(2 * phase))[None])
    sampler = Sampler([tmp_path / "note.wav"])

    played = sampler.play(np.random.default_rng(0), [Note(0, 1, 45, 1)], RATE, lambda _: 12)
    assert strongest_hertz(played) == pytest.approx(220, abs=1)


def test_a_kit_plays_the_drum_that_a_file_is_named_for(tmp_path):
    for name, hertz in ("Kick-Hard", 60), ("sd_03", 2000):
        write(tmp_path / f"{name}.wav", np.sin(2 * np.pi * hertz * TIME)[None])
    kits, rng = Kits(tmp_path.iterdir()), np.random.default_rng(0)

    kick, snare = (kits.play(rng, [Note(0.5, 1, key, 1)], RATE) for key in (36, 38))
    assert strongest_hertz(kick) < 100 < 1000 < strongest_hertz(snare)
    assert not kick[:, : RATE // 2].any()


def test_a_midi_file_is_played_at_the_tempo_asked_for(tmp_path):
    track = [mido.Message("program_change", program=33)]
    for key in 40, 41, 42:
        track += [mido.Message("note_on", note=key), mido.Message("note_off", note=key, time=240)]
    mido.MidiFile(ticks_per_beat=480, tracks=[mido.MidiTrack(track)]).save(tmp_path / "a.mid")

    (bass,) = midi.read(tmp_path / "a.mid").excerpt(np.random.default_rng(0), 10, 2)
    assert bass.program == 33
    assert [(n.start, n.length, n.key) for n in bass.notes] == [(0, 1, 40), (1, 1, 41), (2, 1, 42)]


def test_a_broken_midi_file_is_passed_over(tmp_path):
    (tmp_path / "a.mid").write_bytes(b"MThd")

    assert not midi.is_readable(tmp_path / "a.mid")


def test_noise_cannot_be_made_to_sing():
    rng = np.random.default_rng(0)

    assert singer.sing(rng, rng.standard_normal((1, RATE), np.float32), 1) is None


def test_no_source_forbids_commercial_use_or_is_a_test_set():
    for source in sources.listed():
        assert "NC" not in source.licence, source.name
        assert source.shared is None or source.shared.startswith("singing/"), source.name

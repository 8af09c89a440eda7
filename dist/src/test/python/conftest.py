"""The built VST3 in pedalboard, which is a JUCE host."""

import os
import subprocess
from pathlib import Path

import numpy as np
import pedalboard
import pytest
from pedalboard.io import AudioFile

PRODUCT = Path(os.environ.get("PANLENS_PRODUCT", Path(__file__).parents[3] / "target/panlens"))
RATE = 48_000


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Keeps the log and the presets out of the user's own folders."""
    monkeypatch.setenv("HOME", str(tmp_path))
    for name in ("XDG_STATE_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    return tmp_path


@pytest.fixture
def load():
    """Makes instances."""
    return lambda: pedalboard.load_plugin(str(PRODUCT / "Panlens.vst3"))


@pytest.fixture
def plugin(load):
    return load()


@pytest.fixture
def noise():
    """A second of noise at the centre, with some more in each channel."""
    random = np.random.default_rng(1)
    return (0.05 * (random.normal(size=RATE) + random.normal(size=(2, RATE)))).astype(np.float32)


@pytest.fixture
def render(tmp_path):
    """What `panlens render` makes of some audio with the given options."""

    def run(audio, *options):
        song, result = tmp_path / "song.wav", tmp_path / "rendered.wav"
        with AudioFile(str(song), "w", RATE, len(audio), bit_depth=32) as file:
            file.write(audio)
        subprocess.run([PRODUCT / "bin/panlens", "render", song, result, *options], check=True)
        with AudioFile(str(result)) as file:
            return file.read(file.frames)

    return run

from pathlib import Path

import numpy as np
import pytest
import torch

from training import gather
from training.band import Band
from training.library import Library
from training.sound import RATE, write
from training.stems.songs import Songs

torch.set_num_threads(1)
torch.compiler.set_stance("force_eager")  # compiling would take longer than the tests

FONT = Path("/usr/share/sounds/sf2/TimGM6mb.sf2")


def speech(hertz):
    time = np.arange(3 * RATE) / RATE
    phase = 2 * np.pi * np.cumsum(hertz * (1 + 0.1 * np.sin(4 * time))) / RATE
    buzz = sum(np.sin(n * phase) / (1 + (n - 3) ** 2 / 9) for n in range(1, 30))
    return (buzz * (1.2 + np.sin(20 * time)))[None].astype(np.float32)


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    """What `scripts/train gather` fills, with made-up audio."""
    folder = tmp_path_factory.mktemp("audio")
    write(folder / "train/speech/made-up/0.wav", speech(120))
    write(folder / "train/singing/made-up/0.wav", speech(210))
    library, band = Library(folder / "train"), Band([FONT], [FONT], 100 * 1024)
    gather.make(folder / "train/sung/world", 2, lambda rng: gather.sung(library, rng))
    gather.make(folder / "train/lead/composed", 2, band.lead)
    gather.make(folder / "train/stems/composed", 2, band.stems)
    gather.make_songs(folder / "train", 2, Songs(band, [], []))
    (folder / "held-out").symlink_to("train")
    return folder

"""Has the network part real instrumental music, whose stems it then learns from in other mixes.

This is RemixIT (Tzinis et al., 2022). The labels are better than the network's own output: they are
the mean of two framings, and what it took for a voice is known to be another instrument.
"""

import argparse
from pathlib import Path

import numpy as np
import torch

from training.frames import Framing
from training.library import Library
from training.sound import Rng, Sound, rms, write
from training.stems import checkpoint
from training.stems.network import Network
from training.stems.render import stems_of

LEAD_IN, LENGTH = 48 * 1024, 208 * 1024
FAINT = 0.22  # of the mix's amplitude: such a stem is mostly leakage


def parted(network: Network, library: Library, rng: Rng) -> Sound:
    """Two channels each of drums, bass and other."""
    mix = library.excerpt(rng, {"music": 1}, LEAD_IN + LENGTH)[[0, -1]]
    opinions = [stems_of(network, Framing(name), torch.tensor(mix)) for name in ("studio", "fine")]
    stems = torch.stack(opinions).mean(0)[1:3, :, LEAD_IN:].numpy()
    drums, bass = (stem * (rms(stem) > FAINT) for stem in stems)
    return np.concatenate([drums, bass, mix[:, LEAD_IN:] - drums - bass])


def label(folder: Path, file: Path, count: int, kept: int) -> None:
    """Adds so many songs, and drops the oldest beyond those that are kept."""
    network, minutes = checkpoint.load(file)
    library, rng = Library(folder / "train"), np.random.default_rng([3, round(60 * minutes)])
    songs = folder / "train/parted/music"
    for index in range(count):
        write(songs / f"{minutes:07.1f}-{index}.wav", parted(network, library, rng))
    for song in sorted(songs.glob("*.wav"))[:-kept]:
        song.unlink()


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train pseudo-labels", description=__doc__)
    parser.add_argument("folder", type=Path, help="what `scripts/train gather` filled")
    parser.add_argument("--checkpoint", type=Path, default=checkpoint.COMMITTED)
    parser.add_argument("--songs", type=int, default=600, help="to add")
    parser.add_argument("--keep", type=int, default=1200, help="of the newest")
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    label(arguments.folder, arguments.checkpoint, arguments.songs, arguments.keep)


if __name__ == "__main__":
    main()

"""Gathers the training audio into FOLDER/train and FOLDER/held-out. It resumes where it stopped."""

import argparse
import collections
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import soundfile

from training import singer, sources
from training.band import Band, Recorded
from training.library import Library
from training.sampler import Kits, Sampler
from training.sound import RATE, Rng, Sound, levelled, read, write
from training.sources import Source
from training.stems.songs import Songs

REEL_SECONDS = 12
MOST_REELS = 120
MADE = {"sung": 2400, "lead": 400, "stems": 250, "songs": 2000}
HELD_OUT_ONE_IN = 14


def reels(files: list[Path]) -> Iterator[Sound]:
    """Joins short recordings, without the silence around each, from all over the list."""
    for run in np.array_split(np.array(files), min(MOST_REELS, len(files) // 4)):
        pieces: list[Sound] = []
        for file in run:
            if sum(piece.shape[1] for piece in pieces) > REEL_SECONDS * RATE:
                break
            piece = read(file, REEL_SECONDS)
            loud = np.flatnonzero(np.abs(piece[0]) > 0.04 * np.abs(piece).max(initial=0))
            if len(loud):
                pieces.append(levelled(piece[:, max(0, loud[0] - 1500) : loud[-1] + 2500]))
        if pieces:
            yield np.concatenate(pieces, 1)


def store_voices(source: Source, files: list[Path], folder: Path) -> None:
    target = folder / ("held-out" if source.held_out else "train") / source.kind / source.name
    if source.kind == "speech":
        voices = reels(files)
    else:
        voices = (read(file, 20 if source.git else 600) for file in files)
    if not target.exists():
        unfinished = folder / "unfinished" / source.name
        for index, voice in enumerate(voices):
            write(unfinished / f"{index}.wav", voice)
        target.parent.mkdir(parents=True, exist_ok=True)
        unfinished.rename(target)


def store_music(source: Source, files: list[Path], folder: Path) -> None:
    """Links to the tracks, but for those that a classifier suspects of holding a voice."""
    suspects = (sources.SHARED / "music-that-may-hold-voices.txt").read_text().split()
    for file in files:
        name = f"{file.parent.name}_{file.name}"
        known_as = name.replace("_song.", ".backing.")
        if f"{source.name}/{known_as}" in suspects or soundfile.info(file).duration < 20:
            continue
        song = file.parent.name if file.stem in ("song", "guitar") else name
        held_out = zlib.crc32(song.encode()) % HELD_OUT_ONE_IN == 0
        link = folder / ("held-out" if held_out else "train") / "music" / source.name / name
        link.parent.mkdir(parents=True, exist_ok=True)
        if not link.exists():
            link.symlink_to(file.resolve())


def make(target: Path, count: int, maker: Callable[[Rng], Sound]) -> None:
    for index in range(count):
        if not (file := target / f"{index}.wav").exists():
            seed = zlib.crc32("/".join(file.parts[-4:]).encode())
            write(file, maker(np.random.default_rng(seed)))


def sung(library: Library, rng: Rng) -> Sound:
    while True:
        recording = library.excerpt(rng, {"speech": 0.6, "singing": 0.4}, 100 * 1024)
        if (song := singer.sing(rng, recording, 4)) is not None:
            return song


def make_songs(folder: Path, count: int, songs: Songs) -> None:
    """Each as one file, with two channels a stem."""
    make(folder / "songs/played", count, lambda rng: np.concatenate(songs.song(rng)))


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train gather", description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--songs", type=int, default=MADE["songs"], help="how many to play")
    arguments = parser.parse_args()
    folder = arguments.folder
    found: dict[str, list[list[Path]]] = collections.defaultdict(list)
    for source in sources.listed():
        print(source.name, flush=True)
        files = source.fetch(folder / "downloads")
        found[source.kind].append(files)
        if source.kind == "music":
            store_music(source, files, folder)
        elif source.kind in ("singing", "speech"):
            store_voices(source, files, folder)

    def all_of(kind: str) -> list[Path]:
        return [file for files in found[kind] for file in files]

    print("Singing and playing", flush=True)
    library = Library(folder / "train")
    make(folder / "train/sung/world", MADE["sung"], lambda rng: sung(library, rng))
    samplers = ([*map(Sampler, found[f"{kind} notes"])] for kind in ("bass", "guitar", "lead"))
    recorded = Recorded(Kits(all_of("drum hits")), *samplers)
    band = Band(all_of("soundfont"), all_of("drum soundfont"), 320 * 1024, recorded)
    songs = Songs(band, all_of("arrangements"), all_of("grooves"))
    for part, share in ("held-out", HELD_OUT_ONE_IN), ("train", 1):
        make(folder / part / "lead/composed", MADE["lead"] // share, band.lead)
        make_songs(folder / part, arguments.songs // share, songs)
    for part, share in ("held-out", HELD_OUT_ONE_IN), ("train", 1):
        make(folder / part / "stems/composed", MADE["stems"] // share, band.stems)


if __name__ == "__main__":
    main()

"""The gathered audio, as FOLDER/KIND/SOURCE/FILE, and random excerpts of it."""

from pathlib import Path

import numpy as np
import soundfile

from training import sources
from training.sound import RATE, Rng, Sound, levelled, resized, rms


class Library:
    def __init__(self, folder: Path) -> None:
        weights = {source.name: source.weight for source in sources.listed()}
        self._sources: dict[str, list[tuple[float, list[Path]]]] = {}
        for source in sorted(folder.glob("*/*/")):
            if files := sorted(file for file in source.iterdir() if file.suffix != ".part"):
                of_kind = self._sources.setdefault(source.parent.name, [])
                of_kind.append((weights.get(source.name, 1), files))
        if not self._sources:
            raise SystemExit(f"{folder} holds no audio. Run `scripts/train gather` first.")

    def has(self, kind: str) -> bool:
        return kind in self._sources

    def excerpt(
        self,
        rng: Rng,
        odds: dict[str, float],
        length: int,
        speeds: tuple[float, float] = (0, 0),
        channels: int = 2,
    ) -> Sound:
        """At unit level, of a kind drawn by the odds, and sped up by a number of octaves."""
        kinds = [kind for kind in odds if kind in self._sources]
        of_kind = self._sources[kinds[_draw(rng, [odds[kind] for kind in kinds])]]
        while True:
            _, files = of_kind[_draw(rng, [weight for weight, _ in of_kind])]
            with soundfile.SoundFile(files[rng.integers(len(files))]) as file:
                wanted = length * file.samplerate / RATE * 2 ** rng.uniform(*speeds)
                frames = max(1, round(wanted / 512)) * 512  # keeps the transform quick
                file.seek(rng.integers(max(1, file.frames - frames)))
                sound = np.ascontiguousarray(
                    file.read(frames, "float32", always_2d=True).T[:channels]
                )
            if sound.shape[1] > frames // 2 and rms(sound) > 0.01:
                gap = frames - sound.shape[1]
                before = rng.integers(gap + 1)
                return levelled(resized(np.pad(sound, [(0, 0), (before, gap - before)]), length))


def _draw(rng: Rng, weights: list[float]) -> int:
    return int(rng.choice(len(weights), p=np.divide(weights, sum(weights))))

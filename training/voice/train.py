"""Trains the voice cue and puts it into the plugin. Run again, it goes on from its checkpoint."""

import argparse
import time
from pathlib import Path
from typing import cast

import numpy as np
import torch
from torch import Tensor
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn

from training import onnx_file
from training.frames import LATENCIES, Framing
from training.library import Library
from training.muon import Muon
from training.sound import Dice
from training.voice import errors
from training.voice.export import SHIPPED, export
from training.voice.mixes import Studio
from training.voice.network import REGIONS, Memory, Network

CLIP, BATCH = 96 * 1024, 5
RATE = 4e-3
GOOD_ENOUGH = 7e-3  # an error this far under its mix's energy has little left to teach
# How often each framing is trained. 3840 is near the frames of 48 kHz, and 2880 near 32 kHz's.
FRAMINGS = {
    Framing(latency, base): share * commonness
    for latency, share in {"studio": 0.66, "live": 0.27, "fine": 0.07}.items()
    for base, commonness in {4096: 0.6, 3840: 0.33, 2880: 0.07}.items()
}


class Trainer:
    def __init__(self) -> None:
        torch.manual_seed(0)
        self.network = Network()
        self.average = AveragedModel(self.network, multi_avg_fn=get_ema_multi_avg_fn(0.99))
        named = dict(self.network.named_parameters())
        hidden = [name for name in named if "weight" in name and "head" not in name]
        self.optimisers: list[torch.optim.Optimizer] = [
            Muon([named.pop(name) for name in hidden], decay=0.04),
            torch.optim.AdamW(named.values(), betas=(0.9, 0.98), weight_decay=0.01),
        ]
        self.steps = 0
        self.progress = 0.0
        self._memory: Memory | None = None

    def step(self, dice: Dice, mix: Tensor, voice: Tensor) -> float:
        framing = list(FRAMINGS)[dice.choice(len(FRAMINGS), p=list(FRAMINGS.values()))]
        (error, _, whole), memory = errors.measure(self.network, framing, mix, voice, self._memory)
        loss = torch.log10(error / whole + GOOD_ENOUGH).mean()
        self.network.zero_grad()
        loss.backward()
        if torch.nn.utils.clip_grad_norm_(self.network.parameters(), 1).isfinite():
            for optimiser in self.optimisers:
                optimiser.param_groups[0]["lr"] = self._rate()
                optimiser.step()
            self.average.update_parameters(self.network)
        # Most clips begin with the recurrent state that an unrelated one left. That teaches the
        # network to recover after a jump, and keeps it steady for far longer than a clip lasts.
        carried = torch.tensor(dice.random(len(mix)) < 0.65).repeat_interleave(REGIONS)[:, None]
        self._memory = [(h.detach() * carried, c.detach() * carried) for h, c in memory]
        self.steps += 1
        return 10 * loss.item()

    def _rate(self) -> float:
        return RATE * min(1, (self.steps + 1) / 60) * min(1, 0.01 + (1 - self.progress) / 0.65)

    def result(self) -> Network:
        """The running average of the weights, which is steadier than the last step's."""
        return cast(Network, self.average.module)

    def _parts(self) -> list[torch.nn.Module | torch.optim.Optimizer]:
        return [self.network, self.average, *self.optimisers]

    def save(self, file: Path) -> None:
        state = [self.steps, self.progress, *(part.state_dict() for part in self._parts())]
        torch.save(state, file.with_suffix(".part"))
        file.with_suffix(".part").replace(file)

    def restore(self, file: Path) -> None:
        self.steps, self.progress, *states = torch.load(file)
        for part, state in zip(self._parts(), states, strict=True):
            part.load_state_dict(state)


def batch(studio: Studio, size: int) -> tuple[Tensor, Tensor]:
    mixes, voices = zip(*(studio.mix() for _ in range(size)), strict=True)
    return torch.tensor(np.stack(mixes)).float(), torch.tensor(np.stack(voices)).float()


def validate(network: Network, batches: list[tuple[Tensor, Tensor]]) -> str:
    """The voice's mean SDR under each latency, and how little is taken from mixes with no voice."""
    report = []
    for latency in LATENCIES:
        with torch.no_grad():
            energies = [errors.measure(network, Framing(latency), *pair)[0] for pair in batches]
        error, voice, mix = 10 * torch.cat(energies, 1).log10()
        sung = voice.isfinite()
        report.append(
            f"{latency} {(voice - error)[sung].mean():.2f} ({(error - mix)[~sung].mean():.1f})"
        )
    return ", ".join(report)


def train(folder: Path, minutes: float, start: Path | None = None, validation: int = 12) -> Network:
    trainer, checkpoint = Trainer(), folder / "checkpoint.pt"
    if checkpoint.exists():
        trainer.restore(checkpoint)
    elif start:
        trainer.network.load_state_dict(onnx_file.read(start))
    validation_mixer = Studio(Library(folder / "held-out"), np.random.default_rng(1), CLIP)
    validation_mixer.renew(5 * validation, 5 * validation, validation)
    held_out = [batch(validation_mixer, BATCH) for _ in range(validation)]
    dice = np.random.default_rng([2, trainer.steps])
    studio = Studio(Library(folder / "train"), dice, CLIP)
    studio.renew(5 * validation, 5 * validation, validation)
    losses: list[float] = []
    while trainer.progress < 1:
        began = time.monotonic()
        studio.renew(3, 2, trainer.steps % 3 == 0)
        losses.append(trainer.step(dice, *batch(studio, BATCH)))
        trainer.progress += (time.monotonic() - began) / 60 / minutes
        if trainer.steps % 100 == 0 or trainer.progress >= 1:
            trainer.save(checkpoint)
            export(trainer.result(), folder / "voice.onnx")
        if trainer.steps % 1000 == 0 or trainer.progress >= 1:
            scores = validate(trainer.result(), held_out)
            done = f"{min(1, trainer.progress):.0%}, step {trainer.steps}"
            print(f"{done}: loss {np.mean(losses):.2f} dB; held out: {scores}", flush=True)
            losses.clear()
    return trainer.result()


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train voice", description=__doc__)
    parser.add_argument("folder", type=Path, help="what `scripts/train gather` filled")
    parser.add_argument("--minutes", type=float, default=120, help="of the whole run")
    parser.add_argument("--start", type=Path, help="an ONNX file of weights to begin with")
    arguments = parser.parse_args()
    torch.set_flush_denormal(True)
    export(train(arguments.folder, arguments.minutes, arguments.start), SHIPPED)


if __name__ == "__main__":
    main()

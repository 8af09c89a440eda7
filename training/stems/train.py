"""Trains the four stems' network for one round, going on from its checkpoint."""

import argparse
import copy
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from training.frames import LATENCIES, Framing
from training.library import Library
from training.muon import Muon
from training.sound import Rng
from training.stems import checkpoint, errors
from training.stems.mixes import Mixer
from training.stems.network import STEMS, Network, State

FRAMES, BATCH = 112, 4  # of `studio`, in a clip; and clips in a step
WARM_UP_STEPS = 60
AVERAGED_STEPS = 400
# How often each framing is trained. 3840 is near the frames of 48 kHz, and 2880 near 32 kHz's.
FRAMINGS = {
    Framing(latency, base): share * commonness
    for latency, share in {"studio": 0.5, "live": 0.3, "fine": 0.2}.items()
    for base, commonness in {4096: 0.6, 3840: 0.33, 2880: 0.07}.items()
}


class Trainer:
    def __init__(self, network: Network, rng: Rng) -> None:
        self.average = copy.deepcopy(network)  # of the latest steps' weights, and better than any
        self.steps = 0
        self._network, self._rng = network, rng
        named = dict(network.named_parameters())
        hidden = [name for name in named if "weight" in name and "head" not in name]
        self._optimisers: list[torch.optim.Optimizer] = [
            Muon([named.pop(name) for name in hidden], decay=0.04),
            torch.optim.AdamW(named.values(), betas=(0.9, 0.98), weight_decay=0.01),
        ]
        self._states: dict[str, State] = {}

    def step(self, stems: Tensor, rate: float) -> float:
        """Returns the loss in decibels."""
        framing = list(FRAMINGS)[self._rng.choice(len(FRAMINGS), p=list(FRAMINGS.values()))]
        stems = stems[..., : FRAMES * framing.base // 4].contiguous()
        state = self._states.get(framing.latency)
        energies, state = errors.measure(self._network, framing, stems, state)
        loss = energies.loss()
        self._network.zero_grad()
        loss.backward()
        self.steps += 1
        if not torch.nn.utils.clip_grad_norm_(self._network.parameters(), 1).isfinite():
            self._states.clear()
            return np.nan
        for optimiser in self._optimisers:
            optimiser.param_groups[0]["lr"] = rate * min(1, self.steps / WARM_UP_STEPS)
            optimiser.step()
        with torch.no_grad():
            for mean, now in zip(
                self.average.parameters(), self._network.parameters(), strict=True
            ):
                mean.lerp_(now, max(1 / AVERAGED_STEPS, min(1, 4 / self.steps)))
        self._states[framing.latency] = self._carried(state, stems.shape[1])
        return 10 * loss.item()

    def _carried(self, state: State, clips: int) -> State:
        """Most clips begin with the state that an unrelated one left.

        That teaches the network to recover from a jump, and keeps it steady for far longer than a
        clip lasts.
        """
        kept = torch.tensor(self._rng.random(clips) < 0.7)

        def carry(values: Tensor) -> Tensor:
            return (
                values.detach().float() * kept.repeat_interleave(len(values[0]) // clips)[:, None]
            )

        return [(carry(hidden), carry(cell)) for hidden, cell in state]


def batch(mixer: Mixer) -> Tensor:
    return torch.from_numpy(np.stack([mixer.stems() for _ in range(BATCH)], 1)).float()


@torch.no_grad()
@torch.compiler.set_stance("force_eager")  # type: ignore[untyped-decorator]
def validate(network: Network, batches: list[Tensor]) -> str:
    """Each stem's mean SDR under each latency, where it is within 20 dB of the mix."""
    report = []
    for latency in LATENCIES:
        measured = [errors.measure(network, Framing(latency), stems)[0] for stems in batches]
        ratios = torch.cat(
            [(e.stem / e.error).where(e.stem > 0.01 * e.mix, np.nan)[0] for e in measured], 1
        )
        means = 10 * ratios.log10().nanmean(1)
        report.append(" ".join([latency, *(f"{mean:.2f}" for mean in means)]))
    return f"{', '.join(STEMS)}: {'; '.join(report)}"


def train(
    folder: Path, file: Path, minutes: float, rates: tuple[float, float], pool: int = 100
) -> None:
    """The learning rate falls evenly from the first rate to the second."""
    network, minutes_before = checkpoint.load(file)
    rng = np.random.default_rng([2, round(60 * minutes_before)])
    trainer, mixer = Trainer(network, rng), Mixer(Library(folder / "train"), rng, FRAMES * 1024)
    mixer.renew(pool, pool, pool // 4 + 1)
    began, spent, losses = time.process_time(), 0.0, []
    while spent < minutes:
        mixer.renew(1, 1, trainer.steps % 4 == 0)
        losses.append(trainer.step(batch(mixer), float(np.interp(spent, [0, minutes], rates))))
        spent = (time.process_time() - began) / 60
        if trainer.steps % 250 == 0 or spent >= minutes:
            checkpoint.save(file, trainer.average, minutes_before + spent)
            print(f"{spent:.0f} min, step {trainer.steps}: {np.nanmean(losses):.2f} dB", flush=True)
            losses.clear()
    held_out = Mixer(Library(folder / "held-out"), np.random.default_rng(1), FRAMES * 1024)
    held_out.renew(pool, pool, pool // 4 + 1)
    batches = [batch(held_out) for _ in range(pool // BATCH + 1)]
    print("Held out,", validate(trainer.average, batches), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train stems", description=__doc__)
    parser.add_argument("folder", type=Path, help="what `scripts/train gather` filled")
    parser.add_argument("--minutes", type=float, default=45, help="of processor time")
    parser.add_argument("--checkpoint", type=Path, default=checkpoint.COMMITTED)
    parser.add_argument(
        "--rates", type=float, nargs=2, default=(2e-3, 2e-3), help="at the start and at the end"
    )
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    train(arguments.folder, arguments.checkpoint, arguments.minutes, arguments.rates)


if __name__ == "__main__":
    main()

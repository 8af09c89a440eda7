"""Trains Focus, a network for each latency, and puts them into the plugin."""

import argparse
import contextlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from training.focus import zone_mixes
from training.focus.examples import EXAMPLES, ZoneExamples, draw_examples
from training.focus.feature_client import FeatureClient
from training.focus.perceptron import Network, error
from training.frames import LATENCIES
from training.library import Library
from training.muon import Muon
from training.onnx_file import RESOURCES

RUN, RUNS_A_STEP = 4, 2048  # a run is a few examples of one zone
RATE = 0.01
LONGEST_GRADIENT = 40  # of one example, so that no outlier steers
GOOD_ENOUGH = 0.02  # from an error this far under the part on, a zone's weight stops growing


class Dataset:
    def __init__(self, zones: list[ZoneExamples]) -> None:
        self._kinds = np.array([zone.kind for zone in zones])
        self.inputs, self._cancellers, self._sums = (
            torch.from_numpy(np.concatenate([getattr(zone, name) for zone in zones])).unflatten(
                0, (-1, RUN)
            )
            for name in ("inputs", "cancellers", "sums")
        )
        self.errors = torch.full([len(zones)], 0.5)

    def batches(self, network: Network) -> Iterator[Tensor]:
        """A pass, as the loss of each batch.

        Each zone weighs one over its last error, which raises the mean of the zones' SDRs.
        """
        zone_weights = EXAMPLES / (self.errors.clamp(min=0) + GOOD_ENOUGH)
        self.errors = torch.zeros_like(self.errors)
        for runs in torch.randperm(len(self.inputs)).split(RUNS_A_STEP):
            outputs = network(self.inputs[runs].float())
            if outputs.requires_grad:
                outputs.register_hook(_shortened)
            errors = error(outputs, self._cancellers[runs], self._sums[runs]).sum(1)
            zones = runs // (EXAMPLES // RUN)
            self.errors.index_add_(0, zones, errors.detach())
            yield errors @ zone_weights[zones]

    def scores(self) -> str:
        """The last pass's mean SDR in the frames' spectra, for each kind of zone."""
        sdr = -10 * self.errors.clamp(min=1e-3).log10().numpy()
        return ", ".join(f"{k} {sdr[self._kinds == k].mean():.2f}" for k in np.unique(self._kinds))


def _shortened(gradient: Tensor) -> Tensor:
    return gradient * (LONGEST_GRADIENT / gradient.norm(dim=-1, keepdim=True)).clamp(max=1)


def fit(dataset: Dataset, passes: int) -> Network:
    torch.manual_seed(0)
    network = Network(dataset.inputs[::16, 0].float())
    hidden: list[Tensor] = [layer.weight for layer in network.linear[:-1]]
    others = [network.linear[-1].weight, *(layer.bias for layer in network.linear)]
    optimisers = [Muon(hidden, decay=0.2), torch.optim.Adam(others, betas=(0.9, 0.98))]
    steps, step = passes * -(-len(dataset.inputs) // RUNS_A_STEP), 0
    for _ in range(passes):
        for loss in dataset.batches(network):
            network.zero_grad()
            loss.backward()
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = (
                    RATE * min(1, (step + 1) / 100) * (1 - step / steps)
                )
                optimiser.step()
            step += 1
    return network.eval()


def datasets(
    library: Library, count: int, seed: int, length: int = zone_mixes.LENGTH
) -> dict[str, Dataset]:
    rng = np.random.default_rng(seed)
    zones: dict[str, list[ZoneExamples]] = {latency: [] for latency in LATENCIES}
    with contextlib.closing(FeatureClient()) as client:
        for style in rng.choice(list(zone_mixes.STYLES), count, p=list(zone_mixes.STYLES.values())):
            sources = zone_mixes.mixed(library, rng, style, length)
            for latency in LATENCIES:
                if targets := list(zone_mixes.targets(rng, style, sources)):
                    zones[latency] += draw_examples(client, rng, latency, style, sources, targets)
    return {latency: Dataset(zones.pop(latency)) for latency in LATENCIES}


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train focus", description=__doc__)
    parser.add_argument("folder", type=Path, help="what `scripts/train gather` filled")
    parser.add_argument("--mixes", type=int, default=1000, help="how many to learn from")
    parser.add_argument("--passes", type=int, default=8, help="how often to go through them")
    arguments = parser.parse_args()
    torch.set_flush_denormal(True)
    held_out = datasets(Library(arguments.folder / "held-out"), 1 + arguments.mixes // 25, 1)
    for latency, dataset in datasets(
        Library(arguments.folder / "train"), arguments.mixes, 2
    ).items():
        network = fit(dataset, arguments.passes)
        with torch.no_grad():
            sum(held_out[latency].batches(network))
        print(f"{latency}: {dataset.scores()}; held out: {held_out[latency].scores()}", flush=True)
        network.folded().export(RESOURCES / f"focus/{latency}.onnx")


if __name__ == "__main__":
    main()

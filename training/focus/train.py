"""Trains Focus, a network for each latency, and puts them into the plugin."""

import argparse
import contextlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from training.focus import mixes
from training.focus.describer import Describer
from training.focus.lessons import EXAMPLES, Lesson, harvest
from training.focus.network import Network, error
from training.frames import LATENCIES
from training.library import Library
from training.muon import Muon
from training.onnx_file import RESOURCES

RUN, RUNS_A_STEP = 4, 2048  # a run is a few examples of one lesson
RATE = 0.01
LONGEST_GRADIENT = 40  # of one example, so that no outlier steers
GOOD_ENOUGH = 0.02  # from an error this far under the part on, a lesson's weight stops growing


class Course:
    def __init__(self, lessons: list[Lesson]) -> None:
        self._kinds = np.array([lesson.kind for lesson in lessons])
        self.inputs, self._cancellers, self._sums = (
            torch.from_numpy(
                np.concatenate([getattr(lesson, name) for lesson in lessons])
            ).unflatten(0, (-1, RUN))
            for name in ("inputs", "cancellers", "sums")
        )
        self.errors = torch.full([len(lessons)], 0.5)

    def batches(self, network: Network) -> Iterator[Tensor]:
        """A pass, as the loss of each batch.

        Each lesson weighs one over its last error, which raises the mean of the zones' SDRs.
        """
        lesson_weights = EXAMPLES / (self.errors.clamp(min=0) + GOOD_ENOUGH)
        self.errors = torch.zeros_like(self.errors)
        for runs in torch.randperm(len(self.inputs)).split(RUNS_A_STEP):
            outputs = network(self.inputs[runs].float())
            if outputs.requires_grad:
                outputs.register_hook(_shortened)
            errors = error(outputs, self._cancellers[runs], self._sums[runs]).sum(1)
            lessons = runs // (EXAMPLES // RUN)
            self.errors.index_add_(0, lessons, errors.detach())
            yield errors @ lesson_weights[lessons]

    def scores(self) -> str:
        """The last pass's mean SDR in the frames' spectra, for each kind of lesson."""
        sdr = -10 * self.errors.clamp(min=1e-3).log10().numpy()
        return ", ".join(f"{k} {sdr[self._kinds == k].mean():.2f}" for k in np.unique(self._kinds))


def _shortened(gradient: Tensor) -> Tensor:
    return gradient * (LONGEST_GRADIENT / gradient.norm(dim=-1, keepdim=True)).clamp(max=1)


def fit(course: Course, passes: int) -> Network:
    torch.manual_seed(0)
    network = Network(course.inputs[::16, 0].float())
    hidden: list[Tensor] = [layer.weight for layer in network.linear[:-1]]
    others = [network.linear[-1].weight, *(layer.bias for layer in network.linear)]
    optimisers = [Muon(hidden, decay=0.2), torch.optim.Adam(others, betas=(0.9, 0.98))]
    steps, step = passes * -(-len(course.inputs) // RUNS_A_STEP), 0
    for _ in range(passes):
        for loss in course.batches(network):
            network.zero_grad()
            loss.backward()
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = (
                    RATE * min(1, (step + 1) / 100) * (1 - step / steps)
                )
                optimiser.step()
            step += 1
    return network.eval()


def courses(
    library: Library, count: int, seed: int, length: int = mixes.LENGTH
) -> dict[str, Course]:
    dice = np.random.default_rng(seed)
    lessons: dict[str, list[Lesson]] = {latency: [] for latency in LATENCIES}
    with contextlib.closing(Describer()) as describer:
        for style in dice.choice(list(mixes.STYLES), count, p=list(mixes.STYLES.values())):
            sources = mixes.mixed(library, dice, style, length)
            for latency in LATENCIES:
                if aims := list(mixes.aims(dice, style, sources)):
                    lessons[latency] += harvest(describer, dice, latency, style, sources, aims)
    return {latency: Course(lessons.pop(latency)) for latency in LATENCIES}


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train focus", description=__doc__)
    parser.add_argument("folder", type=Path, help="what `scripts/train gather` filled")
    parser.add_argument("--mixes", type=int, default=1000, help="how many to learn from")
    parser.add_argument("--passes", type=int, default=8, help="how often to go through them")
    arguments = parser.parse_args()
    torch.set_flush_denormal(True)
    held_out = courses(Library(arguments.folder / "held-out"), 1 + arguments.mixes // 25, 1)
    for latency, course in courses(Library(arguments.folder / "train"), arguments.mixes, 2).items():
        network = fit(course, arguments.passes)
        with torch.no_grad():
            sum(held_out[latency].batches(network))
        print(f"{latency}: {course.scores()}; held out: {held_out[latency].scores()}", flush=True)
        network.folded().export(RESOURCES / f"focus/{latency}.onnx")


if __name__ == "__main__":
    main()

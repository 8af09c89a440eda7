"""Focus's recipe in small, on made-up audio."""

import contextlib

import numpy as np
import pytest
import torch

from training import effects, weights
from training.focus import train
from training.focus.describer import INPUTS, Describer
from training.focus.lessons import harvest
from training.focus.mixes import Aim, Source
from training.focus.network import Network, error
from training.frames import LATENCIES
from training.library import Library


def through(tensors, x):
    for layer in range(4):
        bias = tensors[f"{layer}.bias"]
        x = x @ tensors[f"{layer}.weight"].view(len(bias), -1).T + bias
        x = x.relu() if layer < 3 else x
    return x


@pytest.mark.parametrize("latency", LATENCIES)
def test_a_lesson_scores_the_shipped_network_and_a_closed_filter_as_theory_does(latency):
    dice = np.random.default_rng(0)
    noises = 0.1 * dice.standard_normal((2, 1, 96 * 1024), np.float32)
    stripes = effects.hertz(48 * 1024 + 1) // 400 % 2
    sources = [
        Source(effects.panned(effects.filtered(noises[n], stripes == n), position / 100), position)
        for n, position in enumerate((-60, 40))
    ]
    with contextlib.closing(Describer()) as describer:
        (lesson,) = harvest(describer, dice, latency, "panned", sources, [Aim(-60, 4, 0)])
    shipped = weights.read(weights.PROJECT / train.WEIGHTS / f"{latency}.weights")
    outputs = through(shipped, torch.tensor(lesson.inputs).float())
    known = torch.tensor(lesson.cancellers), torch.tensor(lesson.sums)

    # The sources take turns up the spectrum, so all but the edges of the stripes can be parted.
    assert error(outputs, *known).sum() < 0.05
    assert error(torch.zeros_like(outputs), *known).sum() == pytest.approx(1, abs=0.1)


def test_a_few_passes_lower_the_error(folder, monkeypatch):
    monkeypatch.setattr(train, "RUNS_A_STEP", 64)
    course = train.courses(Library(folder / "train"), 6, 0, 64 * 1024)["studio"]
    train.fit(course, 1)
    early = course.errors.log10().mean()
    train.fit(course, 5)

    assert course.errors.log10().mean() < early - 0.1


def test_the_exported_network_takes_inputs_as_the_plugin_makes_them():
    inputs = 2 + 3 * torch.randn(50, 1, INPUTS, generator=torch.Generator().manual_seed(0))
    network = Network(inputs[:, 0]).eval()

    torch.testing.assert_close(
        through(network.tensors(), inputs), network(inputs), atol=1e-4, rtol=0
    )

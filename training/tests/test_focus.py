"""Focus's recipe in small, on made-up audio."""

import contextlib

import numpy as np
import onnxruntime
import pytest
import torch

from training import effects
from training.focus import train
from training.focus.describer import INPUTS, ROWS, Describer
from training.focus.lessons import harvest
from training.focus.mixes import Aim, Source
from training.focus.network import Network, error
from training.frames import LATENCIES
from training.library import Library
from training.onnx_file import RESOURCES


def through(file, examples):
    session = onnxruntime.InferenceSession(file)
    frames = ({"rows": x[:ROWS, None], "scalars": x[ROWS:]} for x in examples.numpy())
    return torch.tensor(np.hstack([session.run(None, frame)[0] for frame in frames]).T)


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
    outputs = through(RESOURCES / f"focus/{latency}.onnx", torch.tensor(lesson.inputs).float())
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


def test_the_exported_network_takes_inputs_as_the_plugin_makes_them(tmp_path):
    inputs = 2 + 3 * torch.randn(50, 1, INPUTS, generator=torch.Generator().manual_seed(0))
    network = Network(inputs[:, 0]).eval()
    network.folded().export(tmp_path / "focus.onnx")

    torch.testing.assert_close(
        through(tmp_path / "focus.onnx", inputs[:, 0]), network(inputs)[:, 0], atol=1e-4, rtol=0
    )

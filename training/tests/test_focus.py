"""Focus's recipe in small, on made-up audio."""

import contextlib

import numpy as np
import onnxruntime
import pytest
import torch

from training import effects
from training.focus import train
from training.focus.examples import draw_examples
from training.focus.feature_client import INPUTS, ROWS, FeatureClient
from training.focus.perceptron import Network, error
from training.focus.zone_mixes import Source, Zone
from training.frames import LATENCIES
from training.library import Library
from training.onnx_file import RESOURCES


def through(file, examples):
    session = onnxruntime.InferenceSession(file)
    frames = ({"rows": x[:ROWS, None], "scalars": x[ROWS:]} for x in examples.numpy())
    return torch.tensor(np.hstack([session.run(None, frame)[0] for frame in frames]).T)


@pytest.mark.parametrize("latency", LATENCIES)
def test_a_zones_examples_score_the_shipped_network_and_a_closed_filter_as_theory_does(latency):
    rng = np.random.default_rng(0)
    noises = 0.1 * rng.standard_normal((2, 1, 96 * 1024), np.float32)
    stripes = effects.hertz(48 * 1024 + 1) // 400 % 2
    sources = [
        Source(effects.panned(effects.filtered(noises[n], stripes == n), position / 100), position)
        for n, position in enumerate((-60, 40))
    ]
    with contextlib.closing(FeatureClient()) as client:
        (zone,) = draw_examples(client, rng, latency, "panned", sources, [Zone(-60, 4, 0)])
    outputs = through(RESOURCES / f"focus/{latency}.onnx", torch.tensor(zone.inputs).float())
    known = torch.tensor(zone.cancellers), torch.tensor(zone.sums)

    # The sources take turns up the spectrum, so all but the edges of the stripes can be parted.
    assert error(outputs, *known).sum() < 0.05
    assert error(torch.zeros_like(outputs), *known).sum() == pytest.approx(1, abs=0.1)


def test_a_few_passes_lower_the_error(folder, monkeypatch):
    monkeypatch.setattr(train, "RUNS_A_STEP", 64)
    dataset = train.datasets(Library(folder / "train"), 6, 0, 64 * 1024)["studio"]
    train.fit(dataset, 1)
    early = dataset.errors.log10().mean()
    train.fit(dataset, 5)

    assert dataset.errors.log10().mean() < early - 0.1


def test_the_exported_network_takes_inputs_as_the_plugin_makes_them(tmp_path):
    inputs = 2 + 3 * torch.randn(50, 1, INPUTS, generator=torch.Generator().manual_seed(0))
    network = Network(inputs[:, 0]).eval()
    network.folded().export(tmp_path / "focus.onnx")

    torch.testing.assert_close(
        through(tmp_path / "focus.onnx", inputs[:, 0]), network(inputs)[:, 0], atol=1e-4, rtol=0
    )

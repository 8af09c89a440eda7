"""Puts a trained network into the plugin, with the outputs that the Java twin is held against."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from training import weights
from training.frames import LATENCIES, Framing
from training.sound import RATE
from training.voice.features import covariance, features, side_presence
from training.voice.network import Network, filters

WEIGHTS = "plugin-core/src/main/resources/org/panlens/internal/voice/voice.weights"
REFERENCE = "plugin-core/src/test/resources/org/panlens/internal/voice/pytorch.tensors"


def export(network: Network, project: Path = weights.PROJECT) -> None:
    mix = _made_up_mix()
    reference = {"mix": mix}
    for framing in *map(Framing, LATENCIES), Framing("studio", rate=48_000):
        reference[f"{framing.latency} {framing.rate}"] = _last_frame(network, framing, mix[None])
    for name, tensors in (WEIGHTS, network.state_dict()), (REFERENCE, reference):
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        weights.write(project / name, tensors)


@torch.no_grad()
def _last_frame(network: Network, framing: Framing, mix: Tensor) -> Tensor:
    """The voice's spectrum: the real and imaginary parts of left, and then of right."""
    heard = framing.spectra(mix)
    bands = covariance(framing, heard)
    outputs, _ = network(features(framing, heard, bands), framing.latency)
    gains = framing.spread(filters(outputs, side_presence(bands)))[:, 0, -1]
    matrix = torch.complex(gains[:4], gains[4:] * (framing.latency == "live")).view(2, 2, -1)
    mid, side = (matrix * heard[:, 0, -1]).sum(1) / framing.window.sum()
    return torch.view_as_real(torch.stack([mid + side, mid - side])).mT


def _made_up_mix() -> Tensor:
    """A gliding vowel left of the centre, over a chord and noise."""
    time = np.arange(12 * 1024) / RATE
    phase = 2 * np.pi * np.cumsum(200 + 90 * time + 6 * np.sin(35 * time)) / RATE
    vowel = sum(np.sin(n * phase) / (1 + (n - 3) ** 2 / 4) for n in range(1, 40))
    chord = sum(np.sin(2 * np.pi * hertz * time) for hertz in (82, 247, 415, 1319))
    noise = np.random.default_rng(0).standard_normal((2, len(time)))
    return torch.tensor(
        np.outer([0.1, 0.07], vowel) + np.outer([0.02, 0.08], chord) + 0.02 * noise
    ).float()

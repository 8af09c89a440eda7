"""What PyTorch makes of a mix with the shipped weights, for `PyTorchTest.java`.

The exporter never writes it. After new weights, run
`scripts/python training -m training.voice.reference`.
"""

import numpy as np
import torch
from torch import Tensor

from training.frames import LATENCIES, Framing
from training.onnx_file import PROJECT
from training.sound import RATE
from training.voice.export import shipped
from training.voice.features import covariance, features, side_presence
from training.voice.network import Network, filters

FOLDER = PROJECT / "plugin-core/src/test/resources/org/panlens/internal/voice"


def reference() -> dict[str, Tensor]:
    """By the name of its file of big-endian floats."""
    network, mix = shipped(), _made_up_mix()
    files = {"mix.f32": mix}
    for framing in *map(Framing, LATENCIES), Framing("studio", rate=48_000):
        files[f"{framing.latency}-{framing.rate}.f32"] = _last_frame(network, framing, mix[None])
    return files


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


if __name__ == "__main__":
    for name, tensor in reference().items():
        (FOLDER / name).write_bytes(tensor.numpy().astype(">f4").tobytes())

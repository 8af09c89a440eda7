"""What PyTorch makes of a mix with the shipped weights, for `PyTorchTest.java`.

The exporter never writes it. After new weights, run
`scripts/python training -m training.stems.reference`.
"""

import numpy as np
import torch
from torch import Tensor

from training.frames import LATENCIES, Framing
from training.onnx_file import PROJECT
from training.sound import RATE
from training.stems.export import shipped
from training.stems.network import Network
from training.stems.separation import separate

FOLDER = PROJECT / "plugin-core/src/test/resources/org/panlens/internal/stems"


def reference() -> dict[str, Tensor]:
    """By the name of its file of big-endian floats."""
    network, mix = shipped(), made_up_mix()
    files = {"mix.f32": mix}
    for framing in *map(Framing, LATENCIES), Framing("studio", rate=48_000):
        files[f"{framing.latency}-{framing.rate}.f32"] = _last_frame(network, framing, mix[None])
    return files


@torch.no_grad()
@torch.compiler.set_stance("force_eager")  # type: ignore[untyped-decorator]
def _last_frame(network: Network, framing: Framing, mix: Tensor) -> Tensor:
    """stem x channel x part x bin, with only every fifth bin above the lowest 200."""
    heard = framing.spectra(mix)
    stems = separate(network, framing, heard).spectra(framing, heard)[:, :, 0, -1]
    mid, side = stems.unbind(1)
    spectra = torch.stack([mid + side, mid - side], 1) / framing.window.sum()
    return torch.view_as_real(torch.cat([spectra[..., :200], spectra[..., 200::5]], -1)).mT


def made_up_mix() -> Tensor:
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

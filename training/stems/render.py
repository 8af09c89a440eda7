"""Parts whole signals, for pseudo-labels and for scoring."""

import torch
from torch import Tensor

from training.frames import Framing
from training.stems.network import Network
from training.stems.separation import separate


@torch.no_grad()
@torch.compiler.set_stance("force_eager")  # type: ignore[untyped-decorator]
def stems_of(network: Network, framing: Framing, mix: Tensor) -> Tensor:
    """channel x sample  ->  stem x channel x sample, under `studio` or `fine`."""
    padded = torch.nn.functional.pad(mix, (0, framing.size + framing.step))
    heard = framing.spectra(padded[None])
    mid, side = separate(network, framing, heard).spectra(framing, heard)[:, :, 0].unbind(1)
    spectra = torch.stack([mid + side, mid - side], 1).flatten(0, 1) / 2
    samples = torch.istft(spectra.mT, framing.size, framing.step, window=framing.window)
    return samples[:, framing.step :][:, : mix.shape[1]].unflatten(0, (-1, 2))

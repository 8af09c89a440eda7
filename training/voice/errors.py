"""How far the network's voice is from the true one."""

import torch
from torch import Tensor

from training.frames import Framing
from training.voice.features import covariance, features, side_presence
from training.voice.network import Memory, Network, filters


def measure(
    network: Network, framing: Framing, mix: Tensor, voice: Tensor, memory: Memory | None = None
) -> tuple[Tensor, Memory]:
    """The energies of each clip's error, voice and mix; and the network's memory after them."""
    heard, wanted = framing.spectra(mix), framing.spectra(voice)
    bands = covariance(framing, heard)
    outputs, kept = network(features(framing, heard, bands), framing.latency, memory)
    if framing.latency == "live":
        return _at_frame_ends(framing, filters(outputs, side_presence(bands)), heard, wanted), kept
    return _in_bands(framing, filters(outputs, side_presence(bands), 4), heard, wanted, bands), kept


def _in_bands(
    framing: Framing, gains: Tensor, heard: Tensor, wanted: Tensor, bands: Tensor
) -> Tensor:
    """A band's squared error follows from its covariances, so no gradient passes through bins."""
    mid, side, cross, _ = bands
    rows = [a.real * b.real + a.imag * b.imag for a in wanted for b in heard]
    power = (wanted.real.square() + wanted.imag.square()).sum(0)
    *shared, own = framing.banded(torch.stack([*rows, power]))
    of_mid, of_side = gains[0::2], gains[1::2]
    found = (of_mid.square() * mid + of_side.square() * side + 2 * of_mid * of_side * cross).sum(0)
    error = found - 2 * (gains * torch.stack(shared)).sum(0) + own
    return torch.stack([error, own, mid + side]).sum((2, 3))


def _at_frame_ends(framing: Framing, gains: Tensor, heard: Tensor, wanted: Tensor) -> Tensor:
    """Under `live`, only the last samples of a frame are heard. Every third frame is enough."""
    gains, heard, wanted = (values[:, :, 2::3] for values in (gains, heard, wanted))

    def energy(spectra: Tensor) -> Tensor:
        window = framing.live_synthesis
        samples: Tensor = torch.fft.irfft(spectra)[..., -len(window) :] * window
        return samples.square().sum((0, 2, 3))

    of_bins = framing.spread(gains)
    matrix = torch.complex(of_bins[:4], of_bins[4:]).unflatten(0, (2, 2))
    return torch.stack([energy((matrix * heard).sum(1) - wanted), energy(wanted), energy(heard)])

"""How far the network's stems are from the true ones."""

import dataclasses

import numpy as np
import torch
from torch import Tensor

from training.frames import EDGES, Framing
from training.stems.network import LOW_BANDS, Network, State
from training.stems.separation import compiled, low_bins, parts, separate

TREBLE_HERTZ = 4000
TREBLE_WEIGHT = 0.4  # plain SDR ignores the treble, and ears do not
GOOD_ENOUGH = 2e-3  # an error this far under its mix's energy has little left to teach


@dataclasses.dataclass(frozen=True)
class Energies:
    """Each is (whole, treble) x stem x clip."""

    error: Tensor
    stem: Tensor
    mix: Tensor

    def loss(self) -> Tensor:
        """The errors in bels, under the mix."""
        whole, treble = (self.error / (self.mix + 1e-4 * self.mix[0]) + GOOD_ENOUGH).log10()
        return whole.mean() + TREBLE_WEIGHT * treble.mean()


def measure(
    network: Network, framing: Framing, stems: Tensor, state: State | None = None
) -> tuple[Energies, State]:
    """The stems are stem x clip x channel x sample."""
    compare = _at_frame_ends if framing.latency == "live" else _in_bands
    return compare(network, framing, stems, state)


def _in_bands(
    network: Network, framing: Framing, stems: Tensor, state: State | None
) -> tuple[Energies, State]:
    """A band's squared error follows from its covariances, so only the low bins are worked out."""
    spectra = framing.spectra(stems.flatten(0, 1)).unflatten(1, stems.shape[:2]).transpose(0, 1)
    mix = spectra[0] + spectra[1] + spectra[2] + spectra[3]
    found = separate(network, framing, mix, state)
    wanted, heard = parts(spectra), parts(mix)
    shared, own = map(framing.banded, _products(wanted, heard))
    errors = _band_errors(found.filters, found.covariance, shared, own)

    low = low_bins(framing)
    gains = found.filters[:, :2, ..., :LOW_BANDS] @ framing.band_over_bin[:LOW_BANDS, :low]
    missed = (gains * heard[:, None, ..., :low]).sum(2) - wanted[:, :, 0, ..., :low]
    counted = framing.bin_in_band[:, :low].sum(0) * missed.square()
    change = ((missed + found.corrections).square() - counted).sum((0, 3, 4))

    treble = int(np.searchsorted(EDGES, TREBLE_HERTZ))
    whole = found.covariance[:2].sum(0, keepdim=True)
    error, stem, whole = (_sums(powers, treble) for powers in (errors, own, whole))
    return Energies(torch.stack([error[0] + change, error[1]]), stem, whole), found.state


@compiled
def _products(wanted: Tensor, mix: Tensor) -> tuple[Tensor, Tensor]:
    """Each stem's mid and side times the mix's, and each stem's power."""
    real, imaginary = wanted
    shared = real[:, :, None] * mix[0] + imaginary[:, :, None] * mix[1]
    powers = real.square() + imaginary.square()
    return shared.flatten(1, 2), powers[:, 0] + powers[:, 1]


@compiled
def _band_errors(filters: Tensor, covariance: Tensor, shared: Tensor, own: Tensor) -> Tensor:
    mid, side, cross, _ = covariance
    of_mid, of_side = filters[:, 0::2], filters[:, 1::2]
    kept = of_mid.square() * mid + of_side.square() * side + 2 * of_mid * of_side * cross
    return kept.sum(1) - 2 * (filters * shared).sum(1) + own


def _at_frame_ends(
    network: Network, framing: Framing, stems: Tensor, state: State | None
) -> tuple[Energies, State]:
    """Under `live`, only the last samples of a frame are heard. Every third frame is enough.

    The plugin uses each frame's filters for the next hop too, so here every second clip does.
    """
    every, length = 3, len(framing.live_synthesis)
    samples, hop = stems.sum(0), length // 2
    mix = framing.spectra(samples)
    samples[1::2] = torch.nn.functional.pad(samples[1::2, :, :-hop], (hop, 0))
    found = separate(network, framing, mix, state, every, framing.spectra(samples))
    spectra = found.spectra(framing, mix[:, :, every - 1 :: every])
    heard = torch.fft.irfft(spectra)[..., -length:] * framing.live_synthesis
    ends = stems.unflatten(-1, (-1, framing.step))[..., every - 1 :: every, -length:]
    left, right = (ends * torch.hann_window(length)).unbind(2)
    wanted = torch.stack([left + right, left - right], 1)

    def energy(samples: Tensor) -> Tensor:
        powers = parts(torch.fft.rfft(samples)).square().sum((0, 2))
        return _sums(powers, length * TREBLE_HERTZ // framing.rate)

    energies = map(energy, (heard - wanted, wanted, wanted.sum(0, keepdim=True)))
    return Energies(*energies), found.state


def _sums(powers: Tensor, treble: int) -> Tensor:
    """Over frames and rows: of all rows, and of those from the treble up."""
    of_rows = powers.sum(-2)
    return torch.stack([of_rows.sum(-1), of_rows[..., treble:].sum(-1)])

"""From a mix's spectra to the network's inputs, and from its outputs to the stems' spectra.

The long formulas are compiled, and the compiler takes no complex numbers. So here the real and
the imaginary parts of a value are its first axis.
"""

import dataclasses
import functools

import numpy as np
import torch
from torch import Tensor

from training.frames import EDGES, Framing
from training.stems.features import covariance, features, side_presence
from training.stems.network import LOW_BANDS, STEMS, TAPS, Network, State

HAS_BFLOAT16 = torch.cpu._is_avx512_bf16_supported()  # which trains twice as fast

compiled = functools.partial(torch.compile, dynamic=False, recompile_limit=64)


@dataclasses.dataclass(frozen=True)
class Separation:
    """What the network makes of a mix."""

    filters: Tensor  # stem x term x clip x frame x band; they add up to the identity
    corrections: Tensor  # part x stem x clip x frame x low bin, to the mid; they add up to nothing
    covariance: Tensor  # of the mix's bands
    state: State

    def spectra(self, framing: Framing, mix: Tensor) -> Tensor:
        """stem x (mid, side) x clip x frame x bin, complex"""
        stems = filtered(framing.spread(self.filters), parts(mix), self.corrections)
        return torch.complex(*stems)


def separate(
    network: Network,
    framing: Framing,
    mix: Tensor,
    state: State | None = None,
    every: int = 1,
    seen: Tensor | None = None,
) -> Separation:
    """The mix is (mid, side) x clip x frame x bin. The result may be for only every nth frame.

    The network may be shown other frames, `seen`, than those that its filters are for.
    """
    taps, band_of_bin = low_taps(mix, low_bins(framing)), low_bands(framing)
    seen, seen_taps = (mix, taps) if seen is None else (seen, low_taps(seen, low_bins(framing)))
    bands = covariance(framing, seen)
    inputs = features(framing, seen, bands), low_features(seen_taps), band_of_bin
    with torch.autocast("cpu", enabled=HAS_BFLOAT16 and torch.is_grad_enabled()):
        outputs, weights, kept = network(*inputs, framing.latency, state)

    def of_frames(values: Tensor) -> Tensor:
        return values[:, every - 1 :: every]

    outputs, weights = (of_frames(x).movedim(-1, 0).contiguous() for x in (outputs, weights))
    filters, shares = _filters(outputs, of_frames(side_presence(bands)))
    corrections = _corrections(
        weights, shares.index_select(-1, band_of_bin), taps[..., every - 1 :: every, :]
    )
    return Separation(filters, corrections, bands, kept)


def parts(spectra: Tensor) -> Tensor:
    return torch.stack([spectra.real, spectra.imag])


def low_bins(framing: Framing) -> int:
    """They reach to 690 Hz at 44.1 kHz."""
    return 128 if framing.latency == "fine" else 64


def low_taps(mix: Tensor, bins: int) -> Tensor:
    """part x tap x clip x frame x bin: the mid, its four neighbours, its last two frames, the side.

    Frames lie a quarter of their size apart, over which bin k turns by k right angles.
    """
    mid = torch.nn.functional.pad(mix[0, ..., : bins + 2], (2, 0, 2, 0))
    turn = torch.tensor([1, 1j, -1, -1j]).repeat(bins // 4)
    neighbours = [mid[:, 2:, 2 + offset :][..., :bins] for offset in (0, -1, 1, -2, 2)]
    past = [mid[:, 1:-1, 2:-2] * turn, mid[:, :-2, 2:-2] * turn.square()]
    return parts(torch.stack([*neighbours, *past, mix[1, ..., :bins]]))


def low_features(taps: Tensor) -> Tensor:
    """clip x frame x bin x feature: each tap against the bin's own value, and the bin's level."""
    real, imaginary = taps
    powers = real.square() + imaginary.square()
    usual = powers.mean((0, -1), keepdim=True) + 1e-30
    around = powers.mean(0, keepdim=True) + 1e-7 * usual
    rows = [
        (real[1:] * real[0] + imaginary[1:] * imaginary[0]) / around,
        (imaginary[1:] * real[0] - real[1:] * imaginary[0]) / around,
        0.25 * (powers[:1] / usual + 1e-4).log(),
        (powers[:1] / around).sqrt() - 1,
    ]
    return torch.cat(rows).permute(*range(1, real.dim()), 0).contiguous()


@compiled
def filtered(gains: Tensor, mix: Tensor, corrections: Tensor) -> Tensor:
    """part x stem x (mid, side) x clip x frame x bin, from a filter for each bin."""
    stems = gains[:, 0:4:2] * mix[:, None, :1] + gains[:, 1:4:2] * mix[:, None, 1:]
    if gains.shape[1] > 4:
        stems = stems + gains[:, 4:] * torch.stack([-mix[1], mix[0]])[:, None]
    above = mix.shape[-1] - corrections.shape[-1]
    return stems + torch.nn.functional.pad(corrections[:, :, None], (0, above, 0, 0, 0, 0, 0, 1))


def band_filters(outputs: Tensor, presence: Tensor) -> tuple[Tensor, Tensor]:
    """A filter is the stem's share of the band, times the identity plus a shape of its own."""
    outputs = outputs.float().reshape(len(STEMS), -1, *outputs.shape[1:])
    odds = outputs[:, :1].clamp(-30, 30).exp()
    shares, shapes = odds / odds.sum(0), torch.nn.functional.softsign(outputs[:, 1:])
    shapes = shapes - (shares * shapes).sum(0)
    term = torch.arange(int(shapes.shape[1])).view(-1, *[1] * presence.dim())
    identity, widens = ((term == 0) | (term == 3)).float(), (term == 2).float()
    return shares * (identity + shapes * (1 - widens + widens * presence)), shares


def tap_weights(outputs: Tensor, shares: Tensor) -> Tensor:
    """They add up to nothing, and a stem with no share of a band gets no correction there."""
    own = outputs.float().reshape(2, len(STEMS), TAPS, *outputs.shape[1:]) * shares.sqrt()
    return own - shares * own.sum(1, keepdim=True)


@compiled
def _corrections(outputs: Tensor, shares: Tensor, taps: Tensor) -> Tensor:
    real, imaginary = tap_weights(outputs, shares)
    terms = [real * taps[0] - imaginary * taps[1], real * taps[1] + imaginary * taps[0]]
    return torch.stack(terms).sum(2)


_filters = compiled(band_filters)


@functools.cache
def low_bands(framing: Framing) -> Tensor:
    """The band that each low bin lies in."""
    hertz = np.arange(low_bins(framing)) * framing.rate / framing.size
    return torch.tensor(np.searchsorted(EDGES[1:LOW_BANDS], hertz))

"""What the network sees of a frame: twelve ratios a band. `BandFeatures.java` is the twin."""

import torch
from torch import Tensor

from training.frames import Framing

FEATURES = 12
FLOOR = 1e-7  # of a frame's mean band, under which a band counts as empty


def covariance(framing: Framing, spectra: Tensor) -> Tensor:
    """Each band's mid power, side power, and the two parts of mid times side's conjugate."""
    cross = spectra[0] * spectra[1].conj()
    powers = spectra.real.square() + spectra.imag.square()
    return framing.banded(torch.stack([*powers, cross.real, cross.imag]))


def side_presence(bands: Tensor) -> Tensor:
    """Near 1, but 0 in a mono band, to which the filter must add no side."""
    return bands[1] / (bands[1] + 1e-3 * bands[0] + 1e-30)


def features(framing: Framing, spectra: Tensor, bands: Tensor) -> Tensor:
    """clip x frame x band x feature"""
    mean = (bands[0] + bands[1]).mean(-1, keepdim=True) + 1e-30
    mid, side, real, imaginary = bands / mean
    total = mid + side + FLOOR
    loudness = mean**0.25
    relative = loudness / torch.maximum(_running(loudness, 0.04), 0.4 * loudness)
    height = total**0.25 * relative
    before, usual = _delayed(height), _running(height, 0.1)
    steadiness, bend, pairing, lateness = _phases(framing, spectra, mean)
    rows = [
        0.7 + height.log().clamp(min=-3.5),
        mid**0.25 * relative - 0.5,
        0.7 + 0.2 * (side / total + 1e-4).log(),
        2 * real / total,
        2 * imaginary.abs() / total,
        3 * (height - before) / (height + before),
        3 * (height - usual) / (height + usual),
        steadiness,
        bend,
        _running(steadiness, 0.25),
        pairing,
        lateness,
    ]
    return torch.stack(rows, -1)


def _phases(framing: Framing, spectra: Tensor, mean: Tensor) -> list[Tensor]:
    """How a band's pitch has moved since the last frame, and when in the frame its sound lies."""
    mid, side = spectra * mean.rsqrt()
    turn = mid * _delayed(mid).conj() + side * _delayed(side).conj()
    size = (turn.real.square() + turn.imag.square()).sqrt()
    bend = turn * _delayed(turn * (1 / (size + FLOOR))).conj()
    pair = mid[..., :-1] * mid[..., 1:].conj() + side[..., :-1] * side[..., 1:].conj()
    power = mid.real.square() + mid.imag.square() + side.real.square() + side.imag.square()
    pairs = torch.stack([pair.real, pair.imag, (power[..., :-1] + power[..., 1:]) / 2])
    pairs = torch.nn.functional.pad(pairs, (1, 1))
    turns = framing.banded(torch.stack([bend.real, bend.imag, size]))
    pairs = framing.banded(pairs[..., :-1] + pairs[..., 1:])
    return [sums[part] / (sums[2] + FLOOR) for sums in (turns, pairs) for part in (0, 1)]


def _delayed(values: Tensor) -> Tensor:
    return torch.cat([torch.zeros_like(values[:, :1]), values[:, :-1]], 1)


def _running(values: Tensor, rate: float) -> Tensor:
    """The mean of the frames so far, each older one weighing less by the rate."""
    frames = torch.arange(values.shape[1])
    weights = ((1 - rate) ** (frames[:, None] - frames).abs()).tril()
    return weights / weights.sum(1, keepdim=True) @ values

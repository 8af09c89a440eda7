"""The plugin's frames and the stems' bands. `Windows.java` and `StemBands.java` are the twins."""

import dataclasses
import functools

import numpy as np
import torch
from torch import Tensor

from training.band_matrix import BandMatrix
from training.sound import RATE

LATENCIES = ("live", "studio", "fine")
BANDS = 320
NARROW_BANDS = 192
NARROW_HERTZ = RATE / 4096
GROWTH = 1.03

_widths = GROWTH ** np.maximum(0, np.arange(BANDS) - NARROW_BANDS)
EDGES = NARROW_HERTZ * (3.5 + np.concatenate([[0], np.cumsum(_widths)]))


@dataclasses.dataclass(frozen=True)
class Framing:
    """Another base than 4096 stands for a sample rate whose frames last longer or shorter."""

    latency: str
    base: int = 4096
    rate: int = RATE

    @property
    def size(self) -> int:
        return 2 * self.base if self.latency == "fine" else self.base

    @property
    def step(self) -> int:
        """Under `live` this is four hops: the plugin interleaves sequences of frames."""
        return self.size // 4

    @functools.cached_property
    def window(self) -> Tensor:
        if self.latency == "studio":
            return torch.hann_window(self.size)
        if self.latency == "fine":
            terms = [0.35875, 0.48829, 0.14128, 0.01168]
            return torch.signal.windows.general_cosine(self.size, a=terms, sym=False)
        fall = self.base // 16
        rise = self.size - fall
        halves = torch.hann_window(2 * rise)[:rise], torch.hann_window(2 * fall)[fall:]
        return torch.cat(halves).sqrt()

    @functools.cached_property
    def live_synthesis(self) -> Tensor:
        heard = self.base // 8
        return torch.hann_window(heard) / self.window[-heard:]

    def spectra(self, audio: Tensor) -> Tensor:
        """clip x (left, right) x sample  ->  (mid, side) x clip x frame x bin"""
        turned = torch.stack([audio[:, 0] + audio[:, 1], audio[:, 0] - audio[:, 1]])
        padded = torch.nn.functional.pad(turned, (self.size - self.step, 0))
        spectra: Tensor = torch.fft.rfft(padded.unfold(-1, self.size, self.step) * self.window)
        return spectra

    def banded(self, values: Tensor) -> Tensor:
        """Sums bins into bands, along the last axis."""
        return self._gather.times(values)

    def spread(self, values: Tensor) -> Tensor:
        """Gives each bin the value of its bands. The outermost bands reach to the ends."""
        return self._scatter.times(values)

    @functools.cached_property
    def bin_in_band(self) -> Tensor:
        """band x bin: how much of the bin lies in the band."""
        return self._overlap(EDGES)

    @functools.cached_property
    def band_over_bin(self) -> Tensor:
        """band x bin: the weights of `spread`."""
        return self._overlap(np.array([-np.inf, *EDGES[1:-1], np.inf]))

    @functools.cached_property
    def _gather(self) -> BandMatrix:
        return BandMatrix(self.bin_in_band.T)

    @functools.cached_property
    def _scatter(self) -> BandMatrix:
        return BandMatrix(self.band_over_bin)

    def _overlap(self, edges: np.ndarray) -> Tensor:
        bins = torch.arange(self.size // 2 + 1)
        below = (torch.tensor(edges)[:, None] * self.size / self.rate + 0.5 - bins).clamp(0, 1)
        return below.diff(dim=0).float()

"""Draws examples from a mix. An example is a band of a frame."""

import dataclasses

import numpy as np
import scipy.fft
from numpy.lib.stride_tricks import sliding_window_view

from training.focus.feature_client import INPUTS, FeatureClient
from training.focus.zone_mixes import Source, Zone
from training.frames import Framing
from training.sound import RATE, Rng, Sound

FRAMES, EXAMPLES = 48, 512


@dataclasses.dataclass(frozen=True)
class ZoneExamples:
    """The mix and the true part are turned to the zone, as a signal along it and one across it.

    Each example has the sums of products from which the error of any filter follows: three of the
    mix with itself, four of the part with the mix, and the part's energy. They are scaled so that
    the examples' errors add up to the zone's error over its part's energy.
    """

    kind: str
    inputs: np.ndarray
    cancellers: Sound
    sums: Sound


class SourceSpectra:
    """The spectra of a mix's sources, in a few frames from all over it."""

    def __init__(self, rng: Rng, latency: str, edges: np.ndarray, sources: list[Source]) -> None:
        framing = Framing(latency)
        hop = framing.step // (4 if latency == "live" else 1)
        images = np.pad(
            [source.image for source in sources], [(0, 0), (0, 0), (framing.size - hop, 0)]
        )
        windows = sliding_window_view(images, framing.size, 2)[:, :, ::hop]
        self.frames = ((np.arange(FRAMES) + rng.random(FRAMES)) * windows.shape[2] / FRAMES).astype(
            int
        )
        self._sources, self._edges = sources, edges
        self._hertz = (edges[:-1] + edges[1:] + 1) / 2 * RATE / framing.size
        self._spectra = scipy.fft.rfft(windows[:, :, self.frames] * framing.window.numpy())
        power = (self._spectra.real**2 + self._spectra.imag**2).sum(1)
        self._powers = np.add.reduceat(power, edges[:-1], 2)

    def draw(self, rng: Rng, target: Zone) -> tuple[np.ndarray, Sound, bool]:
        """The queries to ask, their sums, and whether the zone is empty.

        Bands are drawn more often where an error would be large, and weigh less in proportion, so
        the sample is small and unbiased.
        """
        shares = np.array([target.share(source) for source in self._sources], np.float32)
        emphasis = self._hertz**2 / (self._hertz**2 + target.corner**2)
        whole = self._powers.sum(0) * emphasis
        part = np.tensordot(shares**2, self._powers, 1) * emphasis
        empty = part.sum() < 1e-4 * whole.sum()
        reference = part.sum() + (0.05 if empty else 2e-3) * whole.sum()
        chances = (whole * (part + 0.02 * whole) + 1e-40).ravel() ** 0.375
        step = chances.sum() / EXAMPLES
        cells = np.searchsorted(
            chances.cumsum(), (rng.permutation(EXAMPLES) + rng.uniform(0, 0.99)) * step
        )
        frames, bands = np.divmod(cells, len(emphasis))
        weights = emphasis[bands] * step / chances[cells] / reference
        sums = self._sums(target, shares, frames, bands) * weights[:, None]
        queries = np.broadcast_arrays(self.frames[frames], target.position, target.width, bands)
        return np.stack(queries, 1), sums.astype(np.float32), empty

    def _sums(
        self, target: Zone, shares: Sound, frames: np.ndarray, bands: np.ndarray
    ) -> np.ndarray:
        widths = np.diff(self._edges)[bands]
        firsts = widths.cumsum() - widths
        bins = np.repeat(self._edges[bands] - firsts, widths) + np.arange(widths.sum())
        angle = (target.position + 100) * np.pi / 400
        turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
        sources = turn @ self._spectra[:, :, np.repeat(frames, widths), bins]
        mix, part = sources.sum(0), np.tensordot(shares, sources, 1)
        products = [
            *(mix[[0, 0, 1]] * mix[[0, 1, 1]].conj()),
            *(part[[0, 0, 1, 1]] * mix[[0, 1, 0, 1]].conj()),
            (part * part.conj()).sum(0),
        ]
        return np.add.reduceat(np.real(products), firsts, 1).T


def draw_examples(
    client: FeatureClient,
    rng: Rng,
    latency: str,
    style: str,
    sources: list[Source],
    targets: list[Zone],
) -> list[ZoneExamples]:
    spectra = SourceSpectra(rng, latency, client.edges[latency], sources)
    queries, sums, empty = zip(*(spectra.draw(rng, target) for target in targets), strict=True)
    mix = np.sum([source.image for source in sources], 0)
    answers = np.split(client.describe(latency, mix, np.concatenate(queries)), len(targets))
    return [
        ZoneExamples(
            "empty" if nothing else style,
            told[:, :INPUTS].astype(np.float16),
            told[:, INPUTS:].copy(),
            own,
        )
        for told, own, nothing in zip(answers, sums, empty, strict=True)
    ]

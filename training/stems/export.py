"""Writes the checkpoint's network as the files that the plugin runs, one for each latency."""

from pathlib import Path

import torch
from torch import Tensor, nn

from training import onnx_file
from training.frames import BANDS, LATENCIES, Framing
from training.stems import checkpoint
from training.stems.features import FEATURES
from training.stems.network import TAPS, Network
from training.stems.separation import band_filters, low_bins, low_features, tap_weights

SHIPPED = onnx_file.RESOURCES / "stems"


class Stream(nn.Module):
    """`separation.separate`, a frame at a time."""

    def __init__(self, network: Network, latency: str) -> None:
        super().__init__()
        self.network, self._latency = network, latency

    def inputs(self) -> dict[str, Tensor]:
        bins = low_bins(Framing(self._latency))
        return {
            "features": torch.zeros(BANDS, FEATURES),
            "side_presence": torch.zeros(BANDS),
            "taps": torch.zeros(2, TAPS, bins),
            "band_of_bin": torch.zeros(bins),
        }

    def step(
        self, features: Tensor, presence: Tensor, taps: Tensor, band_of_bin: Tensor
    ) -> tuple[Tensor, Tensor]:
        """The filters, as stem x term x band, and the weights, as part x stem x tap x low bin."""
        bands = band_of_bin.long()
        outputs, weights, _ = self.network(features, low_features(taps), bands, self._latency)
        filters, shares = band_filters(outputs.T, presence)
        return filters, tap_weights(weights.T, shares.index_select(2, bands))


def export(network: Network, folder: Path) -> None:
    for latency in LATENCIES:
        stream = Stream(network, latency)
        file = folder / f"{latency}.onnx"
        onnx_file.write(file, stream, stream.inputs(), ["filters", "tap_weights"])


def shipped() -> Network:
    """Each file holds all but the other latencies' output layers."""
    stream = Stream(Network(), "studio")
    files = [onnx_file.read(SHIPPED / f"{latency}.onnx") for latency in LATENCIES]
    weights = {name: tensor for file in files for name, tensor in file.items()}
    stream.load_state_dict({name: weights[name] for name in stream.state_dict()})
    return stream.network


if __name__ == "__main__":
    export(checkpoint.load(checkpoint.COMMITTED)[0], SHIPPED)

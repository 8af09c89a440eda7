"""The voice network as the file that the plugin runs."""

from pathlib import Path

import torch

from training import onnx_file
from training.frames import BANDS, LATENCIES
from training.voice.features import FEATURES
from training.voice.network import Network

SHIPPED = onnx_file.RESOURCES / "voice/voice.onnx"


def export(network: Network, file: Path) -> None:
    inputs = {
        "features": torch.zeros(BANDS, FEATURES),
        "side_presence": torch.zeros(BANDS),
        "latency": torch.zeros(len(LATENCIES)),
    }
    onnx_file.write(file, network, inputs, ["filters"])


def shipped() -> Network:
    network = Network()
    network.load_state_dict(onnx_file.read(SHIPPED))
    return network

"""The weights that training goes on from, which are committed after each round."""

from pathlib import Path

import torch

from training.stems.network import Network

COMMITTED = Path(__file__).with_name("checkpoint.pt")


def load(file: Path) -> tuple[Network, float]:
    """The network, and the processor minutes that it has had. With no file, it is new."""
    network = Network()
    if not file.exists():
        return network, 0
    stored = torch.load(file)
    network.load_state_dict(stored["weights"])
    return network, stored["minutes"]


def save(file: Path, network: Network, minutes: float) -> None:
    weights = {name: tensor.half() for name, tensor in network.state_dict().items()}
    with (unfinished := file.with_suffix(".part")).open("wb") as stream:
        torch.save({"weights": weights, "minutes": minutes}, stream)
    unfinished.replace(file)

"""The files of weights that the plugin ships. `Tensors.java` describes the format."""

import struct
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

PROJECT = Path(__file__).resolve().parents[1]
MAGIC, VERSION = b"PLVW", 1


def write(file: Path, tensors: dict[str, Tensor]) -> None:
    parts = [MAGIC, struct.pack(">ii", VERSION, len(tensors))]
    for name, tensor in tensors.items():
        parts += [struct.pack(">H", len(name)), name.encode(), struct.pack(">i", tensor.numel())]
        parts.append(tensor.detach().numpy().astype(">f4").tobytes())
    unfinished = file.with_suffix(".part")
    unfinished.write_bytes(b"".join(parts))
    unfinished.replace(file)


def read(file: Path) -> dict[str, Tensor]:
    """Each tensor flat."""
    with file.open("rb") as stream:
        magic, version, count = struct.unpack(">4sii", stream.read(12))
        if (magic, version) != (MAGIC, VERSION):
            raise SystemExit(f"{file} does not hold weights of version {VERSION}")
        tensors = {}
        for _ in range(count):
            name = stream.read(*struct.unpack(">H", stream.read(2))).decode()
            (size,) = struct.unpack(">i", stream.read(4))
            tensors[name] = torch.tensor(np.frombuffer(stream.read(4 * size), ">f4").astype("f4"))
    return tensors


def load(file: Path, network: torch.nn.Module) -> None:
    flat = read(file)
    network.load_state_dict({k: flat[k].view_as(own) for k, own in network.state_dict().items()})

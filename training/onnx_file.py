"""Writes a network as an ONNX file that takes one frame a call, and reads its weights back.

`Network.java` runs any such file. All tensors are of 32-bit floats. An input `state.N` and the
output `next.N` are recurrent state: zero at the start, and fed back from frame to frame.
"""

import io
import warnings
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path

import onnx
import torch
from torch import Tensor, nn

PROJECT = Path(__file__).resolve().parents[1]
RESOURCES = PROJECT / "plugin-core/src/main/resources/org/panlens/internal"
OPSET = 17  # the first with layer normalisation


class Stateful(nn.Module):
    """A layer that depends on earlier frames.

    In training it sees a whole clip. While `streaming`, it sees one frame, goes on from `state`
    (from zeros if that is empty), and replaces `state`.
    """

    streaming = False
    state: tuple[Tensor, ...] = ()


def write(
    file: Path,
    network: nn.Module,
    inputs: Mapping[str, Tensor],
    outputs: Sequence[str],
    free_axes: Mapping[str, int] | None = None,
) -> None:
    """Traces `network.step`, which takes one frame's inputs and returns a tuple of its outputs.

    `inputs` holds an example of each. `free_axes` names the tensors that have an axis whose length
    the plugin chooses.
    """
    step, traced = _Step(network, len(inputs)), io.BytesIO()
    state = step(*inputs.values())[len(outputs) :]
    with warnings.catch_warnings(action="ignore"):  # that a trace fixes the shapes, as is wanted
        torch.onnx.export(
            step,
            (*inputs.values(), *state),
            traced,  # type: ignore[arg-type]
            input_names=[*inputs, *(f"state.{n}" for n in range(len(state)))],
            output_names=[*outputs, *(f"next.{n}" for n in range(len(state)))],
            dynamic_axes={name: {axis: "free"} for name, axis in (free_axes or {}).items()},
            opset_version=OPSET,
            do_constant_folding=False,  # keeps each parameter whole, under its name
            dynamo=False,
        )
    model = onnx.load_from_string(traced.getvalue())
    for tensor, example in zip(model.graph.output, step(*inputs.values()), strict=True):
        # The exporter loses track of some lengths.
        for axis, length in zip(tensor.type.tensor_type.shape.dim, example.shape, strict=True):
            if axis.dim_param != "free":
                axis.dim_value = length
    unfinished = file.with_suffix(".part")
    unfinished.write_bytes(_with_checksum(model.SerializeToString()))
    unfinished.replace(file)


def _with_checksum(model: bytes) -> bytes:
    """Appends a `doc_string`, which is field 6: eight hex digits, the CRC-32 of all before them."""
    start = model + bytes([6 << 3 | 2, 8])
    return start + b"%08x" % zlib.crc32(start)


def read(file: Path) -> dict[str, Tensor]:
    """The weights of a file, for `load_state_dict`."""
    graph = onnx.load(file).graph
    tensors = {t.name: torch.tensor(onnx.numpy_helper.to_array(t)) for t in graph.initializer}
    for node in graph.node:  # the exporter stores equal tensors once
        if node.op_type == "Identity" and node.input[0] in tensors:
            tensors[node.output[0]] = tensors[node.input[0]]
    return {name.removeprefix("network."): tensor for name, tensor in tensors.items()}


class _Step(nn.Module):
    """One frame of a network, with the state of all its layers as further inputs and outputs."""

    def __init__(self, network: nn.Module, inputs: int) -> None:
        super().__init__()
        self.network, self._inputs = network, inputs
        self._layers = [layer for layer in network.modules() if isinstance(layer, Stateful)]
        self._counts = [0] * len(self._layers)
        self.train(network.training)

    @torch.no_grad()
    def forward(self, *tensors: Tensor) -> tuple[Tensor, ...]:
        state = tensors[self._inputs :]
        try:
            for layer, count in zip(self._layers, self._counts, strict=True):
                layer.streaming, layer.state, state = True, state[:count], state[count:]
            outputs = self.network.step(*tensors[: self._inputs])  # type: ignore[operator]
            self._counts = [len(layer.state) for layer in self._layers]
            return (*outputs, *(tensor for layer in self._layers for tensor in layer.state))
        finally:
            for layer in self._layers:
                layer.streaming, layer.state = False, ()

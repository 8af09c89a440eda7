"""Focus's perceptron, and the error of the filter that `BandFilter.java` makes of its outputs."""

import itertools
from pathlib import Path

import torch
from torch import Tensor, nn

from training import onnx_file
from training.focus.feature_client import CANCELLERS, INPUTS, ROWS

WIDTHS = (INPUTS, 64, 48, 32, 4 + CANCELLERS)
INPUT_NOISE = 0.4  # standard deviations


class Perceptron(nn.Module):
    """The network that the plugin runs on every band."""

    def __init__(self) -> None:
        super().__init__()
        self.linear = [nn.Linear(*pair) for pair in itertools.pairwise(WIDTHS)]
        self.layers = nn.ModuleList(self.linear)

    def forward(self, x: Tensor) -> Tensor:
        for layer in self.linear[:-1]:
            x = layer(x).relu_()
        return self.linear[-1](x)

    def step(self, rows: Tensor, scalars: Tensor) -> tuple[Tensor]:
        """The same for a frame: input x band, and the inputs that all its bands share."""
        first = self.linear[0]
        bias = first.bias[:, None] + first.weight[:, ROWS:] @ scalars[:, None]
        x = torch.addmm(bias, first.weight[:, :ROWS], rows)
        for layer in self.linear[1:]:
            x = torch.addmm(layer.bias[:, None], layer.weight, x.relu())
        return (x,)

    def export(self, file: Path) -> None:
        inputs = {"rows": torch.zeros(ROWS, 2), "scalars": torch.zeros(INPUTS - ROWS)}
        onnx_file.write(file, self, inputs, ["outputs"], {"rows": 1, "outputs": 1})


class Network(Perceptron):
    """For training: it standardises its inputs."""

    def __init__(self, sample: Tensor) -> None:
        super().__init__()
        self._mean, self._scale = sample.mean(0), 1 / sample.std(0).clamp(min=0.05)
        with torch.no_grad():
            for layer in self.linear:
                nn.init.kaiming_normal_(layer.weight)
                layer.bias.zero_()
            self.linear[-1].weight *= 0.05
            self.linear[-1].bias[0] = 1

    def forward(self, x: Tensor) -> Tensor:
        """run x example x input. The examples of a run come from one zone."""
        x = (x - self._mean).mul_(self._scale)
        if self.training:  # or it would know a zone by the inputs that all its bands share
            x[..., ROWS:] += INPUT_NOISE * torch.randn(len(x), 1, INPUTS - ROWS)
        return super().forward(x)

    def folded(self) -> Perceptron:
        """With the standardisation taken into the first layer."""
        tensors = self.layers.state_dict()
        tensors["0.weight"] = tensors["0.weight"] * self._scale
        tensors["0.bias"] = tensors["0.bias"] - tensors["0.weight"] @ self._mean
        perceptron = Perceptron()
        perceptron.layers.load_state_dict(tensors)
        return perceptron


def error(outputs: Tensor, cancellers: Tensor, sums: Tensor) -> Tensor:
    """Of each example, for along' = a along + b across, and across' = c along + d across."""
    a, c, d, opening = outputs[..., :4].unbind(-1)
    b, c = (outputs[..., 4:] * cancellers).sum(-1), 0.2 * c
    gate = 0.5 + 0.5 * opening * (1 + opening.square()).rsqrt()
    along, both, across, *with_part, part = sums.movedim(-1, 0).contiguous()
    energy = (a * a + c * c) * along + 2 * (a * b + c * d) * both + (b * b + d * d) * across
    match = a * with_part[0] + b * with_part[1] + c * with_part[2] + d * with_part[3]
    return gate * (gate * energy - 2 * match) + part

"""Focus's perceptron, and the error of the filter that `BandFilter.java` makes of its outputs."""

import itertools

import torch
from torch import Tensor, nn

from training.focus.describer import CANCELLERS, INPUTS, ROWS

WIDTHS = (INPUTS, 64, 48, 32, 4 + CANCELLERS)
DISGUISE = 0.4  # standard deviations


class Network(nn.Module):
    """It sees standardised inputs, which its first layer takes in at the end."""

    def __init__(self, sample: Tensor) -> None:
        super().__init__()
        self._mean, self._scale = sample.mean(0), 1 / sample.std(0).clamp(min=0.05)
        self.linear = [nn.Linear(*pair) for pair in itertools.pairwise(WIDTHS)]
        self.layers = nn.ModuleList(self.linear)
        with torch.no_grad():
            for layer in self.linear:
                nn.init.kaiming_normal_(layer.weight)
                layer.bias.zero_()
            self.linear[-1].weight *= 0.05
            self.linear[-1].bias[0] = 1

    def forward(self, inputs: Tensor) -> Tensor:
        """run x example x input. The examples of a run come from one lesson."""
        x = (inputs - self._mean).mul_(self._scale)
        if self.training:  # or it would know a lesson by the inputs that all its bands share
            x[..., ROWS:] += DISGUISE * torch.randn(len(x), 1, INPUTS - ROWS)
        for layer in self.linear[:-1]:
            x = layer(x).relu_()
        return self.linear[-1](x)

    def tensors(self) -> dict[str, Tensor]:
        """For inputs as the plugin makes them."""
        tensors = self.layers.state_dict()
        tensors["0.weight"] = tensors["0.weight"] * self._scale
        tensors["0.bias"] = tensors["0.bias"] - tensors["0.weight"] @ self._mean
        return tensors


def error(outputs: Tensor, cancellers: Tensor, sums: Tensor) -> Tensor:
    """Of each example, for along' = a along + b across, and across' = c along + d across."""
    a, c, d, opening = outputs[..., :4].unbind(-1)
    b, c = (outputs[..., 4:] * cancellers).sum(-1), 0.2 * c
    gate = 0.5 + 0.5 * opening * (1 + opening.square()).rsqrt()
    along, both, across, *with_part, part = sums.movedim(-1, 0).contiguous()
    energy = (a * a + c * c) * along + 2 * (a * b + c * d) * both + (b * b + d * d) * across
    match = a * with_part[0] + b * with_part[1] + c * with_part[2] + d * with_part[3]
    return gate * (gate * energy - 2 * match) + part

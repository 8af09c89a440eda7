"""The layers of the causal networks.

Every tensor is clip x frame x row x channel, where the rows run up the spectrum. While a network is
exported the first two axes are left out, as each needless reshaping would cost the plugin time.
"""

import torch
from torch import Tensor, nn

from training.frames import BANDS, EDGES
from training.onnx_file import Stateful

PITCHES, HARMONIC_BANDS, HEADS = 192, 256, 4


class Convolution(Stateful):
    """Over `span` rows of this frame and, if it looks back, of the last."""

    def __init__(
        self, inputs: int, outputs: int, span: int = 1, stride: int = 1, looks_back: bool = False
    ) -> None:
        super().__init__()
        self.shape = (outputs, 1 + looks_back, span, inputs)
        self.stride = stride
        taps = (1 + looks_back) * span * inputs
        self.weight = nn.Parameter(torch.randn(outputs, taps) / taps**0.5)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, x: Tensor) -> Tensor:
        _, frames, span, _ = self.shape
        if frames == span == 1:
            return nn.functional.linear(x, self.weight, self.bias)
        if self.streaming:
            return self._one_frame(x)
        kernel = self.weight.view(self.shape).permute(0, 3, 1, 2)
        padding = (frames - 1, (span - self.stride) // 2)
        y = torch.conv2d(x.permute(0, 3, 1, 2), kernel, self.bias, (1, self.stride), padding)
        y = y.permute(0, 2, 3, 1)
        return y[:, :-1] if frames == 2 else y

    def _one_frame(self, x: Tensor) -> Tensor:
        """The same as a matrix product, which ONNX Runtime does faster with channels last."""
        _, frames, span, inputs = self.shape
        rows, margin = len(x), (span - self.stride) // 2
        zeros = torch.zeros(margin, inputs)
        padded = torch.cat([zeros, x, zeros])
        taps = torch.arange(0, rows, self.stride)[:, None] + torch.arange(span)
        if frames == 2:
            (before,) = self.state or (torch.zeros_like(padded),)
            self.state, padded = (padded,), torch.cat([before, padded])
            taps = torch.cat([taps, taps + rows + 2 * margin], 1)
        windows = padded[taps].view(-1, frames * span * inputs)
        return nn.functional.linear(windows, self.weight, self.bias)


class Harmonics(nn.Module):
    """Gathers each pitch's harmonics, chooses among the pitches, and marks the chosen's bands.

    A voice is one harmonic series, whose bands lie too far apart for a convolution to join.
    """

    def __init__(self, channels: int) -> None:
        super().__init__()
        self.probe = Convolution(channels, 2 * HEADS)
        self.weigh = Convolution(4 * HEADS, 32, 3, looks_back=True)
        self.place = nn.Parameter(torch.zeros(PITCHES // 4, 32))
        self.choose = Convolution(32, 4 * HEADS, 3)
        self.mark = Convolution(2 * HEADS, channels)

    def forward(self, x: Tensor, comb: Tensor) -> Tensor:
        probes = regrouped(self.probe(x), HEADS)[..., :HARMONIC_BANDS, :]
        salience = regrouped(transposed(transposed(probes) @ comb.T), 4 * HEADS)
        scores = regrouped(self.choose((self.weigh(salience) + self.place).relu()), HEADS)
        odds = (2 * transposed(scores)).clamp(-30, 30).exp()
        marks = 6 * odds / (PITCHES + odds.sum(-1, keepdim=True)) @ comb
        marks = transposed(nn.functional.pad(marks, (0, BANDS - HARMONIC_BANDS)))
        marked: Tensor = x + self.mark(regrouped(marks, 2 * HEADS))
        return marked


class TimeLstm(nn.LSTM, Stateful):
    """Runs along the frames, with a recurrent state for each row."""

    def along_frames(
        self, x: Tensor, state: tuple[Tensor, Tensor] | None
    ) -> tuple[Tensor, tuple[Tensor, Tensor]]:
        if self.streaming:
            y, kept = self(x[None], self.state or None)
            self.state = kept
            return y.view(len(x), -1), kept
        y, kept = self(x.transpose(0, 1).flatten(1, 2), state)
        return y.unflatten(1, (len(x), -1)).transpose(0, 1), kept


class Context(nn.Module):
    """An LSTM across the regions of a frame, in both directions, and then one along time."""

    def __init__(self, channels: int) -> None:
        super().__init__()
        self.across = nn.LSTM(channels, channels // 2, batch_first=True, bidirectional=True)
        self.after_across = Convolution(channels, channels)
        self.along = TimeLstm(channels, channels)
        self.after_along = Convolution(channels, channels)

    def forward(
        self, x: Tensor, state: tuple[Tensor, Tensor] | None
    ) -> tuple[Tensor, tuple[Tensor, Tensor]]:
        across, _ = self.across(normalised(x).view(-1, *x.shape[-2:]))
        x = x + self.after_across(across.view(x.shape))
        along, kept = self.along.along_frames(normalised(x), state)
        return x + self.after_along(along), kept


def regrouped(x: Tensor, channels: int) -> Tensor:
    """The same numbers, in more or fewer rows."""
    return x.reshape(*x.shape[:-2], -1, channels)


def transposed(x: Tensor) -> Tensor:
    return x.transpose(-2, -1).contiguous()


def normalised(x: Tensor) -> Tensor:
    return nn.functional.layer_norm(x, [int(x.shape[-1])], eps=1e-3)


def harmonic_comb() -> Tensor:
    """pitch x band: up on the pitch's harmonics and down between them, fading with their number."""
    centres = torch.tensor((EDGES[:-1] + EDGES[1:]) / 2)[:HARMONIC_BANDS]
    harmonic = centres / (75 * 12 ** torch.linspace(0, 1, PITCHES))[:, None]
    fade = (4 * harmonic - 1).clamp(0, 1) / (1 + (harmonic / 4) ** 2).sqrt()
    tooth = (3 * torch.cos(2 * torch.pi * harmonic)).exp() / 4.881 - 1  # has a mean of zero
    comb = tooth * fade * (-((harmonic / 24) ** 2)).exp()
    return (comb / comb.norm(dim=1, keepdim=True)).float()

"""The causal network that parts a frame into four stems, which add up to it.

A U-Net over the bands gives each stem a 2x2 filter a band. A second stage then corrects the lowest
bins one by one, where kick, bass and voice overlap and most of their power lies.
Tensors are clip x frame x row x channel, where the rows run up the spectrum.
"""

import torch
from torch import Tensor, nn

from training.frames import BANDS, LATENCIES
from training.layers import Context, Convolution, Harmonics, TimeLstm, harmonic_comb, regrouped
from training.stems.features import FEATURES

STEMS = ("voice", "drums", "bass", "other")
WIDTHS = (48, 48, 64, 96)
REGIONS = BANDS >> len(WIDTHS)
CONTEXTS = 2

TAPS = 8  # of a low bin: see `separation.low_taps`
LOW_FEATURES = 2 * TAPS
LOW_WIDTH = 48
LOW_BANDS = 96  # that the low bins lie in, at any sample rate

State = list[tuple[Tensor, Tensor]]  # of each LSTM that runs along time


class LowEnd(nn.Module):
    """Gives each stem a complex weight for each tap of each low bin."""

    def __init__(self) -> None:
        super().__init__()
        self.hint = Convolution(WIDTHS[0], 2 * LOW_WIDTH)
        self.place = nn.Parameter(torch.zeros(LOW_BANDS, LOW_WIDTH))
        self.latency = nn.Parameter(torch.zeros(len(LATENCIES), LOW_WIDTH))
        self.first = Convolution(LOW_FEATURES, LOW_WIDTH, 5)
        self.along = TimeLstm(LOW_WIDTH, LOW_WIDTH)
        self.last = Convolution(LOW_WIDTH, LOW_WIDTH, 3)
        self.heads = _heads(LOW_WIDTH, [2 * TAPS * len(STEMS)] * len(LATENCIES), 0.02)

    def forward(
        self,
        hidden: Tensor,
        features: Tensor,
        band_of_bin: Tensor,
        latency: int,
        state: tuple[Tensor, Tensor] | None,
    ) -> tuple[Tensor, tuple[Tensor, Tensor]]:
        hints = regrouped(self.hint(hidden[..., : LOW_BANDS // 2, :]), LOW_WIDTH)
        hints = hints + (self.place + self.latency[latency]).to(hints)
        x = (self.first(features) + hints.index_select(hints.dim() - 2, band_of_bin)).relu()
        y, kept = self.along.along_frames(x, state)
        x = x + y
        return self.heads[latency](x + self.last(x).relu()), kept


class Network(nn.Module):
    comb: Tensor

    def __init__(self) -> None:
        super().__init__()
        a, b, c, d = WIDTHS
        self.register_buffer("comb", harmonic_comb(), persistent=False)
        self.first = Convolution(FEATURES, a, 6, 2)
        self.first_place = nn.Parameter(torch.zeros(BANDS // 2, a))
        self.latency = nn.Parameter(torch.zeros(len(LATENCIES), a))
        self.early = Harmonics(a)
        self.down = nn.ModuleList(
            [Convolution(a, b, 4, 2, True), Convolution(b, c, 4, 2), Convolution(c, d, 4, 2)]
        )
        self.region_place = nn.Parameter(torch.zeros(REGIONS, d))
        self.context = nn.ModuleList(Context(d) for _ in range(CONTEXTS))
        self.up = nn.ModuleList(Convolution(i, 2 * o, 3) for i, o in ((d, c), (c, b), (b, a)))
        self.late = Harmonics(a)
        self.last = Convolution(a, a, 3)
        self.heads = _heads(a, [2 * len(STEMS) * (1 + terms(name)) for name in LATENCIES], 0.1)
        self.low = LowEnd()

    def forward(
        self,
        features: Tensor,
        low_features: Tensor,
        band_of_bin: Tensor,
        latency: str,
        state: State | None = None,
    ) -> tuple[Tensor, Tensor, State]:
        """The outputs of each band and of each low bin, and the state to go on with."""
        which = LATENCIES.index(latency)
        x = self.first(features)
        x = self.early((x + (self.first_place + self.latency[which]).to(x)).relu(), self.comb)
        skips = []
        for layer in self.down:
            skips.append(x)
            x = layer(x).relu()
        x = x + self.region_place
        kept = []
        for index, context in enumerate(self.context):
            x, last = context(x, state[index] if state else None)
            kept.append(last)
        for layer, skip in zip(self.up, reversed(skips), strict=True):
            x = (regrouped(layer(x), skip.shape[-1]) + skip).relu()
        x = self.last(self.late(x, self.comb)).relu()
        weights, last = self.low(x, low_features, band_of_bin, which, state[-1] if state else None)
        outputs = self.heads[which](x)
        return regrouped(outputs, outputs.shape[-1] // 2), weights, [*kept, last]


def terms(latency: str) -> int:
    """Of a filter: mid to mid, side to mid, mid to side and side to side.

    `live` also has the imaginary parts of the first and the last: it hears the end of a frame,
    where a filter must be one-sided.
    """
    return 6 if latency == "live" else 4


def _heads(inputs: int, outputs: list[int], scale: float) -> nn.ModuleList:
    """An output layer for each latency."""
    heads = [Convolution(inputs, count) for count in outputs]
    with torch.no_grad():
        for head in heads:
            head.weight.mul_(scale)
    return nn.ModuleList(heads)

"""Muon (Jordan et al., 2024): momentum, with each matrix's step made orthogonal.

PyTorch's own works in bfloat16, which most processors only emulate.
"""

import torch
from torch import Tensor


class Muon(torch.optim.Optimizer):
    def __init__(self, matrices: list[Tensor], decay: float) -> None:
        super().__init__(matrices, {"lr": 0.0, "decay": decay})

    @torch.no_grad()
    def step(self) -> None:  # type: ignore[override]
        for group in self.param_groups:
            for matrix in group["params"]:
                momentum = self.state[matrix].setdefault("momentum", torch.zeros_like(matrix))
                momentum.lerp_(matrix.grad, 0.07)
                direction = orthogonal(matrix.grad.lerp(momentum, 0.93))
                matrix *= 1 - group["lr"] * group["decay"]
                matrix -= group["lr"] * 0.2 * max(matrix.shape) ** 0.5 * direction  # as Adam's size


def orthogonal(matrix: Tensor) -> Tensor:
    """With all singular values near 1, by five steps of Newton and Schulz."""
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonal(matrix.T).T
    x: Tensor = matrix / (matrix.norm() + 1e-12)
    for _ in range(5):
        gram = x @ x.T
        x = 3.4445 * x + (2.0315 * gram @ gram - 4.775 * gram) @ x
    return x

"""Products with a matrix that is zero away from its diagonal, as dense blocks.

PyTorch's sparse products want the summed axis first, and the transposes cost more than the sums.
"""

import functools
from typing import Any

import torch
from torch import Tensor

BLOCKS = 20


class BandMatrix:
    def __init__(self, matrix: Tensor) -> None:
        self._matrix = matrix
        self._blocks = []
        for columns in matrix.chunk(BLOCKS, 1):
            used = columns.any(1).nonzero()
            rows = slice(int(used.min()), int(used.max()) + 1) if len(used) else slice(0, 1)
            self._blocks.append((rows, columns[rows].contiguous()))

    def times(self, values: Tensor) -> Tensor:
        """`values @ matrix`"""
        product: Tensor = _Product.apply(values, self)
        return product

    @functools.cached_property
    def transposed(self) -> "BandMatrix":
        return BandMatrix(self._matrix.T)

    def without_gradient(self, values: Tensor) -> Tensor:
        flat = values.flatten(0, -2)
        product = torch.cat([flat[:, rows] @ block for rows, block in self._blocks], 1)
        return product.unflatten(0, values.shape[:-1])


class _Product(torch.autograd.Function):
    """Left to itself, PyTorch would fill a whole gradient for each block."""

    @staticmethod
    def forward(context: Any, values: Tensor, matrix: BandMatrix) -> Tensor:
        context.matrix = matrix
        return matrix.without_gradient(values)

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor, None]:
        return context.matrix.transposed.without_gradient(gradients[0]), None

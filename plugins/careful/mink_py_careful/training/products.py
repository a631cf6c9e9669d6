"""Linear layers that multiply with NumPy's OpenBLAS, which outruns torch's MKL on AMD processors."""

from typing import Any

import torch
from torch import Tensor, nn


def linear(layer: nn.Linear, inputs: Tensor) -> Tensor:
    """What `layer(inputs)` gives."""
    if not layer.training:  # so that an export sees torch's own operators
        return layer(inputs)
    flat = _Product.apply(inputs.flatten(0, -2), layer.weight, layer.bias)
    return flat.unflatten(0, inputs.shape[:-1])


class _Product(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, inputs: Tensor, weight: Tensor, bias: Tensor) -> Tensor:
        context.save_for_backward(inputs, weight)
        return _times(inputs, weight.T).add_(bias)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        inputs, weight = context.saved_tensors
        gradient = gradient.contiguous()
        return _times(gradient, weight), _times(gradient.T, inputs), gradient.sum(0)


def _times(left: Tensor, right: Tensor) -> Tensor:
    return torch.from_numpy(left.detach().numpy() @ right.detach().numpy())

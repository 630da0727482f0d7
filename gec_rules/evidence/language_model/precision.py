"""Multiplying in bfloat16, on devices that have instructions for it."""

import os
from typing import Any

import torch
from transformers.pytorch_utils import Conv1D

from scorer.errors import InputError

VARIABLE = "GEC_RULES_LM_PRECISION"


def wants_bfloat16(device: torch.device) -> bool:
    asked = os.environ.get(VARIABLE)
    if asked:
        if asked not in ("float32", "bfloat16"):
            raise InputError(f"{VARIABLE} must be float32 or bfloat16, not {asked!r}")
        return asked == "bfloat16"
    if device.type == "cuda":
        return bool(torch.cuda.is_bf16_supported(including_emulation=False))
    features: Any = getattr(torch.cpu, "get_capabilities", dict)()  # an older PyTorch does not tell
    return bool(features.get("avx512_bf16") or features.get("amx_bf16"))


def to_bfloat16(network: Any) -> None:
    """Only the matrices, for use under autocast: embeddings, norms and the sums of layers keep 32 bits."""
    head = network.get_output_embeddings()
    for layer in network.modules():
        if isinstance(layer, torch.nn.Linear | Conv1D):
            weight = layer.weight.detach()
            if layer is head:
                # GPT-2's logits lie near -100, where bfloat16 steps by 0.5. A softmax ignores a shift.
                weight = weight - weight.mean(dim=0)
            layer.weight = torch.nn.Parameter(weight.bfloat16(), requires_grad=False)

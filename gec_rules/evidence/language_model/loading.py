"""Loading a model by name or from a folder: safetensors only, and none of its own code."""

import hashlib
import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import torch
import transformers
from transformers.utils import cached_file

from gec_rules.evidence.language_model.passes import (
    Reading,
    narrow_passes,
    plain_passes,
    shared_passes,
    slice_output_layer,
)
from gec_rules.evidence.language_model.precision import to_bfloat16, wants_bfloat16
from scorer.errors import InputError

# They fork early and late, so that a network which ignores masks or positions gives itself away.
PROBES = ("She have a cat at home.", "She has a cat at home.", "She have a cats in it.", "It is good.")
# How far a probe's log probability may lie from that of a plain pass in float32.
TOLERANCE = {"float32": 0.005, "bfloat16": 0.5}

logger = logging.getLogger("gec_rules")


class LoadedModel:
    """A causal or a masked model, run in the fastest way that gives what a plain pass gives."""

    def __init__(self, name: str) -> None:
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        self.device = torch.device("cuda" if torch.cuda.is_available() else "cpu")
        self.precision, tries_bfloat16 = "float32", wants_bfloat16(self.device)
        try:
            config = transformers.AutoConfig.from_pretrained(name, trust_remote_code=False)
            self.is_masked = type(config) in transformers.MODEL_FOR_MASKED_LM_MAPPING
            self.model = self._network(name, config)
            self.tokenizer = transformers.AutoTokenizer.from_pretrained(name, trust_remote_code=False)
            self.opening, self.closing = self._markers()
            probes = [Reading(ids, list(enumerate(ids[1:]))) for ids in self.encode(PROBES)]
            expected = plain_passes(self.model, probes)
        except Exception as error:  # the hub, the network and the file readers each raise their own kinds
            cause = (str(error).strip() or type(error).__name__).splitlines()[0][:200]
            raise InputError(
                f"cannot load the language model {name!r}. Check the name and the network, or give --lm "
                f"a folder with safetensors weights ({cause})"
            ) from None
        self.revision = _revision(name, config)
        self.passes = narrow_passes if self.is_masked else shared_passes
        if not self._gives(probes, expected):
            logger.warning("%s cannot share work between edits, so it is run in a slower way", name)
            self.passes = plain_passes
        if tries_bfloat16:
            to_bfloat16(self.model)
            self.precision = "bfloat16"
            if not self._gives(probes, expected):
                self.model, self.precision = self._network(name, config), "float32"

    def _network(self, name: str, config: Any) -> Any:
        kind = transformers.AutoModelForMaskedLM if self.is_masked else transformers.AutoModelForCausalLM
        if getattr(config, "activation_function", None) == "gelu_new":
            config.activation_function = "gelu_pytorch_tanh"  # the same curve, in one kernel
        config.use_cache = False
        network = kind.from_pretrained(
            name, config=config, use_safetensors=True, dtype=torch.float32, trust_remote_code=False
        )
        slice_output_layer(network.eval().to(self.device))
        return network

    def _markers(self) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """What goes before a text, and what after."""
        tokenizer = self.tokenizer
        first = tokenizer.eos_token_id if tokenizer.bos_token_id is None else tokenizer.bos_token_id
        if not self.is_masked and first is not None:
            return (first,), ()
        if self.is_masked and None not in (
            tokenizer.cls_token_id,
            tokenizer.sep_token_id,
            tokenizer.mask_token_id,
        ):
            return (tokenizer.cls_token_id,), (tokenizer.sep_token_id,)
        raise ValueError("its tokenizer lacks the special tokens that mark a text")

    def _gives(self, probes: list[Reading], expected: list[list[float]]) -> bool:
        try:
            found = self.log_probabilities(probes)
        except Exception:  # a network may refuse a mask of four dimensions in any way
            return False
        limit = TOLERANCE[self.precision]
        return all(abs(sum(one) - sum(other)) <= limit for one, other in zip(found, expected, strict=True))

    def encode(self, texts: Sequence[str]) -> list[tuple[int, ...]]:
        """Each text's pieces, between its markers."""
        if not texts:
            return []
        encoded = self.tokenizer(list(texts), add_special_tokens=False, split_special_tokens=True)
        return [(*self.opening, *ids, *self.closing) for ids in encoded["input_ids"]]

    def log_probabilities(self, readings: Sequence[Reading]) -> list[list[float]]:
        with torch.autocast(self.device.type, torch.bfloat16, enabled=self.precision == "bfloat16"):
            return self.passes(self.model, readings)


def _revision(name: str, config: Any) -> str:
    """The hub's commit; for a folder, a hash of its weights."""
    if not Path(name).is_dir():
        return str(
            getattr(config, "_commit_hash", None) or Path(str(cached_file(name, "config.json"))).parent.name
        )[:12]
    digest = hashlib.sha256()
    for path in sorted(Path(name).glob("*.safetensors")):
        with path.open("rb") as file:
            digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()[:12]

"""Loading a model by name or from a folder: safetensors only, and none of its own code."""

import hashlib
from functools import lru_cache
from pathlib import Path
from typing import Any

import torch
import transformers
from transformers.utils import cached_file

from scorer.errors import InputError

NO_SPACE_BEFORE = frozenset(
    [".", ",", ";", ":", "!", "?", ")", "%", "n't", "'s", "'re", "'ve", "'m", "'ll", "'d", "'", "-"]
)
PLAIN = {"``": '"', "''": '"', "“": '"', "”": '"', "-LRB-": "(", "-RRB-": ")"}
PIECES_IN_A_WORD = 8


class LoadedModel:
    """A causal or a masked model, split into the body and the head that predicts words."""

    def __init__(self, name: str) -> None:
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        safe: dict[str, Any] = {"trust_remote_code": False}
        try:
            config = transformers.AutoConfig.from_pretrained(name, **safe)
            self.is_masked = type(config) in transformers.MODEL_FOR_MASKED_LM_MAPPING
            kind = transformers.AutoModelForMaskedLM if self.is_masked else transformers.AutoModelForCausalLM
            if getattr(config, "activation_function", None) == "gelu_new":
                config.activation_function = "gelu_pytorch_tanh"  # the same curve, in one kernel
            self.model = kind.from_pretrained(
                name, config=config, use_safetensors=True, dtype=torch.float32, **safe
            ).eval()
            self.tokenizer = transformers.AutoTokenizer.from_pretrained(name, **safe)
        except Exception as error:  # the hub, the network and the file readers each raise their own kinds
            cause = (str(error).strip() or type(error).__name__).splitlines()[0][:200]
            raise InputError(
                f"cannot load the language model {name!r}. Check the name and the network, or give --lm "
                f"a folder with safetensors weights ({cause})"
            ) from None
        self.device = torch.device("cuda" if torch.cuda.is_available() else "cpu")
        self.model.to(self.device)
        self.revision = _revision(name, config)
        self._pieces = lru_cache(50_000)(self._encode)

    def _encode(self, text: str) -> tuple[int, ...]:
        ids = self.tokenizer(text, add_special_tokens=False, split_special_tokens=True)["input_ids"]
        return tuple(ids[:PIECES_IN_A_WORD])

    def pieces(self, words: list[str]) -> list[tuple[int, ...]]:
        """Each word's ids, with the spacing of ordinary text, which is what the model knows."""
        found, previous, in_quote = [], "(", False
        for word in words:
            word = PLAIN.get(word, word).replace("’", "'")
            is_glued = (
                word in NO_SPACE_BEFORE or previous in ("(", "-", "$") or in_quote and '"' in (word, previous)
            )
            found.append(self._pieces(word if is_glued else " " + word))
            previous, in_quote = word, in_quote != (word == '"')
        return found

    def log_probabilities(self, places: tuple[list[int], list[int]], **inputs: torch.Tensor) -> torch.Tensor:
        """The prediction at each (row, position). The head is costly, so it runs only there."""

        def keep_places(_: Any, arguments: tuple[torch.Tensor, ...]) -> tuple[torch.Tensor]:
            return (arguments[0][places][None],)

        hook = self.model.get_output_embeddings().register_forward_pre_hook(keep_places)
        try:
            with torch.inference_mode():
                logits = self.model(**{key: value.to(self.device) for key, value in inputs.items()}).logits[0]
                return torch.log_softmax(logits.float(), dim=-1)
        finally:
            hook.remove()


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

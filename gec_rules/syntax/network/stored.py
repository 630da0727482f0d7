"""Reading the layers that spaCy saved."""

from collections import defaultdict
from pathlib import Path
from typing import Any

import srsly


def read_packed(path: Path) -> Any:
    return srsly.msgpack_loads(path.read_bytes())


def read_layers(path: Path) -> dict[str, list[dict[str, Any]]]:
    """By kind, the parameters of each layer that has any, outermost first. A hashed table also has `seed`."""
    model, layers = read_packed(path), defaultdict(list)
    for node, parameters, attributes in zip(model["nodes"], model["params"], model["attrs"], strict=True):
        if parameters:
            seed = {"seed": srsly.msgpack_loads(attributes["seed"])} if "seed" in attributes else {}
            layers[node["name"]].append(parameters | seed)
    return layers

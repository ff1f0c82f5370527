"""The YAML files that ship with the product."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from liquida.base.language import Text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def load_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), Loader=_LOADER)


@cache
def catalogue(folder: Path) -> dict[str, Text]:
    """The YAML files of a folder, one for each subject, which map keys to `{en, es}`."""
    wordings: dict[str, Text] = {}
    for path in sorted(folder.glob("*.yaml")):
        for key, wording in load_yaml(path).items():
            if key in wordings:
                raise ValueError(f"{path} repeats the key {key}")
            wordings[key] = Text(**wording)
    return wordings

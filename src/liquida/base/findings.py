"""What the gate reports, in its public form."""

from typing import Any


class Finding(dict[str, Any]):
    """All that one rule found. It is the JSON object of `--json`, and its keys are attributes too."""

    @property
    def rule(self) -> str:
        return str(self["rule"])

    @property
    def severity(self) -> str:
        return str(self["severity"])

    @property
    def count(self) -> int:
        return int(self["count"])

    @property
    def message(self) -> str:
        return str(self["message"])

    @property
    def examples(self) -> list[dict[str, Any]]:
        return list(self["examples"])

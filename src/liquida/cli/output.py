"""Printing. Results go to standard output, progress to standard error, and users' text is never markup."""

import json
import os
import shlex
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextvars import ContextVar
from decimal import Decimal
from typing import Any

from liquida.base.findings import Finding
from liquida.base.language import Language, Text, grouped, in_words
from liquida.base.text import plain, printable

_EXAMPLES_PRINTED = 5
_LINES_TO_PASTE = "mapping.toml:\n"
_WORDS = {
    "sheet": Text("sheet", "hoja"), "line": Text("line", "línea"), "column": Text("column", "columna"),
    "error": Text("error", "error"), "warning": Text("warning", "aviso"),
}  # fmt: skip


_language: ContextVar[Language] = ContextVar("language", default="en")


def speak(language: Language | None) -> Language | None:
    """Sets the language of all that is printed for people. JSON is never translated."""
    _language.set(language or "en")
    return language


def language() -> Language:
    return _language.get()


def spoken(text: str | Text) -> str:
    return text.to(language()) if isinstance(text, Text) else text


def say(text: str | Text = "") -> None:
    print(printable(spoken(text)))


def note(text: str | Text) -> None:
    print(printable(spoken(text)), file=sys.stderr, flush=True)


def print_json(document: dict[str, Any]) -> None:
    print(json.dumps(document, indent=2, default=plain))


def amount(value: Decimal | str | int) -> str:
    return grouped(Decimal(value)).to(language())


def figure(value: object) -> str:
    """A stored figure, with the language's decimal mark."""
    return in_words(value, plain(value)).to(language())


def print_table(headers: Sequence[str | Text], rows: Iterable[Sequence[object]], right: Sequence[int] = ()) -> None:
    """Aligned, and never wrapped or cut: an amount or a path must come out whole."""
    cells = [
        list(map(spoken, headers)),
        *(
            [printable(spoken(cell) if isinstance(cell, Text) else plain(cell)).replace("\n", " ") for cell in row]
            for row in rows
        ),
    ]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in [cells[0], ["-" * width for width in widths], *cells[1:]]:
        aligned = (cell.rjust(widths[at]) if at in right else cell.ljust(widths[at]) for at, cell in enumerate(row))
        say("  ".join(aligned).rstrip())


def place_of(example: dict[str, Any]) -> str:
    within = (f"{spoken(_WORDS[key])} {example[key]}" for key in ("sheet", "line", "column") if example.get(key))
    return ", ".join(filter(None, [example.get("file"), *within]))


def finding_lines(findings: Sequence[Finding]) -> Iterator[str]:
    for finding in findings:
        yield f"{spoken(_WORDS[finding.severity])}: {finding.rule} ({amount(finding.count)})"
        shown = finding.examples[: None if finding.severity == "error" else _EXAMPLES_PRINTED]
        for example in shown:
            message, to_paste, lines = example["message"].partition(_LINES_TO_PASTE)
            yield "  " + ": ".join(filter(None, [place_of(example), message + to_paste.strip()])).replace("\n", "\\n")
            yield from (f"    {line}" for line in lines.splitlines())
        if finding.count > len(shown):
            yield spoken(Text("  and {count} more", "  y {count} más").fill(count=amount(finding.count - len(shown))))


def command_line(*words: object) -> str:
    """A command that can be pasted into this system's shell."""
    texts = [str(word) for word in words]
    return subprocess.list2cmdline(texts) if os.name == "nt" else shlex.join(texts)

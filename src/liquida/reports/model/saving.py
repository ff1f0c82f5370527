"""Writing a model or a pack without losing someone's work."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.store.storage import replacing

_SOMEONE_ELSES = Text(
    "{path} exists, and is not a file that this command wrote and nobody has saved since. Choose another name.",
    "{path} ya existe, y no lo escribió esta orden o alguien lo ha guardado después. Elija otro nombre.",
)


@contextmanager
def own_zip(path: Path, kind: str) -> Iterator[Path]:
    """A place to write a ZIP, as a workbook is too. Its comment marks it as ours, until a spreadsheet saves it."""
    comment = f"liquida {kind}".encode()
    if path.exists() and not (path.is_file() and (not path.stat().st_size or _comment_of(path) == comment)):
        raise LiquidaError(_SOMEONE_ELSES.fill(path=path))
    with replacing(path) as partial:
        yield partial
        with zipfile.ZipFile(partial, "a") as archive:
            archive.comment = comment


def _comment_of(path: Path) -> bytes:
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.comment
    except zipfile.BadZipFile:
        return b""

"""`liquida rerun`."""

from collections.abc import Iterator
from typing import Any

from typer import Exit

from liquida.audit import rerun as again
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import figure, print_json, print_table, say
from liquida.cli.progress import showing_progress
from liquida.issuing.wording import listed
from liquida.store.workspace import Workspace

_HEADERS = [
    Text("Company", "Empresa"), Text("Item", "Partida"), Text("Figure", "Cifra"), Text("Stored", "Guardada"),
    Text("Recomputed", "Recalculada"),
]  # fmt: skip
_DIFFERENT = Text(
    "Run {run_id} does not give the same figures with this release:\n",
    "La ejecución {run_id} no da las mismas cifras con esta versión:\n",
)
_SAME_BYTES = Text(
    "Run {run_id} gives the same figures, and the same bytes.",
    "La ejecución {run_id} da las mismas cifras y los mismos bytes.",
)
_OTHER_BYTES = Text(
    "Run {run_id} gives the same figures, and other bytes, as expected of other versions.",
    "La ejecución {run_id} da las mismas cifras y otros bytes, como es de esperar con otras versiones.",
)
_REFUSED = Text(
    "Today's gate would refuse its files ({rules}), so it was recomputed from its tables as they were read then.",
    "El control de calidad actual rechazaría sus ficheros ({rules}); se ha recalculado con sus tablas tal como se leyeron.",
)


def rerun(run: o.RunName, lang: o.Lang = None, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Recompute a run from its stored inputs and parameters alone.

    Exit 1 unless the figures are the same. If anything differs, it says which versions and rules have changed.
    """
    place = Workspace.at(workspace)
    with showing_progress():
        result = again.rerun(place, place.find(run))
    if as_json:
        print_json(result)
        raise Exit(int(not result["same_figures"]))
    if result["differences"]:
        say(_DIFFERENT.fill(**result))
        rows = [
            [d["company"], d["item"], d["name"], figure(d["stored"]), figure(d["recomputed"])]
            for d in result["differences"]
        ]
        print_table(_HEADERS, rows, right=[3, 4])
        say()
    else:
        say((_SAME_BYTES if result["same_bytes"] else _OTHER_BYTES).fill(**result))
    for line in _causes(result):
        say(line)
    raise Exit(int(not result["same_figures"]))


def _causes(result: dict[str, Any]) -> Iterator[Text]:
    if "refused_today" in result:
        yield _REFUSED.fill(rules=", ".join(result["refused_today"]))
    changed = result.get("changed", {})
    if versions := [f"{each['name']} {each['stored']} -> {each['now']}" for each in changed.get("versions", ())]:
        yield Text("Versions that changed: {names}", "Versiones que han cambiado: {names}").fill(names=listed(versions))
    # The steps that compute come before the checks that only refuse.
    if rules := sorted(changed.get("rules", ()), key=lambda name: not name.startswith("sql/") or "/checks/" in name):
        yield Text("Rules that changed: {names}", "Reglas que han cambiado: {names}").fill(names=listed(rules))
    if versions or rules:
        text = Text("For the same bytes, install: {pins}", "Para obtener los mismos bytes, instale: {pins}")
        yield text.fill(pins=" ".join(result["install"]))

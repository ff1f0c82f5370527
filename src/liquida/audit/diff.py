"""What moved between two runs, and why."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from liquida.base.database import Connection, identifier, open_stored, rows
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.text import plain
from liquida.store.run import DATABASE, Run, definitions_of, manifest_of, require_figures

_ROWS_SHOWN = 20
_SETTINGS = ("year", "month", "version")


def compare(before: Run, after: Run) -> dict[str, Any]:
    """Each company's `concepts` add up to its `change`, and each concept's `items` to the concept's."""
    old, new = manifest_of(require_figures(before)), manifest_of(require_figures(after))
    if old["regime"] != new["regime"]:
        raise LiquidaError(
            Text(
                f"The runs are of different regimes: {old['regime']} and {new['regime']}.",
                f"Las ejecuciones son de regímenes distintos: {old['regime']} y {new['regime']}.",
            )
        )
    with open_stored(before.directory / DATABASE, after.directory / DATABASE) as connection:
        companies = _companies(connection, before, after)
        figures = _figures(connection)
        tables = list(_tables(connection, before, after))
        scalars = rows(
            connection,
            """SELECT name, a.value AS "before", b.value AS "after" FROM stored.scalar_values a
               FULL JOIN other.scalar_values b USING (name) WHERE a.value IS DISTINCT FROM b.value ORDER BY name""",
        )
    settings = [{**{key: manifest[key] for key in _SETTINGS}, **manifest["options"]} for manifest in (old, new)]
    return {
        "before": before.id,
        "after": after.id,
        "currency": new["currency"],
        "same_figures": not figures,
        "change": sum((company["change"] for company in companies), Decimal("0.00")),
        "companies": companies,
        "figures": figures,
        "causes": {
            "inputs": [table for table in tables if not table["legal"]],
            "parameters": scalars,
            "parameter_tables": [table for table in tables if table["legal"]],
            "rules": sorted(
                name for name in {*old["rules"], *new["rules"]} if old["rules"].get(name) != new["rules"].get(name)
            ),
            "settings": [
                {"name": name, "before": settings[0].get(name), "after": value}
                for name, value in settings[1].items()
                if value != settings[0].get(name)
            ],
        },
    }


def _largest_first(entries: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return sorted(entries, key=lambda entry: -abs(entry["change"]))


def _companies(connection: Connection, before: Run, after: Run) -> list[dict[str, Any]]:
    moved: dict[str, dict[str, list[dict[str, Any]]]] = {}
    query = """SELECT company, concept, item, coalesce(a.amount, 0) AS "before", coalesce(b.amount, 0) AS "after",
                   "after" - "before" AS change
               FROM stored.contributions a FULL JOIN other.contributions b USING (company, concept, item)
               WHERE change <> 0 ORDER BY company, concept, item"""
    for row in rows(connection, query):
        moved.setdefault(row.pop("company"), {}).setdefault(row.pop("concept"), []).append(row)
    zero = Decimal("0.00")
    old, new = before.totals, after.totals
    return _largest_first(
        [
            {
                "company": company,
                "before": old.get(company, zero),
                "after": new.get(company, zero),
                "change": new.get(company, zero) - old.get(company, zero),
                "concepts": _largest_first(
                    [
                        {
                            "concept": concept,
                            "change": sum(item["change"] for item in items),
                            "items": _largest_first(items),
                        }
                        for concept, items in concepts.items()
                    ]
                ),
            }
            for company, concepts in moved.items()
        ]
    )


def _figures(connection: Connection) -> list[dict[str, Any]]:
    def text(side: str) -> str:
        return f"CASE WHEN {side}.is_money THEN {side}.value::DECIMAL(38, 2)::VARCHAR ELSE {side}.value::VARCHAR END"

    return rows(
        connection,
        f"""SELECT company, item, name, {text("a")} AS "before", {text("b")} AS "after"
            FROM stored.figures a FULL JOIN other.figures b USING (company, item, name)
            WHERE a.value IS DISTINCT FROM b.value
            ORDER BY coalesce(a.is_money, b.is_money) DESC, abs(coalesce(b.value, 0) - coalesce(a.value, 0)) DESC, 1, 2, 3""",
    )


def _reading(run: Run) -> list[Any]:
    """All but the files themselves that decides which rows are read."""
    manifest = manifest_of(run)
    hints = [manifest["options"].get(name) for name in ("decimal", "dates", "periods")]
    return [hints, manifest.get("mappings", []), manifest.get("additions", [])]


def _tables(connection: Connection, before: Run, after: Run) -> Iterator[dict[str, Any]]:
    old, new = definitions_of(before)["tables"], definitions_of(after)["tables"]
    same_engine = manifest_of(before)["rules"] == manifest_of(after)["rules"]
    same_reading = _reading(before) == _reading(after)
    for name in (name for name in new if name in old):
        sources = [
            connection.execute(
                f"SELECT sha256, sheet FROM {side}.files WHERE table_name = ? ORDER BY ALL", [name]
            ).fetchall()
            for side in ("stored", "other")
        ]
        if sources[0] != sources[1] or not (same_engine and same_reading):
            columns = [column for column in new[name]["columns"] if column in old[name]["columns"]]
            if changes := _changed_rows(connection, name, columns, new[name]["key"]):
                legal = name.startswith("law_")
                yield {
                    "table": name.removeprefix("law_").removesuffix("_all") if legal else name,
                    "legal": legal,
                    **changes,
                }


def _changed_rows(connection: Connection, table: str, columns: list[str], key: list[str]) -> dict[str, Any] | None:
    """Rows are paired by their key. In a table with none, a changed row is one removed and one added."""
    key = [*key, "valid_from"] if "valid_from" in columns else key
    values = ", ".join(map(identifier, columns))
    identity = (
        ", ".join(map(identifier, key)) or f"{values}, row_number() OVER (PARTITION BY {values} ORDER BY _file, _line)"
    )

    def side(database: str) -> str:
        return f"""(SELECT row({identity}) AS identity, struct_pack({values}) AS cells, file, sheet, _line AS line
                    FROM {database}.{identifier(table)} JOIN (SELECT _file, file, sheet FROM {database}.files) USING (_file))"""

    differing = f"""SELECT CASE WHEN a.line IS NULL THEN 'added' WHEN b.line IS NULL THEN 'removed' ELSE 'changed' END AS change,
            a.cells AS old, b.cells AS new, coalesce(b.file, a.file) AS file, coalesce(b.sheet, a.sheet) AS sheet,
            coalesce(b.line, a.line) AS line
        FROM {side("stored")} a FULL JOIN {side("other")} b USING (identity) WHERE a.cells IS DISTINCT FROM b.cells"""
    connection.execute(f"CREATE OR REPLACE TEMP TABLE differing AS {differing}")
    counts = dict(connection.execute("SELECT change, count(*) FROM differing GROUP BY change").fetchall())
    examples = rows(connection, f"FROM differing ORDER BY file, line, change LIMIT {_ROWS_SHOWN}")
    for example in examples:
        old, new = example.pop("old") or {}, example.pop("new") or {}
        example["key"] = ", ".join(plain((new or old)[column]) for column in key)
        moved = [column for column in columns if old.get(column) != new.get(column)]
        example["columns"] = {c: {"before": plain(old.get(c)), "after": plain(new.get(c))} for c in moved}
    return (
        {**{kind: counts.get(kind, 0) for kind in ("added", "removed", "changed")}, "rows": examples}
        if counts
        else None
    )

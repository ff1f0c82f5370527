"""Gathers the declared figures from the steps' tables, and holds them to their declaration."""

from pathlib import Path

from liquida.base.database import Connection, identifier, literal, single
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.text import FORMULA_STARTS
from liquida.declarations.figures import Figures, Level
from liquida.engine.tracing import FIGURE_DECIMALS, column_types, scale_of


def item_of(level: Level, alias: str = "") -> str:
    """SQL for the item of a level's row; empty for the company itself."""
    return f"{alias}{identifier(level.item)}::VARCHAR" if level.item else "''"


def collect_figures(connection: Connection, declared: Figures) -> None:
    """Builds `figures`, and `contributions`: each company's total by term and item."""
    for name, level in declared.levels.items():
        _require_sound(connection, name, level)
    types = {level.table: column_types(connection, level.table) for level in declared.levels.values()}
    selects = [
        f"""SELECT company, {item_of(level)} AS item, '{name}' AS name, {_value(name, types[level.table][name])} AS value,
                {figure.kind == "money"} AS is_money FROM {level.table} WHERE "{name}" IS NOT NULL"""
        for level in declared.levels.values()
        for name, figure in level.figures.items()
        if not figure.working
    ]
    connection.execute(f"CREATE TABLE figures AS FROM ({' UNION ALL '.join(selects)}) ORDER BY company, item, name")
    repeated = (
        "SELECT any_value(r) FROM (SELECT (company, item, name) AS r FROM figures GROUP BY ALL HAVING count(*) > 1)"
    )
    if key := single(connection, repeated):
        raise LiquidaError(
            Text(
                f"Two things share one name, so the figure {key} would be written twice. Rename one.",
                f"Dos cosas tienen el mismo nombre, y la cifra {key} se escribiría dos veces. Cambie uno.",
            )
        )
    _collect_contributions(connection, declared)


def _value(column: str, sql_type: str) -> str:
    scale, value = scale_of(sql_type), identifier(column)
    if scale is None or scale > FIGURE_DECIMALS:
        value = f"round({value}::DECIMAL(38, 18), {FIGURE_DECIMALS})"
    return f"{value}::DECIMAL(38, {FIGURE_DECIMALS})"


def _require_sound(connection: Connection, level_name: str, level: Level) -> None:
    types, unsound = column_types(connection, level.table), []
    for name, figure in level.figures.items():
        if figure.kind == "money" and not types[name].endswith(",2)") and not figure.working:
            raise LiquidaError(
                Text(
                    f"The money figure {level_name}.{name} is {types[name]}, not a decimal in cents.",
                    f"El importe {level_name}.{name} es {types[name]}, y no un decimal en céntimos.",
                )
            )
        if not figure.optional:
            unsound.append(f"""WHEN "{name}" IS NULL THEN '{name} of ' || company || ' ' || {item_of(level)}""")
    query = f"SELECT min(CASE WHEN company IS NULL THEN 'a company' {' '.join(unsound)} END) FROM {level.table}"
    if absent := single(connection, query):
        raise LiquidaError(
            Text(
                f"Nothing was settled: {absent} could not be computed.",
                f"No se ha liquidado nada: no se ha podido calcular {absent}.",
            )
        )


def _collect_contributions(connection: Connection, declared: Figures) -> None:
    companies = declared.levels["company"].table
    selects = []
    for term in declared.terms:
        parts = [(companies, "''", f'coalesce("{term.figure}", 0)')]
        for path in term.items:  # What its items do not account for stays with the company.
            level_name, _, figure = path.partition(".")
            level = declared.levels[level_name]
            counted = f"{level.table} WHERE {level.counted}"
            parts += [(counted, item_of(level), f'"{figure}"'), (counted, "''", f'-"{figure}"')]
        selects += [
            f"SELECT company, '{term.figure}' AS concept, {item} AS item, {term.sign} * {amount} AS amount FROM {table}"
            for table, item, amount in parts
        ]
    connection.execute(
        f"""CREATE TABLE contributions AS SELECT company, concept, item, sum(amount)::DECIMAL(38, 2) AS amount
            FROM ({" UNION ALL ".join(selects)}) GROUP BY ALL HAVING sum(amount) <> 0 ORDER BY ALL"""
    )
    unexplained = f"""SELECT min(company) FROM {companies} AS c
        WHERE total <> (SELECT coalesce(sum(amount), 0) FROM contributions WHERE company = c.company)"""
    if company := single(connection, unexplained):
        raise LiquidaError(
            Text(
                f"Nothing was settled: the terms of {company} do not add up to its total.",
                f"No se ha liquidado nada: los conceptos de {company} no suman su total.",
            )
        )


FIGURE_TEXT = "CASE WHEN is_money THEN value::DECIMAL(38, 2)::VARCHAR ELSE value::VARCHAR END"


def write_figures(connection: Connection, folder: Path) -> None:
    """Both in the same order. Without ORDER BY, DuckDB's threads would interleave a long CSV file."""
    order = "FROM figures ORDER BY figures.company, figures.item, name"
    connection.sql(f"SELECT company, item, name, value {order}").write_parquet(
        str((folder / "figures.parquet").absolute())
    )
    texts = f"{_inert('company')} AS company, {_inert('item')} AS item, name, {FIGURE_TEXT} AS value"
    connection.execute(
        f"COPY (SELECT {texts} {order}) TO ? (FORMAT csv, HEADER, PRESERVE_ORDER true)",
        [str((folder / "figures.csv").absolute())],
    )


def _inert(column: str) -> str:
    """SQL for `base.text.inert`. Empty text becomes NULL, which is written with no quotes."""
    starts = ", ".join(map(literal, FORMULA_STARTS))
    return f"CASE WHEN left({column}, 1) IN ({starts}) THEN '''' || {column} ELSE nullif({column}, '') END"


def company_figure(connection: Connection, name: str) -> dict[str, str]:
    query = f"SELECT company, {FIGURE_TEXT} FROM figures WHERE item = '' AND name = ? ORDER BY company"
    return dict(connection.execute(query, [name]).fetchall())

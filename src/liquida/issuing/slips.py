"""Signs, in a run's own tables, that a delivery was cut short or holds something twice."""

from collections.abc import Collection, Iterator
from datetime import date

from liquida.base.database import Connection, Row, identifier, rows
from liquida.base.period import Period
from liquida.declarations.regime import Regime
from liquida.declarations.tables import Table
from liquida.issuing.history import NOW, columns_of

_DAILY_SHARE, _DAILY_SPAN, _DAYS_SPARED = 0.9, 28, 2


def early_ends(connection: Connection, regime: Regime, period: Period) -> Iterator[tuple[str, date]]:
    """Tables that have rows nearly every day, and then stop within the period's last month. Each with its last day."""
    for name, table in _stored(connection, regime):
        if not table.dated or table.dated.start or table.columns[table.dated.by].type != "date":
            continue
        day = identifier(table.dated.by)
        query = f"SELECT min(day), max(day), count(*) FROM (SELECT DISTINCT {day} AS day FROM {NOW}.{name}) WHERE day BETWEEN ? AND ?"
        first, last, days = connection.execute(query, [date(period.year, 1, 1), period.end]).fetchall()[0]
        is_daily = days >= _DAILY_SPAN and days >= _DAILY_SHARE * ((last - first).days + 1)
        if is_daily and last.month == period.last_month and (period.end - last).days > _DAYS_SPARED:
            yield name, last


def overlapping_files(connection: Connection, regime: Regime) -> Iterator[Row]:
    """With no key, a corrected file beside its original counts as well. Gives `file` and `other`."""
    for name, table in _stored(connection, regime):
        if table.key or not table.dated:
            continue
        cells = _cells(connection, name, table)
        naming = [cell for cell in cells if not table.columns[cell].scale]
        subject = [*table.dated.item, *table.dated.start] if table.dated.start else naming
        query = f"""SELECT DISTINCT first.file, last.file AS other FROM (
                SELECT min(_file) AS first_file, max(_file) AS last_file FROM {NOW}.{name} GROUP BY {_listed(subject)}
                HAVING first_file < last_file AND count(DISTINCT row({_listed(cells)})) > 1
            ) JOIN {NOW}.files AS first ON first._file = first_file JOIN {NOW}.files AS last ON last._file = last_file
            ORDER BY ALL"""
        yield from rows(connection, query)


def copied_companies(connection: Connection, regime: Regime, new: Collection[str]) -> Iterator[tuple[str, str]]:
    """Each of `new`, with a company that has most of its rows too. A company is part of an inventory's key,
    so rows sent again under another spelling are added, and replace none."""
    item = regime.figures.levels[regime.spec.paid_level].item
    for name, table in _stored(connection, regime):
        is_inventory = set(table.key) == {"company", item} and any(c.type == "money" for c in table.columns.values())
        if not new or not is_inventory:
            continue
        cells = _listed([cell for cell in _cells(connection, name, table) if cell != "company"])
        query = f"""WITH held AS (SELECT company, hash({cells}) AS cells, count(*) OVER (PARTITION BY company) AS own FROM {NOW}.{name})
            SELECT copy.company, original.company FROM held AS copy JOIN held AS original USING (cells)
            WHERE list_contains($1, copy.company) AND NOT list_contains($1, original.company)
            GROUP BY ALL HAVING 2 * count(*) > min(copy.own) ORDER BY ALL"""
        yield from connection.execute(query, [sorted(new)]).fetchall()


def _stored(connection: Connection, regime: Regime) -> list[tuple[str, Table]]:
    return [(name, table) for name, table in regime.inputs.items() if columns_of(connection, NOW, name)]


def _cells(connection: Connection, name: str, table: Table) -> list[str]:
    return [column for column in columns_of(connection, NOW, name) if column in table.columns]


def _listed(columns: Collection[str]) -> str:
    return ", ".join(map(identifier, columns))

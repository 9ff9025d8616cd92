"""Settles which column of a table is read for each field.

Each column makes a claim on every field that it could hold, with a rank that says how sure that is.
The claims are then granted from the surest down. A column gets one field, and a field gets one
column in each circuit.
"""

from collections import Counter
from typing import NamedTuple

from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.fields import COUNT_FIELDS, STRUCTURES, SheetKind, TableField
from checker.readers.tables.notation import looks_like, phrase
from checker.readers.tables.vocabulary import Meaning, axis_named

# Ranks, of which the lower is the surer. Those of a header's meanings start at 0.
_BY_THE_USER = -2
_BY_A_LAYOUT = -1
_DOUBTFUL = 1000  # added when the cells do not bear the meaning out
_EMPTY = 2000  # added when the column has no cells
_BY_CELLS_ALONE = 5000


class _Claim(NamedTuple):
    rank: int
    column: CandidateColumn
    field: TableField


def assign_fields(columns: list[CandidateColumn], kind: SheetKind) -> None:
    """Set `read_as` on each column that wins a field, and `rival` on each that loses one."""
    claims = _stated_claims(columns, kind)
    open_columns = [column for column in columns if not column.use]
    sure_fields = {column: _sure_fields(column) for column in open_columns}
    # For the clue `beside`: how many columns of a circuit are sure to hold each field.
    counts = Counter((claim.column.circuit, claim.field.name) for claim in claims)
    for column, names in sure_fields.items():
        counts.update((column.circuit, name) for name in names)
    if {"e", "n"} <= {axis_named(phrase(column.heading.bare)) for column in open_columns}:
        counts["", "lettered_axes"] = 1  # alone, «N» is a row's number
    for column in open_columns:
        beside = _fields_beside(column, sure_fields[column], counts)
        claims += _claims_by_header(column, beside) or _claims_by_cells(column, kind, beside)
    claims.sort(key=lambda claim: _precedence(claim, kind))
    _grant(claims, kind)


def unfit_unit(column: CandidateColumn, field: TableField) -> str:
    """The unit in a column's header if it cannot be this field's. Else it is empty."""
    if field.range is None or not field.range.unit:
        return ""
    if column.unit:
        return "" if column.converts_to(field.range.unit) else column.unit
    for aside in column.heading.asides:
        if looks_like("like_a_unit", aside):
            return aside
    return ""


def _stated_claims(columns: list[CandidateColumn], kind: SheetKind) -> list[_Claim]:
    """The claims of the columns whose field the user or a layout states."""
    claims = []
    for column in columns:
        field = kind.field_called(column.use)
        if field is not None:
            rank = _BY_THE_USER if column.is_set_by_user else _BY_A_LAYOUT
            claims.append(_Claim(rank, column, field))
    return claims


def _sure_fields(column: CandidateColumn) -> set[str]:
    """The names by which the clue `beside` of the other columns may know this one."""
    names = {meaning.field.name for meaning in column.meanings if meaning.is_sure}
    # «Calibre» is as good as sure, for a «Material» beside it.
    if column.meets("header calibre; not any guy_cable; not about retenidas?"):
        names.add("route.conductor")
    if "route.stringing.daily_percent" in names and column.filled:
        names.add("everyday_tensions")
    return names


def _fields_beside(
    column: CandidateColumn, own_fields: set[str], counts: Counter[tuple[str, str]]
) -> set[str]:
    """The fields that some other column of the same circuit is sure to hold."""
    beside = set()
    for (circuit, name), count in counts.items():
        if circuit == column.circuit and (count > 1 or name not in own_fields):
            beside.add(name)
    return beside


def _claims_by_header(column: CandidateColumn, beside: set[str]) -> list[_Claim]:
    claims = []
    for meaning in column.meanings:
        rank = _rank_of(meaning, column, beside)
        if rank is None:
            continue
        if not column.filled:
            rank += _EMPTY
        claims.append(_Claim(rank, column, meaning.field))
    return claims


def _rank_of(meaning: Meaning, column: CandidateColumn, beside: set[str]) -> int | None:
    """The rank of one meaning of a header, given its cells. It is None if they rule it out."""
    field = meaning.field
    if not column.meets(field.vocabulary_entry.get("only_when"), beside):
        return None
    if unfit_unit(column, field):
        # A sure header still claims its field, so that the unit is refused and not overlooked.
        if meaning.is_sure and column.filled and not field.is_result:
            return meaning.rank + _DOUBTFUL
        return None
    fits = _has_a_distinctive_unit(column, field) or column.meets(
        field.vocabulary_entry.get("when"), beside
    )
    if meaning.is_sure:
        return meaning.rank if fits else meaning.rank + _DOUBTFUL
    if fits and column.meets(field.vocabulary_entry.get("maybe_when"), beside):
        return meaning.rank
    return None


def _has_a_distinctive_unit(column: CandidateColumn, field: TableField) -> bool:
    """Whether the header's unit confirms the field. Too many fields are in metres or degrees."""
    return bool(column.unit) and field.range is not None and field.range.unit not in ("m", "deg")


def _claims_by_cells(column: CandidateColumn, kind: SheetKind, beside: set[str]) -> list[_Claim]:
    """A claim on the field that these cells can only be, under a header that tells nothing."""
    if kind is not STRUCTURES or column.circuit or len(column.cells) < 2:
        return []
    for field in STRUCTURES.fields:
        if "evident" not in field.vocabulary_entry:
            continue
        conditions = map(field.vocabulary_entry.get, ("evident", "when", "only_when"))
        if all(column.meets(condition, beside) for condition in conditions):
            return [_Claim(_BY_CELLS_ALONE, column, field)]
    return []


def _precedence(claim: _Claim, kind: SheetKind) -> tuple[int, int, int, int]:
    """The order in which claims are granted: stated ones, then those on a key, then the rest.

    The key goes early because «Poste» is the name when nothing better is, and else the pole.
    """
    is_sound_key = claim.field in kind.keys and claim.rank < _DOUBTFUL
    return min(claim.rank, 0), not is_sound_key, claim.rank, claim.column.index


def _grant(claims: list[_Claim], kind: SheetKind) -> None:
    winners: dict[tuple[TableField, str, str], CandidateColumn] = {}
    for _, column, field in claims:
        if column.read_as is not None:
            continue
        column.claims.append(field)
        counted_thing = phrase(column.heading.title) if field.name in COUNT_FIELDS else ""
        winner = winners.setdefault((field, column.circuit, counted_thing), column)
        if winner is column:
            column.read_as = field
        elif column.rival is None and field not in kind.keys:
            column.rival = winner

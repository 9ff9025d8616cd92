"""A column while it is being planned, and the clues by which the YAML files tell what it holds.

- `most X`, `any X`, `all X`: its cells look like X, an entry of notation.yaml or of `_LOOKS`.
- `between LOW HIGH`: most are figures in that range. `unit U`: the header's unit converts to U.
- `header REGEX`: a word of its header matches; `about REGEX`, or of its group. `title X`: it is X.
- `beside F`: another column is field F, or one of a set in `_SETS`. `claims F`: this one could be.
- A word alone is one of the properties of `Column`. `not` denies a clue, and `|` joins names.
"""

import re
from collections import Counter
from collections.abc import Callable, Set
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, pairwise

from checker.common.problems import CauseError
from checker.common.units import convert
from checker.readers.files.worksheet import Cell, cell_text
from checker.readers.tables import notation
from checker.readers.tables.fields import TableField, field_named
from checker.readers.tables.notation import figure, item_named, looks, phrase
from checker.readers.tables.vocabulary import Heading, Meaning

_SAMPLED, _FEW = 200, 30
_LOOKS: dict[str, Callable[[str], object]] = {
    "function": notation.function_of,
    "side": notation.side_of,
    "position": notation.position_in,
    "material": lambda cell: field_named("structure.material").meaning(cell),
    "crossing": lambda cell: field_named("crossing.kind").meaning(cell),
    "assembly": lambda cell: looks("assembly_code", cell) or item_named("assemblies", cell),
    "soil_class": lambda cell: field_named("structure.soil.layers").meaning(
        notation.listed_in(cell)[0]
    ),
}
_COORDINATES = {"structure.x_m", "structure.longitude_deg", "table.position"}
_SETS = {
    "coordinates": _COORDINATES,
    "directions": _COORDINATES | {"stop.deflection_deg", "table.left_deg", "route.azimuth_deg"},
    "spans": {"stop.span_m", "table.span_m", "table.span_behind_m", "table.chainage_m"},
}
SPAN_FIELDS = frozenset(_SETS["spans"])


@dataclass(eq=False)
class CandidateColumn:
    index: int
    heading: Heading
    cells: dict[int, Cell]
    """By row, those that say something."""
    circuit: str = ""
    meanings: tuple[Meaning, ...] = ()
    unit: str = ""
    claims: list[TableField] = field(default_factory=list)
    rival: "CandidateColumn | None" = None
    """The column that was read for a field which this one claims."""
    read_as: TableField | None = None
    use: str = ""
    """What a layout or the user says of it: a field's name, `ignore`, `harmless` or `unread`."""
    is_the_users: bool = False
    key: str = ""
    """What names it under `columns` in the defaults."""
    always = True

    @cached_property
    def sample(self) -> list[str]:
        return [cell_text(cell)[:_SAMPLED] for cell in islice(self.cells.values(), _SAMPLED)]

    @property
    def filled(self) -> bool:
        return bool(self.cells)

    @property
    def in_circuit(self) -> bool:
        return bool(self.circuit)

    @property
    def claims_surely(self) -> bool:
        return any(meaning.is_sure for meaning in self.meanings)

    @property
    def distinct(self) -> bool:
        return 2 * len(set(self.sample)) > len(self.sample)

    @property
    def technical(self) -> bool:
        return bool(notation.says("design_word", phrase(self.heading.title)))

    @property
    def few_kinds(self) -> bool:
        return len(set(self.sample)) <= _FEW

    @property
    def counts_rows(self) -> bool:
        figures = list(map(figure, self.sample))
        return len(figures) > 1 and figures[0] <= 1 and _is_a_count(figures)

    @property
    def shuffled(self) -> bool:
        """Whether the cells number the rows, in another order than the sheet's."""
        figures = [figure(cell_text(cell)) for cell in self.cells.values()]
        ordered = sorted(figures)
        return _is_a_count(ordered) and figures not in (ordered, ordered[::-1])

    @property
    def repeats(self) -> bool:
        """Whether it says nothing that its rival does not."""
        rival = self.rival
        if rival is None or (self.unit and rival.unit and self.unit != rival.unit):
            return False
        return all(_agree(rival.cells.get(row, ""), cell) for row, cell in self.cells.items())

    def shows(self, clues: str | None, beside: Set[str]) -> bool:
        """`beside` are the fields of the other columns. With no clues, it does."""
        return not clues or all(
            any(self._holds(clue.split(), beside) for clue in either.split(" or "))
            for either in clues.split(";")
        )

    def first(self, names: str) -> int | None:
        """The row of the first cell that looks so. A load may stand in any row."""
        rows = {cell: row for row, cell in reversed(self.cells.items())}
        texts = ((row, cell_text(cell)) for cell, row in rows.items() if not _is_measure(cell))
        return min((row for row, text in texts if _looks(names, text)), default=None)

    def without(self, rows: Set[int]) -> "CandidateColumn":
        cells = {row: cell for row, cell in self.cells.items() if row not in rows} if rows else None
        return self if cells is None else replace(self, cells=cells)

    def converts_to(self, unit: str) -> bool:
        try:
            return bool(convert(1, self.unit, unit))
        except CauseError:
            return False

    def _holds(self, clue: list[str], beside: Set[str]) -> bool:
        cells = self.sample
        match clue:
            case ["not", *rest]:
                return not self._holds(rest, beside)
            case ["most", names]:
                alike = sum(n for cell, n in Counter(cells).items() if _looks(names, cell))
                return 2 * alike > len(cells)
            case ["all", names]:
                return bool(cells) and all(_looks(names, cell) for cell in cells)
            case ["any", names]:
                return self.first(names) is not None
            case ["between", low, high]:
                return 2 * sum(float(low) <= figure(c) <= float(high) for c in cells) > len(cells)
            case ["unit", unit]:
                return self.converts_to(unit)
            case ["header" | "about" as reach, words]:
                title = (reach == "header" and self.heading.text) or self.heading.title
                return bool(re.search(rf"\b(?:{words})\b", phrase(title)))
            case ["title", names]:
                return _looks(names, self.heading.text or self.heading.group)
            case ["beside", names]:
                return any(_SETS.get(name, {name}) & beside for name in names.split("|"))
            case ["claims", names]:
                fields = (*self.claims, *(m.field for m in self.meanings if m.is_sure))
                return any(field.name.startswith(tuple(names.split("|"))) for field in fields)
        (name,) = clue
        return bool(getattr(self, name))


def _is_a_count(figures: list[float]) -> bool:
    return all(after - before == 1 for before, after in pairwise(figures))


def _is_measure(cell: Cell) -> bool:
    return isinstance(cell, float) and cell not in range(10)


def _looks(names: str, cell: str) -> bool:
    return bool(_LOOKS[names](cell) if names in _LOOKS else looks(names, cell))


def _agree(read: Cell, other: Cell) -> bool:
    first, second = cell_text(read), cell_text(other)
    if first == second or notation.is_same_pole(first, second):
        return True
    return abs(figure(first, "deg") - figure(second, "deg")) <= 0.01 or (
        bool(looks("names_conductor", second))
        and set(phrase(first).split() or "?") <= set(phrase(second).split())
    )

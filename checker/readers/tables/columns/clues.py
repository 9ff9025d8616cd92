"""A column while it is being planned, and the clues by which the YAML files tell what it holds.

vocabulary.yaml and unread.yaml test a column with conditions such as
`most pole; not beside structure.pole`. Every part between `;` must hold, and of the clues that a
part joins by `or`, one. `not` denies a clue, and `|` joins alternative names. The clues are:

- `most X`, `any X`, `all X`: its cells look like X, an entry of notation.yaml or of `_CELL_TESTS`.
- `between LOW HIGH`: most of its cells are figures in that range.
- `unit U`: the header's unit converts to U.
- `header REGEX`: a word of its header matches. With `about REGEX`, a word of its group will do.
- `title X`: its header looks like X.
- `beside F`: another column is field F, or one of a set in `_FIELD_SETS`.
- `claims F`: this column could be a field whose name starts with F.
- A word alone, such as `distinct`: that attribute of `CandidateColumn` is true.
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
from checker.readers.tables.fields import SPAN_FIELDS, TableField, field_named
from checker.readers.tables.notation import looks_like, phrase, rough_number
from checker.readers.tables.vocabulary import Heading, Meaning

_SAMPLED_CELLS = 200
_SAMPLED_CHARACTERS = 200
_FEW_KINDS = 30
_SAME_FIGURE = 0.01
_SHORTEST_STEP_M = 10

_COORDINATES = {"structure.x_m", "structure.longitude_deg", "table.position"}
DIRECTION_FIELDS = frozenset(
    {*_COORDINATES, "stop.deflection_deg", "table.left_deg", "route.azimuth_deg"}
)
"""The fields by which a table may say where its line turns."""
_FIELD_SETS: dict[str, Set[str]] = {
    "coordinates": _COORDINATES,
    "directions": DIRECTION_FIELDS,
    "spans": SPAN_FIELDS,
}


def _is_assembly(text: str) -> object:
    return looks_like("assembly_code", text) or notation.catalog_name("assemblies", text)


def _is_soil_class(text: str) -> object:
    return field_named("structure.soil.layers").meaning(notation.choices_in(text)[0])


_CELL_TESTS: dict[str, Callable[[str], object]] = {
    "function": notation.function_of,
    "side": notation.side_of,
    "position": notation.position_in,
    "material": lambda text: field_named("structure.material").meaning(text),
    "crossing": lambda text: field_named("crossing.kind").meaning(text),
    "assembly": _is_assembly,
    "soil_class": _is_soil_class,
}
"""The looks of a cell that take more than a pattern to tell."""


@dataclass(eq=False)
class CandidateColumn:
    """A column of a sheet, with all that the planner has found out about it so far."""

    index: int
    heading: Heading
    cells: dict[int, Cell]
    """The cells that say something, by row."""
    circuit: str = ""
    meanings: tuple[Meaning, ...] = ()
    """What its header can mean."""
    unit: str = ""
    use: str = ""
    """What a layout or the user says of it: a field's name, `ignore`, `harmless` or `unread`."""
    is_set_by_user: bool = False
    claims: list[TableField] = field(default_factory=list)
    """The fields for which it was considered."""
    rival: "CandidateColumn | None" = None
    """The column that was read for a field which this one claims."""
    read_as: TableField | None = None
    key: str = ""
    """What names it under `columns` in the defaults."""
    selects: bool = False
    """Whether the `only` of the defaults chooses rows by it."""
    blocks: bool = False
    """Whether it was not read, and stops a pass."""
    warns: bool = False
    """Whether it was not read, and only draws a warning."""
    only_beside_guys: bool = False
    """Whether it may hold rods, and has cells only where another column gives guys."""

    @cached_property
    def sample(self) -> list[str]:
        """The text of its first cells, by which most clues are judged."""
        cells = islice(self.cells.values(), _SAMPLED_CELLS)
        return [cell_text(cell)[:_SAMPLED_CHARACTERS] for cell in cells]

    def meets(self, condition: str | None, beside: Set[str] = frozenset()) -> bool:
        """Whether a condition holds, as no condition does. `beside` are other columns' fields."""
        if not condition:
            return True
        for alternatives in condition.split(";"):
            if not any(self._holds(clue.split(), beside) for clue in alternatives.split(" or ")):
                return False
        return True

    def first_row_like(self, names: str) -> int | None:
        """The row of the first cell that looks so. All are searched: a load may be in any row."""
        tried: set[Cell] = set()
        for row, cell in self.cells.items():
            if cell in tried or _is_measurement(cell):
                continue
            if _cell_looks_like(names, cell_text(cell)):
                return row
            tried.add(cell)
        return None

    def without(self, rows: Set[int]) -> "CandidateColumn":
        """This column without its cells in these rows."""
        if not rows:
            return self
        cells = {row: cell for row, cell in self.cells.items() if row not in rows}
        return replace(self, cells=cells)

    def converts_to(self, unit: str) -> bool:
        """Whether the unit of its header measures the same thing as this one."""
        try:
            return bool(convert(1, self.unit, unit))
        except CauseError:
            return False

    def _holds(self, clue: list[str], beside: Set[str]) -> bool:
        match clue:
            case ["not", *rest]:
                return not self._holds(rest, beside)
            case ["most" | "all" | "any" | "between", *_]:
                return self._holds_of_cells(clue)
            case ["unit" | "header" | "about" | "title", _]:
                return self._holds_of_header(clue)
            case ["beside", names]:
                return any(_FIELD_SETS.get(name, {name}) & beside for name in names.split("|"))
            case ["claims", names]:
                return self._claims_any(tuple(names.split("|")))
        (attribute,) = clue
        return bool(getattr(self, attribute))

    def _holds_of_cells(self, clue: list[str]) -> bool:
        match clue:
            case ["most", names]:
                counts = Counter(self.sample)
                alike = sum(counts[text] for text in counts if _cell_looks_like(names, text))
                return 2 * alike > len(self.sample)
            case ["all", names]:
                return self.filled and all(_cell_looks_like(names, text) for text in self.sample)
            case ["any", names]:
                return self.first_row_like(names) is not None
            case ["between", low, high]:
                figures = map(rough_number, self.sample)
                within = sum(float(low) <= figure <= float(high) for figure in figures)
                return 2 * within > len(self.sample)
        raise ValueError(f"not a clue: {clue}")

    def _holds_of_header(self, clue: list[str]) -> bool:
        own_text = self.heading.text or self.heading.group
        match clue:
            case ["unit", unit]:
                return self.converts_to(unit)
            case ["header", words]:
                return _has_words(words, own_text)
            case ["about", words]:
                return _has_words(words, self.heading.title)
            case ["title", names]:
                return _cell_looks_like(names, own_text)
        raise ValueError(f"not a clue: {clue}")

    def _claims_any(self, prefixes: tuple[str, ...]) -> bool:
        sure = [meaning.field for meaning in self.meanings if meaning.is_sure]
        return any(claimed.name.startswith(prefixes) for claimed in self.claims + sure)

    # The clues of one word. The YAML files use them by these names, as they do `rival`.

    always = True

    @property
    def filled(self) -> bool:
        """Whether any cell says something."""
        return bool(self.cells)

    @property
    def in_circuit(self) -> bool:
        """Whether it belongs to other wires than the main circuit."""
        return bool(self.circuit)

    @property
    def claims_surely(self) -> bool:
        """Whether its header surely means some field."""
        return any(meaning.is_sure for meaning in self.meanings)

    @property
    def technical(self) -> bool:
        """Whether its header has a word of line design."""
        return bool(notation.contains("design_word", phrase(self.heading.title)))

    @property
    def distinct(self) -> bool:
        """Whether most of its cells differ, as names do."""
        return 2 * len(set(self.sample)) > len(self.sample)

    @property
    def few_kinds(self) -> bool:
        """Whether its cells repeat a few values, as codes do."""
        return len(set(self.sample)) <= _FEW_KINDS

    @cached_property
    def poles_among_codes(self) -> bool:
        """Whether some cells surely name poles, and the others may be local codes for poles."""
        return self.meets("any sure_pole; not any assembly; not most function; not most material")

    @property
    def counts_rows(self) -> bool:
        """Whether its cells number the rows from the top."""
        figures = list(map(rough_number, self.sample))
        return len(figures) > 1 and figures[0] <= 1 and _are_consecutive(figures)

    @cached_property
    def rises(self) -> bool:
        """Whether each figure is a span more than the last, but where a new route takes over."""
        figures = list(map(rough_number, self.sample))
        rising = 0
        for index, (before, after) in enumerate(pairwise(figures), start=1):
            if after - before >= _SHORTEST_STEP_M:
                rising += 1
            elif after not in (0, *figures[: index - 1]):
                return False
        return rising >= 2 and 3 * rising >= 2 * (len(figures) - 1)

    @property
    def accumulates(self) -> bool:
        """Whether it rises so plainly that it is a running distance, and not a column of spans."""
        if not self.rises:
            return False
        figures = list(map(rough_number, self.sample))
        return len(set(figures)) >= (4 if figures[0] == 0 else 6)

    @property
    def shuffled(self) -> bool:
        """Whether its cells number the rows in another order than the sheet's."""
        figures = [rough_number(cell_text(cell)) for cell in self.cells.values()]
        ordered = sorted(figures)
        return _are_consecutive(ordered) and figures not in (ordered, ordered[::-1])

    @property
    def repeats(self) -> bool:
        """Whether it says nothing that its rival does not."""
        rival = self.rival
        if rival is None or (self.unit and rival.unit and self.unit != rival.unit):
            return False
        return all(_agree(rival.cells.get(row, ""), cell) for row, cell in self.cells.items())


def _cell_looks_like(names: str, text: str) -> bool:
    if names in _CELL_TESTS:
        return bool(_CELL_TESTS[names](text))
    return bool(looks_like(names, text))


def _has_words(expression: str, header: str) -> bool:
    return bool(re.search(rf"\b(?:{expression})\b", phrase(header)))


def _are_consecutive(figures: list[float]) -> bool:
    return all(after - before == 1 for before, after in pairwise(figures))


def _is_measurement(cell: Cell) -> bool:
    """Whether a cell is a number that could not be a small count."""
    return isinstance(cell, float) and cell not in range(10)


def _agree(read: Cell, other: Cell) -> bool:
    """Whether a cell gives the same text, pole, figure or conductor as one that was read."""
    read_text = cell_text(read)
    other_text = cell_text(other)
    if read_text == other_text or notation.is_same_pole(read_text, other_text):
        return True
    difference = rough_number(read_text, is_angle=True) - rough_number(other_text, is_angle=True)
    if abs(difference) <= _SAME_FIGURE:
        return True
    read_words = set(phrase(read_text).split())
    is_spelled_out = bool(read_words) and read_words <= set(phrase(other_text).split())
    return is_spelled_out and bool(looks_like("names_conductor", other_text))

"""Finding a table's header among its titles, groups and rows of units."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from checker.common.units import is_unit
from checker.readers.files.grid import Sheet, shown
from checker.readers.tables.axes import axis_named
from checker.readers.tables.fields import Field
from checker.readers.tables.layouts import Layout, Meaning, phrase
from checker.readers.tables.notation import is_nothing, literal

_ROWS_SEARCHED = 80
_MOST_COLUMNS = 1000
_LONGEST_HEADER = 200
_LOOSE = 100  # added to the rank of a meaning that is found only by dropping words
_IDLE_WORD = re.compile(
    "apoyo|estructura|structure|seleccionado|propuesto|proyectado|elegido|selected|proposed|hacia"
    "|to|horizontal|piso|name|nombre|valor|value|calculad[oa]|real|centerline"
    "|nuevo|definitivo|proyectada|propuesta|new"
)
_SPELLED_OUT = {
    "long": "longitud",
    "elev": "elevation",
    "next": "ahead",
    "sig": "siguiente",
    "prof": "profundidad",
}
_SIGN_WORDS = {
    "°": "grados",
    "º": "grados",
    "'": "min",
    "′": "min",
    '"': "seg",
    "″": "seg",
    "''": "seg",
}
_BRACKETS = re.compile(r"[(\[（]([^()\[\]（）]*)[)\]）]")
_OTHER_WIRES = re.compile(
    r"\b(?:guarda|neutro|secundari[oa]|bt|baja tension|mensajero|telecom|telecomunicaciones"
    r"|fibra optica|adss|opgw|shield|neutral|lv)\b"
)
_WIRE_WORDS = re.compile(r"\b(?:conductor|cable|calibre|armado|red|wire|assembly|tipo|type)\b")
_SECOND_ASSEMBLY = re.compile(
    r"(?:armado )?(?:primario|armado) [2-9]|conductor (?:circuito )?[2-9]"
)
_REMARKS = re.compile(r"(?:observacion(?:es)?|obs|notas?|comentarios?|notes?|remarks?|comments?)\b")
_RESULT_IN_A_STATE = re.compile(
    r"(flecha|sag|tiro|vano peso|weight span|parametro)(?: (?:a|at|con|sin|\d+|c|m|final|viento"
    r"|wind|temp|temperatura|m[ai][xn](?:im[oa]|imum)?|frio|fria|caliente|hot|cold|eds|diari[oa]))+"
)
# Under these groups a plain «Tipo» or «Ángulo» is not the structure's.
_OTHER_THINGS = re.compile(
    r"(?:retenidas?|templetes?|guys?|transformador|equipos?|cimentacion|crucetas?|aislador(?:es)?"
    r"|puesta a tierra|cruces?)(?: \d)?"
)


@dataclass(frozen=True)
class Heading:
    column: int
    text: str
    group: str = ""
    unit_below: str = ""

    @property
    def title(self) -> str:
        return " / ".join(filter(None, (self.group, self.text)))

    @cached_property
    def remarks(self) -> list[str]:
        """What stands in brackets, or in a row of units: a unit, as a rule."""
        own = _BRACKETS.findall(self.text) + ([self.unit_below] if self.unit_below else [])
        of_group = [remark for remark in _BRACKETS.findall(self.group) if is_unit(remark)]
        return [remark.strip() for remark in own or of_group]

    def meanings(self, layout: Layout) -> tuple[list[Meaning], str]:
        """The fields that these words can mean, and the unit that they give."""
        text, group = self.text or self.group, self.group if self.text else ""
        text = _SIGN_WORDS.get(text.strip("()"), text) if group else text
        unit = next((remark for remark in self.remarks if is_unit(remark)), "")
        bare, under = _BRACKETS.sub(" ", text), phrase(_BRACKETS.sub(" ", group))
        axis = axis_named(phrase(text)) or axis_named(phrase(bare))
        if unit == "N" and axis:
            unit = ""  # the axis, not newtons
        if not (phrase(bare) or unit):
            return [], ""
        # «(+ der)» explains the signs, where «(der)» names the column.
        explains = any(remark.startswith(("+", "-")) for remark in self.remarks)
        wordings = [(bare if explains else text, unit), (bare, unit)]
        start, _, last = bare.replace("_", " ").strip().rpartition(" ")
        if start and is_unit(last):
            wordings.append((start, unit or last))
        foreign = _OTHER_WIRES.search(under) or _OTHER_THINGS.fullmatch(under)
        is_foreign = bool(foreign) and layout.scope == "structure"
        if axis and not is_foreign and phrase(text) not in layout.meanings:
            wordings.insert(0, (axis, unit))
        for prefix in dict.fromkeys((under,) if is_foreign else (under, under.rstrip("s"), "")):
            for words, its_unit in wordings:
                if found := layout.meanings.get(f"{prefix} {phrase(words)}".strip()):
                    return found, its_unit
        # Failing that, without the words that add nothing: «Cota del apoyo», «Poste propuesto».
        for words, its_unit in () if is_foreign else wordings:
            kept = (word for word in phrase(words).split() if not _IDLE_WORD.fullmatch(word))
            plain = " ".join(_SPELLED_OUT.get(word, word) for word in kept)
            if result := _RESULT_IN_A_STATE.fullmatch(plain):
                plain = plain if plain in layout.meanings else result[1]
                its_unit = unit if unit != "°C" else ""
            if found := layout.meanings.get(plain):
                return [m._replace(rank=m.rank + _LOOSE) for m in found], its_unit
        return [], unit

    @property
    def is_remarks(self) -> bool:
        return bool(_REMARKS.match(phrase(self.text or self.group)))

    @property
    def tells_of_wires(self) -> bool:
        """Whether the column names wires or an assembly beside the route's own."""
        text = phrase(self.text or self.group)
        is_named = _WIRE_WORDS.search(text) or _OTHER_WIRES.fullmatch(text.rstrip(" 123456789"))
        of_others = _OTHER_WIRES.search(phrase(self.title)) and is_named
        return bool(of_others or _SECOND_ASSEMBLY.fullmatch(text))


def names_other_wires(words: str) -> bool:
    return bool(_OTHER_WIRES.search(phrase(words)))


@dataclass(frozen=True)
class Header:
    headings: list[Heading]
    row: int
    first_data_row: int


Candidates = Callable[[Heading], list[Field]]


def find_header(sheet: Sheet, keys: tuple[Field, ...], candidates: Candidates) -> Header | None:
    filled = (row for row, cells in enumerate(sheet.rows) if any(cells))
    scored: list[tuple[float, Header]] = []
    for row in islice(filled, _ROWS_SEARCHED):
        header = _header_at(sheet, row)
        unquoted = (h for h in header.headings if literal(h.text) is None)
        known = {h: fields for h in unquoted if (fields := candidates(h))}
        if len(known) > 1 and all(any(key in fields for fields in known.values()) for key in keys):
            # Of two rows that tell as much, the lower one is the header if it needs the upper.
            scored.append((len(known) + any(h.text and h.group for h in known) / 2, header))
    if not scored:
        return None
    # The first good one, and not the best: a table above a wider one is not a title.
    enough = max(score for score, _ in scored) / 2
    first = next(header.row for score, header in scored if score > enough)
    last = max([first + 1, *(min(m.bottom, first + 2) for m in sheet.merges if m.top == first)])
    return max((pair for pair in scored if first <= pair[1].row <= last), key=lambda p: p[0])[1]


def _header_at(sheet: Sheet, row: int) -> Header:
    texts, groups, units = _texts(sheet, row), _groups(sheet, row), _units(sheet, row + 1)
    headings = [
        Heading(column, _at(texts, column), _at(groups, column), _at(units, column))
        for column in range(max(len(texts), len(groups)))
    ]
    return Header(headings, row, row + 1 + bool(units))


def _texts(sheet: Sheet, row: int) -> list[str]:
    cells = sheet.rows[row][:_MOST_COLUMNS] if 0 <= row < len(sheet.rows) else []
    return [" ".join(shown(cell)[:_LONGEST_HEADER].split()) for cell in cells]


def _groups(sheet: Sheet, row: int) -> list[str]:
    """The row above, each group spread over its columns; nothing if that row is a title."""
    groups, texts = _texts(sheet, row - 1), _texts(sheet, row)
    for merge in sheet.merges:
        # In a header of three rows, a column with no group is merged down from the first.
        if merge.top == row - 2 and merge.bottom == row and merge.left < _MOST_COLUMNS:
            groups += [""] * (merge.left + 1 - len(groups))
            groups[merge.left] = _at(_texts(sheet, merge.top), merge.left)
    named = [group for group in groups if group]
    if len(named) < 2 or any(":" in group or group[0].isdigit() for group in named):
        return []
    groups += [""] * (len(texts) - len(groups))
    if merges := [merge for merge in sheet.merges if merge.top == row - 1]:
        for merge in merges:
            for column in range(merge.left + 1, min(merge.right + 1, len(groups))):
                groups[column] = groups[merge.left]
        return groups
    for column in range(1, len(texts)):
        if not groups[column] and texts[column] and texts[column - 1]:
            groups[column] = groups[column - 1]
    return groups


def _units(sheet: Sheet, row: int) -> list[str]:
    units = [text.strip("()[] ") for text in _texts(sheet, row)]
    named = [unit for unit in units if not is_nothing(unit)]
    if "g m s" in " ".join(named).lower():
        return []  # degrees, minutes and seconds, not grams and metres
    # A structure may be called «M» or «C», but not in a row with no figure and mostly units.
    is_units = 2 * sum(map(is_unit, named)) > len(named) and not any(u[0].isdigit() for u in named)
    return ["" if is_nothing(unit) else unit for unit in units] if is_units else []


def _at(texts: list[str], column: int) -> str:
    return texts[column] if column < len(texts) else ""

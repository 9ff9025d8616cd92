"""Which column is which field."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice

from checker.common.language import Text
from checker.common.problems import CauseError, InputError, Problem, quote, suggest
from checker.common.schema import fold
from checker.common.units import convert
from checker.readers.defaults import Defaults
from checker.readers.files.grid import Sheet, column_letter, shown
from checker.readers.remarks import Remarks
from checker.readers.tables import evidence, looks
from checker.readers.tables.axes import axis_named
from checker.readers.tables.cautions import caution
from checker.readers.tables.fields import Field
from checker.readers.tables.headers import Header, Heading, find_header
from checker.readers.tables.layouts import PART_SHEETS, ROUTES, STRUCTURES, Layout, phrase
from checker.readers.tables.notation import is_nothing, is_total
from checker.readers.tables.rivals import contradicts
from checker.readers.tables.unread import Unread, is_beside_the_line

_SAMPLED_CELLS = 200
_SAMPLED_CHARACTERS = 200
_DOUBTFUL = 1000  # added to the rank of a meaning that the cells do not bear out
_BY_CELLS_ALONE = 5 * _DOUBTFUL
_IGNORE = ("ignore", "ignorar")
_LIKE_A_UNIT = re.compile(
    r"(?!utm|gms|dms|wgs|eds|m[aáií][xn]|izq|der|left|[eo]+ste|sur|[ewn][aeo]st|[xyznewsoid]$)[a-zá-ú/]{1,4}",
    re.IGNORECASE,
)
_NO_FIELD = Text("{name} no es un campo", "{name} is not a field")
_TWINS = Text(
    "las columnas {first} y {second} se leerían ambas como {field}: en --defaults, ignore una con"
    " «columns: {{{second}: ignore}}»",
    "columns {first} and {second} would both be read as {field}: in --defaults, ignore one with"
    " «columns: {{{second}: ignore}}»",
)
_BAD_UNIT = Text(
    "la unidad {unit} del encabezado no sirve para {field}",
    "the header's unit {unit} does not serve for {field}",
)


@dataclass(frozen=True)
class Column:
    heading: Heading
    field: Field
    unit: str = ""

    @property
    def index(self) -> int:
        return self.heading.column


class Overrides:
    """The `columns` of the defaults: by header, by letter, or by `Sheet!letter`."""

    def __init__(self, defaults: Defaults) -> None:
        self._fields = defaults.settings.columns
        self._by_phrase = {phrase(key): key for key in self._fields}
        self.unused = dict.fromkeys(self._fields)
        layouts = (STRUCTURES, ROUTES, *PART_SHEETS)
        for key, name in self._fields.items():
            if (
                name
                and fold(name) not in _IGNORE
                and not any(x.field_called(name) for x in layouts)
            ):
                names = (field.name for layout in layouts for field in layout.fields)
                cause = _NO_FIELD.format(name=quote(name)) + suggest(name, names)
                raise InputError.at(defaults.written.origin("columns")((key,)), cause)

    def by_header(self, heading: Heading) -> str | None:
        wordings = (phrase(words) for words in (heading.title, heading.text))
        return next((self._by_phrase[w] for w in wordings if w and w in self._by_phrase), None)

    def field(self, key: str, layout: Layout) -> Field | None:
        return layout.field_called(self._fields[key] or "")

    def choices(self, sheet: Sheet, header: Header, layout: Layout) -> dict[Heading, Field | None]:
        by_header = {h: key for h in header.headings if (key := self.by_header(h))}
        chosen = {}
        for heading in header.headings:
            letter = column_letter(heading.column)
            lettered = [f"{sheet.name}!{letter}"]
            if layout is STRUCTURES and letter not in by_header.values():
                lettered.append(letter)
            if key := next((k for k in lettered if k in self._fields), by_header.get(heading)):
                field, name = self.field(key, layout), self._fields[key]
                if field or not name or fold(name) in _IGNORE:
                    chosen[heading] = field
                    self.unused.pop(key, None)
        return chosen

    def lettered(self, layout: Layout) -> list[Field]:
        keys = (key for key in self._fields if re.fullmatch(r"(.+!)?[A-Z]{1,2}", key))
        return [field for key in keys if (field := self.field(key, layout))]


def header_of(sheet: Sheet, layout: Layout, overrides: Overrides) -> Header | None:
    def candidates(heading: Heading) -> list[Field]:
        if (key := overrides.by_header(heading)) and (field := overrides.field(key, layout)):
            return [field]
        return [meaning.field for meaning in heading.meanings(layout)[0]]

    keys = tuple(key for key in layout.keys if key not in overrides.lettered(layout))
    return find_header(sheet, keys, candidates)


def match_columns(
    sheet: Sheet, header: Header, layout: Layout, overrides: Overrides, remarks: Remarks
) -> list[Column]:
    chosen = overrides.choices(sheet, header, layout)
    by_row = {h: _sample(sheet, header, h) for h in header.headings if h.title or h in chosen}
    samples = {heading: list(cells.values()) for heading, cells in by_row.items()}
    offers = [(-1, Column(h, f, h.meanings(layout)[1])) for h, f in chosen.items() if f]
    offers += _offers({h: cells for h, cells in samples.items() if h not in chosen}, layout)
    # The key is chosen first: «Poste» is the name when nothing better is, and else the pole.
    offers.sort(
        key=lambda o: (
            o[0] >= 0,
            o[1].field not in layout.keys or o[0] >= _DOUBTFUL,
            o[0],
            o[1].index,
        )
    )
    taken: dict[Field, tuple[int, Column]] = {}
    problems = []
    for rank, column in offers:
        if any(column.heading is other.heading for _, other in taken.values()):
            continue
        first_rank, first = taken.setdefault(column.field, (rank, column))
        cells = samples[column.heading]
        if rank == first_rank and set(cells) - {"0"} and cells != samples[first.heading]:
            problems += _twins(sheet, header, first, column)
    columns = sorted((column for _, column in taken.values()), key=lambda column: column.index)
    for column in columns:
        if unit := _bad_unit(column):
            cause = _BAD_UNIT.format(unit=quote(unit), field=column.field.name)
            problems.append(Problem(sheet.place(header.row, column.index), cause))
    settled = {column.heading for column in columns} | chosen.keys()
    if layout is STRUCTURES:
        for column in (column for _, column in offers if column.heading not in settled):
            rank, first = taken[column.field]
            rows = by_row[column.heading]
            if rank >= 0 and contradicts(sheet, column.field, first.index, column.heading, rows):
                problems += _twins(sheet, header, first, column)
                settled.add(column.heading)
        read = {column.field.name: column.index for column in columns}
        unread = (Unread(sheet, h, cells, read) for h, cells in by_row.items() if h not in settled)
        for doubt in filter(None, (column.doubt(header.row) for column in unread)):
            if doubt.stops_the_reading:
                problems.append(Problem(doubt.place, doubt.words))
            elif len(columns) > 1:
                caution(remarks, doubt.place, doubt.words)
    if problems:
        raise InputError(problems)
    return columns


def _offers(samples: dict[Heading, list[str]], layout: Layout) -> list[tuple[int, Column]]:
    found = {heading: heading.meanings(layout) for heading in samples}
    sure = {h: {m.field.name for m in found[h][0] if not m.needs_evidence} for h in samples}
    counts = Counter(name for names in sure.values() for name in names)
    if {"e", "n"} <= {axis_named(phrase(heading.text.partition("(")[0])) for heading in samples}:
        counts[evidence.LETTERED_AXES] = 1
    # «Calibre» is as good as sure, for a «Material» beside it.
    for heading, cells in samples.items():
        if phrase(heading.text).startswith("calibre") and not any(map(looks.is_guy_cable, cells)):
            counts.update({"route.conductor"} - sure[heading])
            sure[heading].add("route.conductor")
    offers = []
    for heading, (meanings, unit) in found.items():
        cells, others = samples[heading], set(counts - Counter(sure[heading]))
        is_unknown = layout is STRUCTURES and not (meanings or heading.tells_of_wires)
        evident = evidence.evident_field(cells, others) if is_unknown else None
        if evident and not (evident.name == "route.conductor" and is_beside_the_line(heading)):
            offers.append((_BY_CELLS_ALONE, Column(heading, evident)))
        for field, rank, needs_evidence in meanings:
            if field.name == "route.id" and cells and all(map(looks.circuits_in, cells)):
                continue  # «Circuito: doble» is not a name
            column = Column(heading, field, unit)
            needs_evidence |= field.name in evidence.NEVER_BY_HEADER_ALONE
            if _bad_unit(column):
                fits, needs_evidence = False, needs_evidence or not cells
            else:
                tells_which = unit and field.range and field.range.unit not in ("m", "deg")
                fits = bool(tells_which) or evidence.supports(field, cells, others)
                fits &= not needs_evidence or evidence.bears_out(field, cells, others)
            if fits or not needs_evidence:
                offers.append((rank + _DOUBTFUL * ((not fits) + 2 * (not cells)), column))
    return offers


def _sample(sheet: Sheet, header: Header, heading: Heading) -> dict[int, str]:
    rows = range(header.first_data_row, len(sheet.rows))
    cells = ((row, sheet.cell(row, heading.column)) for row in rows)
    texts = ((row, shown(cell)[:_SAMPLED_CHARACTERS]) for row, cell in cells if cell != "")
    own = (heading.text, heading.group, heading.unit_below)
    values = ((row, t) for row, t in texts if not (t in own or is_nothing(t) or is_total(t)))
    return dict(islice(values, _SAMPLED_CELLS))


def _twins(sheet: Sheet, header: Header, first: Column, second: Column) -> list[Problem]:
    if second.field.path[0] == "reported":
        return []  # results for several states: one is audited, and the notes say which
    letters = column_letter(first.index), column_letter(second.index)
    cause = _TWINS.format(first=letters[0], second=letters[1], field=second.field.name)
    return [Problem(sheet.place(header.row, second.index), cause)]


def _bad_unit(column: Column) -> str:
    if (within := column.field.range) is None or not within.unit:
        return ""
    if not column.unit:
        return next(filter(_LIKE_A_UNIT.fullmatch, column.heading.remarks), "")
    try:
        convert(1, column.unit, within.unit)
    except CauseError:
        return column.unit
    return ""

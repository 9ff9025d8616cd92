"""The second step: what each column is, by the user, else a layout, else its header and cells."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice, zip_longest

from checker.readers.column_plan import ColumnPlan, TablePlan
from checker.readers.files.worksheet import Cell, Worksheet, cell_text, column_letter
from checker.readers.remarks import Remarks
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.columns.header import Header, find_header, sort_rows
from checker.readers.tables.columns.layouts import ColumnOverrides, ExportLayout
from checker.readers.tables.columns.unread import account_for
from checker.readers.tables.fields import ONE_WIRE, SPANS, STRUCTURES, SheetKind, TableField, say
from checker.readers.tables.notation import looks, phrase, says
from checker.readers.tables.vocabulary import Heading, axis_named, is_negative, meanings_of

_DOUBTFUL = 1000  # added to the rank of a meaning that the cells do not bear out
_BY_CELLS_ALONE = 5 * _DOUBTFUL
_NO_LAYOUT = ExportLayout.model_construct(recognise=())
_LONGEST_KEY = 80
_COUNTS = ("table.guy_count", "table.equipment_count")
_BY_STATE = ("sag_m", "tension_dan", "catenary_m", "weight_span_m", "ahead_support_dan")

Offer = tuple[int, CandidateColumn, TableField]
"""Lower ranks are surer: the user's word is -2, and a layout's -1."""


@dataclass
class Planner:
    overrides: ColumnOverrides
    layouts: Mapping[str, ExportLayout]
    is_known_conductor: Callable[[str], bool]
    has_several_sheets: bool
    remarks: Remarks

    def header(self, sheet: Worksheet, kind: SheetKind) -> Header | None:
        def candidates(heading: Heading) -> list[TableField]:
            key = self.overrides.by_header(sheet.name, heading)
            if key and (field := kind.field_called(self.overrides.told[key].use)):
                return [field]
            told = (layout.told(heading) for layout in self.layouts.values())
            named = filter(None, (kind.field_called(t.use) for t in told if t))
            return [*named, *(meaning.field for meaning in meanings_of(heading, kind)[0])]

        lettered = [kind.field_called(use) for use in self.overrides.lettered()]
        return find_header(sheet, [key for key in kind.keys if key not in lettered], candidates)

    def plan(self, sheet: Worksheet, kind: SheetKind) -> TablePlan | None:
        """None if the sheet holds no table of this kind."""
        if (header := self.header(sheet, kind)) is None:
            return None
        matching = (n for n, layout in self.layouts.items() if layout.matches(header.headings))
        name = next(matching, None) if kind in (STRUCTURES, SPANS) else None
        layout = self.layouts[name] if name else _NO_LAYOUT
        columns = _columns(sheet, header, kind, layout)
        self.overrides.apply(sheet.name, columns, kind)
        _assign(columns, kind)
        for circuit in {column.circuit for column in columns} - {""}:
            own = [column for column in columns if column.circuit == circuit]
            for column in () if self._can_be_strung(own, bool(name)) else own:
                column.read_as = None
        read = {column.index: column.read_as for column in columns if column.read_as}
        if len(read) < 2 or not set(kind.keys) <= set(read.values()):
            return None
        rows, titles, skipped = sort_rows(sheet, header, read, kind)
        aside = set(range(len(sheet.rows))) - set(rows) | titles.keys()
        columns = [column.without(aside) for column in columns]
        self._name(sheet, columns)
        plans = self._column_plans(sheet, header, kind, columns, layout)
        top = sheet.name, kind.scope, name, header.row, header.first_data_row
        traits = layout.blanks, layout.clamped, layout.lowered_m
        return TablePlan(*top, tuple(plans), tuple(rows), titles, tuple(skipped), *traits)

    def _column_plans(
        self,
        sheet: Worksheet,
        header: Header,
        kind: SheetKind,
        columns: list[CandidateColumn],
        layout: ExportLayout,
    ) -> Iterator[ColumnPlan]:
        for column in (column for column in columns if column.heading.title or column.filled):
            heading, field = column.heading, column.read_as
            place, letter = sheet.place(header.row, column.index), column_letter(column.index)
            status = "read" if field else account_for(column, columns, place, kind, self.remarks)
            names = letter, heading.title, heading.group, column.key
            plan = ColumnPlan(sheet.name, column.index, *names, status, circuit=column.circuit)
            plan = replace(plan, field=field.name, unit=column.unit) if field else plan
            plan = replace(plan, sample="".join(column.sample[:1]))
            if field and (unit := _bad_unit(column, field)):
                self.remarks.refuse(place, say("columns.bad_unit", unit=unit, field=field.label))
            if field and is_negative(heading, field):
                plan = replace(plan, sign="negative")
            elif plan.field == "stop.deflection_deg" and layout.angles == "left":
                plan = replace(plan, sign="opposite")
            elif plan.field in _COUNTS and heading.counted:
                plan = replace(plan, item=heading.counted[1])
            elif field and field.is_result:
                plan = replace(plan, state=_state(column, columns))
            yield plan

    def _can_be_strung(self, columns: list[CandidateColumn], has_layout: bool) -> bool:
        """Other wires than the main ones are read only if enough is known of them."""
        filled = {c.read_as.name: c for c in columns if c.read_as and c.filled}
        if "route.conductor" not in filled:
            return not any(column.filled for column in columns if column.read_as)
        if has_layout or any(column.is_the_users for column in columns):
            return True
        names = set(filled["route.conductor"].sample) - {"0"}
        is_known = "table.conductor_detail" in filled or all(map(self.is_known_conductor, names))
        is_placed = {"stop.assembly", "route.voltage_kv"} <= filled.keys()
        has_a_usual_place = columns[0].circuit.isdigit() or columns[0].circuit in ONE_WIRE
        return is_known and (is_placed or has_a_usual_place)

    def _name(self, sheet: Worksheet, columns: list[CandidateColumn]) -> None:
        titles = Counter(phrase(column.heading.title) for column in columns)
        for column in columns:
            title = column.heading.title
            is_plain = phrase(title) and titles[phrase(title)] == 1 and len(title) < _LONGEST_KEY
            key = title if is_plain and title.isprintable() else column_letter(column.index)
            needs_sheet = self.has_several_sheets or (sheet.name and key != title)
            column.key = f"{sheet.name}!{key}" if needs_sheet else key


def _columns(
    sheet: Worksheet, header: Header, kind: SheetKind, layout: ExportLayout
) -> list[CandidateColumn]:
    body = zip_longest(*sheet.rows[header.first_data_row :], fillvalue="")
    columns = []
    for index, (heading, cells) in enumerate(zip_longest(header.headings, body)):
        heading = heading or Heading("")
        none: set[Cell] = {heading.text, heading.group, heading.unit_below, "", *layout.blanks}
        none |= {c for c in set(cells or ()) if isinstance(c, str) and looks("nothing|total", c)}
        none |= {c for c in set(cells or ()) if cell_text(c) in none} if layout.blanks else set()
        filled = {r: c for r, c in enumerate(cells or (), header.first_data_row) if c not in none}
        columns.append(CandidateColumn(index, heading, filled, "", *meanings_of(heading, kind)))
    if kind in (STRUCTURES, SPANS):
        _tell_circuits_apart(columns, kind, layout)
    for column in columns:
        if told := layout.told(column.heading):
            told.tell(column, kind)
    return columns


def _tell_circuits_apart(
    columns: list[CandidateColumn], kind: SheetKind, layout: ExportLayout
) -> None:
    """A header may name its wires. Else each group with a conductor is another circuit."""
    groups: dict[str, str] = {}
    for column in columns:
        group, (named, _) = column.heading.group, column.heading.circuit
        offered = [m for m in column.meanings if m.field.name == "route.conductor"]
        has_one = offered and (offered[0].is_sure or column.shows("most names_conductor", set()))
        if has_one and not (named or says("no_circuit", phrase(group))):
            groups.setdefault(group, str(len(groups) + 1) if groups and group else "")
    for column in columns:
        circuit, heading = column.heading.circuit
        if (stated := layout.circuit(column.heading)) is not None:
            circuit, heading = stated, Heading(column.heading.text, "", column.heading.unit_below)
        circuit = circuit or groups.get(column.heading.group, "") * (stated is None)
        meanings, unit = meanings_of(heading, kind)
        of_wires = tuple(meaning for meaning in meanings if meaning.field.is_of_wires)
        # The last group also spreads over whatever columns follow it.
        is_stray = circuit.isdigit() and column.meanings and not of_wires
        if (circuit and not is_stray) or (of_wires and not column.meanings):
            column.circuit, column.meanings, column.unit = circuit, of_wires, unit


def _assign(columns: list[CandidateColumn], kind: SheetKind) -> None:
    told = ((column, kind.field_called(column.use)) for column in columns)
    offers: list[Offer] = [(-1 - column.is_the_users, column, f) for column, f in told if f]
    sure = {c: {m.field.name for m in c.meanings if m.is_sure} for c in columns if not c.use}
    for column in sure:
        # «Calibre» is as good as sure, for a «Material» beside it.
        if column.shows("header calibre; not any guy_cable; not about retenidas?", set()):
            sure[column].add("route.conductor")
        if "route.stringing.daily_percent" in sure[column] and column.filled:
            sure[column].add("everyday_tensions")
    counts = Counter((c.circuit, name) for c, names in sure.items() for name in names)
    counts.update((column.circuit, field.name) for _, column, field in offers)
    if {"e", "n"} <= {axis_named(phrase(column.heading.bare)) for column in sure}:
        counts["", "lettered_axes"] = 1  # alone, «N» is a row's number
    for column, own in sure.items():
        beside = {n for (c, n), k in counts.items() if c == column.circuit and k > (n in own)}
        is_open = kind is STRUCTURES and not column.circuit
        offers += list(_offers(column, beside)) or (_evident(column, beside) if is_open else [])
    # The key is chosen first: «Poste» is the name when nothing better is, and else the pole.
    offers.sort(
        key=lambda o: (min(o[0], 0), o[2] not in kind.keys or o[0] >= _DOUBTFUL, o[0], o[1].index)
    )
    taken: dict[tuple[TableField, str, str], CandidateColumn] = {}
    for _, column, field in offers:
        if column.read_as is None:
            counted = phrase(column.heading.title) if field.name in _COUNTS else ""
            first = taken.setdefault((field, column.circuit, counted), column)
            column.claims.append(field)
            if first is column:
                column.read_as = field
            elif column.rival is None and field not in kind.keys:
                column.rival = first


def _evident(column: CandidateColumn, beside: set[str]) -> list[Offer]:
    """The field that these cells can only be, under a header that tells nothing."""
    fields = (f for f in STRUCTURES.fields if "evident" in f.term and len(column.cells) > 1)
    clues = ("evident", "when", "only_when")
    found = (f for f in fields if all(column.shows(f.term.get(key), beside) for key in clues))
    return [(_BY_CELLS_ALONE, column, field) for field in islice(found, 1)]


def _offers(column: CandidateColumn, beside: set[str]) -> Iterator[Offer]:
    for field, rank, is_sure in column.meanings:
        if not column.shows(field.term.get("only_when"), beside):
            continue
        if _bad_unit(column, field):
            fits, is_sure = False, is_sure and column.filled and not field.is_result
        else:
            unit_tells = column.unit and field.range and field.range.unit not in ("m", "deg")
            fits = bool(unit_tells) or column.shows(field.term.get("when"), beside)
            fits &= is_sure or column.shows(field.term.get("maybe_when"), beside)
        if fits or is_sure:
            yield rank + _DOUBTFUL * ((not fits) + 2 * (not column.filled)), column, field


def _bad_unit(column: CandidateColumn, field: TableField) -> str:
    if field.range is None or not field.range.unit:
        return ""
    if column.unit:
        return "" if column.converts_to(field.range.unit) else column.unit
    return next((r for r in column.heading.remarks if looks("like_a_unit", r)), "")


def _state(column: CandidateColumn, columns: list[CandidateColumn]) -> str | None:
    """A stop has one state for all its results, so every header must name the same."""
    states = {
        next((s for s in ("max_wind", "min_temp", "max_temp", "daily") if looks(s, title)), None)
        for other in columns
        if other.circuit == column.circuit and other.read_as and other.read_as.path[-1] in _BY_STATE
        for title in [phrase(other.heading.title)]
    }
    return states.pop() if len(states) == 1 else None

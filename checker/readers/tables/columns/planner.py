"""Makes the plan of one sheet: where its table is, and which field each column holds.

The user's word on a column comes first, then a known layout's, and then its header and its cells.
This file gathers the columns and tells their circuits apart, `assignment.py` settles which of them
gets each field, and `unread.py` judges the rest.
"""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from functools import partial
from itertools import zip_longest

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.readers.column_plan import ColumnPlan, ColumnSign, TablePlan, UnreadCell
from checker.readers.files.worksheet import Cell, Worksheet, cell_text, column_letter
from checker.readers.remarks import Remarks
from checker.readers.selection import Selection
from checker.readers.tables.columns.assignment import assign_fields, unfit_unit
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.columns.header import Header, SortedRows, find_header, sort_rows
from checker.readers.tables.columns.layouts import ColumnOverrides, ColumnUse, ExportLayout
from checker.readers.tables.columns.row_choice import mark_selecting_columns, rows_left_out
from checker.readers.tables.columns.unread import as_yaml_key, fields_read, judge_unread_column
from checker.readers.tables.columns.unread_cells import unread_cells_of
from checker.readers.tables.fields import (
    COUNT_FIELDS,
    SINGLE_WIRE_ASSEMBLIES,
    SheetKind,
    TableField,
    field_named,
)
from checker.readers.tables.notation import contains, first_likeness, looks_like, phrase
from checker.readers.tables.vocabulary import Heading, is_negative, meanings_of

_NO_LAYOUT = ExportLayout.model_construct(recognise=())
_LONGEST_KEY = 80
_FIELDS_OF_GUYS = ("table.guy_count", "guy.cable")
_WEATHER_STATES = ("max_wind", "min_temp", "max_temp", "daily")
_RESULTS_OF_A_STATE = ("sag_m", "tension_dan", "catenary_m", "weight_span_m", "ahead_support_dan")


@dataclass
class Planner:
    """Plans the sheets of one workbook."""

    overrides: ColumnOverrides
    layouts: Mapping[str, ExportLayout]
    is_known_conductor: Callable[[str], bool]
    has_several_sheets: bool
    selection: Selection
    remarks: Remarks

    def header(self, sheet: Worksheet, kind: SheetKind) -> Header | None:
        """The header that a sheet has as a table of this kind, if it has one."""
        # A column that the user names by its letter may have any header.
        lettered = [kind.field_called(use.name) for use in self.overrides.uses_by_letter()]
        keys = [key for key in kind.keys if key not in lettered]
        return find_header(sheet, keys, partial(self._possible_fields, sheet, kind))

    def plan(
        self, sheet: Worksheet, header: Header, kind: SheetKind, as_written: Worksheet
    ) -> TablePlan | None:
        """The plan of a sheet, or None if it holds no table of this kind under this header.

        `as_written` is the same sheet before the user's `values` replaced its codes.
        """
        layout_name = self._layout_name(header, kind)
        layout = self.layouts[layout_name] if layout_name else _NO_LAYOUT
        columns = self._assigned_columns(sheet, header, kind, layout, set())
        fields = {column.index: column.read_as for column in columns if column.read_as}
        if not set(kind.keys) <= set(fields.values()):
            return None
        rows = sort_rows(sheet, header, fields, kind)
        other_rows = _other_than_data(sheet, rows)
        if any(not other_rows.isdisjoint(column.cells) for column in columns):
            # A total or a note must not decide what its column is.
            again = self._assigned_columns(sheet, header, kind, layout, other_rows)
            if set(kind.keys) <= {column.read_as for column in again}:
                columns = again
        if sum(column.read_as is not None for column in columns) < 2:
            return None

        selecting = mark_selecting_columns(self.selection, sheet, header, columns)
        left_out = rows_left_out(self.selection, as_written, rows, selecting, columns, kind)
        columns = [column.without(other_rows | left_out) for column in columns]
        self._give_keys(sheet, columns)
        column_plans = self._column_plans(sheet, header, kind, columns, layout)
        return TablePlan(
            sheet=sheet.name,
            kind=kind.scope,
            layout=layout_name,
            header_row=header.row,
            first_row=header.first_data_row,
            columns=column_plans,
            rows=tuple(rows.kept),
            titles=rows.titles,
            skipped=tuple(rows.skipped),
            is_filtered=bool(selecting) and not self.selection.is_checked,
            left_out=left_out,
            unread_cells=_unread_cells(columns, column_plans) if kind.is_main else (),
            blanks=layout.blanks,
            clamped=layout.clamped,
            lowered_m=layout.lowered_m,
        )

    def _assigned_columns(
        self,
        sheet: Worksheet,
        header: Header,
        kind: SheetKind,
        layout: ExportLayout,
        other_rows: Set[int],
    ) -> list[CandidateColumn]:
        """Every column, with the field that it is read as. `other_rows` hold no data."""
        columns = _candidate_columns(sheet, header, kind, layout, other_rows)
        self.overrides.apply(sheet.name, columns, kind)
        _mark_columns_beside_guys(columns, kind)
        assign_fields(columns, kind)
        self._drop_unusable_circuits(columns, has_layout=layout is not _NO_LAYOUT)
        return columns

    def _possible_fields(
        self, sheet: Worksheet, kind: SheetKind, heading: Heading
    ) -> list[TableField]:
        """The fields that a heading means to the user or else to any layout or the vocabulary."""
        users_field = _field_of(self.overrides.use_of(sheet.name, heading), kind)
        if users_field is not None:
            return [users_field]
        fields = [meaning.field for meaning in meanings_of(heading, kind).meanings]
        for layout in self.layouts.values():
            layouts_field = _field_of(layout.use_of(heading), kind)
            if layouts_field is not None:
                fields.append(layouts_field)
        return fields

    def _layout_name(self, header: Header, kind: SheetKind) -> str | None:
        if kind.is_main:
            for name, layout in self.layouts.items():
                if layout.matches(header.headings):
                    return name
        return None

    def _drop_unusable_circuits(self, columns: list[CandidateColumn], has_layout: bool) -> None:
        """Leave unread the columns of any other wires of which too little is known."""
        for circuit in {column.circuit for column in columns if column.circuit}:
            own = [column for column in columns if column.circuit == circuit]
            if self._can_be_strung(circuit, own, has_layout):
                continue
            # Where it has nothing but zeros, those under its phases still say that it is absent.
            has_only_zeros = all(column.meets("not filled or all denial") for column in own)
            for column in own:
                says_absent = has_only_zeros and column.read_as is field_named("route.phases")
                if not (says_absent and circuit.isdigit()):
                    column.read_as = None

    def _can_be_strung(
        self, circuit: str, columns: list[CandidateColumn], has_layout: bool
    ) -> bool:
        """Whether the columns of a circuit tell what its wires are and where they hang."""
        filled = {}
        for column in columns:
            if column.read_as and column.filled:
                filled[column.read_as.name] = column
        if "route.conductor" not in filled:
            return not filled
        if has_layout or any(column.is_set_by_user for column in columns):
            return True
        conductors = set(filled["route.conductor"].sample) - {"0"}
        is_known = "table.conductor_detail" in filled or any(
            map(self.is_known_conductor, conductors)
        )
        is_placed = {"stop.assembly", "route.voltage_kv"} <= filled.keys()
        has_a_usual_place = circuit.isdigit() or circuit in SINGLE_WIRE_ASSEMBLIES
        return is_known and (is_placed or has_a_usual_place)

    def _give_keys(self, sheet: Worksheet, columns: list[CandidateColumn]) -> None:
        """Name each column for the defaults: by its header if that will do, else by its letter."""
        header_counts = Counter(phrase(column.heading.title) for column in columns)
        for column in columns:
            title = column.heading.title
            is_unique = phrase(title) != "" and header_counts[phrase(title)] == 1
            if is_unique and len(title) < _LONGEST_KEY and title.isprintable():
                column.key = title
            else:
                column.key = column_letter(column.index)
            if self.has_several_sheets or (sheet.name and column.key != title):
                column.key = f"{sheet.name}!{column.key}"

    def _column_plans(
        self,
        sheet: Worksheet,
        header: Header,
        kind: SheetKind,
        columns: list[CandidateColumn],
        layout: ExportLayout,
    ) -> tuple[ColumnPlan, ...]:
        plans = []
        for column in columns:
            if not (column.heading.title or column.filled):
                continue
            place = sheet.place(header.row, column.index)
            plan = _undecided_plan(sheet, column)
            if column.read_as is None:
                status = judge_unread_column(column, columns, place, kind, self.remarks)
                plans.append(replace(plan, status=status))
            else:
                self._check_unit(column, column.read_as, place)
                self._warn_of_guessed_chainage(column, columns, place)
                plans.append(_as_read(plan, column, column.read_as, columns, layout))
        return tuple(plans)

    def _warn_of_guessed_chainage(
        self, column: CandidateColumn, columns: list[CandidateColumn], place: Place
    ) -> None:
        """If they were spans after all, the line would be checked on shorter ones than it has."""
        is_chainage = column.read_as is field_named("table.chainage_m")
        is_guess = any(
            each.field is column.read_as and not each.is_sure for each in column.meanings
        )
        if column.use or not (is_chainage and is_guess):
            return
        others = fields_read([other for other in columns if other is not column])
        if column.meets("not beside spans|coordinates", others):
            name = quote(column.heading.title)
            key = as_yaml_key(column.key)
            self.remarks.warn(place, Message("columns.taken_as_chainage", name=name, key=key))

    def _check_unit(self, column: CandidateColumn, field: TableField, place: Place) -> None:
        unit = unfit_unit(column, field)
        if unit:
            cause = Message("columns.unit_does_not_fit", unit=quote(unit), field=field.label)
            self.remarks.refuse(place, cause)


def _field_of(use: ColumnUse | None, kind: SheetKind) -> TableField | None:
    if use is None:
        return None
    return kind.field_called(use.name)


def _other_than_data(sheet: Worksheet, rows: SortedRows) -> set[int]:
    data_rows = set(rows.kept) - rows.titles.keys()
    return set(range(len(sheet.rows))) - data_rows


def _unread_cells(
    columns: list[CandidateColumn], plans: tuple[ColumnPlan, ...]
) -> tuple[UnreadCell, ...]:
    """What the columns that were neither read nor ignored seem to say of each row."""
    beside = fields_read(columns)
    cells: list[UnreadCell] = []
    for plan in plans:
        column = columns[plan.index]
        if plan.status in ("harmless", "unread", "blocking") and column.use != "harmless":
            column.blocks = plan.status == "blocking"
            column.warns = plan.status == "unread"
            cells += unread_cells_of(column, beside)
    return tuple(cells)


def _candidate_columns(
    sheet: Worksheet, header: Header, kind: SheetKind, layout: ExportLayout, other_rows: Set[int]
) -> list[CandidateColumn]:
    """Every column of a table, with its cells, its circuit and what the layout says of it."""
    cells_by_column = zip_longest(*sheet.rows[header.first_data_row :], fillvalue="")
    columns = []
    for index, (heading, cells) in enumerate(zip_longest(header.headings, cells_by_column)):
        heading = heading or Heading("")
        filled = _filled_cells(cells or (), header.first_data_row, heading, layout)
        meanings, unit = meanings_of(heading, kind)
        column = CandidateColumn(index, heading, filled, meanings=meanings, unit=unit)
        columns.append(column.without(other_rows))
    if kind.is_main:
        _tell_circuits_apart(columns, kind, layout)
    for column in columns:
        use = layout.use_of(column.heading)
        if use is not None:
            use.apply_to(column, kind)
    return columns


def _mark_columns_beside_guys(columns: list[CandidateColumn], kind: SheetKind) -> None:
    """Find the clue `only_beside_guys`, which no column can tell from its own cells."""
    guyed_rows: set[int] = set()
    for column in columns:
        fields = [meaning.field for meaning in column.meanings] + [kind.field_called(column.use)]
        if any(field and field.name in _FIELDS_OF_GUYS for field in fields):
            guyed_rows |= _rows_with_more_than_a_denial(column)
    if guyed_rows:
        for column in columns:
            if field_named("guy.rod_m") in [meaning.field for meaning in column.meanings]:
                column.only_beside_guys = _rows_with_more_than_a_denial(column) <= guyed_rows


def _rows_with_more_than_a_denial(column: CandidateColumn) -> set[int]:
    return {row for row, cell in column.cells.items() if not looks_like("denial", cell_text(cell))}


def _filled_cells(
    cells: Sequence[Cell], first_row: int, heading: Heading, layout: ExportLayout
) -> dict[int, Cell]:
    """The cells of a column by row, without blanks, totals and repetitions of its header."""
    distinct = set(cells)
    empty: set[Cell] = {"", heading.text, heading.group, heading.unit_below, *layout.blanks}
    for cell in distinct:
        if isinstance(cell, str) and looks_like("nothing|total", cell):
            empty.add(cell)
    if layout.blanks:  # one may be a number, such as -999
        empty |= {cell for cell in distinct if cell_text(cell) in empty}
    return {row: cell for row, cell in enumerate(cells, first_row) if cell not in empty}


def _tell_circuits_apart(
    columns: list[CandidateColumn], kind: SheetKind, layout: ExportLayout
) -> None:
    """Give each column its circuit, and the meanings that its header has within that circuit."""
    circuit_by_group = _number_groups_with_a_conductor(columns)
    for column in columns:
        circuit = layout.circuit_of(column.heading)
        if circuit is None:
            circuit, heading = column.heading.named_circuit
            circuit = circuit or circuit_by_group.get(column.heading.group, "")
        else:
            heading = column.heading.without_group()
        meanings, unit = meanings_of(heading, kind)
        of_wires = tuple(meaning for meaning in meanings if meaning.field.is_per_circuit)
        # The last group also spreads over whatever columns follow it, which are the poles'.
        is_past_its_group = circuit.isdigit() and column.meanings and not of_wires
        is_understood_only_now = of_wires and not column.meanings
        if (circuit and not is_past_its_group) or is_understood_only_now:
            column.circuit = circuit
            column.meanings = of_wires
            column.unit = unit


def _number_groups_with_a_conductor(columns: list[CandidateColumn]) -> dict[str, str]:
    """The circuit of each group that has a conductor and names no wires. The first is the main."""
    circuits: dict[str, str] = {}
    for column in columns:
        group = column.heading.group
        named_circuit, _ = column.heading.named_circuit
        if group in circuits or named_circuit or not _holds_conductors(column):
            continue
        if contains("no_circuit", phrase(group)):
            continue
        circuits[group] = str(len(circuits) + 1) if circuits and group else ""
    return circuits


def _holds_conductors(column: CandidateColumn) -> bool:
    for meaning in column.meanings:
        if meaning.field.name == "route.conductor":
            return meaning.is_sure or column.meets("most names_conductor")
    return False


def _undecided_plan(sheet: Worksheet, column: CandidateColumn) -> ColumnPlan:
    return ColumnPlan(
        sheet=sheet.name,
        index=column.index,
        column=column_letter(column.index),
        header=column.heading.title,
        group=column.heading.group,
        key=column.key,
        circuit=column.circuit,
        sample=column.sample[0] if column.filled else "",
    )


def _as_read(
    plan: ColumnPlan,
    column: CandidateColumn,
    field: TableField,
    columns: list[CandidateColumn],
    layout: ExportLayout,
) -> ColumnPlan:
    """A column's plan with all that its cells are to be read by."""
    sign = _sign_of(column.heading, field, layout)
    plan = replace(plan, status="read", field=field.name, unit=column.unit, sign=sign)
    if field.name in COUNT_FIELDS and column.heading.counted:
        return replace(plan, item=column.heading.counted.item)
    if field.is_result:
        return replace(plan, state=_state_of_results(column.circuit, columns))
    return plan


def _sign_of(heading: Heading, field: TableField, layout: ExportLayout) -> ColumnSign:
    if is_negative(heading, field):
        return "negative"
    if field.name == "stop.deflection_deg" and layout.angles == "left":
        return "opposite"
    return "as_written"


def _state_of_results(circuit: str, columns: list[CandidateColumn]) -> str | None:
    """The weather state of a circuit's results. A stop has one, so every header must name it."""
    states = set()
    for column in columns:
        field = column.read_as
        if column.circuit == circuit and field and field.path[-1] in _RESULTS_OF_A_STATE:
            states.add(first_likeness(_WEATHER_STATES, phrase(column.heading.title)))
    return states.pop() if len(states) == 1 else None

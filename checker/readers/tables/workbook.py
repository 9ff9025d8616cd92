"""Reads all the sheets of a workbook as one design. This is the way into `readers/tables`.

Each sheet is first taken for what it is: a table of structures, of spans, of routes or of parts,
the site, a catalog, or none of these. The tables' rows are then read and handed to the
`RouteBuilder`. A CSV file or a map is a workbook of one sheet.
"""

from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.common.messages import Message
from checker.common.problems import InputError, Place, join_names, quote, suggest
from checker.common.schema import fold
from checker.common.written_numbers import DecimalMark
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.located_tree import Node, fixed_at
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.cells.row_warnings import warn_of_rows
from checker.readers.tables.cells.site_and_catalog import is_catalog, read_catalog, read_site
from checker.readers.tables.columns.header import Header
from checker.readers.tables.columns.layouts import ColumnOverrides, load_layouts
from checker.readers.tables.columns.planner import Planner
from checker.readers.tables.columns.unread import (
    holds_only_notes,
    ignored_by_user,
    offer_ignoring,
    unread_sheet,
)
from checker.readers.tables.columns.user_codes import ColumnCodes
from checker.readers.tables.fields import (
    HELP_TITLE,
    LISTS_TITLE,
    PART_SHEETS,
    PARTS,
    ROUTES,
    SITE,
    SPAN_FIELDS,
    SPANS,
    STRUCTURES,
    SheetKind,
)
from checker.readers.tables.notation import catalog_name, looks_like, phrase
from checker.readers.tables.routes.builder import RouteBuilder
from checker.readers.tables.routes.chosen_rows import doubt_lost_spans, keep_chosen_rows
from checker.readers.tables.routes.links import ends_of, whole_spans
from checker.readers.tables.routes.merging import structure_key
from checker.readers.tables.routes.route_changes import with_spans_between_routes
from checker.readers.tables.routes.runs import FIRST_ROUTE
from checker.readers.tables.routes.side_notes import Note, SideNotes, notes_in
from checker.readers.tables.routes.titles import Mention, apply_title_block, mentions_in
from checker.readers.tables.routes.twins import join_twins
from checker.readers.tables.vocabulary import (
    LOOSE_MATCH_PENALTY,
    Heading,
    fields_meant,
    is_titled,
    meanings_of,
)

_DECIMAL_MARKS: dict[str | None, DecimalMark] = {"point": ".", "comma": ","}
_WORDS_FOR_EAST = frozenset({"este", "east", "easting", "e"})
_POSITION_FIELDS = frozenset({"structure.x_m", "structure.latitude_deg", "table.chainage_m"})

_RecordsByTable = dict[SheetTable, list[Record]]


class _UnreadSheet(NamedTuple):
    sheet: Worksheet
    why: Message | None = None
    """It is given for a sheet that should have been read and could not be."""


class Workbook:
    """One reading of a workbook. The steps are `make_plan`, `design` and `report`."""

    def __init__(
        self,
        sheets: list[Worksheet],
        defaults: Defaults,
        remarks: Remarks,
        libraries: Sequence[Path],
        catalog: Catalog | None = None,
    ) -> None:
        self._sheets = sheets
        self._defaults = defaults
        self._remarks = remarks
        self._catalog = catalog or load_catalog(libraries)
        if defaults.settings.catalog:
            self._catalog = self._catalog.with_own(defaults.settings.catalog)
        self._decimal = _DECIMAL_MARKS.get(defaults.settings.decimal)
        self._overrides = ColumnOverrides(defaults)
        self._codes = ColumnCodes(defaults, self._overrides, self._catalog)
        self._planner = Planner(
            overrides=self._overrides,
            layouts=load_layouts(libraries, remarks),
            is_known_conductor=self._is_known_conductor,
            has_several_sheets=len(sheets) > 1,
            selection=defaults.selection,
            remarks=remarks,
        )
        self._is_planned = False
        self._tables: list[SheetTable] = []
        self._site_and_catalog_sheets: list[Worksheet] = []
        self._unread_sheets: list[_UnreadSheet] = []

    @property
    def plan(self) -> ReadingPlan:
        """The plans of the tables that have been found so far."""
        return ReadingPlan(tuple(table.plan for table in self._tables), self._remarks.layers)

    @property
    def names_its_axes(self) -> bool:
        """Whether the headers say which coordinate is east, as a plain X does not."""
        columns = [column for column in self.plan.columns if column.field == "structure.x_m"]
        return all(_says_east(column.header) for column in columns)

    @property
    def declares_routes(self) -> bool:
        """Whether it has a sheet of routes."""
        return bool(self._tables_of("route"))

    @property
    def _was_written_by_apoyo(self) -> bool:
        """If so, the defaults' `sheets` and `only` may speak of the file that it was made from."""
        return {HELP_TITLE, LISTS_TITLE} <= {sheet.name for sheet in self._sheets}

    def make_plan(self) -> None:
        """Decide what each sheet is, and what each column of its table holds. It is done once."""
        if self._is_planned:
            return
        self._is_planned = True
        ignored = [sheet for sheet in self._sheets if self._overrides.ignores_sheet(sheet.name)]
        chosen = [sheet for sheet in self._chosen_sheets() if sheet not in ignored]
        self._plan_sheets(chosen)
        for sheet in self._sheets:
            if sheet in chosen or not _count_filled_rows(sheet):
                continue
            if self._defaults.settings.sheets or sheet in ignored:
                self._remarks.unread.append(ignored_by_user(sheet.name or "", sheet.place()))
            else:
                self._unread_sheets.append(_UnreadSheet(sheet))

    def design(self, file: str) -> Node:
        """Plan and read the whole workbook. It raises InputError with every problem found."""
        self.make_plan()
        design = Node(fixed_at(Place(file)))
        selection = self._defaults.selection
        is_chosen_already = self._was_written_by_apoyo and not selection.has_met_a_column
        if self._tables and not selection.is_checked and not is_chosen_already:
            selection.check(self._remarks)
        self._read_site_and_catalog(design)
        records = {}
        for table in self._tables:
            records[table] = table.read_records(self._decimal, self._remarks)
        join_twins(records, self._defaults)
        for table in self._tables_of("structure"):
            apply_title_block(table, records[table], self._overrides, self._remarks)
        self._give_side_notes(records)
        if not self.declares_routes:
            for table in self._tables_of("structure"):
                records[table] = with_spans_between_routes(records[table], self._remarks)
        with_spans_lost: set[str] = set()
        if any(table.plan.is_filtered for table in self._tables):
            with_spans_lost = keep_chosen_rows(records, selection, file, self._remarks)
        self._remarks.stop_if_refused()

        builder = self._build(records)
        design.setdefault("format", 1)
        routes = builder.routes(self._mentions_in_unread_sheets())
        design["structures"] = builder.structures()
        design["routes"] = routes
        doubt_lost_spans(design["structures"], with_spans_lost, selection)
        self._warn_of_wires_in_passing()
        self._remarks.stop_if_refused()
        if not design["structures"]:
            raise InputError.at(Place(file), Message("spreadsheet.no_table"))
        return design

    def report(self, file: str) -> None:
        """Add the routine notes, which come last, and account for the sheets that were not read."""
        for table in self._tables:
            if table.plan.rows:
                table.add_notes(self._remarks)
                warn_of_rows(table, self._remarks)
        self._codes.report(self._remarks)
        for sheet, why in self._unread_sheets:
            unread = unread_sheet(sheet, why)
            if unread is not None:
                self._remarks.unread.append(unread)
        self._note_sheets_ignored(file)
        unused_keys = self._overrides.unused_keys()
        if unused_keys:
            names = join_names([quote(key) for key in unused_keys])
            place = self._defaults.written.place("columns")
            self._remarks.note(place, Message("spreadsheet.no_such_column", names=names))

    def _note_sheets_ignored(self, file: str) -> None:
        read = [*self._site_and_catalog_sheets, *(table.sheet for table in self._tables)]
        expected = {HELP_TITLE, LISTS_TITLE, *(sheet.name or "" for sheet in read)}
        others = [each for each in self._sheets if each.rows and (each.name or "") not in expected]
        if others:
            names = join_names([quote(sheet.name) for sheet in others])
            self._remarks.note(Place(file), Message("spreadsheet.sheets_ignored", names=names))

    def _tables_of(self, *kinds: str) -> list[SheetTable]:
        return [table for table in self._tables if table.plan.kind in kinds]

    def _is_known_conductor(self, name: str) -> bool:
        if self._defaults.has_alias(name):
            return True
        return bool(catalog_name("conductors", name, self._catalog))

    # Deciding what each sheet is

    def _chosen_sheets(self) -> list[Worksheet]:
        """The sheets that the defaults list, in that order, or else the visible ones."""
        wanted = self._defaults.settings.sheets
        by_name = {fold(sheet.name): sheet for sheet in self._sheets if sheet.name}
        is_chosen_already = self._was_written_by_apoyo and by_name.keys().isdisjoint(
            map(fold, wanted)
        )
        if not wanted or not by_name or is_chosen_already:
            return [sheet for sheet in self._sheets if not sheet.hidden]
        chosen = {}
        for index, name in enumerate(wanted):
            if fold(name) not in by_name:
                place = self._defaults.written.origin("sheets")((index,))
                cause = Message("spreadsheet.no_such_sheet", name=quote(name))
                raise InputError.at(place, cause + suggest(name, by_name))
            chosen[fold(name)] = by_name[fold(name)]
        return list(chosen.values())

    def _plan_sheets(self, sheets: list[Worksheet]) -> None:
        summaries = []
        if len(sheets) > 1:
            summaries = [sheet for sheet in sheets if self._is_summary(sheet)]
        for sheet in sheets:
            if sheet not in summaries and sheet.name != HELP_TITLE:
                self._plan_sheet(sheet)
        # With no other table, what looked like a summary may be one that so numbers its poles.
        if not self._tables_of("structure", "span"):
            for sheet in summaries:
                self._plan_sheet(sheet)

    def _is_summary(self, sheet: Worksheet) -> bool:
        """Whether it is a bill of quantities or a stringing table, whose rows are no structures."""
        if self._defaults.settings.sheets:
            return False
        if any(is_titled(sheet.name, kind) for kind in (SITE, ROUTES, *PART_SHEETS)):
            return False
        header = self._planner.header(sheet, STRUCTURES)
        return header is not None and _heads_a_summary(header.headings)

    def _plan_sheet(self, sheet: Worksheet) -> None:
        if is_catalog(sheet) or is_titled(sheet.name, SITE):
            self._site_and_catalog_sheets.append(sheet)
            return
        part = _part_sheet_titled(sheet.name)
        # A sheet called profile or loads may be anything, but guys or equipment are never poles.
        if part is not None and part.scope in ("guy", "equipment"):
            if not self._add_table(sheet, part):
                self._unread_sheets.append(_UnreadSheet(sheet, _why_not_of_kind(sheet, part)))
            return
        for kind in self._possible_kinds(sheet, part):
            if self._add_table(sheet, kind):
                return
        self._unread_sheets.append(_UnreadSheet(sheet))

    def _possible_kinds(self, sheet: Worksheet, part: SheetKind | None) -> list[SheetKind]:
        """The kinds of table that a sheet may hold, the likeliest first."""
        kinds = []
        if part is not None:
            kinds.append(part)
        if self._has_a_row_for_each_span(sheet):
            kinds.append(SPANS)
        kinds.append(STRUCTURES)
        if is_titled(sheet.name, ROUTES):
            kinds.append(ROUTES)
        return kinds

    def _add_table(self, sheet: Worksheet, kind: SheetKind) -> bool:
        """Add a sheet as a table of this kind, and say whether it is one."""
        header = self._planner.header(sheet, kind)
        if header is None:
            return False
        decoded = self._codes.decode(sheet, header)
        plan = self._planner.plan(decoded.sheet, header, kind, as_written=sheet)
        if plan is None:
            return False
        self._tables.append(SheetTable(decoded.sheet, plan, decoded.coded_cells))
        return True

    def _has_a_row_for_each_span(self, sheet: Worksheet) -> bool:
        """Whether a sheet has columns for both ends, and none for a structure of the row's own."""
        header = self._planner.header(sheet, SPANS)
        if header is None or header.first_data_row >= len(sheet.rows):
            return False
        if self._is_a_first_structure(sheet, header):
            return False
        first_cells = map(cell_text, sheet.rows[header.first_data_row])
        return not any(map(_names_structures, header.headings, first_cells))

    def _is_a_first_structure(self, sheet: Worksheet, header: Header) -> bool:
        """Whether a header of spans is only a row of data, such as pole «1» of route «A»."""
        above = self._planner.header(sheet, STRUCTURES)
        if above is None or above.row >= header.row:
            return False
        figures = [heading for heading in header.headings if looks_like("figure", heading.text)]
        return any(not meanings_of(heading, SPANS).meanings for heading in figures)

    # Reading the sheets

    def _read_site_and_catalog(self, design: Node) -> None:
        for sheet in self._site_and_catalog_sheets:
            if is_catalog(sheet):
                catalog = read_catalog(sheet, self._remarks)
                if catalog:
                    design["catalog"] = catalog
            else:
                values = read_site(sheet, self._decimal, self._overrides, self._remarks)
                values.setdefault("site", {})
                design.fill(values)

    def _give_side_notes(self, records: _RecordsByTable) -> None:
        """Give the rows what is said beside the columns. A map's names were judged already."""
        has_equipment = any(records[table] for table in self._tables_of("equipment"))
        notes = SideNotes(self._defaults, self._overrides, self._remarks, has_equipment)
        elsewhere: list[Note] = []
        for sheet, why in self._unread_sheets:
            if why is None and holds_only_notes(sheet):
                elsewhere += notes_in(sheet, range(len(sheet.rows)))
        for table in self._tables_of("structure", "span"):
            if not self._remarks.is_map:
                notes.give_row_notes(table, records[table], reads_names=not self.declares_routes)
                notes.give_table_notes(table, records[table], elsewhere)
            notes.choose_open_texts(records[table])
            notes.record_open_remarks(table, records[table], elsewhere)

    def _warn_of_wires_in_passing(self) -> None:
        """Say how such a doubt is settled, with the first text as an example."""
        for text, place in islice(self._remarks.wires_in_passing.items(), 1):
            words = Message("routes.wires_in_passing", text=quote(text))
            self._remarks.warn(place, words + offer_ignoring(text))

    def _build(self, records: _RecordsByTable) -> RouteBuilder:
        """Give the builder every table, each after those that it may refer to."""
        builder = RouteBuilder(self.plan, self._defaults, self._catalog, self._remarks)
        for table in self._tables_of("route"):
            builder.declare_routes(records[table])
        spans = {}
        for table in self._tables_of("span"):
            spans[table] = whole_spans(records[table], self._remarks)
        structure_rows = self._structure_rows(records)
        if spans and _spans_make_the_routes(spans, structure_rows):
            for record in structure_rows:
                record.route.pop("id", None)
            _add_routes_of_spans(builder, spans)
            self._add_strays(builder, records, _ends_of_all(spans))
            self._add_structure_tables(builder, records)
        else:
            self._add_structure_tables(builder, records)
            self._describe_spans(builder, spans)
        for table in self._tables_of(*PARTS):
            builder.add_parts(records[table], table.plan.kind)
        return builder

    def _structure_rows(self, records: _RecordsByTable) -> list[Record]:
        rows = []
        for table in self._tables_of("structure"):
            rows += [record for record in records[table] if record.name]
        return rows

    def _add_strays(
        self, builder: RouteBuilder, records: _RecordsByTable, span_ends: set[str]
    ) -> None:
        """Take the structures that are on no span out of their tables, and add them apart."""
        for table in self._tables_of("structure"):
            strays = [
                row for row in records[table] if row.name and structure_key(row) not in span_ends
            ]
            if strays:
                apart = set(strays)
                records[table] = [record for record in records[table] if record not in apart]
                builder.add_strays(strays)

    def _add_structure_tables(self, builder: RouteBuilder, records: _RecordsByTable) -> None:
        # A sheet of coordinates may come before the one that gives the poles and their order.
        tables = self._tables_of("structure")
        with_poles = [table for table in tables if "structure.pole" in table.columns]
        others = [table for table in tables if table not in with_poles]
        for index, table in enumerate(with_poles + others):
            route_name = table.sheet.name or ""
            if index == 0 and len(with_poles) <= 1:
                route_name = FIRST_ROUTE
            builder.add_structures(records[table], route_name)

    def _describe_spans(self, builder: RouteBuilder, spans: _RecordsByTable) -> None:
        """Add each table of spans to the routes. One with a span on no route is left unread."""
        for table, rows in spans.items():
            stray = builder.describe_spans(rows)
            if stray is not None:
                why = Message(
                    "columns.sheet_has_stray_span",
                    start=quote(stray.shorthand["start"]),
                    end=quote(stray.shorthand["end"]),
                )
                self._tables.remove(table)
                self._unread_sheets.append(_UnreadSheet(table.sheet, why))

    def _mentions_in_unread_sheets(self) -> list[Mention]:
        mentions: list[Mention] = []
        for sheet, _ in self._unread_sheets:
            if not sheet.hidden:
                mentions += mentions_in(sheet, range(len(sheet.rows)))
        return mentions


def _says_east(header: str) -> bool:
    return "x_m" in header.lower() or not _WORDS_FOR_EAST.isdisjoint(phrase(header).split())


def _count_filled_rows(sheet: Worksheet) -> int:
    return sum(map(any, sheet.rows))


def _part_sheet_titled(sheet_name: str | None) -> SheetKind | None:
    for kind in PART_SHEETS:
        if is_titled(sheet_name, kind):
            return kind
    return None


def _why_not_of_kind(sheet: Worksheet, kind: SheetKind) -> Message | None:
    """What a sheet lacks to be of the kind that its name says. One with only a header is let be."""
    if _count_filled_rows(sheet) <= 1:
        return None
    first, second = kind.keys
    return Message("columns.sheet_needs_columns", first=first.label, second=second.label)


def _heads_a_summary(headings: list[Heading]) -> bool:
    """Whether a table only numbers its rows, and lists quantities or figures by temperature."""
    fields_by_header = {}
    fields: set[str] = set()
    for heading in headings:
        text = heading.text or heading.group
        fields_by_header[phrase(text)] = fields_meant(text, surely=True)
    for meant in fields_by_header.values():
        fields |= meant
    name_headers = [header for header, meant in fields_by_header.items() if "structure.id" in meant]
    if not name_headers or fields & _POSITION_FIELDS:
        return False
    if not all(looks_like("row_number", header) for header in name_headers):
        return False
    has_quantities = any(looks_like("quantity", header) for header in fields_by_header)
    if has_quantities and not fields & SPAN_FIELDS:
        return True
    has_temperatures = any(header.startswith("temp") for header in fields_by_header)
    return has_temperatures and "structure.pole" not in fields


def _names_structures(heading: Heading, first_cell: str) -> bool:
    """Whether a column holds the names of structures, and not poles or the names of spans."""
    if looks_like("sure_pole", first_cell) or looks_like("span_name", phrase(heading.text)):
        return False
    for meaning in meanings_of(heading, STRUCTURES).meanings:
        if meaning.field.name == "structure.id" and meaning.rank < LOOSE_MATCH_PENALTY:
            return True
    return False


def _spans_make_the_routes(spans: _RecordsByTable, structure_rows: list[Record]) -> bool:
    """They do unless the structures' own rows give spans, or half of them are on no span."""
    if any(record.table.filled & SPAN_FIELDS for record in structure_rows):
        return False
    structures = set(map(structure_key, structure_rows))
    strays = structures - _ends_of_all(spans)
    return not strays or 2 * len(strays) < len(structures)


def _ends_of_all(spans: _RecordsByTable) -> set[str]:
    ends: set[str] = set()
    for rows in spans.values():
        for span in rows:
            ends.update(ends_of(span))
    return ends


def _add_routes_of_spans(builder: RouteBuilder, spans: _RecordsByTable) -> None:
    """The first table makes routes. Each later one adds to them if it can, and else makes more."""
    first, *others = spans
    builder.add_spans(spans[first], FIRST_ROUTE)
    for table in others:
        stray = builder.describe_spans(spans[table])
        if stray is not None:
            builder.add_spans(spans[table], table.sheet.name or "")

"""Reads all the sheets of a workbook as one design. This is the way into `readers/tables`.

`SortedSheets` first takes each sheet for what it is. The tables' rows are then read and handed to
the `RouteBuilder`. A CSV file or a map is a workbook of one sheet.
"""

from collections.abc import Sequence
from itertools import chain, islice
from pathlib import Path

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.common.messages import Message
from checker.common.problems import InputError, Place, join_names, quote
from checker.common.written_numbers import DecimalMark
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import Worksheet
from checker.readers.located_tree import Node, fixed_at
from checker.readers.remarks import Note, Remarks
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.cells.row_warnings import warn_of_rows
from checker.readers.tables.cells.site_and_catalog import is_catalog, read_catalog, read_site
from checker.readers.tables.columns.layouts import ColumnOverrides, load_layouts
from checker.readers.tables.columns.planner import Planner
from checker.readers.tables.columns.unread import (
    holds_only_notes,
    offer_ignoring,
    unread_sheet,
)
from checker.readers.tables.columns.user_codes import ColumnCodes
from checker.readers.tables.fields import (
    HELP_TITLE,
    LISTS_TITLE,
    PARTS,
    SPAN_FIELDS,
)
from checker.readers.tables.notation import catalog_name, phrase
from checker.readers.tables.routes.bills import mentions_in_bill
from checker.readers.tables.routes.builder import RouteBuilder
from checker.readers.tables.routes.chosen_rows import doubt_lost_spans, keep_chosen_rows
from checker.readers.tables.routes.free_texts import FreeTexts
from checker.readers.tables.routes.links import ends_of, whole_spans
from checker.readers.tables.routes.merging import structure_key
from checker.readers.tables.routes.note_reach import NoteReach
from checker.readers.tables.routes.route_changes import with_spans_between_routes
from checker.readers.tables.routes.runs import FIRST_ROUTE
from checker.readers.tables.routes.side_notes import SideNotes, lacks_low_voltage
from checker.readers.tables.routes.titles import Mention, apply_title_block, mentions_in, notes_in
from checker.readers.tables.routes.twins import join_twins
from checker.readers.tables.sorted_sheets import SortedSheets, UnreadSheet

_DECIMAL_MARKS: dict[str | None, DecimalMark] = {"point": ".", "comma": ","}
_WORDS_FOR_EAST = frozenset({"este", "east", "easting", "e"})

_RecordsByTable = dict[SheetTable, list[Record]]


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
        self._defaults = defaults
        self._remarks = remarks
        self._catalog = catalog or load_catalog(libraries)
        if defaults.settings.catalog:
            self._catalog = self._catalog.with_own(defaults.settings.catalog)
        self._decimal = _DECIMAL_MARKS.get(defaults.settings.decimal)
        self._overrides = ColumnOverrides(defaults)
        self._codes = ColumnCodes(defaults, self._overrides, self._catalog)
        planner = Planner(
            overrides=self._overrides,
            layouts=load_layouts(libraries, remarks),
            is_known_conductor=self._is_known_conductor,
            has_several_sheets=len(sheets) > 1,
            selection=defaults.selection,
            remarks=remarks,
        )
        self._sheets = SortedSheets(
            sheets, defaults, remarks, planner, self._overrides, self._codes
        )
        self._is_planned = False

    @property
    def plan(self) -> ReadingPlan:
        """The plans of the tables that have been found so far."""
        return ReadingPlan(tuple(table.plan for table in self._sheets.tables), self._remarks.layers)

    @property
    def names_its_axes(self) -> bool:
        """Whether the headers say which coordinate is east, as a plain X does not."""
        columns = [column for column in self.plan.columns if column.field == "structure.x_m"]
        return all(_says_east(column.header) for column in columns)

    @property
    def declares_routes(self) -> bool:
        """Whether it has a sheet of routes."""
        return bool(self._sheets.tables_of("route"))

    @property
    def had_unknown_conductors(self) -> bool:
        """Whether it is a converted workbook in which the conductor of some route was marked."""
        tables = self._sheets.tables_of("route")
        return any("route.doubts.conductor" in table.columns for table in tables)

    def make_plan(self) -> None:
        """Decide what each sheet is, and what each column of its table holds. It is done once."""
        if self._is_planned:
            return
        self._is_planned = True
        self._sheets.sort()

    def design(self, file: str) -> Node:
        """Plan and read the whole workbook. It raises InputError with every problem found."""
        self.make_plan()
        design = Node(fixed_at(Place(file)))
        selection = self._defaults.selection
        is_chosen_already = self._sheets.written_by_apoyo and not selection.has_met_a_column
        if self._sheets.tables and not selection.is_checked and not is_chosen_already:
            selection.check(self._remarks)
        self._read_site_and_catalog(design)
        records = {}
        for table in self._sheets.tables:
            records[table] = table.read_records(self._decimal, self._remarks)
        join_twins(records, self._defaults)
        for table in self._sheets.tables_of("structure"):
            apply_title_block(table, records[table], self._overrides, self._remarks)
        free_texts = FreeTexts(self._overrides, self._remarks, self._site_so_far(design))
        self._give_side_notes(records, free_texts)
        if not self.declares_routes:
            for table in self._sheets.tables_of("structure"):
                records[table] = with_spans_between_routes(records[table], self._remarks)
        with_spans_lost: set[str] = set()
        if any(table.plan.is_filtered for table in self._sheets.tables):
            with_spans_lost = keep_chosen_rows(records, selection, file, self._remarks)
        self._remarks.stop_if_refused()

        builder = self._build(records)
        free_texts.record_doubting(builder.raise_doubts(free_texts.placed))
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
        for table in self._sheets.tables:
            if table.plan.rows:
                table.add_notes(self._remarks)
                warn_of_rows(table, self._remarks)
        self._codes.report(self._remarks)
        for sheet, why in self._sheets.unread:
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
        read = [*self._sheets.site_and_catalog, *(table.sheet for table in self._sheets.tables)]
        expected = {HELP_TITLE, LISTS_TITLE, *(sheet.name or "" for sheet in read)}
        filled = [sheet for sheet in self._sheets.all if sheet.rows]
        others = [sheet for sheet in filled if (sheet.name or "") not in expected]
        if others:
            names = join_names([quote(sheet.name) for sheet in others])
            self._remarks.note(Place(file), Message("spreadsheet.sheets_ignored", names=names))

    def _is_known_conductor(self, name: str) -> bool:
        if self._defaults.has_alias(name):
            return True
        return bool(catalog_name("conductors", name, self._catalog))

    def _read_site_and_catalog(self, design: Node) -> None:
        for sheet in self._sheets.site_and_catalog:
            if is_catalog(sheet):
                catalog = read_catalog(sheet, self._remarks)
                if catalog:
                    design["catalog"] = catalog
            else:
                values = read_site(sheet, self._decimal, self._overrides, self._remarks)
                values.setdefault("site", {})
                design.fill(values)

    def _site_so_far(self, design: Node) -> dict[str, object]:
        """The site of the workbook's own sheet, over that of the defaults."""
        return {**(self._defaults.written.get("site") or {}), **(design.get("site") or {})}

    def _give_side_notes(self, records: _RecordsByTable, free_texts: FreeTexts) -> None:
        """Give the rows what is said beside the columns. A map's names were judged already."""
        all_rows = list(chain.from_iterable(records.values()))
        notes = SideNotes(
            self._defaults,
            self._overrides,
            self._remarks,
            has_a_sheet_of_equipment=any(map(records.get, self._sheets.tables_of("equipment"))),
            lacks_low_voltage=lacks_low_voltage(all_rows, self._defaults),
        )
        elsewhere = self._notes_elsewhere(all_rows)
        for table in self._sheets.tables_of("structure", "span"):
            if not self._remarks.is_map:
                notes.give_row_notes(table, records[table], reads_names=not self.declares_routes)
            notes.give_table_notes(table, records[table], elsewhere)
            notes.choose_open_texts(records[table])
            free_texts.take_table(table, records[table], elsewhere)

    def _notes_elsewhere(self, all_rows: list[Record]) -> list[Note]:
        """The texts that stand on no table's sheet, and so may speak of any."""
        for table in self._sheets.tables:
            self._remarks.add_general_note(table.sheet.markup.printed_margins, table.sheet.place())
        notes = list(self._remarks.side_notes)
        for sheet, why in self._sheets.unread:
            unread = unread_sheet(sheet, why)
            if unread is not None and unread.may_bear:
                notes += NoteReach(all_rows).notes_of_unread_sheet(sheet)
            elif why is None and holds_only_notes(sheet):
                notes += notes_in(sheet, range(len(sheet.rows)))
        for sheet in (*self._sheets.summaries, *(unread.sheet for unread in self._sheets.unread)):
            notes += mentions_in_bill(sheet, self._defaults, all_rows)
        return notes

    def _warn_of_wires_in_passing(self) -> None:
        """Say how such a doubt is settled, with the first text as an example."""
        for text, place in islice(self._remarks.wires_in_passing.items(), 1):
            words = Message("routes.wires_in_passing", text=quote(text))
            self._remarks.warn(place, words + offer_ignoring(text))

    def _build(self, records: _RecordsByTable) -> RouteBuilder:
        """Give the builder every table, each after those that it may refer to."""
        builder = RouteBuilder(self.plan, self._defaults, self._catalog, self._remarks)
        for table in self._sheets.tables_of("route"):
            builder.declare_routes(records[table])
        spans = {}
        for table in self._sheets.tables_of("span"):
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
        for table in self._sheets.tables_of(*PARTS):
            builder.add_parts(records[table], table.plan.kind)
        return builder

    def _structure_rows(self, records: _RecordsByTable) -> list[Record]:
        rows = []
        for table in self._sheets.tables_of("structure"):
            rows += [record for record in records[table] if record.name]
        return rows

    def _add_strays(
        self, builder: RouteBuilder, records: _RecordsByTable, span_ends: set[str]
    ) -> None:
        """Take the structures that are on no span out of their tables, and add them apart."""
        for table in self._sheets.tables_of("structure"):
            strays = [
                row for row in records[table] if row.name and structure_key(row) not in span_ends
            ]
            if strays:
                apart = set(strays)
                records[table] = [record for record in records[table] if record not in apart]
                builder.add_strays(strays)

    def _add_structure_tables(self, builder: RouteBuilder, records: _RecordsByTable) -> None:
        # A sheet of coordinates may come before the one that gives the poles and their order.
        tables = self._sheets.tables_of("structure")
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
                self._sheets.tables.remove(table)
                self._sheets.unread.append(UnreadSheet(table.sheet, why))

    def _mentions_in_unread_sheets(self) -> list[Mention]:
        mentions: list[Mention] = []
        for sheet, _ in self._sheets.unread:
            if not sheet.hidden:
                mentions += mentions_in(sheet, range(len(sheet.rows)))
        return mentions


def _says_east(header: str) -> bool:
    return "x_m" in header.lower() or not _WORDS_FOR_EAST.isdisjoint(phrase(header).split())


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

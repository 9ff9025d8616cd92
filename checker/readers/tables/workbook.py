"""A workbook's sheets, each taken for what it is, as one design."""

from collections.abc import Sequence
from pathlib import Path

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.common.language import Text
from checker.common.problems import InputError, Place, quote, suggest
from checker.common.schema import fold
from checker.common.written_numbers import DecimalMark
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks, join_names
from checker.readers.tables import fields
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.cells.site_and_catalog import is_catalog, read_catalog, read_site
from checker.readers.tables.columns.clues import SPAN_FIELDS
from checker.readers.tables.columns.layouts import ColumnOverrides, load_layouts
from checker.readers.tables.columns.planner import Planner
from checker.readers.tables.columns.unread import ignored, unread_sheet
from checker.readers.tables.fields import PART_SHEETS, PARTS, ROUTES, SITE, SPANS, STRUCTURES, say
from checker.readers.tables.notation import item_named, looks, phrase
from checker.readers.tables.routes.builder import RouteBuilder
from checker.readers.tables.routes.links import ends_of, whole_spans
from checker.readers.tables.routes.runs import name_of
from checker.readers.tables.routes.titles import heed_title_block, mentions_in
from checker.readers.tables.vocabulary import LOOSE, fields_meant, is_titled, meanings_of

_DECIMAL_MARKS: dict[str | None, DecimalMark] = {"point": ".", "comma": ","}
_COMPASS_WORDS = frozenset({"este", "east", "easting", "e"})
_POSITIONS = frozenset({"structure.x_m", "structure.latitude_deg", "table.chainage_m"})


class Workbook:
    def __init__(
        self,
        sheets: list[Worksheet],
        defaults: Defaults,
        remarks: Remarks,
        libraries: Sequence[Path],
        catalog: Catalog | None = None,
    ) -> None:
        self._sheets, self._defaults, self._remarks = sheets, defaults, remarks
        catalog, own = catalog or load_catalog(libraries), defaults.settings.catalog
        self._catalog = catalog.with_own(own) if own else catalog
        self._overrides, layouts = ColumnOverrides(defaults), load_layouts(libraries, remarks)
        self._decimal = _DECIMAL_MARKS.get(defaults.settings.decimal)
        self._planner = Planner(self._overrides, layouts, self._is_wire, len(sheets) > 1, remarks)
        self._tables: list[SheetTable] = []
        self._lists: list[Worksheet] = []
        self._left: list[tuple[Worksheet, Text | None]] = []

    @property
    def plan(self) -> ReadingPlan:
        return ReadingPlan(tuple(table.plan for table in self._tables), self._remarks.layers)

    @property
    def names_its_axes(self) -> bool:
        """Whether the headers say which coordinate is east, as a plain X does not."""
        titles = [c.header for c in self.plan.columns if c.field == "structure.x_m"]
        return all("x_m" in t.lower() or _COMPASS_WORDS & set(phrase(t).split()) for t in titles)

    @property
    def declares_routes(self) -> bool:
        return any(table.plan.kind == "route" for table in self._tables)

    def make_plan(self) -> None:
        unwanted = [sheet for sheet in self._sheets if self._overrides.ignores(sheet.name)]
        chosen = [sheet for sheet in self._chosen() if sheet not in unwanted]
        summaries = [sheet for sheet in chosen if len(chosen) > 1 and self._is_summary(sheet)]
        for sheet in chosen:
            if sheet not in summaries and sheet.name != fields.HELP_TITLE:
                self._plan_sheet(sheet)
        if not any(table.plan.kind in ("structure", "span") for table in self._tables):
            for sheet in summaries:  # alone, a table may number its poles so
                self._plan_sheet(sheet)
        for sheet in self._sheets:
            if sheet not in chosen and any(map(any, sheet.rows)):
                if self._defaults.settings.sheets or sheet in unwanted:
                    self._remarks.unread.append(ignored(sheet.name or "", sheet.place()))
                else:
                    self._left.append((sheet, None))

    def design(self, file: str) -> Node:
        self.make_plan()
        design, remarks = Node(lambda path: Place(file)), self._remarks
        for sheet in self._lists:
            if not is_catalog(sheet):
                site = read_site(sheet, self._decimal, self._overrides, remarks)
                site.setdefault("site", {})
                design.fill(site)
            elif catalog := read_catalog(sheet, remarks):
                design["catalog"] = catalog
        records = {table: table.records(self._decimal, remarks) for table in self._tables}
        for table in (table for table in records if table.plan.kind == "structure"):
            heed_title_block(table, records[table], self._overrides, remarks)
        remarks.stop_if_refused()
        line = self._line(records)
        left = (sheet for sheet, _ in self._left if not sheet.hidden)
        elsewhere = [m for sheet in left for m in mentions_in(sheet, range(len(sheet.rows)))]
        design.setdefault("format", 1)
        design["structures"], design["routes"] = line.structures(), line.routes(elsewhere)
        remarks.stop_if_refused()
        if not design["structures"]:
            raise InputError.at(Place(file), say("table.no_table"))
        return design

    def report(self, file: str) -> None:
        """The routine notes, which come last, and the sheets that were not read."""
        for table in self._tables:
            if table.plan.rows:
                table.report(self._remarks)
        read = [s.name or "" for s in (*self._lists, *(table.sheet for table in self._tables))]
        unread = (unread_sheet(sheet, why) for sheet, why in self._left)
        self._remarks.unread += filter(None, unread)
        own = (fields.HELP_TITLE, fields.LISTS_TITLE, *read)
        if names := [quote(s.name) for s in self._sheets if (s.name or "") not in own and s.rows]:
            self._remarks.note(Place(file), say("table.sheets_ignored", names=join_names(names)))
        if names := [quote(key) for key in self._overrides.told if key not in self._overrides.used]:
            place = self._defaults.written.place("columns")
            self._remarks.note(place, say("table.unused", names=join_names(names)))

    def _is_wire(self, name: str) -> bool:
        return self._defaults.has_alias(name) or bool(item_named("conductors", name, self._catalog))

    def _chosen(self) -> list[Worksheet]:
        wanted = self._defaults.settings.sheets
        by_name = {fold(sheet.name): sheet for sheet in self._sheets if sheet.name}
        if not (wanted and by_name):
            return [sheet for sheet in self._sheets if not sheet.hidden]
        for index, name in enumerate(wanted):
            if fold(name) not in by_name:
                cause = say("table.no_sheet", name=name) + suggest(name, by_name)
                raise InputError.at(self._defaults.written.origin("sheets")((index,)), cause)
        return [by_name[name] for name in dict.fromkeys(map(fold, wanted))]

    def _is_summary(self, sheet: Worksheet) -> bool:
        """A bill of quantities or a stringing table, which number their rows as poles may be."""
        is_named = any(is_titled(sheet.name, kind) for kind in (SITE, ROUTES, *PART_SHEETS))
        if is_named or self._defaults.settings.sheets:
            return False
        header = self._planner.header(sheet, STRUCTURES)
        headings = header.headings if header else []
        sure = {phrase(h.text or h.group): fields_meant(h.text or h.group, True) for h in headings}
        meant = {name for names in sure.values() for name in names}
        names = [words for words in sure if "structure.id" in sure[words]]
        if not names or not all(looks("row_number", n) for n in names) or meant & _POSITIONS:
            return False
        if any(looks("quantity", words) for words in sure) and not meant & SPAN_FIELDS:
            return True
        return "structure.pole" not in meant and any(words.startswith("temp") for words in sure)

    def _plan_sheet(self, sheet: Worksheet) -> None:
        if is_catalog(sheet) or is_titled(sheet.name, SITE):
            self._lists.append(sheet)
            return
        part = next((kind for kind in PART_SHEETS if is_titled(sheet.name, kind)), None)
        # A profile or a list of loads may be anything; guys and equipment are no table of poles.
        is_strict = part is not None and part.scope in ("guy", "equipment")
        kinds = [part] if part else []
        if not is_strict:
            kinds += [SPANS, STRUCTURES] if self._has_spans(sheet) else [STRUCTURES]
            kinds += [ROUTES] * is_titled(sheet.name, ROUTES)
        if plan := next(filter(None, (self._planner.plan(sheet, kind) for kind in kinds)), None):
            self._tables.append(SheetTable(sheet, plan))
        elif part and is_strict and sum(map(any, sheet.rows)) > 1:
            self._left.append(
                (sheet, say("table.needs", a=part.keys[0].label, b=part.keys[1].label))
            )
        else:
            self._left.append((sheet, None))

    def _has_spans(self, sheet: Worksheet) -> bool:
        """Whether it has a row a span: both ends, and no pole of the row's own."""
        header = self._planner.header(sheet, SPANS)
        if header is None or header.first_data_row >= len(sheet.rows):
            return False
        first = zip(
            header.headings, map(cell_text, sheet.rows[header.first_data_row]), strict=False
        )
        others = (h for h, cell in first if not looks("sure_pole", cell))
        names = (h for h in others if not looks("span_name", phrase(h.text)))
        meant = (meaning for heading in names for meaning in meanings_of(heading, STRUCTURES)[0])
        return not any(m.field.name == "structure.id" and m.rank < LOOSE for m in meant)

    def _line(self, records: dict[SheetTable, list[Record]]) -> RouteBuilder:
        def of_kind(*kinds: str) -> list[SheetTable]:
            return [table for table in self._tables if table.plan.kind in kinds]

        line = RouteBuilder(self.plan, self._defaults, self._catalog, self._remarks)
        for table in of_kind("route"):
            line.declare_routes(records[table])
        # A sheet of coordinates may come before the one that gives the order of the poles.
        mains = sorted(of_kind("structure"), key=lambda t: "structure.pole" not in t.columns)
        spans = {table: whole_spans(records[table], self._remarks) for table in of_kind("span")}
        poles = [r for table in mains for r in records[table] if r.name]
        joined = {end for own in spans.values() for span in own for end in ends_of(span)}
        # Rows of spans make the routes, unless the poles' own rows do, or some pole is in none.
        if spans and all(name_of(r) in joined and not r.table.filled & SPAN_FIELDS for r in poles):
            for record in poles:
                record["route"].pop("id", None)
            first, *others = spans
            line.add_spans(spans.pop(first), "R1")
            for table in others:
                if line.describe_spans(own := spans.pop(table)):
                    line.add_spans(own, table.sheet.name or "")
        several = sum("structure.pole" in table.columns for table in mains) > 1
        for index, table in enumerate(mains):
            name = (table.sheet.name or "") if several or index else "R1"
            line.add_structures(records[table], name)
        for table, own in spans.items():
            if stray := line.describe_spans(own):
                a, b = (quote(stray["table"][end]) for end in ("start", "end"))
                self._tables.remove(table)
                self._left.append((table.sheet, say("table.stray_span", a=a, b=b)))
        for table in of_kind(*PARTS):
            line.add_parts(records[table], table.plan.kind)
        return line

"""A workbook's sheets, each taken for what it is, as one design."""

from checker.common.language import Text
from checker.common.problems import InputError, Place, quote, suggest
from checker.common.schema import fold
from checker.common.units import DecimalMark
from checker.readers.defaults import Defaults
from checker.readers.files.grid import Sheet
from checker.readers.remarks import Remarks, listed
from checker.readers.tables import layouts
from checker.readers.tables.catalog_sheet import is_catalog, read_catalog
from checker.readers.tables.columns import Overrides, header_of, match_columns
from checker.readers.tables.layouts import PART_SHEETS, ROUTES, SITE, STRUCTURES, Layout, phrase
from checker.readers.tables.line import Line
from checker.readers.tables.site_sheet import read_site
from checker.readers.tables.summaries import is_summary
from checker.readers.tables.table import Record, Table
from checker.readers.tables.titles import mentions_in
from checker.readers.traced import Node

_DECIMAL_MARKS: dict[str | None, DecimalMark] = {"point": ".", "comma": ","}
_COMPASS_WORDS = frozenset({"este", "east", "easting", "e"})
_NO_TABLE = Text(
    "no se halló una tabla de estructuras: una fila de encabezados con «Apoyo» y otra columna"
    " conocida, como «Poste», y filas bajo ella. Con otros encabezados, dígalos en --defaults:"
    " «columns: {Mi columna: structure.id}»",
    "no table of structures was found: a row of headers with «Structure» and another known column,"
    " such as «Pole», and rows under it. If yours are others, give them in --defaults:"
    " «columns: {My column: structure.id}»",
)
_NO_SHEET = Text("el libro no tiene la hoja {name}", "the workbook has no sheet {name}")
_SHEETS_IGNORED = Text("hojas ignoradas: {names}", "sheets ignored: {names}")
_UNREAD_PARTS = Text(
    "esta hoja requiere las columnas {labels}; si no debe leerse, liste las demás en «sheets» de"
    " --defaults",
    "this sheet needs the columns {labels}; if it is not to be read, list the others under"
    " «sheets» in --defaults",
)
_UNUSED = Text("ninguna columna se llama {names}", "no column is called {names}")


class Workbook:
    def __init__(self, sheets: list[Sheet], defaults: Defaults, remarks: Remarks) -> None:
        self._defaults, self._remarks = defaults, remarks
        self._overrides = Overrides(defaults)
        self._decimal = _DECIMAL_MARKS.get(defaults.settings.decimal)
        self._tables: list[tuple[Table, list[Record]]] = []
        self._sheets = sheets

    @property
    def names_its_axes(self) -> bool:
        """Whether the headers say which coordinate is east, as a plain X does not."""
        columns = (table.columns.get("structure.x_m") for table, _ in self._tables)
        titles = [column.heading.title for column in columns if column]
        return all("x_m" in t.lower() or _COMPASS_WORDS & set(phrase(t).split()) for t in titles)

    @property
    def declares_routes(self) -> bool:
        return any(table.layout is ROUTES for table, _ in self._tables)

    def design(self, file: str) -> Node:
        design = Node(lambda path: Place(file))
        chosen = self._chosen()
        read = [sheet for sheet in self._without_summaries(chosen) if self._take(sheet, design)]
        own = (layouts.HELP_TITLE, layouts.LISTS_TITLE, *(sheet.name for sheet in read))
        unread = (sheet for sheet in chosen if sheet.name not in own)
        elsewhere = [m for sheet in unread for m in mentions_in(sheet, range(len(sheet.rows)))]
        self._remarks.stop_if_refused()
        line = self._line()
        design.setdefault("format", 1)
        design["structures"], design["routes"] = line.structures(), line.routes(elsewhere)
        self._remarks.stop_if_refused()
        if not design["structures"]:
            raise InputError.at(Place(file), _NO_TABLE)
        if names := [quote(s.name) for s in self._sheets if s.name not in own and s.rows]:
            self._remarks.note(Place(file), _SHEETS_IGNORED.format(names=listed(names)))
        if names := [quote(key) for key in self._overrides.unused]:
            place = self._defaults.written.place("columns")
            self._remarks.note(place, _UNUSED.format(names=listed(names)))
        return design

    def _chosen(self) -> list[Sheet]:
        wanted = self._defaults.settings.sheets
        by_name = {fold(sheet.name): sheet for sheet in self._sheets if sheet.name}
        if not (wanted and by_name):
            return [sheet for sheet in self._sheets if not sheet.hidden]
        for index, name in enumerate(wanted):
            if fold(name) not in by_name:
                cause = _NO_SHEET.format(name=quote(name)) + suggest(name, by_name)
                raise InputError.at(self._defaults.written.origin("sheets")((index,)), cause)
        return [by_name[name] for name in dict.fromkeys(map(fold, wanted))]

    def _without_summaries(self, sheets: list[Sheet]) -> list[Sheet]:
        if len(sheets) < 2 or self._defaults.settings.sheets:
            return sheets
        headers = [header_of(sheet, STRUCTURES, self._overrides) for sheet in sheets]
        if all(map(is_summary, filter(None, headers))):
            return sheets
        return [
            sheet
            for sheet, header in zip(sheets, headers, strict=True)
            if not (header and is_summary(header))
            or any(layout.is_titled(sheet.name) for layout in (SITE, ROUTES, *PART_SHEETS))
        ]

    def _take(self, sheet: Sheet, design: Node) -> bool:
        if sheet.name == layouts.HELP_TITLE:
            return False
        if is_catalog(sheet):
            if catalog := read_catalog(sheet, self._remarks):
                design["catalog"] = catalog
            return True
        if SITE.is_titled(sheet.name):
            site = read_site(sheet, self._decimal, self._remarks)
            site.setdefault("site", {})
            design.fill(site)
            return True
        part = next((layout for layout in PART_SHEETS if layout.is_titled(sheet.name)), None)
        if part and self._take_table(sheet, part):
            return True
        # A profile or a list of loads may be anything; guys and equipment must not go unread.
        if part and part.scope in ("guy", "equipment") and sum(map(any, sheet.rows)) > 1:
            labels = [key.label for key in part.keys]
            both = Text("{a} y {b}", "{a} and {b}").format(a=labels[0], b=labels[1])
            self._remarks.refuse(sheet.place(), _UNREAD_PARTS.format(labels=both))
            return True
        return self._take_table(sheet, STRUCTURES) or (
            ROUTES.is_titled(sheet.name) and self._take_table(sheet, ROUTES)
        )

    def _take_table(self, sheet: Sheet, layout: Layout) -> bool:
        if (header := header_of(sheet, layout, self._overrides)) is None:
            return False
        columns = match_columns(sheet, header, layout, self._overrides, self._remarks)
        if len(columns) < 2 or not set(layout.keys) <= {column.field for column in columns}:
            return False
        table = Table(sheet, layout, header, columns)
        self._tables.append((table, table.records(self._decimal, self._remarks)))
        return True

    def _line(self) -> Line:
        line = Line(self._defaults, self._remarks)
        mains = [pair for pair in self._tables if pair[0].layout is STRUCTURES]
        for table, records in self._tables:
            if table.layout is ROUTES:
                line.declare_routes(records)
        # A sheet of coordinates may come before the one that gives the order of the poles.
        mains.sort(key=lambda pair: "structure.pole" not in pair[0].columns)
        several = sum("structure.pole" in table.columns for table, _ in mains) > 1
        for index, (table, records) in enumerate(mains):
            line.add_structures(records, (table.sheet.name or "") if several or index else "R1")
        for table, records in self._tables:
            if table.layout in PART_SHEETS:
                line.add_parts(records, table.layout.scope)
        return line

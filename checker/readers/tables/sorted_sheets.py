"""Decides what each sheet of a workbook is.

It is a table of structures, of spans, of routes or of parts, the site, a catalog, or none of these.
"""

from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import InputError, quote, suggest
from checker.common.schema import fold
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import SheetTable
from checker.readers.tables.cells.site_and_catalog import is_catalog
from checker.readers.tables.columns.header import Header
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.planner import Planner
from checker.readers.tables.columns.unread import ignored_by_user
from checker.readers.tables.columns.user_codes import ColumnCodes
from checker.readers.tables.fields import (
    HELP_TITLE,
    LISTS_TITLE,
    PART_SHEETS,
    ROUTES,
    SITE,
    SPAN_FIELDS,
    SPANS,
    STRUCTURES,
    SheetKind,
)
from checker.readers.tables.notation import looks_like, phrase
from checker.readers.tables.vocabulary import (
    LOOSE_MATCH_PENALTY,
    Heading,
    fields_meant,
    is_titled,
    meanings_of,
)

_POSITION_FIELDS = frozenset({"structure.x_m", "structure.latitude_deg", "table.chainage_m"})


class UnreadSheet(NamedTuple):
    sheet: Worksheet
    why: Message | None = None
    """It is given for a sheet that should have been read and could not be."""


class SortedSheets:
    """A workbook's sheets by what they hold. The lists are empty until `sort` fills them."""

    def __init__(
        self,
        sheets: list[Worksheet],
        defaults: Defaults,
        remarks: Remarks,
        planner: Planner,
        overrides: ColumnOverrides,
        codes: ColumnCodes,
    ) -> None:
        self.all = sheets
        self.tables: list[SheetTable] = []
        self.site_and_catalog: list[Worksheet] = []
        self.unread: list[UnreadSheet] = []
        self.summaries: list[Worksheet] = []
        """The bills of quantities and the stringing tables, whose rows are no structures."""
        self._defaults = defaults
        self._remarks = remarks
        self._planner = planner
        self._overrides = overrides
        self._codes = codes

    @property
    def written_by_apoyo(self) -> bool:
        """If so, the defaults' `sheets` and `only` may speak of the file that it was made from."""
        return {HELP_TITLE, LISTS_TITLE} <= {sheet.name for sheet in self.all}

    def tables_of(self, *kinds: str) -> list[SheetTable]:
        return [table for table in self.tables if table.plan.kind in kinds]

    def sort(self) -> None:
        """Put each sheet in its list, and plan the columns of those that are tables."""
        ignored = [sheet for sheet in self.all if self._overrides.ignores_sheet(sheet.name)]
        chosen = [sheet for sheet in self._chosen_sheets() if sheet not in ignored]
        self._plan_sheets(chosen)
        for sheet in self.all:
            if sheet in chosen or not _count_filled_rows(sheet):
                continue
            if self._defaults.settings.sheets or sheet in ignored:
                self._remarks.unread.append(ignored_by_user(sheet.name or "", sheet.place()))
            else:
                self.unread.append(UnreadSheet(sheet))

    def _chosen_sheets(self) -> list[Worksheet]:
        """The sheets that the defaults list, in that order, or else the visible ones."""
        wanted = self._defaults.settings.sheets
        by_name = {fold(sheet.name): sheet for sheet in self.all if sheet.name}
        is_chosen_already = self.written_by_apoyo and by_name.keys().isdisjoint(map(fold, wanted))
        if not wanted or not by_name or is_chosen_already:
            return [sheet for sheet in self.all if not sheet.hidden]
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
        if not self.tables_of("structure", "span"):
            for sheet in summaries:
                self._plan_sheet(sheet)
        else:
            self.summaries = summaries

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
            self.site_and_catalog.append(sheet)
            return
        part = _part_sheet_titled(sheet.name)
        # A sheet called profile or loads may be anything, but guys or equipment are never poles.
        if part is not None and part.scope in ("guy", "equipment"):
            if not self._add_table(sheet, part):
                self.unread.append(UnreadSheet(sheet, _why_not_of_kind(sheet, part)))
            return
        for kind in self._possible_kinds(sheet, part):
            if self._add_table(sheet, kind):
                return
        self.unread.append(UnreadSheet(sheet))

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
        self.tables.append(SheetTable(decoded.sheet, plan, decoded.coded_cells))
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

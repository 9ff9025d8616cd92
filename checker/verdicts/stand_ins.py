"""A report's figures and names as they may be shown: with nothing that comes from a stand-in.

A doubtful pole, conductor or assembly has a stand-in, so that the line can be laid out. The sheet
works with it as with any other. So whatever prints a design's names or figures reads them from
`report.shown`, and not from the sheet:

    report.shown.numbers("cable", "daily.horizontal_dan")    NaN where a doubt could change it
    report.shown.names("structure", "pole")                  «PM-25» (sin leer), for a doubtful one

For a design with no doubts, both give just what the sheet has.
"""

from dataclasses import replace
from functools import cached_property
from itertools import chain

import numpy as np

from checker.common.language import Language, Text
from checker.design.model import Design
from checker.network.doubts import Doubt, unread_name
from checker.network.table import NO_ROW, Flags, Floats, Rows
from checker.packs.dependencies import names_in
from checker.packs.sections import PackFormula
from checker.sheet.assumptions import Assumption
from checker.sheet.sheet import Sheet
from checker.verdicts.doubt_reach import Bearing, Inputs, Reach, reaches_of
from checker.verdicts.elements import element_kind_of, links_to_element

ShownName = Text | str
"""An item's own name, or the file's text marked as unread."""

_USERS_OF_ITEMS = {
    "pole": (("structure", "pole"), ("guy", "stub")),
    "assembly": (("stop", "assembly"),),
    "conductor": (("cable", "conductor"), ("guy", "conductor")),
}
"""For each kind of item that may be a stand-in, the subjects and links that lead to it."""


def in_words(name: ShownName, language: Language) -> str:
    """A shown name in one language."""
    return name if isinstance(name, str) else name(language)


class ShownDesign:
    """Reads a sheet for a report, and leaves out all that rests on a doubt."""

    def __init__(self, design: Design, sheet: Sheet, doubts: list[Doubt]) -> None:
        self._design = design
        self._sheet = sheet
        self._doubts = doubts
        self._unknown: dict[tuple[str, str], Flags] = {}

    # Figures

    def numbers(self, subject: str, formula: str) -> Floats:
        """A formula's value on every row. It is NaN where a doubt could change it."""
        values = self._sheet.numbers(subject, formula)
        if not self._doubts:
            return values
        return np.where(self.is_unknown(subject, formula), np.nan, values)

    def is_unknown(self, subject: str, formula: str) -> Flags:
        """For every row, whether a doubt could change a formula's value."""
        if (subject, formula) not in self._unknown:
            self._unknown[subject, formula] = self._find_unknown(subject, formula)
        return self._unknown[subject, formula]

    @cached_property
    def has_unknown_loads(self) -> Flags:
        """For each structure, whether a doubt could change what it is or what it carries."""
        return self.is_unknown("structure", "stops.sum(lead.daily.tension.horizontal_dan)")

    def assumption(self, assumption: Assumption) -> Assumption:
        """An assumption as it is listed. A default loses its range if a stand-in is within it."""
        if not self._doubts or assumption.kind != "default":
            return assumption
        subject, _, name = assumption.id.partition(".")
        if self._stand_in_rows.get(subject) or self.is_unknown(subject, name).any():
            return replace(assumption, value=None)
        return assumption

    def _find_unknown(self, subject: str, formula: str) -> Flags:
        sheet, pack = self._sheet, self._sheet.pack
        unknown = np.zeros(sheet.table(subject).size, bool)
        if not self._doubts or pack.subjects[subject].element is None:
            return unknown
        inputs = Inputs.of(pack, subject, names_in(pack, [PackFormula((), subject, formula)]))
        kind = element_kind_of(pack, subject)
        element_of_row = sheet.rows(subject, *links_to_element(pack, subject))
        for reach in self._reaches:
            if _may_change(reach, subject, inputs):
                unknown |= reach.bearing(kind, inputs)[element_of_row] >= Bearing.FULL
        return unknown & ~self._is_stated(subject, formula)

    def _is_stated(self, subject: str, formula: str) -> Flags | np.bool_:
        """Whether the formula is a field with a default, and the design gives it on that row."""
        term = self._sheet.pack.subjects[subject].quantities.get(formula)
        if term is None or term.default is None:
            return np.False_
        return ~np.isnan(self._sheet.given(subject, formula))

    @cached_property
    def _reaches(self) -> list[Reach]:
        return list(reaches_of(self._sheet, self._doubts).values())

    # Names

    def names(self, subject: str, *links: str) -> list[ShownName]:
        """For every row, the name of the pole, assembly or conductor that the links lead to."""
        sheet = self._sheet
        *links_to_user, item = links
        user = sheet.pack.subject_at(subject, links_to_user)
        item_names = sheet.table(item).names
        names: list[ShownName] = [item_names[row] for row in sheet.rows(user, item).tolist()]
        for row, text in self._texts_in_place_of(user, item).items():
            names[row] = unread_name(text)
        return [names[row] for row in sheet.rows(subject, *links_to_user).tolist()]

    def written_pole(self, structure: int) -> ShownName:
        """A structure's pole as the design writes it."""
        return self._written("structure", structure, "pole") or ""

    def written_conductor(self, route: int) -> ShownName | None:
        """A route's conductor as the design writes it."""
        return self._written("route", route, "conductor")

    def written_assembly(self, route: int) -> ShownName | None:
        """A route's own assembly as the design writes it."""
        return self._written("route", route, "assembly")

    def real_items(self, item: str) -> list[int]:
        """The rows of a table of catalog items, without those that only a stand-in brought."""
        rows = range(self._sheet.table(item).size)
        if not self._doubts:
            return list(rows)
        if item == "insulator":
            real = self._insulators_of(self.real_items("assembly"))
        else:
            real = set()
            for user, link in _USERS_OF_ITEMS[item]:
                stand_ins = list(self._texts_in_place_of(user, link))
                real.update(np.delete(self._sheet.rows(user, link), stand_ins).tolist())
        return [row for row in rows if row in real]

    def is_stand_in(self, subject: str, row: int) -> bool:
        """Whether a row of any table is a catalog item that only a stand-in brought."""
        return row in self._stand_in_rows.get(subject, ())

    def bits_of_stand_ins(self) -> int:
        """The bits of the assumptions, so far, that are catalog figures of such items."""
        sheet = self._sheet
        bits = 0
        for item, rows in self._stand_in_rows.items():
            for row in rows:
                name = sheet.table(item).names[row]
                bits |= sheet.assumptions.under(f"{sheet.pack.subjects[item].field}.{name}")
        return bits

    @cached_property
    def _stand_in_rows(self) -> dict[str, set[int]]:
        rows = {}
        for item in (*_USERS_OF_ITEMS, "insulator"):
            rows[item] = set(range(self._sheet.table(item).size)) - set(self.real_items(item))
        return rows

    def _written(self, owner: str, row: int, about: str) -> ShownName | None:
        text = self._texts.get((owner, about), {}).get(row)
        if text is not None:
            return unread_name(text)
        records = self._design.structures if owner == "structure" else self._design.routes
        written: str | None = getattr(records[row], about)
        return written

    def _insulators_of(self, assemblies: list[int]) -> set[int]:
        links = self._sheet.table("position").links
        is_real = np.isin(links["assembly"], assemblies)
        insulators = {*links["insulator"][is_real], *links["strain_insulator"][is_real]}
        return {int(row) for row in insulators if row != NO_ROW}

    @cached_property
    def _texts(self) -> dict[tuple[str, str], dict[int, str]]:
        """The text of each doubt by its owner's row, under its kind of owner and its subject."""
        texts: dict[tuple[str, str], dict[int, str]] = {}
        for doubt in self._doubts:
            texts.setdefault((doubt.owner, doubt.about), {})[doubt.row] = doubt.text
        return texts

    def _texts_in_place_of(self, user: str, item: str) -> dict[int, str]:
        """The file's text for each row of a subject whose item is a stand-in."""
        if not self._doubts:
            return {}
        match user, item:
            case "structure", "pole":
                return self._texts.get(("structure", "pole"), {})
            case "stop", "assembly":
                return self._assembly_texts
            case "cable", "conductor":
                return self._conductor_texts
            case "guy", "conductor":
                guys = self._sheet.table("guy").records
                of_structure = self._texts.get(("structure", "guy_cable"), {})
                texts = _passed_down(of_structure, self._sheet.rows("guy", "structure"))
                return {row: text for row, text in texts.items() if guys[row].cable is None}
        return {}

    @cached_property
    def _assembly_texts(self) -> dict[int, str]:
        """A stop that names no assembly has its route's, and so its route's doubt."""
        stops = list(chain.from_iterable(route.stops for route in self._design.routes))
        of_route = self._texts.get(("route", "assembly"), {})
        inherited = _passed_down(of_route, self._sheet.rows("stop", "route"))
        texts = {row: text for row, text in inherited.items() if stops[row].assembly is None}
        return texts | self._texts.get(("stop", "assembly"), {})

    @cached_property
    def _conductor_texts(self) -> dict[int, str]:
        """A cable is in doubt with its route's conductor, or if a stand-in assembly named it."""
        sheet = self._sheet
        route_of_cable = sheet.rows("cable", "section", "route")
        assembly_of_cable = sheet.rows("cable", "position", "assembly")
        conductors = sheet.rows("cable", "conductor")
        is_of_lead = conductors == sheet.rows("cable", "section", "lead", "conductor")
        is_real = np.isin(assembly_of_cable, self.real_items("assembly"))
        texts = _passed_down(self._assembly_texts, sheet.rows("cable", "section", "start"))
        for row in list(texts):
            is_of_route = is_of_lead[row] and self._design.routes[route_of_cable[row]].conductor
            if is_real[row] or is_of_route:
                del texts[row]
        return texts | _passed_down(self._texts.get(("route", "conductor"), {}), route_of_cable)


def _may_change(reach: Reach, subject: str, inputs: Inputs) -> bool:
    """Whether doubts of this kind could change a figure, and not only a verdict."""
    if inputs.are_of_the_layout:
        return reach.about == "assembly" and inputs.rests_on_assembly
    if reach.about == "splice":
        return False
    if reach.about == "guy_cable":
        return subject == "structure" or (subject == "guy" and "conductor" in inputs.subjects)
    if reach.about == "equipment":
        return subject == "structure"
    if reach.about == "wires":
        return subject != "guy"
    return True


def _passed_down(texts: dict[int, str], owner_of_row: Rows) -> dict[int, str]:
    """For each row whose owner has a text, that text."""
    rows = np.flatnonzero(np.isin(owner_of_row, list(texts)))
    return {int(row): texts[owner_of_row[row]] for row in rows}

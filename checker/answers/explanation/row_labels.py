"""Says in a reader's words which wire, span, surface, state or load case a row of the sheet is.

This is the "(R1/P1-P2; wire 1, 2, 3)" after the title of a step, and the line on the load case
that governs.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, get_args

from checker.answers.explanation.cells import SheetCells
from checker.answers.explanation.tree import LoadCaseSummary, StepSource, SubjectRow
from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message
from checker.network.table import NO_ROW
from checker.packs.expression import Reference
from checker.verdicts.elements import ElementKind
from checker.verdicts.number_format import format_number
from checker.verdicts.result import Report

_MOST_NAMES_LISTED = 6
_NO_NOUN = verbatim("")

# The links that tell a row from the others of its subject. Any other subject goes by its element.
_IDENTIFYING_LINKS = {
    "stop": ("structure", "route"),
    "attachment": ("stop",),
    "pull": ("attachment", "state"),
    "load": ("attachment",),
    "cable": ("section", "conductor"),
    "tension": ("cable", "state"),
    "wire": ("span",),
    "catenary": ("wire", "state"),
    "surface": ("structure",),
    "stay": ("guy", "stop"),
    "arm": ("stop",),
    "gap": ("wire", "stretch"),
    "pair": ("upper", "lower"),
    "overlap": ("upper", "lower"),
    "intersection": ("one", "other"),
}

_SURFACE_NAMES: dict[str, Text] = {
    "wire": Message("explanation.on_the_wires"),
    "pole": Message("explanation.on_the_pole"),
    "insulator": Message("explanation.on_the_insulators"),
    "equipment": Message("explanation.on_the_equipment"),
}


class _RowTag(NamedTuple):
    """One of the things that identify a row. The names of one kind are listed together."""

    kind: str
    name: Text
    noun: Text = _NO_NOUN
    """The word that goes before the list, as in "wire 1, 2, 3"."""


class RowLabels:
    """Labels rows for the explanation of one element, whose own name goes without saying."""

    def __init__(self, cells: SheetCells, report: Report, element: str) -> None:
        self._cells = cells
        self._report = report
        self._routes = report.project.design.routes
        self._element = verbatim(element)

    def about(self, rows: Iterable[SubjectRow]) -> Text | None:
        """A label for some rows, such as "R1/P1-P2; wire 1, 2". None if nothing identifies them."""
        tags_by_kind: dict[str, list[_RowTag]] = {}
        for subject, row in rows:
            for tag in self._tags(subject, row):
                of_kind = tags_by_kind.setdefault(tag.kind, [])
                if tag not in of_kind:
                    of_kind.append(tag)
        lists = [tags for tags in tags_by_kind.values() if not self._goes_without_saying(tags)]
        if not lists:
            return None
        return Text(_in_words(lists, "es"), _in_words(lists, "en"))

    def load_case(self, subject: str, row: int) -> LoadCaseSummary | None:
        """The load case that a row is or belongs to, or None if its subject has none."""
        pack = self._report.pack
        if subject == "case":
            case = row
        elif "case" in pack.subjects[subject].links:
            _, case = self._cells.follow(subject, row, ("case",))
        else:
            return None
        _, position = self._cells.follow("case", case, ("hypothesis",))
        name, hypothesis = list(pack.definition.hypotheses.items())[position]
        return LoadCaseSummary(
            hypothesis=name,
            title=hypothesis.title or self._report.hypothesis_title_of(name),
            details=tuple(self._case_details(case, hypothesis.state, hypothesis.wind)),
            source=StepSource.of(pack, hypothesis),
        )

    def _case_details(self, case: int, state: str, wind_state: str) -> Iterator[Text]:
        name_of = self._report.hypothesis_title_of
        if self._cells.number("case", Reference((), "by_pole"), case) == 1:
            pole = self._cells.number("case", Reference((), "pole_number"), case)
            poles = self._cells.number("case", Reference(("structure",), "poles"), case)
            yield Message("explanation.case_pole", pole=pole, poles=poles)
        yield Message("explanation.case_tensions", state=name_of(state))
        if wind_state == "none":
            yield Message("explanation.case_no_wind")
        else:
            yield Message("explanation.case_wind", state=name_of(wind_state))
        yield from self._broken_wire(case, "first_broken", "first_side")
        yield from self._broken_wire(case, "second_broken", "second_side")
        along_state = self._word("case", Reference(("along_state",), "name"), case)
        if along_state != state:
            yield Message("explanation.case_pull_along", state=name_of(along_state))

    def _broken_wire(self, case: int, link: str, side_column: str) -> Iterator[Text]:
        """Which wire breaks and on which side, if the case's link leads to one."""
        subject, row = self._cells.follow("case", case, (link,))
        if row == NO_ROW:
            return
        _, route_row = self._cells.follow(subject, row, ("stop", "route"))
        wire = self._number(subject, row)
        route = self._routes[route_row].id
        # The column gives the side that still pulls, so the break is on the other.
        ahead_pulls = self._cells.sheet.table("case").columns[side_column][case] == 1
        if ahead_pulls:
            yield Message("explanation.case_break_behind", wire=wire, route=route)
        else:
            yield Message("explanation.case_break_ahead", wire=wire, route=route)

    def _goes_without_saying(self, tags: list[_RowTag]) -> bool:
        if tags[0].kind == "route" and len(self._routes) <= 1:
            return True
        return len(tags) == 1 and tags[0].name == self._element

    def _tags(self, subject: str, row: int) -> Iterator[_RowTag]:
        """What identifies a row: first the rows that it belongs to, and then its own name."""
        if row == NO_ROW:
            return
        if subject in get_args(ElementKind):
            yield _RowTag(subject, verbatim(self._report.elements.of(subject)[row].label))
            return
        for path in self._identifying_paths(subject):
            yield from self._tags(*self._cells.follow(subject, row, tuple(path.split("."))))
        own_tag = self._own_tag(subject, row)
        if own_tag:
            yield own_tag

    def _identifying_paths(self, subject: str) -> tuple[str, ...]:
        if subject in _IDENTIFYING_LINKS:
            return _IDENTIFYING_LINKS[subject]
        path_to_element = self._report.pack.subjects[subject].element
        if not path_to_element:
            return ()
        return (path_to_element,)

    def _own_tag(self, subject: str, row: int) -> _RowTag | None:
        if subject == "route":
            return _RowTag(subject, verbatim(self._routes[row].id))
        if subject == "wire":
            # A wire has the number of the attachment at which it starts.
            return self._wire_tag(*self._cells.follow(subject, row, ("start",)))
        if subject == "attachment":
            return self._wire_tag(subject, row)
        if subject == "surface":
            kind = self._word(subject, Reference((), "kind"), row)
            return _RowTag(subject, _SURFACE_NAMES.get(kind, verbatim(kind)))
        if subject == "state":
            name = self._word(subject, Reference((), "name"), row)
            return _RowTag(subject, self._report.hypothesis_title_of(name))
        if self._report.shown.is_stand_in(subject, row):
            return _RowTag(subject, Message("doubts.provisional"))
        described = self._report.pack.subjects[subject]
        if "number" in described.quantities:
            number = verbatim(self._number(subject, row))
            return _RowTag(subject, number, noun=described.title or _NO_NOUN)
        if "name" in described.quantities and subject != "hypothesis":
            return _RowTag(subject, verbatim(self._word(subject, Reference((), "name"), row)))
        return None

    def _wire_tag(self, subject: str, row: int) -> _RowTag:
        number = verbatim(self._number(subject, row))
        return _RowTag("wire", number, noun=Message("explanation.wire"))

    def _number(self, subject: str, row: int) -> str:
        return format_number(self._cells.number(subject, Reference((), "number"), row))

    def _word(self, subject: str, node: Reference, row: int) -> str:
        return str(self._cells.as_value(self._cells.number(subject, node, row), "word") or "")


def _in_words(lists: list[list[_RowTag]], language: Language) -> str:
    """Lists of tags as "R1/P1-P2; wire 1, 2, 3". A long list is cut, with a count of the rest."""
    phrases = []
    for tags in lists:
        names = ", ".join(tag.name(language) for tag in tags[:_MOST_NAMES_LISTED])
        if len(tags) > _MOST_NAMES_LISTED:
            names += f" (+{len(tags) - _MOST_NAMES_LISTED})"
        phrases.append(f"{tags[0].noun(language)} {names}".strip())
    return "; ".join(phrases)

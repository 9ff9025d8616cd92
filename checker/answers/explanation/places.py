"""Says which wire, span, surface, state or load case a row is."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import get_args

from checker.answers.explanation.cells import Cells
from checker.answers.explanation.figures import source_of
from checker.answers.explanation.tree import LoadCaseSummary
from checker.common.language import LANGUAGES, Text, verbatim
from checker.common.messages import Message
from checker.network.table import NO_ROW
from checker.packs.expression import Reference
from checker.verdicts.elements import ElementKind
from checker.verdicts.number_format import format_number
from checker.verdicts.result import Report

_MOST_NAMES = 6
# The links that tell a row from its fellows. Any other subject goes by its element.
# fmt: off
_TOLD_BY = {
    "stop": ("structure", "route"), "attachment": ("stop",), "pull": ("attachment", "state"),
    "load": ("attachment",), "cable": ("section", "conductor"), "tension": ("cable", "state"),
    "wire": ("span",), "catenary": ("wire", "state"), "surface": ("structure",),
    "stay": ("guy", "stop"), "arm": ("stop",), "gap": ("wire", "stretch"),
    "pair": ("upper", "lower"), "overlap": ("upper", "lower"), "intersection": ("one", "other"),
}
_SURFACES = {
    "wire": Message("explanation.surface_wire"), "pole": Message("explanation.surface_pole"),
    "insulator": Message("explanation.surface_insulator"),
    "equipment": Message("explanation.surface_equipment"),
}
# fmt: on
_WIRE = Message("explanation.wire")
_BEHIND, _AHEAD = Message("explanation.behind"), Message("explanation.ahead")
_NONE = verbatim("")

Tag = tuple[str, Text, Text]
"""What kind of thing, the word that goes before a list of them, and this one's name."""


@dataclass(frozen=True)
class Places:
    cells: Cells
    report: Report
    element: str
    """The one being explained, which goes without saying."""

    def about(self, rows: Iterable[tuple[str, int]]) -> Text | None:
        kinds: dict[tuple[str, Text], dict[Text, None]] = {}
        for subject, row in rows:
            for kind, word, name in self._tags(subject, row):
                kinds.setdefault((kind, word), {})[name] = None
        said = [
            (word, list(names))
            for (kind, word), names in kinds.items()
            if list(names) != [verbatim(self.element)] and (kind != "route" or self._branched)
        ]
        es, en = (
            "; ".join(
                f"{word(language)} {_listed([name(language) for name in names])}".strip()
                for word, names in said
            )
            for language in LANGUAGES
        )
        return Text(es, en) if said else None

    def case(self, subject: str, row: int) -> LoadCaseSummary | None:
        pack = self.cells.sheet.pack
        if subject != "case":
            if "case" not in pack.subjects[subject].links:
                return None
            subject, row = self.cells.follow(subject, row, ("case",))
        _, place = self.cells.follow(subject, row, ("hypothesis",))
        name, hypothesis = list(pack.definition.hypotheses.items())[place]
        details = [
            Message("explanation.tensions", state=self.report.name_of(hypothesis.state)),
            Message("explanation.no_wind")
            if hypothesis.wind == "none"
            else Message("explanation.wind", state=self.report.name_of(hypothesis.wind)),
            *self._breaks(row),
        ]
        poles = self.cells.number("case", Reference(("structure",), "poles"), row)
        if self.cells.number("case", Reference((), "by_pole"), row) == 1:
            pole = self.cells.number("case", Reference((), "pole_number"), row)
            details.insert(0, Message("explanation.pole", n=pole, of=poles))
        along = self._word("case", Reference(("along_state",), "name"), row)
        if along != hypothesis.state:
            details.append(Message("explanation.along", state=self.report.name_of(along)))
        return LoadCaseSummary(
            name,
            hypothesis.title or self.report.name_of(name),
            tuple(details),
            source_of(pack, hypothesis),
        )

    @property
    def _branched(self) -> bool:
        return len(self.report.project.design.routes) > 1

    def _breaks(self, case: int) -> Iterator[Text]:
        for which in ("first", "second"):
            subject, row = self.cells.follow("case", case, (f"{which}_broken",))
            if row != NO_ROW:
                _, route = self.cells.follow(subject, row, ("stop", "route"))
                wire = Message(
                    "explanation.numbered_wire",
                    n=self._number(subject, row),
                    route=self.report.project.design.routes[route].id,
                )
                ahead_pulls = self.cells.sheet.table("case").columns[f"{which}_side"][case] == 1
                yield Message(
                    "explanation.breaks", wire=wire, side=_BEHIND if ahead_pulls else _AHEAD
                )

    def _tags(self, subject: str, row: int) -> Iterator[Tag]:
        if row == NO_ROW:
            return
        described = self.cells.sheet.pack.subjects[subject]
        if subject in get_args(ElementKind):
            yield subject, _NONE, verbatim(self.report.elements.of(subject)[row].label)
            return
        paths = _TOLD_BY.get(subject) or filter(None, [described.element])
        for path in paths:
            yield from self._tags(*self.cells.follow(subject, row, tuple(path.split("."))))
        if subject == "route":
            yield subject, _NONE, verbatim(self.report.project.design.routes[row].id)
        elif subject in ("attachment", "wire"):
            at = self.cells.follow(subject, row, ("start",) if subject == "wire" else ())
            yield "wire", _WIRE, verbatim(self._number(*at))
        elif subject == "surface":
            kind = self._word(subject, Reference((), "kind"), row)
            yield subject, _NONE, _SURFACES.get(kind, verbatim(kind))
        elif "number" in described.quantities and subject != "state":
            yield subject, described.title or _NONE, verbatim(self._number(subject, row))
        elif "name" in described.quantities and subject != "hypothesis":
            name = self._word(subject, Reference((), "name"), row)
            yield (
                subject,
                _NONE,
                self.report.name_of(name) if subject == "state" else verbatim(name),
            )

    def _number(self, subject: str, row: int) -> str:
        return format_number(self.cells.number(subject, Reference((), "number"), row))

    def _word(self, subject: str, node: Reference, row: int) -> str:
        return str(self.cells.typed(self.cells.number(subject, node, row), "word") or "")


def _listed(names: list[str]) -> str:
    more = len(names) - _MOST_NAMES
    return ", ".join(names[:_MOST_NAMES]) + (f" (+{more})" if more > 0 else "")

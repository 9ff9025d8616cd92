"""Carries the text that was not understood through the making of routes, as doubts.

A doubt about a conductor, a voltage or an assembly travels in the place of that value, as a
`Doubtful`. So it goes on from row to row as a value does, and nothing is borrowed or assumed in its
stead. `restore_doubts` moves it to the `doubts` of the finished route. What becomes of a doubt
after that is in `readers/doubts.py`.
"""

import math
import re
from typing import Any

from checker.common.document import child
from checker.design.routes import RouteSettings
from checker.readers.defaults import Defaults
from checker.readers.doubts import add_doubt
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.cells.values import Doubtful
from checker.readers.tables.columns.unread_cells import subjects_of_prose
from checker.readers.tables.notation import catalog_name, looks_like, phrase, pole_size
from checker.readers.tables.routes.merging import same_value, structure_key
from checker.readers.tables.routes.question_doubts import QuestionDoubts
from checker.readers.tables.routes.runs import Run, Visit
from checker.readers.tables.routes.titles import SAME_VOLTAGE_CLASS, voltages_kv

_ROUTE_VALUES = ("conductor", "voltage_kv", "assembly")
_KIND_BY_ROLE = {
    "shield": "names_shield_wire",
    "neutral": "names_neutral",
    "cable": "names_telecom",
    "other": "names_low_voltage",
}
_KINDS_OF_WIRES = (
    *_KIND_BY_ROLE.values(),
    "names_second_circuit",
    "names_circuits",
    "names_branch",
    "names_buried_stretch",
)
HIGHEST_LOW_KV = 1
_FIGURES = re.compile(r"\d+")


def put_doubts_in_place_of_values(record: Record) -> None:
    """Make a `Doubtful` of each doubt that a row has in a column, unless it states that value."""
    for row in (record, *record.circuits.values()):
        for part, keys in ((row.route, _ROUTE_VALUES), (row.stop, ("assembly",))):
            doubts = part.branch("doubts")
            if doubts is None:
                continue
            for key in keys:
                if key in doubts and key not in part:
                    part.put(key, Doubtful(doubts[key]), doubts.origin(key))
                doubts.pop(key, None)
            if not doubts:
                del part["doubts"]


def restore_doubts(route: Node) -> None:
    """Move each `Doubtful` of a finished route, and of its stops, to their `doubts`."""
    for part in (route, *route["stops"]):
        for key in _ROUTE_VALUES:
            if isinstance(part.get(key), Doubtful):
                add_doubt(part, key, str(part[key]), part, key)
                del part[key]


class UnreadCellDoubts:
    """Makes doubts of the cells that were not read, where the file gives no such thing elsewhere.

    A cell that only repeats the default hides nothing, and is let be.
    """

    def __init__(
        self,
        structures: dict[str, Node],
        visits: dict[str, list[Visit]],
        questions: QuestionDoubts,
        defaults: Defaults,
        remarks: Remarks,
    ) -> None:
        self._questions = questions
        self._structures = structures
        self._visits = visits
        self._remarks = remarks
        self._defaults = defaults
        self._default_route = defaults.settings.route or RouteSettings.model_construct()
        self._default_pole = default_value("pole", defaults)

    def raise_in(self, run: Run) -> None:
        """Raise the doubts of a run's rows. Every sheet must have been added by now."""
        if not any(record.unread for record in run.stops):
            return
        for key in ("conductor", "voltage_kv"):
            if key not in run.route and not any(key in record.route for record in run.stops):
                self._doubt_wires_of_route(run, key)
        for index, record in enumerate(run.stops):
            # The row of a span may speak of either of its ends.
            reach = 2 if record.table.plan.kind == "span" else 1
            for position, reached in enumerate(run.stops[index : index + reach], index):
                self._doubt_structure(reached, record.unread)
                self._questions.raise_from_cells(Visit(run, position), record.unread)
            self._doubt_assembly(run, record)
            if "wires" in record.unread:
                self._doubt_other_wires(run, index)

    def _doubt_other_wires(self, run: Run, index: int) -> None:
        record = run.stops[index]
        text = record.unread["wires"]
        kinds = {kind for kind in _KINDS_OF_WIRES if looks_like(kind, text)}
        if kinds and kinds <= self._kinds_of_wires_at(record):
            return
        self._remarks.wires_in_passing.setdefault(text, record.unread.place("wires"))
        is_of_one_pole = kinds == {"names_branch"} and record.table.plan.kind != "span"
        for reached in [record] if is_of_one_pole else _stops_reached_by_wires(run, index):
            self._add(reached, "wires", record.unread)

    def _kinds_of_wires_at(self, record: Record) -> set[str]:
        """The wires that the file does give at a row's pole, which a remark may only describe."""
        visits = self._visits[structure_key(record)]
        kinds = set()
        if len(visits) > 1:
            kinds.add("names_branch")
        for visit in visits:
            for circuit, row in visit.record.circuits.items():
                if "conductor" in row.route:
                    role = circuit.partition(" ")[0]
                    kinds.add(_KIND_BY_ROLE.get(role, "names_second_circuit"))
            voltage_kv = self._voltage_of(visit.run)
            if isinstance(voltage_kv, float) and voltage_kv <= HIGHEST_LOW_KV:
                kinds.add("names_low_voltage")
        return kinds

    def _voltage_of(self, run: Run) -> object:
        for route in (run.route, run.stops[0].route):
            if "voltage_kv" in route:
                return route["voltage_kv"]
        return self._default_route.voltage_kv

    def _doubt_wires_of_route(self, run: Run, key: str) -> None:
        default = getattr(self._default_route, key)
        for record in run.stops:
            if key in record.unread and not _repeats_default(record.unread[key], default):
                self._put_doubtful(record, "route", key)

    def _doubt_assembly(self, run: Run, record: Record) -> None:
        if "assembly" not in record.unread or "assembly" in record.stop:
            return
        if "assembly" in run.route or any("assembly" in each.route for each in run.stops):
            return
        if not _repeats_default(record.unread["assembly"], self._default_route.assembly):
            self._put_doubtful(record, "stop", "assembly")

    def _put_doubtful(self, record: Record, scope: str, key: str) -> None:
        part = record.node(scope)
        part.put(key, Doubtful(record.unread[key]), record.unread.origin(key))
        self._defaults.apply_aliases({scope: part})

    def _doubt_structure(self, record: Record, unread: Node) -> None:
        structure = self._structures[structure_key(record)]
        is_pole_open = "pole" in unread and "pole" not in structure
        if is_pole_open and not _describes_the_pole(unread["pole"], self._default_pole):
            self._add(record, "pole", unread)
        if "equipment" in unread and "equipment" not in structure:
            self._doubt_equipment(record, unread)

    def _doubt_equipment(self, record: Record, unread: Node) -> None:
        """An alias says which item a text means, or that it means none."""
        if record.table.plan.kind == "span" or not self._defaults.has_alias(unread["equipment"]):
            self._add(record, "equipment", unread)
            return
        item = Node(unread.origin("equipment"), {"item": unread["equipment"]})
        self._defaults.apply_aliases({"equipment": item})
        if item:
            self._structures[structure_key(record)]["equipment"] = [item]

    def _add(self, record: Record, about: str, unread: Node) -> None:
        add_doubt(self._structures[structure_key(record)], about, unread[about], unread, about)


def _stops_reached_by_wires(run: Run, index: int) -> list[Record]:
    """A row may speak of the span that leaves its pole or, if the first is blank, that arrives."""
    may_arrive = index > 0 and "wires" in run.stops[-1].unread
    first = index - 1 if may_arrive else index
    return run.stops[first : index + 2]


def default_value(about: str, defaults: Defaults) -> Any:
    """The default pole, conductor, assembly or voltage, or None."""
    if about == "pole":
        return child(defaults.written.branch("structure"), "pole")
    return getattr(defaults.settings.route, about, None)


def says_only_the_default(about: str, text: str, defaults: Defaults) -> bool:
    """Whether a clause, such as «Conductor ACSR 1/0», ends by naming the default."""
    default = default_value(about, defaults)
    if about == "pole":
        return _describes_the_pole(text, default)
    words = text.rstrip(".").split()
    for start in range(len(words)):
        if _repeats_default(" ".join(words[start:]), default):
            return about not in subjects_of_prose(" ".join(words[:start]))
    return False


def _repeats_default(text: str, default: str | float | None) -> bool:
    """Whether a text names the default conductor, assembly or voltage, and no other."""
    if default is None:
        return False
    if isinstance(default, float):
        named_kv = voltages_kv(text)
        return any(math.isclose(kv, default, rel_tol=SAME_VOLTAGE_CLASS) for kv in named_kv)
    return same_value("conductor", text, default) or phrase(text) == phrase(default)


def _describes_the_pole(text: str, pole: str | None) -> bool:
    """Whether a text gives the figures of this pole, and neither others nor another material."""
    if pole is None:
        return False
    name = catalog_name("poles", text)
    if name is not None:
        return name == catalog_name("poles", pole)
    size = pole_size(text)
    if size is None or size != pole_size(pole) or len(_FIGURES.findall(text)) > 2:
        return False
    return not any(looks_like("names_other_material", each) for each in (text, pole))

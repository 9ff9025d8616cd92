"""Finds the assembly at each stop of a table: where one is lacking, and where it is contradicted.

An assembly is the arrangement of crossarms and insulators that holds a circuit on a pole. A pole
that several routes share may have it written on only one of its rows. An operator's code may also
tell the number of poles or a neutral wire, and then stands over the columns that say otherwise.
"""

from collections.abc import Mapping

from checker.catalog.catalog import Catalog
from checker.common.messages import Message
from checker.common.problems import quote
from checker.design.materials import Assembly
from checker.design.routes import RouteSettings
from checker.readers.column_plan import ColumnPlan, ReadingPlan
from checker.readers.doubts import add_doubt
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.cells.values import Doubtful
from checker.readers.tables.columns.unread import partly_read
from checker.readers.tables.notation import catalog_name
from checker.readers.tables.routes.merging import same_value
from checker.readers.tables.routes.runs import Run, Visit


class AssemblyResolver:
    """Looks up and completes the assemblies of one workbook."""

    def __init__(
        self,
        plan: ReadingPlan,
        catalog: Catalog,
        default_route: RouteSettings | None,
        remarks: Remarks,
    ) -> None:
        self._plan = plan
        self._catalog = catalog
        self._default_name = default_route.assembly if default_route else None
        self._remarks = remarks
        self._by_name: dict[object, Assembly | None] = {}
        self._columns_reported: set[ColumnPlan] = set()

    def named(self, name: object) -> Assembly | None:
        """The assembly of this name. An unknown one is None here, and becomes a doubt later."""
        if not name or isinstance(name, Doubtful):
            return None
        if name not in self._by_name:
            known = catalog_name("assemblies", str(name), self._catalog)
            self._by_name[name] = self._catalog.item("assemblies", known) if known else None
        return self._by_name[name]

    def is_unknown(self, key: str, name: object) -> bool:
        """Whether a route's value is in doubt, or is a name that the catalog lacks."""
        if isinstance(name, Doubtful):
            return True
        if key == "conductor":
            return not catalog_name("conductors", str(name), self._catalog)
        return key == "assembly" and self.named(name) is None

    def name_at(self, run: Run, record: Record) -> object:
        """The name of the assembly at a stop: its row's, else its route's, else the default."""
        own = record.stop.get("assembly") or record.route.get("assembly")
        return own or run.route.get("assembly") or self._default_name

    def function_at(self, run: Run, record: Record) -> str | None:
        """The function that the assembly at a stop is made for, if it is made for one."""
        assembly = self.named(self.name_at(run, record))
        return assembly.function if assembly else None

    def complete(self, visits_by_structure: Mapping[str, list[Visit]]) -> None:
        """Give an assembly to the stops at shared poles, and check each count of poles."""
        for visits in visits_by_structure.values():
            circuits = {""}
            for visit in visits:
                circuits.update(visit.record.circuits)
            for circuit in sorted(circuits):
                self._complete_circuit(visits, circuit)
            for visit in visits:
                self._check_pole_count(visit, visits)

    def already_carries(
        self, run: Run, role: str, span_ends: tuple[Record, Record], wire: Record
    ) -> bool:
        """Whether the assemblies at both ends of a span hold a wire of this role, as a neutral.

        `wire` is the row whose columns give that wire apart. They must not name another conductor.
        """
        conductors = [self._conductors_in_role(run, record, role) for record in span_ends]
        if not all(conductors):
            return False
        own = conductors[0][0]
        stated = wire.route.get("conductor")
        if stated and own and not same_value("conductor", stated, own):
            pole = quote(span_ends[0].name)
            why = Message("routes.wire_disagrees", stated=quote(stated), pole=pole, own=quote(own))
            self._report_contradiction(wire, "route.conductor", why)
        return True

    def _conductors_in_role(self, run: Run, record: Record, role: str) -> list[str | None]:
        assembly = self.named(self.name_at(run, record))
        if assembly is None:
            return []
        return [wire.conductor for wire in assembly.wires if wire.role == role]

    def _complete_circuit(self, visits: list[Visit], circuit: str) -> None:
        """A shared pole may have its assembly on one row only, with the branch's as a second."""
        records = [visit.record.of_circuit(circuit) for visit in visits]
        taps = [record for record in records if record.shorthand.get("tap_assembly")]
        is_tap_used = False
        if len(visits) > 1:
            for visit, record in zip(visits, records, strict=True):
                if taps and _is_the_branch(visit, record, visits):
                    record.stop.take("assembly", taps[0].shorthand, "tap_assembly")
                    is_tap_used = True
                elif self._lacks_assembly(visit.run, record):
                    self._borrow_assembly(visit, records, circuit, visits[0].record.name)
        if taps and not is_tap_used:
            why = Message(
                "routes.tap_without_branch",
                pole=quote(visits[0].record.name),
                assembly=quote(taps[0].shorthand["tap_assembly"]),
            )
            self._report_contradiction(taps[0], "table.tap_assembly", why)
            tap = taps[0].shorthand
            structure = visits[0].record.structure
            add_doubt(structure, "wires", tap["tap_assembly"], tap, "tap_assembly")

    def _lacks_assembly(self, run: Run, record: Record) -> bool:
        if "assembly" in record.stop or "assembly" in run.route.get("doubts", ()):
            return False
        # The route's own assembly and the default one are those of the main circuit.
        return bool(record.circuit) or not self.name_at(run, record)

    def _borrow_assembly(
        self, visit: Visit, rows_of_the_pole: list[Record], circuit: str, pole: str
    ) -> None:
        """An end takes the assembly of the stop next to it, and any other stop that of its pole."""
        sources = rows_of_the_pole
        if visit.is_at_an_end:
            sources = [neighbour.of_circuit(circuit) for neighbour in _next_to_the_end(visit)]
        record = visit.record.of_circuit(circuit)
        for source in sources:
            if "assembly" in source.stop:
                assembly = quote(source.stop["assembly"])
                note = Message("routes.assembly_assumed", pole=quote(pole), assembly=assembly)
                self._remarks.note(record.stop.place("assembly"), note)
                record.stop.take("assembly", source.stop)
                record.route["lowered_assumed"] = True  # its height is as much a guess
                return

    def _check_pole_count(self, visit: Visit, visits: list[Visit]) -> None:
        """An operator's drawing says on how many poles it stands, and that stands over a count."""
        stated = visit.record.shorthand.get("pole_count")
        if not stated:
            return
        name = self.name_at(visit.run, visit.record)
        drawn = _poles_drawn(self.named(name))
        if drawn is None or stated == drawn:
            return
        for other in visits:
            other.record.structure.pop("frame", None)
        why = Message(
            "routes.pole_count_disagrees",
            pole=quote(visit.record.name),
            stated=stated,
            code=quote(name),
            poles=drawn,
        )
        self._report_contradiction(visit.record, "table.pole_count", why)

    def _report_contradiction(self, record: Record, field_name: str, why: Message) -> None:
        """Record a column as read only in part. Each column is reported once."""
        scope, key = field_name.split(".")
        place = record.node(scope).place(key)
        columns = [
            column
            for column in self._plan.columns
            if column.field == field_name and column.circuit == record.circuit
        ]
        on_its_sheet = [column for column in columns if column.sheet == place.sheet]
        column = (on_its_sheet or columns)[0]
        if column not in self._columns_reported:
            self._columns_reported.add(column)
            self._remarks.unread.append(partly_read(column, place, why))


def _is_the_branch(visit: Visit, record: Record, visits: list[Visit]) -> bool:
    """Whether a route ends at a pole that another passes, or with no assembly of its own there."""
    if not visit.is_at_an_end:
        return False
    return "assembly" not in record.stop or not all(other.is_at_an_end for other in visits)


def _next_to_the_end(visit: Visit) -> list[Record]:
    """The stop beside an end of a run. A run of one stop has none."""
    if visit.position == 0:
        return visit.run.stops[1:2]
    return [visit.run.stops[visit.position - 1]]


def _poles_drawn(assembly: Assembly | None) -> int | None:
    """On how many poles an assembly stands. A usual arrangement that is no drawing does not say."""
    if assembly is None:
        return None
    if assembly.frame:
        return assembly.frame.poles
    if assembly.function and assembly.basis != "assumed":
        return 1
    return None

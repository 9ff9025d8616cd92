"""The assemblies that a table names: where they are lacking, and where it contradicts them."""

from collections.abc import Mapping
from functools import cache, partial

from checker.catalog.catalog import Catalog
from checker.common.language import Text
from checker.design.materials import Assembly
from checker.design.routes import RouteSettings
from checker.readers.column_plan import ColumnPlan, ReadingPlan
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.columns.unread import contradicted
from checker.readers.tables.fields import say
from checker.readers.tables.notation import item_named
from checker.readers.tables.routes.runs import Run, same

Visits = list[tuple[Run, int]]


class AssemblyResolver:
    def __init__(
        self, plan: ReadingPlan, catalog: Catalog, lent: RouteSettings | None, remarks: Remarks
    ) -> None:
        self._plan, self._remarks = plan, remarks
        self._lent = lent and lent.assembly
        self.assembly = cache(partial(_assembly, catalog))
        self._told: set[ColumnPlan] = set()

    def name_at(self, run: Run, record: Record) -> object:
        own = record.value("stop", "assembly") or record.value("route", "assembly")
        return own or run.route.get("assembly") or self._lent

    def function_at(self, run: Run, record: Record) -> object:
        assembly = self.assembly(self.name_at(run, record))
        return record.value("stop", "function") or (assembly and assembly.function)

    def settle(self, visits: Mapping[str, Visits]) -> None:
        for own in visits.values():
            records = [run.stops[index] for run, index in own]
            for circuit in {"", *(circuit for record in records for circuit in record.circuits)}:
                self._frame_branches(own, circuit)
            self._count_poles(own)

    def carries(self, run: Run, role: str, span: tuple[Record, Record], wire: Record) -> bool:
        """Whether the main assemblies of a span already hold the wire that a column gives apart."""
        assemblies = [self.assembly(self.name_at(run, record)) for record in span]
        held = [[w for w in a.wires if w.role == role] if a else [] for a in assemblies]
        if not all(held):
            return False
        stated, own = wire.value("route", "conductor"), held[0][0].conductor
        if stated and own and not same("conductor", stated, own):
            why = say("routes.other_wire", stated=stated, pole=span[0].name, own=own)
            self._contradict(wire, "route.conductor", why)
        return True

    def _frame_branches(self, visits: Visits, circuit: str) -> None:
        """A repeated pole may be framed on one of its rows only, with a branch's as a second."""
        pole = visits[0][0].stops[visits[0][1]].name
        records = [run.stops[index].of(circuit) for run, index in visits]
        idle = tap = next((r for r in records if r.value("table", "tap_assembly")), None)
        ends = [index in (0, len(run.stops) - 1) for run, index in visits]
        for (run, index), record, is_end in zip(visits, records, ends, strict=True):
            stop = record["stop"]
            if len(visits) == 1:
                break
            if tap and is_end and ("assembly" not in stop or not all(ends)):
                aids, idle = tap["table"], None
                stop.take("assembly", aids, "tap_assembly")
            elif "assembly" not in stop and (circuit or not self.name_at(run, record)):
                beside = run.stops[index - 1 if index else 1 :][:1]
                lenders = [other.of(circuit) for other in beside] if is_end else records
                if lender := next((r["stop"] for r in lenders if "assembly" in r["stop"]), None):
                    words = say("routes.borrowed", pole=pole, assembly=lender["assembly"])
                    self._remarks.note(stop.place("assembly"), words)
                    stop.take("assembly", lender)
                    record["route"]["lowered_assumed"] = True  # and so is its height
        if idle:
            why = say("routes.idle_tap", pole=pole, assembly=idle["table"]["tap_assembly"])
            self._contradict(idle, "table.tap_assembly", why)

    def _count_poles(self, visits: Visits) -> None:
        """An operator's drawing says on how many poles it stands. A usual arrangement does not."""
        for run, record in ((run, run.stops[index]) for run, index in visits):
            stated, name = record.value("table", "pole_count"), self.name_at(run, record)
            if not (stated and (assembly := self.assembly(name))):
                continue
            is_drawn = assembly.frame or (assembly.function and assembly.basis != "assumed")
            if is_drawn and stated != (poles := assembly.frame.poles if assembly.frame else 1):
                for other, at in visits:
                    other.stops[at]["structure"].pop("frame", None)
                why = say("routes.other_count", pole=record.name, n=stated, code=name, poles=poles)
                self._contradict(record, "table.pole_count", why)

    def _contradict(self, record: Record, field: str, why: Text) -> None:
        """Once for each column."""
        scope, key = field.split(".")
        place = record[scope].place(key)
        own = (c for c in self._plan.columns if (c.field, c.circuit) == (field, record.circuit))
        column = min(own, key=lambda column: column.sheet != place.sheet)
        if column not in self._told:
            self._told.add(column)
            self._remarks.unread.append(contradicted(column, place, why))


def _assembly(catalog: Catalog, name: object) -> Assembly | None:
    """None for an unknown one, which is refused later with the other names."""
    known = item_named("assemblies", str(name), catalog) if name else None
    return catalog.item("assemblies", known) if known else None

"""From what tables say in their own way, often over several columns, to the design's fields."""

import math

from checker.common.problems import quote
from checker.readers.defaults import Defaults
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks, join_names
from checker.readers.tables import notation
from checker.readers.tables.cells.records import Record
from checker.readers.tables.fields import PARTS, say
from checker.readers.tables.notation import item_named, looks, phrase

_LEVELS_KV = {"1": (0, 1), "2": (1, 30), "3": (30, 57.5), "4": (57.5, 220)}
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}


def spell_out(
    records: list[Record], defaults: Defaults, lent_kv: float | None, remarks: Remarks
) -> None:
    """`lent_kv` is the voltage of a route that states none."""
    for circuit in ("", *records[0].table.circuits) if records else ():
        _join_conductors([record.of(circuit) for record in records])
    _check_levels(records, lent_kv, remarks)
    # Only a caution: such columns may also hold the free height or the working load.
    if odd := next(filter(_names_another_pole, records), None):
        words = say("routes.other_pole", pole=quote(odd["structure"]["pole"]))
        remarks.caution(odd["table"].place(min(_halves(odd))), words)
    # The row that starts a branch repeats a pole that another row describes.
    poles = {record.name for record in records if "pole" in record["structure"]}
    if bare := [r for r in records if _may_be_bare_ground(r) and r.name not in poles]:
        names = join_names([quote(record.name) for record in bare])
        remarks.caution(bare[0]["structure"].place("id"), say("routes.maybe_ground", names=names))
    for record in records:
        _poles_in_a_name(record)
        for step in (_pole, _deflection, _position) if record["table"] else ():
            step(record, remarks)
        _parts(record, remarks)
        for own in (record, *record.circuits.values()):
            defaults.rename({scope: own[scope] for scope in ("structure", "stop", "route")})
            if isinstance(written := own.value("stop", "function"), str):
                own["stop"]["function"] = notation.function_of(written) or written
        for scope, part in record.parts:
            defaults.rename({scope: part})


def _halves(record: Record) -> set[str]:
    return record["table"].keys() & {"pole_length_m", "pole_class"}


def _names_another_pole(record: Record) -> bool:
    aids, pole = record["table"], str(record.value("structure", "pole"))
    if not (_halves(record) and (named := notation.pole_figures(pole))):
        return False
    stated = f"{aids.get('pole_length_m', named[0]):g}x{aids.get('pole_class', f'{named[1]:g}')}"
    return not notation.is_same_pole(pole, stated)


def _may_be_bare_ground(record: Record) -> bool:
    """A surveyor's book numbers the points of the ground among the poles."""
    lacks_pole = "structure.pole" in record.table.filled and "pole" not in record["structure"]
    is_levelled = "chainage_m" in record["table"] and "ground_m" in record["structure"]
    return lacks_pole and is_levelled and not record["stop"].keys() & {"function", "assembly"}


def _poles_in_a_name(record: Record) -> None:
    """`2x12x750` and `H 12x750`."""
    if named := looks("frame_of_poles", str(record.value("structure", "pole"))):
        origin = record["structure"].origin("pole")
        record["structure"].put("pole", named[2], origin)
        record["structure"].put("frame", {"poles": int(named[1] or 2)}, origin)


def _pole(record: Record, remarks: Remarks) -> None:
    aids, structure, halves = record["table"], record["structure"], _halves(record)
    if "pole" not in structure and len(halves) == 2:
        pole = f"{aids['pole_length_m']:g}x{aids['pole_class']}"
        structure.put("pole", pole, aids.origin("pole_class"))
    elif "pole" not in structure and halves:
        remarks.refuse(aids.place(min(halves)), say("routes.half_a_pole"))
    if aids.get("pole_count", 0) > 1:
        frame = {"poles": aids["pole_count"]} | structure.get("frame", {})
        structure.put("frame", frame, aids.origin("pole_count"))
    if "earthing" in aids and "earthed" not in structure:
        structure.put("earthed", not looks("denial", aids["earthing"]), aids.origin("earthing"))


def _parts(record: Record, remarks: Remarks) -> None:
    """Move the row's guy, equipment and crossing to its parts, beside those that it counts."""
    for scope in [scope for scope in PARTS if scope in record.nodes]:
        if all(value == 0 or looks("denial", str(value)) for value in record[scope].values()):
            del record.nodes[scope]
    if kva := record.value("table", "power_kva"):
        item, origin = record.value("equipment", "item"), record["table"].origin("power_kva")
        if item is None or looks("transformer", str(item)):
            name = f"{item or ''} {kva:g} kVA".strip()
            if not item_named("equipment", name) and item_named("equipment", f"3F {name}"):
                remarks.note(origin(()), say("routes.three_phase", name=name))
                name = f"3F {name}"
            record["equipment"].put("item", name, origin)
        elif f"{kva:g}" not in str(item).replace(",", "."):
            record.parts.append(("equipment", Node(origin, {"item": f"{kva:g} kVA"})))
    for scope in [scope for scope in PARTS if record.nodes.get(scope)]:
        own, counted = record.nodes.pop(scope), [part for s, part in record.parts if s == scope]
        if counted and "item" not in own:
            for part in counted:
                part.fill(own)
        elif scope != "guy" or "azimuth_deg" in own:
            record.parts.append((scope, own))
        # A cable or an angle that is repeated down its column does not put a guy on every pole.
        elif "table.guy_count" not in record.table.columns and (
            "cable" in own or "guy.cable" not in record.table.columns
        ):
            own.update({} if "pole" in own or "count" in own else {"count": 1})
            record.parts.append((scope, own))


def _deflection(record: Record, remarks: Remarks) -> None:
    aids, stop = record["table"], record["stop"]
    if parts := sorted(aids.keys() & {"minutes", "seconds"}):
        given = [stop.get("deflection_deg", 0.0), aids.get("minutes", 0), aids.get("seconds", 0)]
        if max(map(abs, given[1:])) > 60:
            remarks.refuse(aids.place(parts[0]), say("routes.over_sixty"))
        size = sum(abs(part) / 60**power for power, part in enumerate(given))
        stop["deflection_deg"] = size * min(math.copysign(1, part) for part in given)
    if aids.get("left_deg") and aids.get("right_deg"):
        remarks.refuse(aids.place("right_deg"), say("routes.both_ways"))
    for key, sign in (("left_deg", -1), ("right_deg", 1)):
        if aids.get(key):
            size = abs(stop.get("deflection_deg") or aids[key])
            stop.put("deflection_deg", sign * size, aids.origin(key))
        elif key in aids:
            stop.setdefault("deflection_deg", 0.0)


def _position(record: Record, remarks: Remarks) -> None:
    aids = record["table"]
    if "position" not in aids:
        return
    if (position := notation.position_in(aids["position"])) is None:
        remarks.refuse(aids.place("position"), say("routes.no_position", cell=aids["position"]))
        return
    for key, degrees in zip(("latitude_deg", "longitude_deg"), position, strict=True):
        record["structure"].put(key, degrees, aids.origin("position"))


def _join_conductors(records: list[Record]) -> None:
    """`4/0` in one column and `ACSR` in another are one name. A blank continues either."""
    name, detail = "", ""
    for record in records:
        route, aids = record["route"], record["table"]
        if "conductor" not in route and "conductor_detail" not in aids:
            continue
        name = route.get("conductor", name)
        is_half = looks("family_or_size", name)
        detail = aids.get("conductor_detail", detail if is_half else "")
        is_new = not set(phrase(detail).split()) <= set(phrase(name).split())
        joins = is_new and (is_half or not name or notation.is_conductor(name))
        source = route if "conductor" in route else aids
        origin = source.origin("conductor" if source is route else "conductor_detail")
        route.put("conductor", f"{name} {detail}".strip() if joins else name, origin)


def _check_levels(records: list[Record], kv: float | None, remarks: Remarks) -> None:
    for record in records:
        kv = record["route"].get("voltage_kv", kv)
        named = looks("voltage_level", record["table"].get("voltage_level", ""))
        level = named and _ROMAN.get(named[1], named[1])
        if level and kv is not None and not _LEVELS_KV[level][0] <= kv < _LEVELS_KV[level][1]:
            low, high = _LEVELS_KV[level]
            cause = say("routes.other_level", level=level, low=low, high=high, kv=kv)
            remarks.refuse(record["table"].place("voltage_level"), cause)
            return

"""From what tables say in their own way, often over several columns, to the design's fields."""

import math

from checker.common.language import Text
from checker.common.problems import quote
from checker.readers.remarks import Remarks
from checker.readers.tables import looks
from checker.readers.tables.cautions import caution
from checker.readers.tables.layouts import phrase
from checker.readers.tables.notation import pole_figures
from checker.readers.tables.rivals import is_same_pole
from checker.readers.tables.table import Record
from checker.readers.traced import Node

_LEVELS_KV = {1: (0, 1), 2: (1, 30), 3: (30, 57.5), 4: (57.5, 220)}
_SEVERAL_POLES = Text(
    "una estructura de {count:g} postes no se puede revisar: solo se calculan postes sencillos",
    "a structure of {count:g} poles cannot be checked: only single poles are calculated",
)
_HALF_A_POLE = Text(
    "un poste requiere su longitud y su carga de rotura",
    "a pole needs both its length and its breaking load",
)
_OTHER_POLE = Text(
    "la longitud o la carga de esta fila no es la del poste {pole}, que es el que se revisó",
    "this row's length or load is not that of pole {pole}, which is the one checked",
)
_BOTH_WAYS = Text(
    "el apoyo tiene deflexión a la izquierda y a la derecha",
    "the structure has a deflection both to the left and to the right",
)
_OVER_SIXTY = Text("hay más de 60 minutos o segundos", "there are over 60 minutes or seconds")
_NO_POSITION = Text(
    "{cell} no es una latitud y una longitud", "{cell} is not a latitude and a longitude"
)
_OTHER_LEVEL = Text(
    "el nivel de tensión {level} va de {low:g} a {high:g} kV, y la ruta se revisaría a {kv:g} kV:"
    " escriba la tensión en kV",
    "voltage level {level} runs from {low:g} to {high:g} kV, and the route would be checked at"
    " {kv:g} kV: write the voltage in kV",
)


def apply_aids(records: list[Record], lent_kv: float | None, remarks: Remarks) -> None:
    """`lent_kv` is the voltage of a route that states none."""
    _join_conductors(records)
    _compare_poles(records, remarks)
    _check_levels(records, lent_kv, remarks)
    for record in records:
        _pole(record, remarks)
        _deflection(record, remarks)
        _position(record, remarks)


def _pole(record: Record, remarks: Remarks) -> None:
    aids = record["table"]
    halves = aids.keys() & {"pole_length_m", "pole_class"}
    if "pole" not in record["structure"] and len(halves) == 2:
        pole = f"{aids['pole_length_m']:g}x{aids['pole_class']}"
        record["structure"].put("pole", pole, aids.origin("pole_class"))
    elif "pole" not in record["structure"] and halves:
        remarks.refuse(aids.place(min(halves)), _HALF_A_POLE)
    if aids.get("pole_count", 0) > 1:
        remarks.refuse(aids.place("pole_count"), _SEVERAL_POLES.format(count=aids["pole_count"]))


def _compare_poles(records: list[Record], remarks: Remarks) -> None:
    """Only a caution: such columns may also hold the free height or the working load."""
    for record in records:
        aids, pole = record["table"], str(record.value("structure", "pole"))
        halves = aids.keys() & {"pole_length_m", "pole_class"}
        if halves and (named := pole_figures(pole)):
            length_m = aids.get("pole_length_m", named[0])
            stated = pole_figures(f"{length_m:g}x{aids.get('pole_class', f'{named[1]:g}')}")
            if not (stated and is_same_pole(named, stated)):
                caution(remarks, aids.place(min(halves)), _OTHER_POLE.format(pole=quote(pole)))
                return


def _deflection(record: Record, remarks: Remarks) -> None:
    aids, stop = record["table"], record["stop"]
    if parts := sorted(aids.keys() & {"minutes", "seconds"}):
        given = [stop.get("deflection_deg", 0.0), aids.get("minutes", 0), aids.get("seconds", 0)]
        if max(map(abs, given[1:])) > 60:
            remarks.refuse(aids.place(parts[0]), _OVER_SIXTY)
        size = sum(abs(part) / 60**power for power, part in enumerate(given))
        stop["deflection_deg"] = size * min(math.copysign(1, part) for part in given)
    if aids.get("left_deg") and aids.get("right_deg"):
        remarks.refuse(aids.place("right_deg"), _BOTH_WAYS)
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
    if (position := looks.position_in(aids["position"])) is None:
        remarks.refuse(aids.place("position"), _NO_POSITION.format(cell=quote(aids["position"])))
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
        is_half = looks.is_family_or_size(name)
        detail = aids.get("conductor_detail", detail if is_half else "")
        is_new = not set(phrase(detail).split()) <= set(phrase(name).split())
        joins = is_new and (is_half or not name or looks.is_conductor(name))
        source: Node = route if "conductor" in route else aids
        origin = source.origin("conductor" if source is route else "conductor_detail")
        route.put("conductor", f"{name} {detail}".strip() if joins else name, origin)


def _check_levels(records: list[Record], kv: float | None, remarks: Remarks) -> None:
    for record in records:
        kv = record["route"].get("voltage_kv", kv)
        level = looks.voltage_level(record["table"].get("voltage_level", ""))
        if level and kv is not None and not _LEVELS_KV[level][0] <= kv < _LEVELS_KV[level][1]:
            low, high = _LEVELS_KV[level]
            cause = _OTHER_LEVEL.format(level=level, low=low, high=high, kv=kv)
            remarks.refuse(record["table"].place("voltage_level"), cause)
            return

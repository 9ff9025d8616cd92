"""Turns what tables say in their own way, often over several columns, into the design's fields.

A length and a breaking load become a pole, degrees and minutes a deflection, a rating in kVA a
transformer. Each row is changed in place, and the user's aliases are then applied to it.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from checker.common.document import child
from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.readers.defaults import Defaults, spread_values
from checker.readers.doubts import add_doubt
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables import notation
from checker.readers.tables.cells.records import Record, RowPart
from checker.readers.tables.cells.values import Doubtful
from checker.readers.tables.columns.user_codes import CodedCell
from checker.readers.tables.fields import PARTS, STRUCTURES
from checker.readers.tables.notation import catalog_name, looks_like, phrase
from checker.readers.tables.routes.merging import merge_values
from checker.readers.tables.routes.row_doubts import put_doubts_in_place_of_values


class _VoltageRange(NamedTuple):
    low_kv: float
    high_kv: float


_VOLTAGE_LEVELS = {
    "1": _VoltageRange(0, 1),
    "2": _VoltageRange(1, 30),
    "3": _VoltageRange(30, 57.5),
    "4": _VoltageRange(57.5, 220),
}
_ROMAN_NUMERALS = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}
_NAMES_IN_THE_CATALOG = ("pole", "assembly", "conductor", "item", "cable")
_WORD = re.compile(r"[^\s(),;]+")


def expand_shorthand(
    records: list[Record], defaults: Defaults, default_kv: float | None, remarks: Remarks
) -> None:
    """Rewrite the rows of one table. `default_kv` is the voltage of a route that states none."""
    if not records:
        return
    for record in records:
        apply_coded_cells(record, defaults)
    for circuit in ("", *records[0].table.circuits):
        _join_conductor_columns([record.of_circuit(circuit) for record in records])
    _check_voltage_levels(records, default_kv, remarks)
    _warn_of_other_pole_figures(records, remarks)
    _warn_of_ground_points(records, remarks)
    for record in records:
        _expand_frame_in_pole_name(record.structure)
        if record.shorthand:
            _expand_pole(record)
            _expand_minutes_and_seconds(record, remarks)
            _expand_left_and_right(record, remarks)
            _expand_position(record, remarks)
        _gather_parts(record, remarks)
        put_doubts_in_place_of_values(record)
        _apply_aliases(record, defaults)
        _drop_equipment_that_is_none(record, defaults)
        _split_words_after_pole(record, defaults, remarks)
        _drop_word_before_guy_cables(record)


def apply_coded_cells(record: Record, defaults: Defaults) -> None:
    """Give a row the values that its codes stand for, by the `values` of the defaults."""
    for coded in record.coded_cells:
        _apply_coded_cell(record, coded, defaults)


def _apply_coded_cell(record: Record, coded: CodedCell, defaults: Defaults) -> None:
    column = next((each for each in record.table.plan.columns if each.index == coded.column), None)
    row = record.of_circuit(column.circuit if column else "")
    field_name = column.field if column else None
    scope, _, key = (field_name or "").partition(".")
    if coded.values is None:
        if scope:
            defaults.give_default(scope, row.node(scope), key)
        return
    if key in _NAMES_IN_THE_CATALOG and key not in coded.values:
        row.node(scope)[key] = coded.code  # As with an alias, the meaning only adds to the name.
    parts = {"structure": record.structure, "stop": row.stop, "route": row.route}
    if scope in PARTS:
        parts = {scope: row.node(scope)}
    elif "item" in coded.values:
        parts["equipment"] = row.node("equipment")
    elif "cable" in coded.values or "count" in coded.values:
        parts["guy"] = row.node("guy")
    spread_values(coded.values, parts, scope)
    for section, part in parts.items():
        _convert_numbers(section, part)


def _convert_numbers(scope: str, part: Node) -> None:
    """The defaults hold their numbers as text, and rows are compared and added up by value."""
    for key, value in part.items():
        field = STRUCTURES.field_called(f"{scope}.{key}") if type(value) is str else None
        if field is not None and field.kind == "number":
            number = field.meaning(value)
            part[key] = value if number is None else number


def _apply_aliases(record: Record, defaults: Defaults) -> None:
    """Apply the user's aliases, and after them the usual words for a structure's function."""
    for row in (record, *record.circuits.values()):
        defaults.apply_aliases({"structure": row.structure, "stop": row.stop, "route": row.route})
        _convert_numbers("route", row.route)
        function = row.stop.get("function")
        if isinstance(function, str):
            row.stop["function"] = notation.function_of(function) or function
    for part in record.parts:
        defaults.apply_aliases({part.scope: part.values})


# Wires


def _join_conductor_columns(records: list[Record]) -> None:
    """`4/0` in one column and `ACSR` in another are one name. A blank continues either."""
    name = detail = ""
    for record in records:
        if isinstance(record.route.get("conductor"), Doubtful):
            continue
        if "conductor" in record.route:
            name = record.route["conductor"]
            origin = record.route.origin("conductor")
        elif "conductor_detail" in record.shorthand:
            origin = record.shorthand.origin("conductor_detail")
        else:
            continue
        if "conductor_detail" in record.shorthand:
            detail = record.shorthand["conductor_detail"]
        elif not looks_like("family_or_size", name):
            detail = ""  # a whole name does not take the detail of the rows above
        record.route.put("conductor", _with_detail(name, detail), origin)


def _with_detail(name: str, detail: str) -> str:
    """A conductor's name with the words of its second column, unless it needs none of them."""
    if set(phrase(detail).split()) <= set(phrase(name).split()):
        return name
    if not name or looks_like("family_or_size", name) or notation.is_conductor(name):
        return f"{name} {detail}".strip()
    return name  # such as an alias, which the detail would spoil


def _check_voltage_levels(
    records: list[Record], default_kv: float | None, remarks: Remarks
) -> None:
    """Refuse the first row whose voltage level does not hold the voltage that would be checked."""
    voltage_kv = default_kv
    for record in records:
        voltage_kv = record.route.get("voltage_kv", voltage_kv)
        match = looks_like("voltage_level", record.shorthand.get("voltage_level", ""))
        if not match or not isinstance(voltage_kv, float):
            continue
        level = _ROMAN_NUMERALS.get(match[1], match[1])
        low_kv, high_kv = _VOLTAGE_LEVELS[level]
        if not low_kv <= voltage_kv < high_kv:
            cause = Message(
                "routes.voltage_outside_level", level=level, low=low_kv, high=high_kv, kv=voltage_kv
            )
            remarks.refuse(record.shorthand.place("voltage_level"), cause)
            return


# Poles


def _pole_figure_keys(record: Record) -> list[str]:
    """Which of the two figures of a pole a row gives in columns of their own."""
    return [key for key in ("pole_class", "pole_length_m") if key in record.shorthand]


def _warn_of_other_pole_figures(records: list[Record], remarks: Remarks) -> None:
    """It is no refusal, since such columns may also hold the free height or the working load."""
    for record in records:
        keys = _pole_figure_keys(record)
        if keys and _figures_are_another_poles(record):
            warning = Message("routes.pole_figures_disagree", pole=quote(record.structure["pole"]))
            remarks.warn(record.shorthand.place(keys[0]), warning)
            return


def _figures_are_another_poles(record: Record) -> bool:
    pole = str(record.structure.get("pole"))
    size = notation.pole_size(pole)
    if size is None:
        return False
    length_m = record.shorthand.get("pole_length_m", size.length_m)
    breaking_load = record.shorthand.get("pole_class", f"{size.breaking_load:g}")
    return not notation.is_same_pole(pole, f"{length_m:g}x{breaking_load}")


def _warn_of_ground_points(records: list[Record], remarks: Remarks) -> None:
    """A surveyor's book numbers the points of the ground among the poles."""
    # The row that starts a branch has no pole either, but it repeats one that does.
    poles = {record.name for record in records if "pole" in record.structure}
    points = [each for each in records if _may_be_ground_point(each) and each.name not in poles]
    if points:
        names = join_names([quote(point.name) for point in points])
        warning = Message("routes.may_be_ground_point", names=names)
        remarks.warn(points[0].structure.place("id"), warning)


def _may_be_ground_point(record: Record) -> bool:
    lacks_pole = "structure.pole" in record.table.filled and "pole" not in record.structure
    is_levelled = "chainage_m" in record.shorthand and "ground_m" in record.structure
    return lacks_pole and is_levelled and not record.stop.keys() & {"function", "assembly"}


def _expand_frame_in_pole_name(structure: Node) -> None:
    """`2x12x750` and `H 12x750` are frames of two poles 12x750."""
    match = looks_like("frame_of_poles", str(structure.get("pole")))
    if match:
        count, pole = match.groups()
        origin = structure.origin("pole")
        structure.put("pole", pole, origin)
        structure.put("frame", {"poles": int(count or 2)}, origin)


def _split_words_after_pole(record: Record, defaults: Defaults, remarks: Remarks) -> None:
    """`12/510 EXIST.` is the pole 12/510, which stands already. A function may follow it too."""
    written = record.structure.get("pole")
    if not isinstance(written, str):
        return
    split = _pole_and_words(written)
    if split.pole == written or catalog_name("poles", written):
        return
    origin = record.structure.origin("pole")
    record.structure["pole"] = split.pole
    for scope, key in (("structure", "existing"), ("stop", "function")):
        if getattr(split, key) is not None:
            merge_values(record.node(scope), Node(origin, {key: getattr(split, key)}), remarks)
    defaults.apply_aliases({"structure": record.structure})


class _NamedPole(NamedTuple):
    pole: str
    existing: bool | None = None
    function: str | None = None


@lru_cache(maxsize=1024)
def _pole_and_words(written: str) -> _NamedPole:
    """A pole's name without the words at its end that give its state or its function."""
    for word in _WORD.finditer(written):
        name = written[: word.start()].rstrip(" (,;-/")
        rest = written[word.start() :].strip(" (),;-")
        # A lone letter may as well be part of the product's name.
        if not notation.is_pole(name) or looks_like("initial", rest.rstrip(".")):
            continue
        if looks_like("existing|new", rest):
            return _pole_and_words(name)._replace(existing=bool(looks_like("existing", rest)))
        function = notation.function_of(rest)
        if function:
            return _pole_and_words(name)._replace(function=function)
    return _NamedPole(written)


def _expand_pole(record: Record) -> None:
    """The pole from its two figures, its frame from a count of poles, and its earthing."""
    shorthand = record.shorthand
    structure = record.structure
    if "pole" not in structure:
        keys = _pole_figure_keys(record)
        if len(keys) == 2:
            pole = f"{shorthand['pole_length_m']:g}x{shorthand['pole_class']}"
            structure.put("pole", pole, shorthand.origin("pole_class"))
        elif keys:
            half = shorthand.get("pole_class") or f"{shorthand['pole_length_m']:g} m"
            add_doubt(structure, "pole", half, shorthand, keys[0])
    if shorthand.get("pole_count", 0) > 1:
        frame = {"poles": shorthand["pole_count"]} | structure.get("frame", {})
        structure.put("frame", frame, shorthand.origin("pole_count"))
    if "earthing" in shorthand and "earthed" not in structure:
        is_earthed = not looks_like("denial", shorthand["earthing"])
        structure.put("earthed", is_earthed, shorthand.origin("earthing"))


# Angles and positions


def _expand_minutes_and_seconds(record: Record, remarks: Remarks) -> None:
    shorthand = record.shorthand
    if "minutes" not in shorthand and "seconds" not in shorthand:
        return
    degrees = record.stop.get("deflection_deg", 0.0)
    minutes = shorthand.get("minutes", 0)
    seconds = shorthand.get("seconds", 0)
    if max(abs(minutes), abs(seconds)) > 60:
        key = "minutes" if "minutes" in shorthand else "seconds"
        remarks.refuse(shorthand.place(key), Message("routes.over_sixty_minutes"))
    size_deg = sum((abs(degrees), abs(minutes) / 60, abs(seconds) / 3600))
    # The sign may stand on any of the three, and on a zero: -0° 30'.
    sign = min(math.copysign(1, part) for part in (degrees, minutes, seconds))
    record.stop["deflection_deg"] = size_deg * sign


def _expand_left_and_right(record: Record, remarks: Remarks) -> None:
    """A deflection from a column for turns to the left and another for turns to the right."""
    shorthand = record.shorthand
    if shorthand.get("left_deg") and shorthand.get("right_deg"):
        remarks.refuse(shorthand.place("right_deg"), Message("routes.deflection_both_ways"))
    for key, sign in (("left_deg", -1), ("right_deg", 1)):
        if shorthand.get(key):
            size_deg = abs(record.stop.get("deflection_deg") or shorthand[key])
            record.stop.put("deflection_deg", sign * size_deg, shorthand.origin(key))
        elif key in shorthand:
            record.stop.setdefault("deflection_deg", 0.0)


def _expand_position(record: Record, remarks: Remarks) -> None:
    """A latitude and a longitude from one cell."""
    if "position" not in record.shorthand:
        return
    written = record.shorthand["position"]
    position = notation.position_in(written)
    if position is None:
        cause = Message("routes.not_a_position", cell=quote(written))
        remarks.refuse(record.shorthand.place("position"), cause)
        return
    latitude_deg, longitude_deg = position
    origin = record.shorthand.origin("position")
    record.structure.put("latitude_deg", latitude_deg, origin)
    record.structure.put("longitude_deg", longitude_deg, origin)


# Guys, equipment and crossings


def _gather_parts(record: Record, remarks: Remarks) -> None:
    """Move the guy, equipment and crossing that a row describes to its list of parts."""
    counts_guys = any(part.scope == "guy" for part in record.parts)
    for scope in PARTS:
        # Beside a count of guys, an azimuth of 0 is north.
        if scope == "guy" and counts_guys and "azimuth_deg" in record.nodes.get(scope, ()):
            continue
        if scope in record.nodes and _says_there_is_none(record.nodes[scope]):
            del record.nodes[scope]
    if record.shorthand.get("power_kva"):
        _expand_rating(record, remarks)
    for scope in PARTS:
        if record.nodes.get(scope):
            _add_part(record, scope, record.nodes.pop(scope))


def _drop_word_before_guy_cables(record: Record) -> None:
    """A drawing's label `RET. 3/8"` is the cable 3/8"."""
    for part in record.parts:
        match = looks_like("guy_and_cable", str(part.values.get("cable", "")))
        if match:
            part.values["cable"] = match[1]


def _drop_equipment_that_is_none(record: Record, defaults: Defaults) -> None:
    """An alias may say that a text names no equipment. With no default item, there is then none."""
    if child(defaults.written.get("equipment"), "item") is None:
        record.parts = [part for part in record.parts if part.values or part.scope != "equipment"]


def _says_there_is_none(values: Node) -> bool:
    return all(value == 0 or looks_like("denial", str(value)) for value in values.values())


def _expand_rating(record: Record, remarks: Remarks) -> None:
    """A rating in kVA is that of the row's transformer, or a transformer beside its other item."""
    rating = f"{record.shorthand['power_kva']:g}"
    origin = record.shorthand.origin("power_kva")
    equipment = record.node("equipment")
    item = equipment.get("item")
    if item is not None and not looks_like("transformer", str(item)):
        if rating not in str(item).replace(",", "."):
            record.parts.append(RowPart("equipment", Node(origin, {"item": f"{rating} kVA"})))
        return
    name = f"{item or ''} {rating} kVA".strip()
    if not catalog_name("equipment", name) and catalog_name("equipment", f"3F {name}"):
        remarks.note(origin(()), Message("routes.three_phase_assumed", name=quote(name)))
        name = f"3F {name}"
    equipment.put("item", name, origin)


def _add_part(record: Record, scope: str, values: Node) -> None:
    """Add what a row's columns describe, either to the parts that it counts or as one more."""
    counted = [part for part in record.parts if part.scope == scope]
    if counted and "item" not in values:
        for part in counted:
            part.values.fill(values)
    elif scope != "guy" or "azimuth_deg" in values:
        record.parts.append(RowPart(scope, values))
    elif _implies_a_guy(record, values):
        if "pole" not in values:
            values.setdefault("count", 1)
        record.parts.append(RowPart(scope, values))


def _implies_a_guy(record: Record, guy: Node) -> bool:
    """A cable or an angle that is repeated down its column does not put a guy on every pole."""
    columns = record.table.columns
    if "table.guy_count" in columns:
        return False
    return "cable" in guy or "guy.cable" not in columns

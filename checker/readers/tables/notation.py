"""What designers write in a cell, other than catalog names and plain numbers."""

import re
from functools import lru_cache

from checker.common.problems import CauseError, quote
from checker.common.schema import fold
from checker.common.units import DecimalMark, parse_number
from checker.readers.tables.fields import field_named
from checker.readers.tables.layouts import phrase

NO_ROUTE = "(sin ruta)"

_OPENING = 60  # characters that tell what kind of row a text heads
_NOTHING = re.compile(r"[-–—−_ ]*|n ?[/.] ?a\.?|no aplica|ningun[oa]", re.IGNORECASE)
_FUNCTIONS = {
    phrase(words): function
    for function, synonyms in {
        "tangent": "s|susp|paso|tangente|alineado|alin|suspensión sencilla|suspensión simple",
        "angle": "angular|suspensión angular|suspensión en ángulo|ángulo suave|running angle",
        "anchor": "r|ret|retención doble|doble retención|doble terminal|retención en ángulo"
        "|retención angular|strain|double dead end|double deadend",
        "terminal": "fin|final|fin línea|final de línea|inicio|inicio de línea|arranque|remate"
        "|term|retención terminal|dead end|deadend|end",
    }.items()
    for words in synonyms.split("|")
}
_SIDES = dict.fromkeys(("d", "der", "derecha", "r", "rt", "right"), 1) | dict.fromkeys(
    ("i", "izq", "izquierda", "l", "lt", "left"), -1
)
_HEMISPHERES = {
    "latitude_deg": {"n": 1, "norte": 1, "s": -1, "sur": -1},
    "longitude_deg": {"e": 1, "este": 1, "w": -1, "o": -1, "oeste": -1},
}
_LETTERED = re.compile(r"([a-z]+)\.? ?([^a-z]+)|([^a-z(]+)\(?([a-z]+)\.?\)?", re.IGNORECASE)
_CHAINAGE = re.compile(r"(?:p?k)? ?(\d{1,4}) ?\+ ?(\d{3}(?:[.,]\d+)?)", re.IGNORECASE)
_POLE = re.compile(
    r"(?<![\d.,])((?:[6-9]|[12]\d)(?:[.,]\d+)?) ?m? ?[x×/*\- ] ?([2-9]\d\d|\d[.,]?\d{3})(?!\d)"
)
_ERROR = re.compile(r"#[¡¿]?(?:[A-ZÚ/0]{3,8}[!?]|N/[AD])|#{3,}|Err:\d{3}")
_MONTH = "(?:ene|jan|feb|mar|abr|apr|may|jun|jul|ago|aug|sept?|oct|nov|dic|dec)\\.?"
_DATE = re.compile(
    rf"\d\d?[-/ ]{_MONTH}(?:[-/ ]\d+)?|{_MONTH}[-/ ]\d+|\d{{4}}-\d\d-\d\d.*|\d\d?/\d\d?/\d{{2,4}}",
    re.IGNORECASE,
)
_TOTAL = re.compile(r"(?:sub ?|gran |longitud |long )?total(?:es|s)?\b|sumas?\b|sum$|promedio\b")
_SIGNATURE = re.compile(
    r"(?:notas?|notes?|observaciones|elaboro|reviso|aprobo|fuente|pagina|page)\b"
)
_ROUTE_TITLE = re.compile(
    r"(?:ramal|ruta|derivacion|circuito|troncal|route|branch|circuit|feeder)\b"
)
_SUMMARY_TITLE = re.compile(r"(?:resumen|cantidades|convenciones|summary|quantities|legend)\b")
_DITTO = re.compile(r"[ií]d(?:em)?\.|[ií]dem|igual|ditto|[\"”〃]|''", re.IGNORECASE)
_PHASES = re.compile(r"([123]) ?(?:f|ph|ø|φ|fases?)|(bi|tri)fasic[oa]|([abc]{1,3}|[rst]{1,3})")
_SECTION_TITLE = re.compile(r"(?:tramo|canton|seccion|section)\b")


def literal(written: str) -> str | None:
    """Text between «» is a name, whatever else it may look like."""
    return written[1:-1] if written.startswith("«") and written.endswith("»") else None


def protected(name: str) -> str:
    """A name as it must be written in a cell to be read back as it is."""
    mistakable = (
        name != " ".join(name.split())
        or name == NO_ROUTE
        or literal(name) is not None
        or is_ditto(name)
        or any(check(name) for check in (is_nothing, is_error, is_date, is_total, is_signature))
    )
    return f"«{name}»" if mistakable else name


def is_nothing(written: str) -> bool:
    return bool(_NOTHING.fullmatch(written))


def is_error(written: str) -> bool:
    return bool(_ERROR.fullmatch(written))


def is_date(written: str) -> bool:
    return bool(_DATE.fullmatch(written))


def is_pole(written: str) -> bool:
    return bool(_POLE.search(written.lower()))


def pole_figures(written: str) -> tuple[float, float] | None:
    """The length and the breaking load."""
    if not (match := _POLE.search(written.lower())):
        return None
    return float(match[1].replace(",", ".")), float(re.sub("[.,]", "", match[2]))


def is_total(written: str) -> bool:
    return bool(_TOTAL.match(fold(written[:_OPENING])))


def is_signature(written: str) -> bool:
    return written.endswith(":") or bool(_SIGNATURE.match(fold(written[:_OPENING])))


def is_route_title(written: str) -> bool:
    return bool(_ROUTE_TITLE.match(fold(written[:_OPENING])))


def is_summary_title(written: str) -> bool:
    return bool(_SUMMARY_TITLE.match(fold(written[:_OPENING])))


def is_ditto(written: str) -> bool:
    return bool(_DITTO.fullmatch(written))


def phase_count(written: str) -> int | None:
    """Of `3F`, `ABC` or `trifásico`. A line called single-phase may have one wire or two."""
    match = _PHASES.fullmatch(re.sub(r"(?<=[a-z])[-, ]+", "", fold(written)))
    if match is None:
        return None
    return len(set(match[3])) if match[3] else int(match[1] or {"bi": 2, "tri": 3}[match[2]])


def is_remark(written: str) -> bool:
    """Whether text alone in its row is for the reader's eye, and not a structure's name."""
    opening = fold(written[:_OPENING])
    return len(opening.split()) > 2 or ":" in opening or bool(_SECTION_TITLE.match(opening))


@lru_cache(maxsize=1024)
def function_of(written: str) -> str | None:
    function = field_named("stop.function")
    meaning = function.meaning(written) or function.meaning(written.replace(".", ""))
    return str(meaning) if meaning else _FUNCTIONS.get(phrase(written))


def side_of(written: str) -> int | None:
    """1 for a turn to the right, -1 for one to the left."""
    return _SIDES.get(phrase(written))


def angle_deg(written: str, key: str, decimal: DecimalMark | None, written_in: str = "") -> float:
    """An angle that may carry a letter in place of its sign: `12°30' I`, `74°05'W`."""
    signs = _SIDES if key == "deflection_deg" else _HEMISPHERES.get(key, {})
    if match := _LETTERED.fullmatch(written):
        letters, figure = match[1] or match[4], (match[2] or match[3]).strip()
        if sign := signs.get(letters.lower()):
            return signed(parse_number(figure, "deg", decimal, written_in), sign, written)
    return parse_number(written, "deg", decimal, written_in)


def signed(angle: float, sign: int, written: str) -> float:
    if angle < 0 < sign:
        raise CauseError(
            f"el signo del ángulo contradice a {quote(written)}",
            f"the angle's sign contradicts {quote(written)}",
        )
    return sign * abs(angle)


def chainage_m(written: str) -> float | None:
    """`K1+055,20` is 1055.2 m."""
    match = _CHAINAGE.fullmatch(written)
    return int(match[1]) * 1000 + float(match[2].replace(",", ".")) if match else None

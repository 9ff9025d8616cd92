"""Numbers as engineers print them, for findings and for every kind of report.

Both languages use a decimal point and no thousands mark.
"""

import math

_NO_VALUE = "—"

_USUAL_DECIMALS = {
    **dict.fromkeys(("daN", "daN·m", "kgf", "kg", "lb", "lb·ft", "psi", "Pa", "kgf/m³"), 0),
    **dict.fromkeys(("°", "°C", "%", "cm", "mm", "kV", "kVA", "MPa", "m/s", "km/h", "ft"), 1),
    **dict.fromkeys(("m", "in"), 2),
}
_UNITS_WITH_TRAILING_ZEROS = ("m",)
"""5.60 m says that the centimetre counts, while 35.0° would only be longer."""
_DEFAULT_DIGITS = 3
"""The significant digits of a ratio, or of a unit that has no usual number of decimals."""
_LEAST_WHOLE_COST = 10_000
_MAX_DECIMALS_TO_DISTINGUISH = 5


def format_number(
    value: float | None, unit: str | None = None, *, digits: int = 1, more: int = 0
) -> str:
    """A number without its unit, such as `5.60` for metres or `1050` for daN.

    It has the unit's usual decimals, or `digits` significant digits if that is finer, and then
    `more` decimals still.
    """
    if value is None or math.isnan(value):
        return _NO_VALUE
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"

    usual_decimals = _USUAL_DECIMALS.get(unit or "")
    if usual_decimals is None:
        usual_decimals = 0
        digits = max(digits, _DEFAULT_DIGITS)
    exponent = _exponent(value)
    if exponent >= 12 or exponent < -4:
        return f"{value:.{digits + more}g}"

    places = max(usual_decimals, digits - 1 - exponent) + more
    whole, _, decimals = f"{value:z.{places}f}".partition(".")
    decimals = decimals.rstrip("0")
    if unit in _UNITS_WITH_TRAILING_ZEROS:
        decimals = decimals.ljust(usual_decimals, "0")
    return f"{whole}.{decimals}" if decimals else whole


def format_distinct(demand: float | None, limit: float | None, unit: str | None) -> tuple[str, str]:
    """Two numbers, with as many more decimals as it takes to show that they differ."""
    if demand is None or limit is None or math.isclose(demand, limit, rel_tol=1e-9):
        return format_number(demand, unit), format_number(limit, unit)
    for more in range(_MAX_DECIMALS_TO_DISTINGUISH + 1):
        demand_text = format_number(demand, unit, more=more)
        limit_text = format_number(limit, unit, more=more)
        if demand_text != limit_text:
            break
    return demand_text, limit_text


def format_distinct_amounts(
    demand: float | None, limit: float | None, unit: str | None
) -> tuple[str, str]:
    """The same two numbers, each with its unit."""
    demand_text, limit_text = format_distinct(demand, limit, unit)
    return with_unit(demand_text, unit), with_unit(limit_text, unit)


def format_demand_and_limit(
    demand: float | None, limit: float | None, unit: str | None, status: str
) -> tuple[str, str]:
    """A verdict's two figures. Unless it passes, they must not be rounded to the same number."""
    if status == "pass":
        return format_number(demand, unit), format_number(limit, unit)
    return format_distinct(demand, limit, unit)


def with_unit(written: str, unit: str | None) -> str:
    """A number that is already written, followed by its unit."""
    if not unit or written == _NO_VALUE:
        return written
    if unit == "°":
        return written + unit
    return f"{written} {unit}"


def format_amount(value: float | None, unit: str | None, *, digits: int = 1) -> str:
    """A number with its unit, such as `5.60 m`."""
    return with_unit(format_number(value, unit, digits=digits), unit)


def format_ratio(utilisation: float) -> str:
    """A utilisation as a factor, such as `1.2` or `1.004`, so that a failure does not read 1.0."""
    for decimals in range(1, _MAX_DECIMALS_TO_DISTINGUISH + 1):
        written = f"{utilisation:.{decimals}f}"
        if float(written) != 1:
            break
    return written


def format_percent(utilisation: float | None) -> str:
    """A utilisation as a whole percentage, but never rounded to 100 % from either side."""
    if utilisation is None or not math.isfinite(utilisation):
        return format_number(utilisation)
    percent = 100 * utilisation
    if round(percent) != 100 or percent == 100:
        return f"{percent:.0f} %"
    if percent > 100:
        return f"{max(percent, 100.1):.1f} %"
    return f"{min(percent, 99.9):.1f} %"


def format_cost(cost: float) -> str:
    """A cost with its thousands apart, such as `2 450 000`, or to a tenth if it is small."""
    if cost < _LEAST_WHOLE_COST:
        return f"{round(cost, 1):g}"
    return f"{cost:,.0f}".replace(",", " ")


def _exponent(value: float) -> int:
    """The power of ten of the first digit. A value that is only rounding error counts as 0."""
    if abs(value) <= 1e-9:
        return 0
    return math.floor(math.log10(abs(value)))

"""Figures as engineers print them, with a decimal point and no thousands mark in both languages."""

import math

_DECIMALS = {
    **dict.fromkeys(("daN", "daN·m", "kgf", "kg", "lb", "lb·ft", "psi", "Pa", "kgf/m³"), 0),
    **dict.fromkeys(("°", "°C", "%", "cm", "mm", "kV", "kVA", "MPa", "m/s", "km/h", "ft"), 1),
    **dict.fromkeys(("m", "in"), 2),
}
_PADDED = ("m",)  # 5.60 m says that the centimetre counts; 35.0° would only be longer
_DIGITS = 3  # of a ratio, or of a unit with no habit of its own
_MOST_MORE = 6


def format_number(
    value: float | None, unit: str | None = None, *, digits: int = 1, more: int = 0
) -> str:
    """To its unit's usual place, or to `digits` significant ones if that is finer; then `more`."""
    if value is None or math.isnan(value):
        return "—"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    usual = _DECIMALS.get(unit or "")
    size = math.floor(math.log10(abs(value))) if abs(value) > 1e-9 else 0
    significant = max(digits, _DIGITS) if usual is None else digits
    if size >= 12 or size < -4:
        return f"{value:.{significant + more}g}"
    written = f"{value:z.{max(usual or 0, significant - 1 - size) + more}f}"
    whole, _, decimals = written.partition(".")
    decimals = decimals.rstrip("0").ljust((usual or 0) * (unit in _PADDED), "0")
    return f"{whole}.{decimals}" if decimals else whole


def format_distinct(demand: float | None, limit: float | None, unit: str | None) -> tuple[str, str]:
    """With as many more decimals as it takes to tell two figures that differ."""
    close = demand is None or limit is None or math.isclose(demand, limit, rel_tol=1e-9)
    for more in range(_MOST_MORE):
        pair = format_number(demand, unit, more=more), format_number(limit, unit, more=more)
        if close or pair[0] != pair[1]:
            break
    return pair


def format_demand_and_limit(
    demand: float | None, limit: float | None, unit: str | None, status: str
) -> tuple[str, str]:
    """A verdict's two figures. One that does not hold must show why."""
    if status == "pass":
        return format_number(demand, unit), format_number(limit, unit)
    return format_distinct(demand, limit, unit)


def with_unit(written: str, unit: str | None) -> str:
    if not unit or written == "—":
        return written
    return written + unit if unit == "°" else f"{written} {unit}"


def format_amount(value: float | None, unit: str | None, *, digits: int = 1) -> str:
    return with_unit(format_number(value, unit, digits=digits), unit)


def format_ratio(utilisation: float) -> str:
    """1.2 or 1.004: never 1.0 for what does not hold."""
    for decimals in range(1, _MOST_MORE):
        if float(written := f"{utilisation:.{decimals}f}") != 1:
            break
    return written


def format_percent(utilisation: float | None) -> str:
    """Whole, but never rounded to 100 % from either side."""
    if utilisation is None or not math.isfinite(utilisation):
        return format_number(utilisation)
    use = 100 * utilisation
    if round(use) != 100 or use == 100:
        return f"{use:.0f} %"
    return f"{max(use, 100.1) if use > 100 else min(use, 99.9):.1f} %"

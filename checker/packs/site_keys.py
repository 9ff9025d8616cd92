"""Tells which of the design format's own site keys a pack needs, so that no others are asked for.

It agrees with `unused_inputs.py`, which warns of a value that a design gives and no pack uses.
"""

from collections.abc import Iterator, Sequence

from checker.packs.dependencies import is_read
from checker.packs.pack import Pack
from checker.packs.sections import EntryName
from checker.packs.unused_inputs import reaches_the_wind, uses_weather

_KEY_BY_TEMPERATURE = {
    "minimum_c": "temperature_c.minimum",
    "coincident_c": "temperature_c.coincident",
    "mean_c": "temperature_c.mean",
    "conductor_max_c": "temperature_c.conductor_max",
}
_USUAL_KEYS = frozenset(
    {"altitude_m", "area", "wind_region", "soil", *_KEY_BY_TEMPERATURE.values()}
)


def site_keys_used(packs: Sequence[Pack]) -> frozenset[str]:
    """The design format's own keys of the site that any of these packs needs, such as `soil`.

    With no pack to go by, they are those that most packs need.
    """
    if not packs:
        return _USUAL_KEYS
    keys: set[str] = set()
    for pack in packs:
        keys.update(_site_keys_used_by(pack))
    return frozenset(keys)


def _site_keys_used_by(pack: Pack) -> Iterator[str]:
    for name in ("altitude_m", "area"):
        if uses_weather(pack, name):
            yield name
    if uses_weather(pack, "wind_speed_ms"):
        yield "wind_region"
    elif reaches_the_wind(pack, "wind_pressure_pa"):
        yield "wind_pressure_pa"
    if any(is_read(pack, EntryName("soil", name)) for name in pack.subjects["soil"].quantities):
        yield "soil"
    for name, key in _KEY_BY_TEMPERATURE.items():
        if uses_weather(pack, name):
            yield key

"""Names that stand for several wires: a spacer cable, or cables joined by `+`.

`SM34.5-3x63AAAC / Aluminium Clad Steel 7 Nº 8` is an insulation class in kV, three covered phases,
and the messenger that they hang from.
"""

import re
from typing import NamedTuple

_SPACER_CABLE = re.compile(
    r"(?:[13]\s*[x×]\s*)?SM\s*(?P<kv>\d\d(?:[.,]\d)?)\s*(?:kV)?\s*-\s*"
    r"(?P<phases>[1-6])\s*[x×]\s*(?P<phase>(?:[1-4]/0)?[^/]*)/(?P<messenger>.+)",
    re.IGNORECASE,
)


class Cable(NamedTuple):
    conductor: str
    messenger: str | None = None
    phases: int | None = None
    """How many of the conductor hang from the messenger."""
    class_kv: float = 0


def read_cables(written: str) -> list[Cable]:
    """Spacer cables come first. A plain name gives itself."""
    cables = [_cable(part.strip()) for part in written.split("+")]
    return sorted(cables, key=lambda cable: cable.messenger is None)


def _cable(written: str) -> Cable:
    found = _SPACER_CABLE.fullmatch(written)
    if not found:
        return Cable(written)
    class_kv = float(found["kv"].replace(",", "."))
    conductor = f"Covered {found['phase'].strip()} {class_kv:g} kV"
    return Cable(conductor, found["messenger"].strip(), int(found["phases"]), class_kv)

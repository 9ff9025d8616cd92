"""Adding, repeating or renaming a filled column never changes the design without a word."""

import random

import pytest

from checker.common.problems import InputError
from checker.common.validation import validate
from checker.design.model import Design
from tests.support.tables import design, reading

DEFAULTS = """\
route: {conductor: Swan, voltage_kv: 11.4, assembly: flat, stringing: {daily_percent: 3}}
structure: {pole: 14x1350}
"""
GOOD = {
    "Apoyo": "P1 P2 P3 P4 P5",
    "Función": "FL AL ANC ANG FL",
    "Poste": "12x1050 12x510 12x750 12x750 12x1050",
    "Armado": "triangle flag vertical flag triangle",
    "Vano adelante": "55 60 80 45 -",
    "Deflexión": "- 0 12 30 -",
    "Cota": "1400 1403 1409 1401 1398",
    "Conductor": "Penguin Penguin Penguin Penguin -",
    "Voltaje": "34,5 34,5 34,5 34,5 -",
    "EDS inicial": "14 14 16 16 -",
    "Altura de amarre": "8 8,5 9 8 8",
    "Empotramiento": "1,2 1,2 1,5 1,5 1,2",
    "Suelo": "blando blando duro blando blando",
    "Retenidas": "1 0 2 1 1",
    "Transformador": "- - - 45kVA -",
    "Reconectador": "- X - - -",
    "Cable de guarda": "EHS-1/4 EHS-1/4 - - -",
    "Cruce": "- río - vía -",
    "Cant. Soportes": "1 1 2 1 1",
}
STRANGERS = ["Zutano", "Dato", "Columna1", "Unnamed: 7", "Valor", "Otro", "Extra", "campo_9", ""]


def text_of(columns):
    rows = zip(*([header, *cells.split()] for header, cells in columns), strict=True)
    return "\n".join(map(";".join, rows))


def changed(chance):
    """The table, and whether the change gives a load that the good table does not have."""
    columns = list(GOOD.items())
    at = chance.randrange(1, len(columns))
    header, cells = columns[at]
    stranger = chance.choice([*STRANGERS, f"{header} 2", f"{header}.1", f"{header} bis"])
    other = " ".join(cells.split()[::-1])
    new = chance.choice([None, (header, cells), (header, other), (stranger, other)])
    if new is None:
        columns[at] = stranger, cells
    else:
        columns.insert(chance.randrange(1, len(columns) + 1), new)
    return text_of(columns), new is not None and new[1] != cells


@pytest.mark.parametrize("seed", range(4))
def test_a_change_of_columns_is_never_silent(seed):
    chance, good = random.Random(seed), design(text_of(GOOD.items()), DEFAULTS)
    assert not reading(text_of(GOOD.items()), DEFAULTS).unread
    for _ in range(100):
        text, says_more = changed(chance)
        try:
            read = reading(text, DEFAULTS)
            is_the_same = validate(Design, read.document) == good
        except InputError:
            continue
        if not is_the_same:
            assert any(left.may_bear for left in read.unread), text
        elif says_more:
            assert read.unread, text

"""Tells when a title, a note or a remark contradicts the site on which the design is checked.

The facts are the area, the altitude, the temperatures and the landform. A text that agrees with the
site, or that gives a figure which the site leaves out, says nothing new.
"""

import math

from checker.common.document import child
from checker.readers.remarks import Note
from checker.readers.tables.fields import SITE, TableField, field_named
from checker.readers.tables.notation import contains, looks_like, phrase, rough_number, without
from checker.readers.tables.vocabulary import Heading, meanings_of

_TOLERANCE_BY_FACT = {"altitude_m": 100.0, "temperature_c": 0.5}
"""How far a figure may be from the site's, in the fact's own unit, and still be the same."""


def contradicts_the_site(note: Note, site: object) -> bool:
    """Whether a text says otherwise than `site`, which is as the file and the defaults wrote it."""
    return (
        _names_another_area(note, site)
        or _names_a_landform(note.text, site)
        or _gives_another_figure(note, site)
    )


def _names_another_area(note: Note, site: object) -> bool:
    named = contains("named_area", phrase(note.with_label))
    if not named:
        return False
    area = field_named("design.site.area")
    used = area.meaning(child(site, "area"))
    return used is not None and used != area.meaning(named[0].split()[-1])


def _names_a_landform(text: str, site: object) -> bool:
    """A site that declares a landform has answered already. With none, it is taken as flat."""
    if not contains("landform_word", without("harmless_phrase", text)):
        return False
    topography = child(site, "topography")
    written = child(topography, "shape") or topography
    return field_named("design.site.topography.shape").meaning(written) in (None, "flat")


def _gives_another_figure(note: Note, site: object) -> bool:
    label, _, value = note.with_label.rpartition(":")
    figure = looks_like("site_figure", value.strip())
    field = _site_field(label) if figure else None
    if figure is None or field is None:
        return False
    written = site
    for key in field.path[1:]:
        written = child(written, key)
    used = field.meaning(written)
    if not isinstance(used, float):
        return False
    tolerance = _TOLERANCE_BY_FACT[field.path[1]]
    # «1.400» may be a thousand and four hundred.
    without_marks = figure[1].replace(".", "").replace(",", "")
    readings = (rough_number(figure[1]), rough_number(without_marks))
    return not any(math.isclose(reading, used, abs_tol=tolerance) for reading in readings)


def _site_field(label: str) -> TableField | None:
    for meaning in meanings_of(Heading(label), SITE).meanings:
        if not _TOLERANCE_BY_FACT.keys().isdisjoint(meaning.field.path):
            return meaning.field
    return None

"""Templates, one environment for each language."""

import hashlib
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker import reports
from checker.catalog.sources import source_text
from checker.common.basis import BASIS_NAMES
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import Problem
from checker.common.version import VERSION
from checker.desk import labels
from checker.reports.document.calculation_html import CALCULATION_CSS
from checker.service.access.accounts import ROLE_NAMES
from checker.verdicts.number_format import format_percent
from checker.verdicts.wording import assumed_value

FONTS = Path(reports.__file__).with_name("fonts")
STATIC_FILES = {
    path.name: path
    for path in (
        *Path(__file__).with_name("static").iterdir(),
        *FONTS.glob("*.ttf"),
        CALCULATION_CSS,
    )
}

_AGES = (
    (86_400, Message("desk.site.d_ago")),
    (3_600, Message("desk.site.h_ago")),
    (60, Message("desk.site.min_ago")),
)


def render(template: str, language: Language, **context: Any) -> bytes:
    page = _environment(language).get_template(template).render(context)
    # A cause may quote text that UTF-8 cannot carry.
    return page.encode(errors="backslashreplace")


@cache
def _environment(language: Language) -> Environment:
    def in_language(value: object) -> object:
        if isinstance(value, Problem):
            return value.describe(language)
        return value(language) if isinstance(value, Text) else "" if value is None else value

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=in_language,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        t=lambda key, /, **values: Message(key, **values)(language),
        language=language,
        static=_static_address,
        version=VERSION,
        labels=labels,
        basis_names=BASIS_NAMES,
        role_names=ROLE_NAMES,
    )
    environment.filters.update(
        figure=_figure,
        percent=format_percent,
        age=_age,
        catalog_words=source_text,
        assumed=assumed_value,
        pair=lambda value: (value, value),
    )
    return environment


@cache
def _static_address(name: str) -> str:
    """It changes with the file, so that browsers may keep what they have fetched."""
    return f"/static/{name}?v={hashlib.sha256(STATIC_FILES[name].read_bytes()).hexdigest()[:8]}"


def _age(moment: datetime) -> Text:
    seconds = (datetime.now(UTC) - moment).total_seconds()
    told = (text.format(n=int(seconds // unit)) for unit, text in _AGES if seconds >= unit)
    return next(told, Message("desk.site.just_now"))


def _figure(value: float | None) -> str:
    """A datum as it was stated."""
    return "—" if value is None else f"{value:.10g}"

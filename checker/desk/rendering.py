"""Renders the desk's Jinja templates, and lists the static files that they link to.

`_environment` has the functions and filters that every template may use. The chief one is
`t("topic.name", slot=value)`, which gives a message of the catalog in the page's language.
"""

import hashlib
from datetime import UTC, datetime
from functools import cache, partial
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
from checker.verdicts.number_format import format_cost, format_percent
from checker.verdicts.wording import assumed_value

_DESK_FOLDER = Path(__file__).parent
_FONTS_FOLDER = Path(reports.__file__).with_name("fonts")
_STATIC_PATHS = (
    *(_DESK_FOLDER / "static").iterdir(),
    *_FONTS_FOLDER.glob("*.ttf"),
    CALCULATION_CSS,
)
STATIC_FILES = {path.name: path for path in _STATIC_PATHS}
"""Every file that is served under /static, by its name."""

_MINUTE_S = 60
_HOUR_S = 60 * _MINUTE_S
_DAY_S = 24 * _HOUR_S


def render(template: str, language: Language, **context: Any) -> bytes:
    """A template as the bytes of a page, in one language."""
    page = _environment(language).get_template(template).render(context)
    # A cause may quote text that UTF-8 cannot carry.
    return page.encode(errors="backslashreplace")


@cache
def _environment(language: Language) -> Environment:
    """Jinja's settings for one language. Each language compiles its own templates once."""
    environment = Environment(
        loader=FileSystemLoader(_DESK_FOLDER / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=partial(_in_language, language),
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        t=partial(_translate, language),
        language=language,
        static=_static_address,
        version=VERSION,
        labels=labels,
        basis_names=BASIS_NAMES,
        role_names=ROLE_NAMES,
    )
    environment.filters.update(
        figure=_figure,
        cost=format_cost,
        percent=format_percent,
        age=_age,
        source_text=source_text,
        assumed=assumed_value,
        pair=_as_option,
    )
    return environment


def _translate(language: Language, key: str, /, **values: object) -> str:
    return Message(key, **values)(language)


def _in_language(language: Language, value: object) -> object:
    """What `{{ value }}` prints: a text or a problem in the page's language, and None as blank."""
    if isinstance(value, Problem):
        return value.describe(language)
    if isinstance(value, Text):
        return value(language)
    if value is None:
        return ""
    return value


@cache
def _static_address(name: str) -> str:
    """A static file's address. It changes with the file, so that browsers may keep their copy."""
    return f"/static/{name}?v={hashlib.sha256(STATIC_FILES[name].read_bytes()).hexdigest()[:8]}"


def _age(moment: datetime) -> Text:
    """How long ago a moment was, in the largest unit that fits."""
    seconds = (datetime.now(UTC) - moment).total_seconds()
    if seconds >= _DAY_S:
        return Message("desk.site.days_ago", n=int(seconds // _DAY_S))
    if seconds >= _HOUR_S:
        return Message("desk.site.hours_ago", n=int(seconds // _HOUR_S))
    if seconds >= _MINUTE_S:
        return Message("desk.site.minutes_ago", n=int(seconds // _MINUTE_S))
    return Message("desk.site.just_now")


def _figure(value: float | None) -> str:
    """A figure with all the digits that it was stated with, or a dash if there is none."""
    return "—" if value is None else f"{value:.10g}"


def _as_option(value: str) -> tuple[str, str]:
    """An option for the `select` macro, whose label is its own value."""
    return value, value

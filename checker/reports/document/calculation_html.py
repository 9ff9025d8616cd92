"""A worked verdict for a page, where each figure opens to its own working."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.calculation import Worked
from checker.reports.mathml import mathml

CALCULATION_CSS = Path(__file__).with_name("working.css")


def calculation_html(work: Worked, language: Language, anchor: str = "step") -> str:
    """Every word in it is escaped. `anchor` starts the ids of its steps."""
    return _template().render(
        work=work,
        homes=_homes(work),
        anchor=anchor,
        mathml=mathml,
        more=Message("explanation.more")(language),
    )


def _homes(work: Worked) -> dict[int, int | None]:
    """Each line is worked out once: in the outline, or under the nearest line that uses it."""
    steps = [place for section in work.sections for place, _ in section.steps]
    values = [place for section in work.sections for place in section.values]
    homes: dict[int, int | None] = dict.fromkeys((*steps, *values))
    tables = [place for place in steps if work.lines[place].parts]
    for place in (nearest_first := list(homes)):
        line = work.lines[place]
        for used in (u for part in line.parts for u in part.uses) if place in tables else line.uses:
            if used not in homes:
                homes[used] = place
                nearest_first.append(used)
    return homes


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(CALCULATION_CSS.parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("working.html")

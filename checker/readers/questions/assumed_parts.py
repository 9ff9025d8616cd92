"""The questions about the parts that Apoyo assumes where a file is silent: guys and assemblies.

The check asks for such a part only if the assumed one is overloaded, which is not known yet. So
the defaults that would describe it are offered, and only what a guy cannot do without is needed.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from checker.common.document import child, list_under, node_at
from checker.common.language import verbatim
from checker.common.messages import Message
from checker.common.problems import join_names
from checker.common.unread import Unread
from checker.readers.questions.preview import Preview
from checker.readers.questions.question import FLAG_CHOICES, Question, Topic
from checker.readers.tables.fields import field_named
from checker.readers.tables.notation import catalog_name

_NEEDED_BY_A_PLACED_GUY = ("cable", "below_top_m", "angle_deg")
_ALTERNATIVES = (("rod_m", "anchor_capacity_dan"), ("insulator_height_m", "earthed"))
"""Either key of a pair answers its question."""
_ONLY_OF_A_PLACED_GUY = ("insulator_height_m", "earthed")
_MOST_CODES = 60


def guy_settings() -> list[Question]:
    """What the defaults can say of every guy."""

    def question(key: str, detail: Message, **more: Any) -> Question:
        return Question(Topic.GUYS, ("guy", key), field_named(f"guy.{key}").label, detail, **more)

    return [
        question("cable", Message("questions.guy_cable"), kind="conductors"),
        question("below_top_m", Message("questions.guy_below_top"), unit="m"),
        question("angle_deg", Message("questions.guy_angle"), unit="°"),
        question("rod_m", Message("questions.guy_rod"), unit="m"),
        question("anchor_capacity_dan", Message("questions.guy_anchor"), unit="daN"),
        question("insulator_height_m", Message("questions.guy_insulator"), unit="m"),
        question("earthed", Message("questions.guy_earthed"), choices=FLAG_CHOICES),
    ]


def guy_questions(preview: Preview) -> list[Question]:
    """Each of those settings, as needed or offered if some guy lacks it."""
    guys = list(_guys_in(preview))
    placed = [guy for guy in guys if child(guy, "azimuth_deg") is not None]
    # A layer that is still unread may hold placed guys, and must be settled in the same pass.
    may_get_guys = any((unread.name, "guys") in unread.suggested for unread in _open_parts(preview))
    questions = []
    for question in guy_settings():
        key = question.key[-1]
        asked_of = placed if key in _ONLY_OF_A_PLACED_GUY else guys
        is_needed = key in _NEEDED_BY_A_PLACED_GUY and any(_lacks(guy, key) for guy in placed)
        is_offered = may_get_guys or any(_lacks(guy, key) for guy in asked_of)
        questions.append(replace(question, is_needed=is_needed, is_offered=is_offered))
    return questions


def _open_parts(preview: Preview) -> list[Unread]:
    return [unread for unread in preview.unread if not unread.ignored]


def _guys_in(preview: Preview) -> Iterator[dict[str, Any]]:
    """Every guy. A cable that is in doubt is asked about by its own text, so it counts as given."""
    for structure in list_under(preview.tree, "structures"):
        cable_in_doubt = node_at(structure, ("doubts", "guy_cable"))
        for guy in list_under(structure, "guys"):
            if isinstance(guy, dict):
                yield {**guy, "cable": guy.get("cable") or cable_in_doubt}


def _lacks(guy: dict[str, Any], key: str) -> bool:
    answers = next((pair for pair in _ALTERNATIVES if key in pair), (key,))
    return all(guy.get(answer) is None for answer in answers)


def assembly_questions(preview: Preview) -> list[Question]:
    """An alias for each code that gives only its assembly's function."""
    questions = []
    for code, structures in _structures_by_assembly(preview).items():
        name = catalog_name("assemblies", code, preview.catalog)
        assembly = preview.catalog.item("assemblies", name) if name else None
        if assembly is None or not assembly.function_only:
            continue
        function = f", function: {assembly.function}" if assembly.function else ""
        detail = Message("questions.coded_assembly", names=join_names(structures), more=function)
        key = ("aliases", code)
        questions.append(Question(Topic.ASSEMBLY, key, verbatim(code), detail, kind="assemblies"))
    return questions[:_MOST_CODES]


def _structures_by_assembly(preview: Preview) -> dict[str, list[str]]:
    structures: dict[str, list[str]] = {}
    for route in list_under(preview.tree, "routes"):
        for stop in list_under(route, "stops"):
            assembly = child(stop, "assembly") or child(route, "assembly")
            if isinstance(assembly, str):
                structures.setdefault(assembly, []).append(str(child(stop, "structure")))
    return structures

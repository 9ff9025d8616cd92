"""A reviewer's «what if» on one structure. It is worked on a copy, and nothing is stored."""

from dataclasses import dataclass
from typing import Any

from checker.answers.edits import Edit
from checker.answers.trials import try_change
from checker.common.document import Document
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote, suggest
from checker.common.validation import ModelT, validate
from checker.design.materials import Stringing
from checker.design.model import Design
from checker.design.structures import Structure
from checker.design.writing import design_yaml
from checker.service.submissions.report_cache import LoadedSubmission
from checker.service.submissions.views import view
from checker.verdicts.result import Verdict

TrialForm = dict[str, str]
"""The form's filled fields, as they were typed."""

_OF_POLE, _OF_GUYS = ("pole", "embedment_m"), ("cable", "angle_deg", "rod_m")
FIELDS = ("at", *_OF_POLE, "guys", *_OF_GUYS, "route", "daily_percent")


@dataclass(frozen=True)
class Trial:
    pole: str
    embedment_m: float | None
    guys: int
    routes: dict[str, float | None]
    """Those that stop there, each with its daily percentage. All four are as submitted."""
    verdicts: list[list[Verdict]]
    """For each pack, those that the change can reach."""


@view("trial")
def trial_of(live: LoadedSubmission, asked: TrialForm) -> Trial:
    design = live.project.design
    packs = [live.pack(check.position) for check in live.submission.checks]
    structure = _structure(design, asked)
    guys = live.project.network.tables["guy"].links["structure"] == design.structures.index(
        structure
    )
    routes = (design.routes[number] for number in _routes_at(design, structure))
    return Trial(
        structure.pole,
        structure.embedment_m,
        int(guys.sum()),
        {route.id: route.stringing.daily_percent if route.stringing else None for route in routes},
        list(try_change(live.project, packs, _edit(design, asked))),
    )


@view("changed_design")
def changed_design(live: LoadedSubmission, asked: TrialForm) -> str:
    design = live.project.design
    edit = _edit(design, asked)
    try_change(live.project, [live.pack(0)], edit)  # refuses what a check of the file would
    return design_yaml(edit.applied_to(design).noting(live.project.unread)).decode()


def _edit(design: Design, asked: TrialForm) -> Edit:
    structure = _structure(design, asked)
    tree = structure.model_dump(mode="json", exclude_unset=True) | _among(asked, _OF_POLE)
    if "pole" in asked:
        tree.pop("material", None)  # the new name says it
    guys: list[dict[str, Any]] = tree.get("guys", [])
    if asked.get("guys", "0") != "0":
        guys.append({"count": asked["guys"]})
    if _among(asked, _OF_GUYS) and not guys:
        raise InputError.at(Place(), Message("desk.trial.no_guys"))
    tree["guys"] = [guy | _among(asked, _OF_GUYS) for guy in guys]
    changed = (_read(Structure, tree),)
    if "daily_percent" not in asked:
        return Edit(changed)
    number = _route(design, structure, asked.get("route"))
    # A section's own tension would stand over the route's, and the change would do nothing.
    freed = {
        (number, place): (stop.model_copy(update={"stringing": None, "tensions_dan": None}),)
        for place, stop in enumerate(design.routes[number].stops)
        if stop.stringing or stop.tensions_dan
    }
    return Edit(changed, {number: _read(Stringing, _among(asked, ("daily_percent",)))}, freed)


def _structure(design: Design, asked: TrialForm) -> Structure:
    name, by_id = asked.get("at", ""), {s.id: s for s in design.structures}
    if name not in by_id:
        raise InputError.at(
            Place(), Message("desk.trial.no_structure", name=quote(name)) + suggest(name, by_id)
        )
    return by_id[name]


def _routes_at(design: Design, structure: Structure) -> list[int]:
    return [
        number
        for number, route in enumerate(design.routes)
        if any(stop.structure == structure.id for stop in route.stops)
    ]


def _route(design: Design, structure: Structure, name: str | None) -> int:
    for number in _routes_at(design, structure):
        if name in (None, design.routes[number].id):
            return number
    raise InputError.at(
        Place(),
        Message("desk.trial.no_route", name=quote(name))
        if name
        else Message("desk.trial.not_on_a_route"),
    )


def _among(asked: TrialForm, keys: tuple[str, ...]) -> TrialForm:
    return {key: asked[key] for key in keys if key in asked}


def _read(model: type[ModelT], tree: dict[str, Any]) -> ModelT:
    return validate(model, Document(tree, lambda _: Place()))

"""The jobs behind the page where a reviewer tries a change to one structure.

A worker turns the typed form into an `Edit`, and checks it on a copy of the design. The submitted
design does not change. The page itself is `pages/trial.py`.
"""

from dataclasses import dataclass
from typing import Any

from checker.answers.edits import Edit, StopIndex
from checker.answers.trials import try_one_edit
from checker.common.document import Document
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote, suggest
from checker.common.validation import ModelT, validate
from checker.design.materials import Stringing
from checker.design.model import Design
from checker.design.routes import Stop
from checker.design.structures import Structure
from checker.design.writing import design_yaml
from checker.service.submissions.report_cache import LoadedSubmission
from checker.service.submissions.views import view
from checker.verdicts.result import Verdict

TrialForm = dict[str, str]
"""The form's filled fields, as they were typed."""

_POLE_FIELDS = ("pole", "embedment_m")
_GUY_FIELDS = ("cable", "angle_deg", "rod_m")
FORM_FIELDS = ("at", *_POLE_FIELDS, "guys", *_GUY_FIELDS, "route", "daily_percent")
"""`at` names the structure, and `guys` says how many to add. The others are keys of the design."""


@dataclass(frozen=True)
class Trial:
    """The structure as it was submitted, and the verdicts that it would have with the change."""

    pole: str
    embedment_m: float | None
    guys: int
    routes: dict[str, float | None]
    """The routes that stop there, each with its daily tension as a percentage of strength."""
    verdicts: list[list[Verdict]]
    """For each pack, the verdicts that the change can reach."""


@view("trial")
def trial_of(loaded: LoadedSubmission, form: TrialForm) -> Trial:
    """Checks the change that a form describes, under all the submission's packs."""
    project = loaded.project
    design = project.design
    packs = [loaded.pack(check.position) for check in loaded.submission.checks]
    structure = _find_structure(design, form)
    # The network's guys are counted, since one entry of the design may stand for several.
    structure_of_guy = project.network.tables["guy"].links["structure"]
    is_own_guy = structure_of_guy == design.structures.index(structure)
    return Trial(
        pole=_pole_as_submitted(structure),
        embedment_m=structure.embedment_m,
        guys=int(is_own_guy.sum()),
        routes=_daily_percents(design, structure),
        verdicts=list(try_one_edit(project, packs, _edit_from(form, design))),
    )


@view("changed_design")
def changed_design(loaded: LoadedSubmission, form: TrialForm) -> str:
    """The whole design in YAML, with the change that a form describes."""
    project = loaded.project
    edit = _edit_from(form, project.design)
    # Trying the change refuses whatever a check of the downloaded file would.
    try_one_edit(project, [loaded.pack(0)], edit)
    changed = edit.applied_to(project.design).with_unread(project.unread)
    return design_yaml(changed.model_copy(update={"origin": project.origin})).decode()


def _pole_as_submitted(structure: Structure) -> str:
    """A pole that was not understood goes by the file's own text, and not by its stand-in."""
    if structure.doubts is not None and structure.doubts.pole is not None:
        return quote(structure.doubts.pole)
    return structure.pole


def _edit_from(form: TrialForm, design: Design) -> Edit:
    structure = _find_structure(design, form)
    changed = _changed_structure(structure, form)
    if "daily_percent" not in form:
        return Edit((changed,))
    route_number = _find_route(design, structure, form.get("route"))
    stringing = _validated(Stringing, {"daily_percent": form["daily_percent"]})
    stops = _stops_without_own_tension(design, route_number)
    return Edit((changed,), {route_number: stringing}, stops)


def _changed_structure(structure: Structure, form: TrialForm) -> Structure:
    """The structure with the form's pole and new guys. The guy fields apply to all its guys."""
    tree = structure.model_dump(mode="json", exclude_unset=True)
    tree |= _filled_among(_POLE_FIELDS, form)
    if "pole" in form:
        tree.pop("material", None)  # The new pole's name says it.
        (tree.get("doubts") or {}).pop("pole", None)
    guys: list[dict[str, Any]] = tree.get("guys", [])
    if form.get("guys", "0") != "0":
        guys.append({"count": form["guys"]})
    guy_changes = _filled_among(_GUY_FIELDS, form)
    if guy_changes and not guys:
        raise InputError.at(Place(), Message("desk.trial.no_guys_to_change"))
    tree["guys"] = [guy | guy_changes for guy in guys]
    return _validated(Structure, tree)


def _stops_without_own_tension(
    design: Design, route_number: int
) -> dict[StopIndex, tuple[Stop, ...]]:
    """A section's own tension would stand over the route's, and the change would do nothing."""
    stops: dict[StopIndex, tuple[Stop, ...]] = {}
    for stop_number, stop in enumerate(design.routes[route_number].stops):
        if stop.stringing or stop.tensions_dan:
            cleared = stop.model_copy(update={"stringing": None, "tensions_dan": None})
            stops[route_number, stop_number] = (cleared,)
    return stops


def _daily_percents(design: Design, structure: Structure) -> dict[str, float | None]:
    percents = {}
    for number in _routes_stopping_at(design, structure):
        route = design.routes[number]
        percents[route.id] = route.stringing.daily_percent if route.stringing else None
    return percents


def _find_structure(design: Design, form: TrialForm) -> Structure:
    name = form.get("at", "")
    by_id = {structure.id: structure for structure in design.structures}
    if name not in by_id:
        cause = Message("desk.trial.unknown_structure", name=quote(name)) + suggest(name, by_id)
        raise InputError.at(Place(), cause)
    return by_id[name]


def _find_route(design: Design, structure: Structure, name: str | None) -> int:
    """The number of the named route or, with no name, of the first that stops at the structure."""
    for number in _routes_stopping_at(design, structure):
        if name is None or name == design.routes[number].id:
            return number
    if name:
        raise InputError.at(Place(), Message("desk.trial.route_not_here", name=quote(name)))
    raise InputError.at(Place(), Message("desk.trial.not_on_a_route"))


def _routes_stopping_at(design: Design, structure: Structure) -> list[int]:
    numbers = []
    for number, route in enumerate(design.routes):
        if any(stop.structure == structure.id for stop in route.stops):
            numbers.append(number)
    return numbers


def _filled_among(fields: tuple[str, ...], form: TrialForm) -> TrialForm:
    return {field: form[field] for field in fields if field in form}


def _validated(model: type[ModelT], tree: dict[str, Any]) -> ModelT:
    """A part of a design from typed values. Its problems have no place, as there is no file."""
    return validate(model, Document(tree, lambda _path: Place()))

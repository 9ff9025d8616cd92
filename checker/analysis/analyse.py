"""Opens the sheet of a project under a pack, with every table and solver of this package."""

from checker.analysis.cases import CASES
from checker.analysis.counted_guys import COUNTED_GUYS
from checker.analysis.guy_loads import GUY_LOADS
from checker.analysis.loads import LOADS
from checker.analysis.response import RESPONSE
from checker.analysis.stringing import STRINGING
from checker.analysis.wind_direction import WIND_DIRECTION
from checker.common.document import Document
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, quote, suggest
from checker.network.project import Project
from checker.packs.own_names import OWN_PREFIX
from checker.packs.pack import Pack
from checker.packs.site_fields import refused_site_values
from checker.sheet.sheet import Sheet
from checker.sheet.sparing import SparingSheet

_METHODS = CASES | LOADS | STRINGING | WIND_DIRECTION | RESPONSE | COUNTED_GUYS | GUY_LOADS


def analyse(project: Project, pack: Pack) -> Sheet:
    """The project's sheet under the pack. Nothing on it is computed until it is asked for.

    Raises InputError if the design gives a site value or a parameter that the pack does not take.
    """
    site = Document({"site": project.design.site.for_packs}, lambda _: Place())
    problems = list(refused_site_values(site, pack))
    if problems:
        raise InputError(problems)
    network = project.network.in_states(pack.states)
    sheet = SparingSheet(network, pack, _METHODS, _replaced_parameters(project, pack))
    sheet.ask()
    return sheet


def _replaced_parameters(project: Project, pack: Pack) -> dict[str, float]:
    """The values that the design gives for parameters of this pack, or of those it extends."""
    replaced: dict[str, float] = {}
    problems = []
    for pack_id in pack.lineage:
        for written, value in project.design.parameters.get(pack_id, {}).items():
            # An older pack's parameter is kept under a prefix if Apoyo has since taken its name.
            name = written
            if OWN_PREFIX + written in pack.definition.parameters:
                name = OWN_PREFIX + written
            replaced[name] = value
            objection = _objection_to(pack, name, value)
            if objection:
                problems.append(
                    Problem(Place(element=f"parameters.{pack_id}.{written}"), objection)
                )
    if problems:
        raise InputError(problems)
    return replaced


def _objection_to(pack: Pack, name: str, value: float) -> Message | None:
    """Why a design may not set this parameter to this value, if it may not."""
    parameters = pack.definition.parameters
    open_names = list(filter(pack.is_open, parameters))
    if name not in open_names:
        cause = Message("parameters.not_open", name=quote(name), pack=pack.id)
        return cause + suggest(name, open_names)
    least, most = parameters[name].bounds
    if not least <= value <= most:
        return Message("parameters.out_of_range", value=value, least=least, most=most)
    return None

"""Opens the sheet of a project under a pack."""

from checker.analysis.cases import CASES
from checker.analysis.guy_loads import GUY_LOADS
from checker.analysis.response import RESPONSE
from checker.analysis.stringing import STRINGING
from checker.analysis.wind_direction import WIND_DIRECTION
from checker.common.document import Document
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, quote, suggest
from checker.network.project import Project
from checker.packs.first_release import OWN_PREFIX
from checker.packs.pack import Pack
from checker.packs.site_fields import refused_site_values
from checker.sheet.sheet import Sheet

_METHODS = CASES | STRINGING | WIND_DIRECTION | RESPONSE | GUY_LOADS


def analyse(project: Project, pack: Pack) -> Sheet:
    site = Document({"site": project.design.site.for_packs}, lambda _: Place())
    if problems := list(refused_site_values(site, pack)):
        raise InputError(problems)
    network = project.network.in_states(pack.states)
    return Sheet(network, pack, _METHODS, _replaced_parameters(project, pack))


def _replaced_parameters(project: Project, pack: Pack) -> dict[str, float]:
    parameters = pack.definition.parameters
    open_names = list(filter(pack.is_open, parameters))
    replaced: dict[str, float] = {}
    problems = []
    for owner in pack.lineage:
        for written, value in project.design.parameters.get(owner, {}).items():
            place = Place(element=f"parameters.{owner}.{written}")
            name = OWN_PREFIX + written if OWN_PREFIX + written in parameters else written
            replaced[name] = value
            if name not in open_names:
                cause = Message("parameters.not_open", name=quote(name), pack=pack.id) + suggest(
                    name, open_names
                )
                problems.append(Problem(place, cause))
                continue
            least, most = parameters[name].bounds
            if not least <= value <= most:
                problems.append(
                    Problem(
                        place,
                        Message("parameters.out_of_range", value=value, least=least, most=most),
                    )
                )
    if problems:
        raise InputError(problems)
    return replaced

"""What a pack's weather states and the hypotheses that name them must satisfy."""

from collections.abc import Iterator

from checker.common.document import KeyPath
from checker.common.language import Text
from checker.common.problems import quote, suggest
from checker.design.routes import STATES
from checker.packs.definition import PackDefinition
from checker.packs.schema import STATE_FIGURES
from checker.packs.vocabulary import load_vocabulary

_CALM = ("daily", "stringing")
_WINDS = ("none", "max_wind", "reduced_wind")
_NOT_AMONG = Text("{name} no es uno de: {known}", "{name} is not one of: {known}")
_NO_TEMPERATURE = Text(
    "un estado nuevo necesita «temperature_c»", "a new state needs «temperature_c»"
)
_ONLY_TEMPERATURE = Text(
    "de este estado solo se puede cambiar «temperature_c»",
    "only «temperature_c» of this state can be changed",
)
_TAKEN = Text("«{subject}» ya usa este nombre", "«{subject}» already uses this name")


def weather_faults(definition: PackDefinition) -> Iterator[tuple[KeyPath, Text]]:
    for name, state in definition.states.items():
        if name in _CALM:
            changed = (key for key in STATE_FIGURES if getattr(state, key) is not None)
            yield from (
                (("states", name, k), _ONLY_TEMPERATURE) for k in changed if k != "temperature_c"
            )
        elif name not in STATES:
            if state.temperature_c is None:
                yield ("states", name), _NO_TEMPERATURE + suggest(name, STATES)
            yield from ((("states", name), _TAKEN.format(subject=s)) for s in _users_of(name))
    winds = (
        *_WINDS,
        *(n for n, s in definition.states.items() if s.wind_share and n not in _WINDS),
    )
    for name, hypothesis in definition.hypotheses.items():
        named = [("state", hypothesis.state), *(("along", s) for s in hypothesis.along)]
        for key, word in (*named, ("wind", hypothesis.wind)):
            known = winds if key == "wind" else definition.state_names
            if word not in known:
                cause = _NOT_AMONG.format(name=quote(word), known=", ".join(known))
                yield ("hypotheses", name, key), cause


def _users_of(name: str) -> Iterator[str]:
    """A state becomes a link of these subjects, and must not hide another of their names."""
    for subject, described in load_vocabulary().subjects.items():
        names = (*described.links, *described.groups, *described.quantities, "site", "none")
        if STATES[0] in described.links and name in names:
            yield subject

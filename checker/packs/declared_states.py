"""Checks the weather states in which a design declares tensions against those that packs have.

A design is read before it meets a pack, so its model takes any name under `tensions_dan`.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.common.document import Document, KeyPath, child, list_under
from checker.common.messages import Message
from checker.common.problems import Problem, quote, suggest
from checker.design.routes import STATES
from checker.packs.pack import Pack
from checker.packs.site_fields import known_packs


def unknown_states(
    design: Document, packs: Sequence[Pack] = (), libraries: Sequence[Path] = ()
) -> Iterator[Problem]:
    """A problem for each declared state that no known pack has, which is probably misspelt."""
    declared = added_states_declared(design)
    known = _states_of(packs)
    if all(state in known for state in declared):
        return
    # The state may be meant for a pack that is not in this check. Loading them all is slow, so it
    # is done only now.
    known = _states_of([*packs, *known_packs(libraries)])
    for state, path in declared.items():
        if state not in known:
            cause = Message("pack.unknown_state", name=quote(state), known=", ".join(known))
            yield design.problem(path, cause + suggest(state, known))


def added_states_declared(design: Document) -> dict[str, KeyPath]:
    """Each state, beyond the engine's, in which a tension is declared, and where it first is."""
    declared: dict[str, KeyPath] = {}
    for path, part in _routes_and_stops(design):
        tensions_dan = child(part, "tensions_dan")
        if not isinstance(tensions_dan, dict):
            continue
        for state in tensions_dan:
            if state not in STATES:
                declared.setdefault(state, (*path, "tensions_dan", state))
    return declared


def _states_of(packs: Sequence[Pack]) -> list[str]:
    states: list[str] = list(STATES)
    for pack in packs:
        states += pack.definition.added_states
    return list(dict.fromkeys(states))


def _routes_and_stops(design: Document) -> Iterator[tuple[KeyPath, object]]:
    for route_index, route in enumerate(list_under(design.tree, "routes")):
        yield ("routes", route_index), route
        for stop_index, stop in enumerate(list_under(route, "stops")):
            yield ("routes", route_index, "stops", stop_index), stop

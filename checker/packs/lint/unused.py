"""Finds what a pack states and nothing reads. Most often, that is a misspelt override."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.common.document import child
from checker.common.messages import Message
from checker.common.problems import quote, suggest
from checker.packs.consistency import Fault
from checker.packs.dependencies import is_needed, parts_of_formulas_with, resolve
from checker.packs.expression import Constant, Lookup, Node, Reference
from checker.packs.lint.own_entries import own_entries
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, QUANTITIES, TABLES, EntryName, EntryPath

_SECTIONS_READ_BY_FORMULAS = (PARAMETERS, TABLES, "site", QUANTITIES)


def unused_entries(pack: Pack, descendants: Sequence[Pack]) -> Iterator[Fault]:
    """The pack's own entries that have no effect in it, nor in these packs that extend it."""
    taken_hypotheses: set[str] = set()
    for rule_id in pack.definition.rules:
        taken_hypotheses.update(pack.hypotheses_of(rule_id))

    for path, stated in own_entries(pack):
        section = path[0]
        name = EntryName.at(path)
        if section in _SECTIONS_READ_BY_FORMULAS:
            if not any(is_needed(reader, name) for reader in (pack, *descendants)):
                yield path, Message("lint.unused_entry") + suggest(name.name, _siblings(pack, name))
            elif section == TABLES:
                yield from _rows_never_read(pack, name.name, child(stated, "rows") or {})
        elif section == "hypotheses" and name.name not in taken_hypotheses:
            yield path, Message("lint.unused_hypothesis")
        elif section == "findings":
            yield from _unknown_names_in_finding(pack, path, stated)
        elif section == "questions":
            yield from _unknown_names_in_question(pack, name.name)


def _siblings(pack: Pack, name: EntryName) -> list[str]:
    """The other names of the same subject or section, one of which may have been meant."""
    if name.owner in pack.subjects:
        names = list(pack.subjects[name.owner].quantities)
    else:
        names = list(pack.tree[name.owner])
    return [other for other in names if other != name.name]


def _unknown_names_in_finding(pack: Pack, path: EntryPath, finding: Any) -> Iterator[Fault]:
    known_by_key = {
        "rules": list(pack.definition.rules),
        "explains": list(pack.definition.findings),
    }
    for key, known in known_by_key.items():
        for name in child(finding, key) or ():
            if name not in known:
                cause = Message("lint.unknown_name_in_finding", name=quote(name))
                yield (*path, key), cause + suggest(name, known)


def _unknown_names_in_question(pack: Pack, name: str) -> Iterator[Fault]:
    """A question about a misspelt name, or for no rule, would leave its failures as they are."""
    question = pack.definition.questions[name]
    for about in question.about:
        if not _is_reachable(pack, question.each, about.split(".")):
            cause = Message("lint.unknown_name_in_finding", name=quote(about))
            yield ("questions", name, "about"), cause
    if not any(map(question.concerns, pack.definition.rules)):
        cause = Message("lint.unknown_name_in_finding", name=quote(", ".join(question.rules)))
        yield ("questions", name, "rules"), cause


def _is_reachable(pack: Pack, subject: str, names: list[str]) -> bool:
    """Whether some links lead from a subject to a last link or a quantity."""
    first, *rest = names
    described = pack.subjects[subject]
    if first in described.links:
        return not rest or _is_reachable(pack, described.links[first].to, rest)
    return not rest and first in described.quantities


def _rows_never_read(pack: Pack, table: str, rows: dict[str, object]) -> Iterator[Fault]:
    reachable = _reachable_rows(pack, table)
    if reachable is None:
        return
    for key, row in rows.items():
        if row is not None and key not in reachable:
            cause = Message("lint.unused_row", key=quote(key)) + suggest(key, reachable)
            yield (TABLES, table, "rows", key), cause


def _reachable_rows(pack: Pack, table: str) -> list[str] | None:
    """The keys at which a table's rows can be looked up, or None if no warning is wanted.

    Only a table whose row the design picks is judged, since a norm's table is often copied whole.
    """
    reachable: list[str] = []
    design_picks_row = False
    for part in parts_of_formulas_with(pack, table):
        if isinstance(part.node, Lookup) and part.node.table == table:
            words = _possible_words(pack, part.subject, part.node.operands[0])
            if not words:
                return None
            if len(words) > 1:
                design_picks_row = True
            reachable += words
    return reachable if design_picks_row else None


def _possible_words(pack: Pack, subject: str, key: Node) -> tuple[str, ...]:
    """The words that a key can be. There are none if that is not known."""
    if isinstance(key, Constant):
        return (str(key.value),)
    if isinstance(key, Reference):
        name = resolve(pack, subject, key)
        if name.is_quantity:
            return pack.choices_of(name.owner, name.name)
    return ()

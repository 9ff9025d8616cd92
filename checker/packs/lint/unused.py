"""Finds what a pack states and nothing reads: most often, a misspelt override."""

from collections.abc import Iterator, Sequence

from checker.common.document import KeyPath, child
from checker.common.messages import Message
from checker.common.problems import quote, suggest
from checker.packs.dependencies import is_needed, parts_needed, resolved
from checker.packs.expression import Constant, Lookup, Node, Reference
from checker.packs.lint.own_entries import own_entries
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, TABLES, Name
from checker.packs.vocabulary import SITE

Slip = tuple[KeyPath, Message]


def unused(pack: Pack, heirs: Sequence[Pack]) -> Iterator[Slip]:
    taken = {name for rule in pack.definition.rules for name in pack.hypotheses_of(rule)}
    for path, stated in own_entries(pack):
        section, name = path[0], path[-1]
        owner = path[1] if section == "quantities" else section
        if section in (PARAMETERS, TABLES, SITE, "quantities"):
            if not any(is_needed(one, Name(owner, name)) for one in (pack, *heirs)):
                yield (
                    path,
                    Message("lint.unread") + suggest(name, _fellows(pack, Name(owner, name))),
                )
            elif section == TABLES:
                yield from _rows_never_read(pack, name, child(stated, "rows") or {})
        elif section == "hypotheses" and name not in taken:
            yield path, Message("lint.untaken")
        elif section == "findings":
            for key, known in (
                ("rules", pack.definition.rules),
                ("explains", pack.definition.findings),
            ):
                for named in (n for n in child(stated, key) or () if n not in known):
                    yield (
                        (*path, key),
                        Message("lint.no_such", name=quote(named)) + suggest(named, known),
                    )


def _fellows(pack: Pack, name: Name) -> Iterator[str]:
    known = (
        pack.subjects[name.owner].quantities
        if name.owner in pack.subjects
        else pack.tree[name.owner]
    )
    return (other for other in known if other != name.name)


def _rows_never_read(pack: Pack, table: str, rows: dict[str, object]) -> Iterator[Slip]:
    """Only where a design picks the row, since a norm's table is often copied whole."""
    keys = [
        _words_of(pack, subject, node.operands[0])
        for subject, node, _ in parts_needed(pack, table)
        if isinstance(node, Lookup) and node.table == table
    ]
    if all(keys) and any(len(words) > 1 for words in keys):
        known = [word for words in keys for word in words]
        for key in (key for key, row in rows.items() if row is not None and key not in known):
            yield (
                (TABLES, table, "rows", key),
                Message("lint.no_such_key", key=quote(key)) + suggest(key, known),
            )


def _words_of(pack: Pack, subject: str, node: Node) -> tuple[str, ...]:
    """Those that a key can be; none if that is not known."""
    if isinstance(node, Constant):
        return (str(node.value),)
    if isinstance(node, Reference) and (name := resolved(pack, subject, node)).owner != PARAMETERS:
        return pack.choices_of(*name)
    return ()

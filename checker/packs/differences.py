"""What sets two resolved packs apart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from checker.common.language import Language
from checker.common.messages import Message
from checker.packs.browsing import worded
from checker.packs.entries import entries_of
from checker.packs.pack import Pack

_SIGNS = {"added": "+", "removed": "-", "changed": "~"}
_ONLY_WORDING = ("title", "note", "symbol")


@dataclass(frozen=True)
class EntryDifference:
    entry: str
    change: Literal["added", "removed", "changed"]
    before: dict[str, Any]
    after: dict[str, Any]
    """Both hold only the fields that differ."""


def differences(old: Pack, new: Pack) -> list[EntryDifference]:
    before, after = (
        {"units": {"units": pack.definition.units}} | {e.id: e.fields for e in entries_of(pack)}
        for pack in (old, new)
    )
    found = []
    for entry in before | after:
        if entry not in before:
            found.append(EntryDifference(entry, "added", {}, after[entry]))
        elif entry not in after:
            found.append(EntryDifference(entry, "removed", before[entry], {}))
        elif before[entry] != after[entry]:
            apart = _beyond(before[entry], after[entry]), _beyond(after[entry], before[entry])
            found.append(EntryDifference(entry, "changed", *apart))
    return sorted(found, key=lambda difference: difference.entry)


def describe_differences(found: Sequence[EntryDifference], language: Language) -> Iterator[str]:
    for difference in found:
        yield f"{_SIGNS[difference.change]} {difference.entry}"
        for field in difference.before | difference.after:
            if difference.change == "changed" or field not in _ONLY_WORDING:
                for sign, side in (("-", difference.before), ("+", difference.after)):
                    if field in side:
                        yield f"    {sign} {field}: {worded(side[field], language)}"
    yield Message("pack_listing.count", n=len(found))(language)


def _beyond(fields: dict[str, Any], other: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if other.get(key) != value}

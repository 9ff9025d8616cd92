"""What changes from one loaded pack to another, as `apoyo packs diff` prints it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from checker.common.language import Language
from checker.common.messages import Message
from checker.packs.entries import entries_of, field_text
from checker.packs.pack import Pack

Fields = dict[str, Any]

_SIGNS = {"added": "+", "removed": "-", "changed": "~"}
# These are left out of the text for an entry that is added or removed whole.
_WORDING_KEYS = ("title", "note", "symbol")


@dataclass(frozen=True)
class EntryDifference:
    """An entry that two packs do not share. `before` and `after` hold the fields that differ."""

    entry: str
    change: Literal["added", "removed", "changed"]
    before: Fields
    after: Fields


def differences(old: Pack, new: Pack) -> list[EntryDifference]:
    """Each entry that differs, in the order of their ids."""
    before = _fields_by_entry(old)
    after = _fields_by_entry(new)
    found = []
    for entry in sorted(before.keys() | after.keys()):
        if entry not in before:
            found.append(EntryDifference(entry, "added", {}, after[entry]))
        elif entry not in after:
            found.append(EntryDifference(entry, "removed", before[entry], {}))
        elif before[entry] != after[entry]:
            old_fields = _fields_not_in(before[entry], after[entry])
            new_fields = _fields_not_in(after[entry], before[entry])
            found.append(EntryDifference(entry, "changed", old_fields, new_fields))
    return found


def describe_differences(found: Sequence[EntryDifference], language: Language) -> Iterator[str]:
    """The lines that show each difference, and one that counts them."""
    for difference in found:
        yield f"{_SIGNS[difference.change]} {difference.entry}"
        for field in difference.before | difference.after:
            if difference.change != "changed" and field in _WORDING_KEYS:
                continue
            if field in difference.before:
                yield f"    - {field}: {field_text(difference.before[field], language)}"
            if field in difference.after:
                yield f"    + {field}: {field_text(difference.after[field], language)}"
    yield Message("pack_listing.difference_count", count=len(found))(language)


def _fields_by_entry(pack: Pack) -> dict[str, Fields]:
    fields = {entry.id: entry.fields for entry in entries_of(pack)}
    # The system of units is no entry, but it is inherited, and it changes what reports print.
    fields["units"] = {"units": pack.definition.units}
    return fields


def _fields_not_in(fields: Fields, other: Fields) -> Fields:
    return {key: value for key, value in fields.items() if other.get(key) != value}

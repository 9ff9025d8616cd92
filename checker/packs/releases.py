"""What each earlier release of Apoyo shipped, and which release a user's pack was written for.

A pack says so under `written_for`. The age of one that does not is guessed from its keys.
`older_packs.py` then uses that release's record, from the folder `released`, to keep the pack's
meaning. CONTRIBUTING.md says how a release is recorded.
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.version import VERSION
from checker.packs.sections import EntryName, Tree, walk_entries

THIS_RELEASE = ".".join(VERSION.split(".")[:2])
"""A release is named by its first two numbers, such as `0.3`. A patch adds no names."""

MAIN_FILE = "pack"
"""Among the keys of a record, it stands for the top level of a pack's files."""

_RECORDS = Path(__file__).with_name("released")
_RELEASE_NUMBER = re.compile(r"([0-9]{1,4}\.[0-9]{1,4})(\.[0-9]{1,4})?")


@dataclass(frozen=True)
class Release:
    """What an earlier release shipped."""

    packs: list[str]
    keys: dict[str, list[str]]
    """The keys that it took in a pack's files, and in the entries of each section."""
    terms: dict[str, list[str]]
    """By subject, the quantities of its shared vocabulary."""
    entries: dict[str, dict[str, list[str]]]
    """By owner, each entry of its packs, with the entries that read it."""
    rules: dict[str, list[str]]
    """For each rule, its subject and then the optional keys that it had."""
    moved: dict[str, Tree]
    """For each rule that has since changed its subject, the formulas that it had."""
    defined_by: dict[str, list[str]] = field(default_factory=dict)
    """For each pack and model, the entries of its own files. The first release lacks this."""

    def had(self, name: EntryName) -> bool:
        """Whether it had this name, in its vocabulary or in a shipped pack."""
        return name.name in self.terms.get(name.owner, ()) or self.had_in_a_pack(name)

    def had_in_a_pack(self, name: EntryName) -> bool:
        """Whether a shipped pack had an entry of this name."""
        return name.name in self.entries.get(name.owner, ())

    def subject_of(self, rule_id: str) -> str:
        """The subject that a rule had, or nothing if there was no such rule."""
        return self.rules[rule_id][0] if rule_id in self.rules else ""

    def takes_keys_of(self, tree: Tree) -> bool:
        """Whether a file has no key that this release would have refused."""
        if not set(tree) <= set(self.keys[MAIN_FILE]):
            return False
        for path, entry in walk_entries(tree):
            if isinstance(entry, dict) and not set(entry) <= set(self.keys.get(path[0], ())):
                return False
        return True

    def seen_from(self, lineage: Collection[str]) -> "Release":
        """This release without the entries that only packs outside this lineage had.

        A name that one operator's pack used was free for a pack that extends another's.
        """
        if not self.defined_by:
            return self
        inherited: set[str] = set()
        for pack_id in lineage:
            inherited.update(self.defined_by.get(pack_id, ()))
        entries = {}
        for owner, readers in self.entries.items():
            names = [name for name in readers if f"{owner}.{name}" in inherited]
            entries[owner] = {name: readers[name] for name in names}
        rules = {name: self.rules[name] for name in entries["rules"]}
        return replace(self, entries=entries, rules=rules)


@cache
def earlier_releases() -> list[str]:
    """The numbers of the releases before this one, the oldest first."""
    numbers = [file.stem for file in _RECORDS.glob("*.yaml") if file.stem != THIS_RELEASE]
    return sorted(numbers, key=release_order)


@cache
def release_record(number: str) -> Release:
    """The record of one of the earlier releases."""
    return Release(**read_document(SourceFile.read(_RECORDS / f"{number}.yaml")).tree)


def first_release() -> Release:
    """The record of the oldest release."""
    return release_record(earlier_releases()[0])


def stated_release(written_for: object) -> str:
    """The release that a pack names under `written_for`. Raises CauseError if there is none."""
    known = [*earlier_releases(), THIS_RELEASE]
    match = _RELEASE_NUMBER.fullmatch(str(written_for))
    if match and match[1] in known:
        return match[1]
    if match and release_order(match[1]) > release_order(THIS_RELEASE):
        raise CauseError(Message("pack.written_for_newer", release=match[1], this=THIS_RELEASE))
    raise CauseError(
        Message("pack.written_for_unknown", value=quote(written_for), known=", ".join(known))
    )


def guessed_release(files: Sequence[Tree], shipped_ancestors: Collection[str] = ()) -> str:
    """The oldest release that had all these shipped packs, and took every key of these files."""
    for number in earlier_releases():
        release = release_record(number)
        has_ancestors = set(shipped_ancestors) <= set(release.packs)
        if has_ancestors and all(map(release.takes_keys_of, files)):
            return number
    return THIS_RELEASE


def release_order(number: str) -> list[int]:
    """A key that sorts releases from the oldest to the newest."""
    return [int(part) for part in number.split(".")]

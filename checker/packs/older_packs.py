"""Lets a pack that was written for an earlier release inherit only what there was then.

The shipped packs have since gained entries and conditions that such a pack could not have known of.
The record of its release, from `releases.py`, tells which. So:

- A rule that the pack rewrites inherits nothing that was added later.
- A rule, a hypothesis or a finding of its own replaces whole a newer one with the same name.
- What the pack removes remains for the newer entries that read it.

`merging.py` calls this, on trees. `own_names.py` deals with the names that formulas read, and
defines the words that are used here.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from checker.packs.releases import Release
from checker.packs.sections import (
    QUANTITIES,
    SECTIONS,
    EntryName,
    EntryPath,
    Tree,
    entry_names,
    names_read_in,
    readings,
    walk_entries,
)
from checker.packs.vocabulary import load_vocabulary

_RULE_CONDITIONS = {"when", "declared", "exempt", "check"}
_KEYS_THAT_NARROW_A_RULE = {"hypotheses", "reported_as", "when", "declared", "exempt"}
# For these sections, the keys that tell a whole entry from an amendment of an inherited one.
_KEYS_OF_A_WHOLE_ENTRY = {"hypotheses": {"state"}, "findings": {"title", "says"}}
# These hold only words, and a later release may drop any of their entries.
_SECTIONS_OF_WORDS = ("findings", "not_checked")
_SECTIONS_OF_ENTRIES = [section for section in SECTIONS if section != "models"]


class Removal(NamedTuple):
    """An inherited entry that an older file removed, and the release of that file."""

    path: EntryPath
    entry: Any
    release: Release


# Inheriting only what there was.


def prepare_for_older_file(
    merged: Tree, older: Tree, release: Release, earlier_user_files: Sequence[Tree]
) -> list[Removal]:
    """Changes what is inherited, so that an older file can be laid over it with its old meaning.

    `merged` is the tree of all the files under the older one, and is changed in place. Returns the
    inherited entries that the older file is about to remove.
    """
    written_by_user = entry_names(earlier_user_files)
    removals = []
    for path, entry in walk_entries(older, _SECTIONS_OF_ENTRIES):
        name = EntryName.at(path)
        inherited = _section_of(merged, path)
        is_removal = entry is None  # A file removes an inherited entry by writing `name: null`.
        if is_removal and _may_have_left_the_packs(path):
            if release.had_in_a_pack(name):
                inherited.setdefault(name.name, {})  # Removing it is still no error.
        elif name.name not in inherited:
            continue
        elif is_removal:
            removals.append(Removal(path, inherited[name.name], release))
        elif isinstance(entry, dict) and name not in written_by_user:
            _forget_later_additions(merged, path, entry, release)
    return removals


def _may_have_left_the_packs(path: EntryPath) -> bool:
    """Words may be dropped, and a formula may move from a pack to the shared vocabulary."""
    if path[0] == QUANTITIES:
        return load_vocabulary().has_term(path[1], path[2])
    return path[0] in _SECTIONS_OF_WORDS


def _forget_later_additions(merged: Tree, path: EntryPath, own: Tree, release: Release) -> None:
    """Takes from an inherited entry what the file that amends it could not know of."""
    inherited = _section_of(merged, path)
    name = EntryName.at(path)
    if name.owner == "rules":
        inherited[name.name] = _rule_as_it_was(name.name, inherited[name.name], own, release)
        if not inherited[name.name]:
            _drop_rule_from_findings(merged, name.name)
    elif _is_whole_entry(name, own) and not release.had(name):
        inherited[name.name] = {}


def _is_whole_entry(name: EntryName, own: Tree) -> bool:
    if name.owner not in _KEYS_OF_A_WHOLE_ENTRY:
        return False
    return _KEYS_OF_A_WHOLE_ENTRY[name.owner] <= own.keys()


def _rule_as_it_was(rule_id: str, inherited: Tree, own: Tree, release: Release) -> Tree:
    """An inherited rule, without the later keys that would change the meaning of the user's."""
    is_rewritten = "each" in own and "check" in own
    if rule_id not in release.rules:
        return {} if is_rewritten else inherited

    subject, *keys_it_had = release.rules[rule_id]
    if rule_id in release.moved and not _RULE_CONDITIONS.isdisjoint(own):
        inherited = inherited | {"each": subject} | release.moved[rule_id]
        is_rewritten = True
    unwanted = set()
    if "check" in own:
        unwanted |= {"advisory", "doubt"}
    if is_rewritten:
        unwanted |= _KEYS_THAT_NARROW_A_RULE
    unwanted -= set(keys_it_had)
    return {key: value for key, value in inherited.items() if key not in unwanted}


def _drop_rule_from_findings(merged: Tree, rule_id: str) -> None:
    """Takes a rule out of the inherited findings, whose sentences would not fit the user's rule."""
    findings = merged.get("findings", {})
    for name, finding in list(findings.items()):
        if rule_id not in finding.get("rules", ()):
            continue
        other_rules = [other for other in finding["rules"] if other != rule_id]
        if other_rules:
            findings[name] = finding | {"rules": other_rules}
        else:
            del findings[name]


# Keeping what newer entries read.


def restore_what_is_read(
    merged: Tree, removals: Sequence[Removal], user_files: Sequence[Tree]
) -> None:
    """Puts back each entry that an older file removed, and that only newer entries read.

    One that an older entry or a user's file still reads stays out. The pack is then refused, as
    its own release refused it.
    """
    read_by_user = names_read_in(user_files)
    removed = {EntryName.at(removal.path) for removal in removals}
    for removal in removals:
        name = EntryName.at(removal.path)
        section = _section_of(merged, removal.path)
        if name.name in read_by_user or name.name in section:
            continue
        if not _only_newer_entries_read(name, removal.release, merged, removed):
            continue
        section[name.name] = dict(removal.entry)
        if name.owner == "hypotheses":
            # The user removed it, so only the rules that name it may take it. The flag is a string
            # because every scalar of a tree is text until the schema reads it.
            section[name.name]["on_request"] = "true"
        # The entry that is back may itself read others that were removed.
        restore_what_is_read(merged, removals, user_files)


def _only_newer_entries_read(
    name: EntryName, release: Release, merged: Tree, removed: set[EntryName]
) -> bool:
    """A finding is no reason to restore anything, since it is dropped if it cannot be worded."""
    readers = set()
    for reader, word in readings(merged):
        if word == name.name and reader.owner != "findings":
            readers.add(reader)
    if not readers or not release.had_in_a_pack(name):
        return False
    older_readers = release.entries[name.owner][name.name]
    return not any(str(reader) in older_readers for reader in readers - removed)


def _section_of(tree: Tree, path: EntryPath) -> Tree:
    """The mapping that holds the entry at a path. An empty one is added if the tree has none."""
    section = tree
    for key in path[:-1]:
        section = section.setdefault(key, {})
    return section

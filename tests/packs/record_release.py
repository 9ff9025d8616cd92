"""Prints the record of the release that is checked out, for the folder `checker/packs/released`.

python -m tests.packs.record_release > checker/packs/released/0.3.yaml
"""

import textwrap
from collections import defaultdict
from typing import get_args

from checker.packs.definition import PackDefinition
from checker.packs.loading import list_packs
from checker.packs.releases import MAIN_FILE, THIS_RELEASE
from checker.packs.sections import SECTIONS, EntryName, entry_names, readings, walk_entries
from checker.packs.vocabulary import load_vocabulary

OPTIONAL_RULE_KEYS = {
    "advisory",
    "declared",
    "doubt",
    "exempt",
    "hypotheses",
    "reported_as",
    "when",
}


def keys_taken():
    """The keys of a pack's files, and those of each section's entries."""
    keys = {MAIN_FILE: set(PackDefinition.model_fields)}
    for section, depth in SECTIONS.items():
        model = PackDefinition.model_fields[section].annotation
        for _ in range(depth):
            model = get_args(model)[1]
        if section != "models":
            keys[section] = {field.alias or name for name, field in model.model_fields.items()}
    return keys


def shipped_files():
    """For each pack and model, the trees of its own files."""
    files = defaultdict(dict)
    for pack in list_packs():
        for layer in pack.layers:
            files[layer.owner][layer.file] = layer.document.tree
    return {owner: list(trees.values()) for owner, trees in files.items()}


def readers_by_entry(trees):
    """By owner and name, the entries that read each entry."""
    readers = defaultdict(set)
    for tree in trees:
        for reader, word in readings(tree):
            if reader.owner != "findings":
                readers[word].add(str(reader))
    entries = defaultdict(dict)
    for name in entry_names(trees):
        entries[name.owner][name.name] = readers[name.name]
    return entries


def rules_as_they_are():
    """For each rule, its subject and then the optional keys that it has in any pack."""
    subjects = {}
    keys = defaultdict(set)
    for pack in list_packs():
        for path, rule in walk_entries(pack.tree, ["rules"]):
            name = EntryName.at(path).name
            subjects.setdefault(name, rule["each"])
            keys[name] |= OPTIONAL_RULE_KEYS & rule.keys()
    return {name: [subject, *sorted(keys[name])] for name, subject in subjects.items()}


def yaml_lines(mapping, indent=""):
    for key, value in sorted(mapping.items()):
        if isinstance(value, dict):
            yield f"{indent}{key}:"
            yield from yaml_lines(value, indent + "  ")
            continue
        words = sorted(value) if isinstance(value, set) else value
        line = f"{indent}{key}: [{', '.join(words)}]"
        yield from textwrap.wrap(line, 120, subsequent_indent=indent + "  ", break_on_hyphens=False)


def record():
    files = shipped_files()
    subjects = load_vocabulary().subjects
    return {
        "packs": {pack.id for pack in list_packs()},
        "keys": keys_taken(),
        "terms": {name: set(subject.quantities) for name, subject in subjects.items()},
        "entries": readers_by_entry([tree for trees in files.values() for tree in trees]),
        "defined_by": {owner: set(map(str, entry_names(trees))) for owner, trees in files.items()},
        "rules": rules_as_they_are(),
    }


if __name__ == "__main__":
    print(f"# The names of release {THIS_RELEASE}. releases.py says what each key holds.")
    print("\n".join(yaml_lines(record())))
    print("moved: {}")

"""The catalog of messages agrees with itself and with the code that names its keys."""

import ast
import re
import subprocess
import sys
from functools import cache
from string import Formatter

from jinja2 import Environment, nodes

from checker.common.language import Text, verbatim
from checker.common.messages import CATALOG_FOLDER, Message
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from tests.support.lines import ROOT


@cache
def catalog():
    """Every entry by its key. The strict reader refuses a name that stands twice in a file."""
    entries = {}
    for path in CATALOG_FOLDER.rglob("*.yaml"):
        topic = ".".join(path.relative_to(CATALOG_FOLDER).with_suffix("").parts)
        for name, entry in read_document(SourceFile.read(path)).tree.items():
            entries[f"{topic}.{name}"] = entry
    return entries


def slots_of(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


def source_files(*patterns):
    for folder in ("checker", "workers", "catalogs"):
        for pattern in patterns:
            for path in (ROOT / folder).rglob(pattern):
                if CATALOG_FOLDER not in path.parents:
                    yield path


def python_calls(name):
    for path in source_files("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == name:
                yield f"{path.relative_to(ROOT)}:{node.lineno}", node


@cache
def uses():
    """(place, key, slots given) for each `Message("key", …)` in Python and `t("key", …)` in pages.

    A `**mapping` shows among the slots as None.
    """
    found = []
    for place, call in python_calls("Message"):
        if isinstance(call.args[0], ast.Constant):
            found.append((place, call.args[0].value, {given.arg for given in call.keywords}))
    for path in source_files("*.html"):
        for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
            if getattr(call.node, "name", None) == "t":
                place = f"{path.relative_to(ROOT)}:{call.lineno}"
                found.append((place, call.args[0].value, {given.key for given in call.kwargs}))
    return found


def test_every_message_has_both_languages_with_the_same_slots():
    for key, entry in catalog().items():
        assert set(entry) == {"es", "en"}, key
        assert slots_of(entry["es"]) == slots_of(entry["en"]), key


def test_every_key_that_is_used_exists():
    assert [(place, key) for place, key, _ in uses() if key not in catalog()] == []


def test_every_key_is_used():
    """So a key is always written whole, and a search for it finds where it is said."""
    written = set()
    for path in source_files("*.py", "*.html", "*.yaml"):
        written.update(re.findall(r"\w+(?:\.\w+)+", path.read_text("utf-8")))
    assert sorted(catalog().keys() - written) == []


def test_a_use_that_gives_values_gives_one_for_each_slot():
    for place, key, given in uses():
        if given and None not in given:
            assert given == slots_of(catalog()[key]["en"]), place


def test_no_python_holds_a_pair_of_words():
    def is_written_out(argument):
        return isinstance(argument, ast.Constant | ast.JoinedStr)

    pairs = [place for place, call in python_calls("Text") if any(map(is_written_out, call.args))]
    assert pairs == []


def test_a_value_that_is_a_text_goes_in_each_language():
    message = Message("common.did_you_mean", names=Text("vano", "span"))
    assert "vano" in message("es")
    assert "span" in message("en")


def test_a_users_braces_stay_as_they_are():
    assert "{names} {0}" in Message("common.did_you_mean", names="{names} {0}")("en")


def test_a_message_keeps_its_key_when_text_is_added_to_it():
    message = Message("common.did_you_mean", names="P1")
    longer = (message + verbatim(">")).preceded_by(verbatim("<"))
    assert longer.key == "common.did_you_mean"
    assert longer("en") == f"<{message('en')}>"


def test_starting_reads_no_message():
    program = (
        "import checker.cli.main, checker.api; from checker.common import messages;"
        "print(messages._entries_of.cache_info().currsize)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).strip() == b"0"

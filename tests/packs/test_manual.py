"""The manual's steps run as written, and its generated pages are current."""

import re
import shlex
from pathlib import Path

from checker.packs.manual import reference_pages
from checker.packs.manual.markdown import table, text
from tests.support.lines import ROOT

DOCS = ROOT / "docs"
BLOCK = re.compile(r"(?:`(?P<file>[^`\n]+)`:\n\n)?```(?:console|yaml)\n(?P<body>.*?)```", re.DOTALL)


def test_the_steps_of_writing_an_overlay(apoyo):
    commands = 0
    for block in BLOCK.finditer((DOCS / "writing-packs.md").read_text(encoding="utf-8")):
        if block["file"]:
            Path(block["file"]).write_text(block["body"], encoding="utf-8")
            continue
        for step in block["body"].split("$ apoyo ")[1:]:
            command, *shown = step.splitlines()
            run = apoyo(*shlex.split(command, comments=True))
            assert run.exit_code == int(command.partition("# exits ")[2][:1] or 0), run.output
            assert set(shown) <= set(run.stdout.splitlines())
            commands += 1
    assert commands == 7


def test_generated_pages_are_current():
    written = reference_pages()
    committed = {name: (DOCS / name).read_text(encoding="utf-8") for name in written}
    stale = [name for name in written if committed[name] != written[name]]
    assert stale == [], "run: apoyo packs docs docs"


def test_a_packs_words_stay_text_in_a_page():
    row = table(["A"], [[text("<b>*x*</b> | [y](z)\nnext")]]).splitlines()[2]
    assert row == r"| \<b\>\*x\*\</b\> \| \[y\](z) next |"

"""What the commands print and write, for every example and test file, in both languages."""

import io
import re
import tempfile
import zipfile
from functools import partial
from pathlib import Path

from typer.main import get_command
from typer.testing import CliRunner

from checker.cli.main import app

LANGUAGES = ("es", "en")
FORMATS = ("json", "html", "pdf", "xlsx", "csv", "dxf", "kmz", "geojson")
OUT = "OUT"
"""Stands for a scratch folder, in a command and in what it prints."""

PROGRESS = re.compile(r"^[a-z].*…\n", re.MULTILINE)
"""A line of progress, which only a slow run prints."""

PACK_OF_EXAMPLE = {
    "everyday-low-voltage": "afinia",
    "everyday-rural": "aire-iec60826",
    "everyday-street": "essa-ntr",
    "feeder": "epm-gm12",
    "mountain-line": "electrohuila",
    "planted-faults": "epm-gm12",
    "rural-feeder": "ebsa",
    "urban-street": "icel",
}
CATALOG_KINDS = "conductors poles insulators crossarms hardware assemblies equipment wind_regions"


def command_recordings(more_designs):
    """For each name, a function that runs its commands and yields (file name, content)."""
    scripts = {}
    for example in designs_in(Path("examples")):
        pack = PACK_OF_EXAMPLE.get(example.stem, "rus-wood")
        for kind, commands in example_commands(example, pack).items():
            scripts[f"{kind}/{example.stem}"] = commands
    others = [*designs_in(Path("tests/cases")), *designs_in(Path("tests/readers/files"))]
    for design in [*others, *more_designs]:
        kind = "designs" if design.suffix == ".yaml" else "files"
        scripts[f"{kind}/{design.parent.parent.name}-{design.name}"] = file_commands(design)
    scripts |= library_commands()
    recordings = {name: partial(in_both_languages, script) for name, script in scripts.items()}
    return recordings | {"help": help_pages}


def designs_in(folder):
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    return [path for path in files if not path.name.endswith("defaults.yaml")]


def with_defaults(design):
    if design.suffix != ".yaml":
        for defaults in (design.with_suffix(".defaults.yaml"), design.with_name("defaults.yaml")):
            if defaults.exists():
                return f"{design} --defaults {defaults}"
    return str(design)


def example_commands(example, pack):
    design = with_defaults(example)
    checked = f"{design} --pack {pack}"
    commands = {
        "check": [f"check {checked}", f"check {checked} --pack retie --all"],
        "size": [f"size {checked} -o {OUT}/sized.yaml", f"size {checked} --format json"],
        "margins": [f"margins {checked}", f"margins {checked} --format json"],
        "convert": [f"convert {design} -o {OUT}/design.{to}" for to in ("yaml", "json", "xlsx")],
        "explain": [],
    }
    for suffix in FORMATS:
        commands[suffix] = [f"check {checked} -o {OUT}/result.{suffix}"]
    if pack != "rus-wood":
        commands["compare"] = [
            f"compare {design}",
            f"compare {checked} --pack retie --format json",
            f"compare {checked} --against examples/rural-feeder.yaml",
        ]
    for element in elements_to_explain(example):
        for option in ("--all", "--full", "--format json"):
            commands["explain"].append(f"explain {checked} {element} {option}")
    return commands


def elements_to_explain(example):
    chosen = {
        "planted-faults": ["F2", "F1/G1", "nowhere"],
        "rural-feeder": ["P1", "P1/G1", "R1/P1-P2"],
        "feeder": ["P2"],
    }
    return chosen.get(example.stem, [])


def file_commands(design):
    checked = f"check {with_defaults(design)}"
    if design.suffix == ".yaml":
        return [f"{checked} -p epm-gm12 -p aire-iec60826 --all -o {OUT}/result.json"]
    return [
        f"{checked} -p aire-iec60826 -o {OUT}/result.json",
        f"check {design} -p ebsa",
        f"convert {with_defaults(design)}",
        f"template --for {design} -o {OUT}/defaults.yaml",
    ]


def library_commands():
    catalog = ["catalog", "catalog poles 12x1050", "catalog conductors Raven", "catalog poles none"]
    for kind in CATALOG_KINDS.split():
        catalog += [f"catalog {kind}", f"catalog {kind} --format json"]
    packs = ["packs list", "packs validate essa-ntr --strict", "packs test icel"]
    packs += [f"packs new {OUT}/mine", "packs show nothing", "packs diff ebsa icel"]
    for pack in ("retie", "epm-gm12", "afinia"):
        packs += [f"packs show {pack}", f"packs show {pack} pole.bending", f"packs diff {pack}"]
        packs.append(f"packs show {pack} --format json")
    templates = [f"template -o {OUT}/template.{suffix}" for suffix in ("xlsx", "yaml")]
    return {"catalog": catalog, "packs": packs, "template": templates}


def in_both_languages(commands):
    for number, command in enumerate(commands):
        for language in LANGUAGES:
            yield from run(f"{command} --lang {language}", f"{number}.{language}")


def help_pages():
    for words in command_names(get_command(app), ""):
        yield from run(f"{words} --help", f"apoyo{words.replace(' ', '-')}")
    for kind in ("pack", "design", "catalog", "cases"):
        yield from run(f"packs schema {kind}", f"schema-{kind}")
    yield from run(f"packs docs {OUT}", "docs")


def command_names(command, words):
    yield words
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from command_names(subcommand, f"{words} {name}")


def run(command, label):
    """Yields what the command printed, then each file that it wrote."""
    with tempfile.TemporaryDirectory() as scratch:
        arguments = command.replace(OUT, scratch).split()
        ended = CliRunner().invoke(app, arguments, catch_exceptions=False)
        errors = PROGRESS.sub("", ended.stderr)
        printed = f"$ apoyo {command}\n{ended.stdout}{errors}exit {ended.exit_code}\n"
        printed = printed.replace(scratch, OUT).replace(str(Path.cwd()), "")
        yield f"{label}.txt", printed.encode()
        for path in sorted(Path(scratch).rglob("*.*")):
            yield from unpacked(f"{label}.{path.relative_to(scratch)}", path.read_bytes())


def unpacked(name, content):
    """A file in a form that `diff` can read: an archive by its members, and JSON over lines."""
    if not content.startswith(b"PK"):
        yield name, content.replace(b"},{", b"},\n{")
        return
    archive = zipfile.ZipFile(io.BytesIO(content))
    for member in archive.namelist():
        if member != "docProps/core.xml":  # It holds the time of writing.
            yield f"{name}/{member}", archive.read(member)

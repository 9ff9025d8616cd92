"""`apoyo packs`: the commands with which an author lists, inspects, writes and tests rule packs.

Most only take arguments and print, and `checker.packs` does the work. `test` also loops over a
pack's cases here, in `_run_cases`, with `checker.verdicts.pack_cases` running each one.
"""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import Format, FormatOption, Lang, LangOption, LibraryOption
from checker.cli.outputs import write_output
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable

if TYPE_CHECKING:
    from checker.packs.pack import Pack

PackArgument = Annotated[str, typer.Argument(metavar="PACK", help="A pack's id or path.")]
PacksArgument = Annotated[
    list[str] | None, typer.Argument(metavar="[PACK]...", help="Ids or paths; all if none.")
]


class SchemaKind(StrEnum):
    """The kinds of file that have a JSON Schema."""

    pack = "pack"
    design = "design"
    cases = "cases"
    catalog = "catalog"


def register(app: typer.Typer) -> None:
    """Adds the `packs` group to the program."""
    group = typer.Typer(help="List, show, compare, write, validate and test rule packs.")
    group.callback(invoke_without_command=True)(_before_subcommand)
    group.command("list")(list_all)
    for command in (show, diff, new, validate, test, schema, docs):
        group.command()(command)
    app.add_typer(group, name="packs")


def _before_subcommand(
    context: typer.Context,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Runs before every subcommand. With none, it lists the packs."""
    if context.invoked_subcommand is None:
        list_all(output_format, lang, library)
    else:
        # Options that are written before the subcommand hold for it.
        given = {"output_format": output_format, "lang": lang, "library": library}
        context.default_map = {context.invoked_subcommand: given}


def list_all(
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """List the shipped packs and those of your libraries."""
    from checker.packs import browsing

    packs, problems = _load_each(None, library)
    summaries = [browsing.summary(pack, lang.code) for pack in packs]
    _print(output_format, summaries, browsing.listing(packs, lang.code))
    _refuse(problems, lang)


def show(
    pack: PackArgument,
    name: Annotated[
        str | None, typer.Argument(help="Only this entry or section. A rule is shown whole.")
    ] = None,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Show a pack with all that it inherits, and the file that each value comes from."""
    from checker.packs import browsing
    from checker.packs.loading import load_pack

    with refusing_bad_input(lang):
        loaded = load_pack(pack, library or ())
        entries = browsing.select(loaded, name)
    data = browsing.as_json(loaded, entries, lang.code)
    if name:
        lines = list(browsing.details(entries, lang.code))
    else:
        lines = list(browsing.overview(loaded, entries, lang.code))
    rule = browsing.rule_among(entries, name)
    if rule:
        data["chain"] = browsing.chain_json(loaded, rule)
        lines += browsing.whole_rule(loaded, rule, lang.code)
    _print(output_format, data, lines)


def diff(
    pack: PackArgument,
    other: Annotated[
        str | None, typer.Argument(help="If left out, PACK is compared with what it extends.")
    ] = None,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Show what changes from one pack to another. Exits 1 if anything does."""
    from checker.packs.differences import describe_differences, differences

    with refusing_bad_input(lang):
        old, changed = _packs_to_compare(pack, other, library or [])
        found = differences(old, changed)
    data = [vars(difference) for difference in found]
    _print(output_format, data, describe_differences(found, lang.code))
    raise typer.Exit(1 if found else 0)


def new(
    folder: Annotated[Path, typer.Argument(help="The folder to make. Its name is the pack's id.")],
    extends: Annotated[str, typer.Option(help="The id or path of the pack to amend.")] = "retie",
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Write an overlay with one sample rule and its cases."""
    from checker.packs.layers import pack_files
    from checker.packs.loading import load_pack, rule_folders
    from checker.packs.scaffold import write_overlay

    with refusing_bad_input(lang):
        parent = load_pack(extends, library or ())
        known_ids = pack_files(rule_folders(library or ()))
        if extends not in known_ids:
            # It is a path, and the new pack must give it from its own folder.
            extends = Path(os.path.relpath(parent.layers[-1].file, folder)).as_posix()
        taken_ids = {*known_ids, *parent.lineage}
        written = write_overlay(folder, extends, taken_ids, lang.code)
    _print_lines(str(path) for path in written)
    _print_lines([Message("cli.test_new_pack", pack=folder)(lang.code)])


def validate(
    packs: PacksArgument = None,
    strict: Annotated[bool, typer.Option("--strict", help="Take warnings as faults.")] = False,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Check that packs load, and warn of their slips. Exits 2, with each fault's place."""
    from checker.packs.lint import lint_pack

    loaded, problems = _load_each(packs, library)
    valid: list[Pack] = []
    warnings: list[Problem] = []
    for pack in loaded:
        pack_warnings = lint_pack(pack, library or ())
        if pack_warnings and (strict or pack.shipped):
            problems += pack_warnings
        else:
            valid.append(pack)
            warnings += pack_warnings
    problems = _without_repeats(problems)
    warnings = _without_repeats(warnings)
    outcome = {
        "valid": [pack.id for pack in valid],
        "problems": _as_json(problems, lang),
        "warnings": _as_json(warnings, lang),
    }
    _print(output_format, outcome, _validation_lines(valid, warnings, lang))
    _refuse(problems, lang)


def test(
    packs: PacksArgument = None,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Run the cases beside packs. Exits 1 if one does not hold, or if a rule has none."""
    loaded, problems = _load_each(packs, library)
    _refuse(problems, lang)
    outcomes = []
    lines = []
    with refusing_bad_input(lang):
        for pack in loaded:
            cases, faults = _run_cases(pack, library or [])
            outcomes.append({"id": pack.id, "cases": cases, "faults": _as_json(faults, lang)})
            lines += [fault.describe(lang.code) for fault in faults]
            tally = Message("cli.pack_tested", pack=pack.id, cases=cases, faults=len(faults))
            lines.append(tally(lang.code))
    _print(output_format, outcomes, lines)
    has_faults = any(outcome["faults"] for outcome in outcomes)
    raise typer.Exit(1 if has_faults else 0)


def schema(
    of: Annotated[SchemaKind, typer.Argument(help="The kind of file.")] = SchemaKind.pack,
) -> None:
    """Print a JSON Schema, with which an editor completes and checks a file as you type."""
    from checker.catalog.catalog import Catalog
    from checker.common.schema import Model
    from checker.design.model import Design
    from checker.packs.json_schema import pack_schema, schema_of
    from checker.verdicts.pack_cases import CaseFile

    models: dict[str, type[Model]] = {"design": Design, "cases": CaseFile, "catalog": Catalog}
    if of is SchemaKind.pack:
        _print_json(pack_schema())
    else:
        _print_json(schema_of(models[of]))


def docs(
    folder: Annotated[Path, typer.Argument(help="Gets reference/*.md and packs/*.md.")],
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Write, in English, the reference of quantities and clauses and a page for each pack."""
    from checker.packs.manual import reference_pages

    with refusing_bad_input(lang):
        for name, text in reference_pages(library or ()).items():
            page = folder / name
            with suppress(OSError):  # If the folder cannot be made, writing the page says why.
                page.parent.mkdir(parents=True, exist_ok=True)
            write_output(page, text.encode())
            _print_lines([str(page)])


def _load_each(
    names: list[str] | None, library: list[Path] | None
) -> tuple[list["Pack"], list[Problem]]:
    """The packs that load, and what is wrong with the rest."""
    from checker.packs.layers import pack_files
    from checker.packs.loading import load_pack, rule_folders

    packs: list[Pack] = []
    problems: list[Problem] = []
    for name in names or sorted(pack_files(rule_folders(library or ()))):
        try:
            pack = load_pack(name, library or ())
            pack.check()  # Loading may skip this for a pack that it has seen before.
            packs.append(pack)
        except InputError as error:
            problems += error.problems
    return packs, _without_repeats(problems)


def _packs_to_compare(name: str, other: str | None, libraries: list[Path]) -> tuple["Pack", "Pack"]:
    """The two packs that are named or, if only one is, the pack that it extends and itself."""
    from checker.packs.loading import load_pack, parent_of

    pack = load_pack(name, libraries)
    if other:
        return pack, load_pack(other, libraries)
    parent = parent_of(pack, libraries)
    if parent is None:
        raise InputError.at(Place(name), Message("cli.pack_has_no_parent"))
    return parent, pack


def _validation_lines(valid: list["Pack"], warnings: list[Problem], lang: Lang) -> list[str]:
    lines = []
    for warning in warnings:
        lines.append(Message("cli.pack_warning", warning=warning.describe(lang.code))(lang.code))
    for pack in valid:
        rules = len(pack.definition.rules)
        lines.append(Message("cli.pack_valid", pack=pack.id, rules=rules)(lang.code))
    return lines


def _run_cases(pack: "Pack", libraries: list[Path]) -> tuple[int, list[Problem]]:
    """How many cases a pack has, and its faults: cases that do not hold, and rules with none."""
    from checker.catalog.loading import load_catalog
    from checker.verdicts.pack_cases import read_pack_cases, unproven_rules

    catalog = load_catalog(libraries, pack.catalog_folders)
    cases = read_pack_cases(pack)
    faults: list[Problem] = []
    for case in cases:
        faults += case.faults(pack, catalog)
    faults += unproven_rules(pack, cases)
    return len(cases), faults


def _without_repeats(problems: list[Problem]) -> list[Problem]:
    """Packs that extend the same pack would each repeat its problems."""
    return list(dict.fromkeys(problems))


def _as_json(problems: Iterable[Problem], lang: Lang) -> list[dict[str, object]]:
    return [
        {
            "file": problem.place.file,
            "line": problem.place.line,
            "at": problem.place.element,
            "cause": problem.cause(lang.code),
        }
        for problem in problems
    ]


def _print(output_format: Format, data: object, lines: Iterable[str]) -> None:
    """Prints the data as JSON, or the lines as text."""
    if output_format is Format.json:
        _print_json(data)
    else:
        _print_lines(lines)


def _print_json(data: object) -> None:
    typer.echo(json.dumps(data, indent=2))


def _print_lines(lines: Iterable[str]) -> None:
    typer.echo("".join(f"{printable(line)}\n" for line in lines), nl=False)


def _refuse(problems: list[Problem], lang: Lang) -> None:
    """Ends the command as bad input does, if there are any problems."""
    if problems:
        with refusing_bad_input(lang):
            raise InputError(problems)

"""`apoyo packs`: list, inspect, write and test rule packs."""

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
from checker.cli.refusal import EXIT_BAD_INPUT, refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable

if TYPE_CHECKING:
    from checker.packs.pack import Pack

PackArgument = Annotated[str, typer.Argument(metavar="PACK", help="A pack's id or path.")]
PacksArgument = Annotated[
    list[str] | None, typer.Argument(metavar="[PACK]...", help="Ids or paths; all if none.")
]

_WARNING = Message("cli.warning")


class Described(StrEnum):
    pack = "pack"
    design = "design"
    cases = "cases"
    catalog = "catalog"


def register(app: typer.Typer) -> None:
    group = typer.Typer(help="List, show, compare, write, validate and test rule packs.")
    group.callback(invoke_without_command=True)(_bare)
    group.command("list")(list_all)
    for command in (show, diff, new, validate, test, schema, docs):
        group.command()(command)
    app.add_typer(group, name="packs")


def _bare(
    context: typer.Context,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    if context.invoked_subcommand is None:
        list_all(output_format, lang, library)
    else:  # options written before the subcommand hold for it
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
    data, rule = browsing.as_json(loaded, entries, lang.code), browsing.rule_among(entries, name)
    lines = list(
        browsing.details(entries, lang.code)
        if name
        else browsing.overview(loaded, entries, lang.code)
    )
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
    from checker.packs.loading import load_pack, parent_of

    with refusing_bad_input(lang):
        first = load_pack(pack, library or ())
        if other:
            found = differences(first, load_pack(other, library or ()))
        elif parent := parent_of(first, library or ()):
            found = differences(parent, first)
        else:
            raise InputError.at(Place(pack), Message("cli.no_parent"))
    _print(output_format, list(map(vars, found)), describe_differences(found, lang.code))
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
        parent, known = load_pack(extends, library or ()), pack_files(rule_folders(library or ()))
        if extends not in known:
            extends = Path(os.path.relpath(parent.layers[-1].file, folder)).as_posix()
        written = write_overlay(folder, extends, {*known, *parent.lineage}, lang.code)
    _print(Format.text, None, [*map(str, written), Message("cli.next", pack=folder)(lang.code)])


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
    valid, warnings = [], []
    for pack in loaded:
        slips = lint_pack(pack, library or ())
        if slips and (strict or pack.shipped):
            problems += slips
        else:
            valid.append(pack)
            warnings += slips
    problems, warnings = list(dict.fromkeys(problems)), list(dict.fromkeys(warnings))
    lines = [f"{_WARNING(lang.code)}: {slip.describe(lang.code)}" for slip in warnings]
    lines += (
        Message("cli.valid", pack=p.id, rules=len(p.definition.rules))(lang.code) for p in valid
    )
    outcome = {
        "valid": [pack.id for pack in valid],
        "problems": _as_json(problems, lang),
        "warnings": _as_json(warnings, lang),
    }
    _print(output_format, outcome, lines)
    _refuse(problems, lang)


def test(
    packs: PacksArgument = None,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Run the cases beside packs. Exits 1 if one does not hold, or if a rule has none."""
    from checker.catalog.loading import load_catalog
    from checker.verdicts.pack_cases import read_pack_cases, unproven_rules

    loaded, problems = _load_each(packs, library)
    _refuse(problems, lang)
    outcomes, lines = [], []
    with refusing_bad_input(lang):
        for pack in loaded:
            catalog = load_catalog(library or (), pack.catalog_folders)
            cases = read_pack_cases(pack)
            faults = [fault for case in cases for fault in case.faults(pack, catalog)]
            faults += unproven_rules(pack, cases)
            outcomes.append({"id": pack.id, "cases": len(cases), "faults": _as_json(faults, lang)})
            lines += [fault.describe(lang.code) for fault in faults]
            lines += [
                Message("cli.tested", pack=pack.id, cases=len(cases), faults=len(faults))(lang.code)
            ]
    _print(output_format, outcomes, lines)
    raise typer.Exit(1 if any(outcome["faults"] for outcome in outcomes) else 0)


def schema(
    of: Annotated[Described, typer.Argument(help="The kind of file.")] = Described.pack,
) -> None:
    """Print a JSON Schema, with which an editor completes and checks a file as you type."""
    from checker.catalog.catalog import Catalog
    from checker.common.schema import Model
    from checker.design.model import Design
    from checker.packs.json_schema import pack_schema, schema_of
    from checker.verdicts.pack_cases import CaseFile

    models: dict[str, type[Model]] = {"design": Design, "cases": CaseFile, "catalog": Catalog}
    _print(Format.json, schema_of(models[of]) if of in models else pack_schema(), ())


def docs(
    folder: Annotated[Path, typer.Argument(help="Gets reference/*.md and packs/*.md.")],
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Write, in English, the reference of quantities and clauses and a page for each pack."""
    from checker.packs.manual import reference_pages

    with refusing_bad_input(lang):
        for name, text in reference_pages(library or ()).items():
            with suppress(OSError):  # writing the page tells why
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
            write_output(folder / name, text.encode())
            typer.echo(printable(str(folder / name)))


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
            pack.check()  # whatever is remembered of it
            packs.append(pack)
        except InputError as error:
            problems += error.problems
    return packs, list(dict.fromkeys(problems))


def _as_json(problems: Iterable[Problem], lang: Lang) -> list[dict[str, object]]:
    return [
        {
            "file": p.place.file,
            "line": p.place.line,
            "at": p.place.element,
            "cause": p.cause(lang.code),
        }
        for p in problems
    ]


def _print(output_format: Format, data: object, lines: Iterable[str]) -> None:
    if output_format is Format.json:
        typer.echo(json.dumps(data, indent=2))
    else:
        typer.echo("".join(f"{printable(line)}\n" for line in lines), nl=False)


def _refuse(problems: list[Problem], lang: Lang) -> None:
    if problems:
        typer.echo(InputError(problems).describe(lang.code), err=True)
        raise typer.Exit(EXIT_BAD_INPUT)

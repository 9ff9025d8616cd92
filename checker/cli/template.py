"""`apoyo template`: writes a file for the user to fill in, and checks nothing."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import Lang, LangOption, LibraryOption
from checker.cli.outputs import check_output_name, save_output, suffix_of
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile

# The topics of the refusals that say that a file is damaged, or of a kind that is not read.
_CANNOT_BE_OPENED = ("file_format.", "file_content.", "document.")


def register(app: typer.Typer) -> None:
    """Adds `template` to the program."""
    app.command()(template)


def template(
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="plantilla.xlsx unless told; .yaml for a design."),
    ] = None,
    table: Annotated[
        Path | None,
        typer.Option("--for", help="A table or map: write every question about it, as defaults."),
    ] = None,
    pack: Annotated[
        list[str] | None,
        typer.Option("--pack", "-p", help="With --for: ask only for the site data that it uses."),
    ] = None,
    defaults: Annotated[
        Path | None, typer.Option("--defaults", help="With --for: the answers given so far.")
    ] = None,
    library: LibraryOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Write a blank workbook, a commented design, or the questions about a file, to fill in."""
    libraries = library or []
    with refusing_bad_input(lang):
        if table:
            output = output or _name_for_the_questions(defaults)
            _check_template_name(output, ("yaml", "yml"))
            content = _defaults_template(table, defaults, pack or [], libraries, lang)
        elif pack or defaults:
            raise InputError.at(Place(), Message("questions.options_need_a_file"))
        else:
            output = output or Path("plantilla.xlsx")
            _check_template_name(output, ("xlsx", "yaml", "yml"))
            content = _design_template(suffix_of(output), libraries, lang)
        save_output(output, content, lang.code)


def _name_for_the_questions(defaults: Path | None) -> Path:
    """A second round of questions goes in a new file, and leaves the user's own as it is."""
    output = Path("defaults.yaml")
    number = 1
    while defaults and output.exists():
        number += 1
        output = Path(f"defaults-{number}.yaml")
    return output


def _check_template_name(output: Path, known_suffixes: Sequence[str]) -> None:
    check_output_name(output, known_suffixes)
    # The file may be the template of last week, filled in.
    if output.is_file() and output.stat().st_size > 0:
        raise InputError.at(Place(str(output)), Message("cli.output_exists"))


def _defaults_template(
    table: Path,
    defaults: Path | None,
    pack_names: Sequence[str],
    libraries: Sequence[Path],
    lang: Lang,
) -> bytes:
    """A defaults file with every question about a design, even about one that is refused."""
    from checker.packs.loading import load_pack
    from checker.readers.defaults import Defaults
    from checker.readers.defaults_template import defaults_template
    from checker.readers.opening import catalog_for
    from checker.readers.questions.preview import Preview
    from checker.readers.reading import DesignReader

    packs = [load_pack(name, libraries) for name in pack_names]
    source = SourceFile.read(table)
    defaults_file = SourceFile.read(defaults) if defaults else None
    Defaults(defaults_file)  # This refuses answers that could not be kept.
    catalog = catalog_for(libraries, packs)
    reading = DesignReader(source, defaults_file, libraries, catalog, counts_cells=True).reading
    preview = Preview.of(reading, catalog)
    is_unopened = any(problem.code.startswith(_CANNOT_BE_OPENED) for problem in reading.problems)
    if is_unopened and not preview.is_table_or_map:
        raise InputError(reading.problems)
    return defaults_template(preview.validated(libraries, packs), packs, lang.code).encode()


def _design_template(suffix: str, libraries: Sequence[Path], lang: Lang) -> bytes:
    """A blank workbook or a commented YAML design. Both ask for the site data that packs need."""
    from checker.catalog.loading import load_catalog
    from checker.design.writing import template_yaml
    from checker.packs.site_fields import known_packs, site_fields, site_template_lines
    from checker.reports.design_workbook.writing import blank_workbook

    if suffix == "xlsx":
        return blank_workbook(load_catalog(libraries), site_fields(known_packs(libraries)))
    return template_yaml(lang.code, site_template_lines(known_packs(libraries), lang.code))

"""The files that commands write: checking an output's name, and writing it.

`design_bytes` also turns a design into the format that the output's suffix asks for.
"""

from collections.abc import Collection, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, printable

if TYPE_CHECKING:
    from checker.design.model import Design

DESIGN_SUFFIXES = ("yaml", "yml", "json", "xlsx")


def check_output_name(
    output: Path | None, known_suffixes: Collection[str], *inputs: Path | None
) -> None:
    """Refuses an output whose suffix is not known, or that would overwrite one of the inputs.

    Commands call this first, so that a wrong name does not cost the user a long run.
    """
    if output is None:
        return
    place = Place(str(output))
    if suffix_of(output) not in known_suffixes:
        known = ", ".join(f".{suffix}" for suffix in known_suffixes)
        raise InputError.at(place, Message("cli.unknown_suffix", known=known))
    for path in inputs:
        if path and _is_same_file(output, path):
            raise InputError.at(place, Message("cli.output_is_an_input"))


def suffix_of(output: Path | None) -> str:
    """The suffix that says a file's format, in lower case and without its dot."""
    if output is None:
        return ""
    return output.suffix.lower().removeprefix(".")


def design_bytes(design: "Design", suffix: str) -> bytes:
    """A design as JSON, if the suffix says so, and otherwise as YAML."""
    from checker.design.writing import design_json, design_yaml

    if suffix == "json":
        return design_json(design)
    return design_yaml(design)


def describe_marks(count: int) -> Message:
    """The sentence that says how many cells of a workbook the user has yet to settle."""
    if count == 0:
        return Message("unfinished.nothing_marked")
    if count == 1:
        return Message("unfinished.one_cell_marked")
    return Message("unfinished.cells_marked", n=count)


def write_output(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Writes a file, whole or piece by piece. A path that cannot be written is bad input."""
    pieces = [content] if isinstance(content, bytes) else content
    try:
        with path.open("wb") as stream:
            stream.writelines(pieces)
    except OSError as error:
        cause = Message("cli.output_not_writable", why=error.strerror)
        raise InputError.at(Place(str(path)), cause) from None


def save_output(path: Path, content: bytes, language: Language) -> None:
    """Writes a file, and says so on standard error."""
    write_output(path, content)
    typer.echo(printable(Message("cli.file_written", path=path)(language)), err=True)


def _is_same_file(one: Path, other: Path) -> bool:
    return one.exists() and other.exists() and one.samefile(other)

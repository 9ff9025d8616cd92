"""The files that commands write."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from checker.common.messages import Message
from checker.common.problems import InputError, Place

if TYPE_CHECKING:
    from checker.design.model import Design

DESIGN_SUFFIXES = ("yaml", "yml", "json", "xlsx")


def output_suffix(output: Path, known: Collection[str], *inputs: Path | None) -> str:
    """Without its dot. Refuses a suffix that is not known, and a file that is among the inputs."""
    suffix = output.suffix.lower().removeprefix(".")
    if suffix not in known:
        listed = ", ".join(f".{name}" for name in known)
        raise InputError.at(Place(str(output)), Message("cli.suffix", known=listed))
    if output.exists() and any(path and path.exists() and output.samefile(path) for path in inputs):
        raise InputError.at(Place(str(output)), Message("cli.own_input"))
    return suffix


def design_file(design: "Design", suffix: str, libraries: Sequence[Path] | None) -> bytes:
    from checker.design.writing import design_json, design_yaml

    if suffix == "xlsx":
        from checker.catalog.loading import load_catalog
        from checker.reports.design_workbook.writing import design_workbook

        return design_workbook(design, load_catalog(libraries or ()))
    return design_json(design) if suffix == "json" else design_yaml(design)


def write_output(path: Path, content: bytes | Iterable[bytes]) -> None:
    try:
        with path.open("wb") as stream:
            stream.writelines([content] if isinstance(content, bytes) else content)
    except OSError as error:
        raise InputError.at(
            Place(str(path)), Message("cli.unwritable", why=error.strerror)
        ) from None

"""The public Python interface. Import these names from `checker` itself."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from checker.common.language import DEFAULT_LANGUAGE, Language
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.packs.loading import load_pack
from checker.readers.opening import open_project
from checker.reports.formats import render
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result, Verdict
from checker.verdicts.status import ReportStatus

__all__ = ["CheckResult", "InputError", "PackReport", "Verdict", "check"]

StrPath = str | PathLike[str]


@dataclass(frozen=True)
class PackReport:
    pack: str
    status: ReportStatus
    verdicts: tuple[Verdict, ...]


@dataclass(frozen=True)
class CheckResult:
    status: ReportStatus
    reports: tuple[PackReport, ...]
    _result: Result = field(repr=False, compare=False)

    def render(self, suffix: str = "json", *, lang: Language = DEFAULT_LANGUAGE) -> bytes:
        """What `apoyo check -o` writes for a suffix, such as json, pdf, xlsx or dxf."""
        return render(self._result, suffix, lang)


def check(
    design: StrPath,
    packs: StrPath | Sequence[StrPath],
    *,
    defaults: StrPath | None = None,
    libraries: Sequence[StrPath] = (),
) -> CheckResult:
    """Checks a design file under packs, given by id or by path. Raises InputError on bad input."""
    folders = [Path(library) for library in libraries]
    names = [packs] if isinstance(packs, str | PathLike) else packs
    sources = SourceFile.read(design), None if defaults is None else SourceFile.read(defaults)
    loaded = [load_pack(name, folders) for name in names]
    project = open_project(*sources, libraries=folders, packs=loaded)
    result = Result(project, tuple(evaluate(project, pack) for pack in loaded))
    reports = (PackReport(r.pack.id, r.status, tuple(r.every_verdict())) for r in result.reports)
    return CheckResult(result.status, tuple(reports), result)

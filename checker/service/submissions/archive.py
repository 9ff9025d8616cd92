"""What a submission was made with and what came of it, whatever has changed on disk since."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import lru_cache
from pathlib import Path

from sqlalchemy import select

from checker.catalog.catalog import Catalog
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.common.source_file import SourceFile
from checker.common.version import VERSION
from checker.network.project import Project
from checker.packs.loading import load_snapshot
from checker.packs.pack import Pack
from checker.readers.opening import open_project
from checker.reports.json_result import join_reports
from checker.service.refusals import ConflictError, problems_from_json
from checker.service.store.blobs import get_blob, get_output
from checker.service.store.database import Store
from checker.service.store.tables import Check, JobStatus, Submission

_NO_RESULT: dict[JobStatus, Message] = {
    "queued": Message("submissions.no_result_queued"),
    "running": Message("submissions.no_result_running"),
    "failed": Message("submissions.no_result_failed"),
    "cancelled": Message("submissions.no_result_cancelled"),
}


def require_done(submission: Submission) -> None:
    if submission.status != "done":
        state = Problem(Place(), _NO_RESULT[submission.status])
        raise ConflictError([state, *problems_from_json(submission.failure)])


def stored_result(store: Store, submission: Submission, language: Language) -> bytes:
    """The bytes of `apoyo check --format json`, as the workers wrote them."""
    require_done(submission)
    jobs = [check.job_id for check in submission.checks]
    with store.reading() as session:
        header = get_output(session, jobs[0], f"header.{language}")
        reports = [get_output(session, job, f"report.{language}") for job in jobs]
    return join_reports(header, reports)


def stored_files(store: Store, submission: Submission) -> tuple[SourceFile, SourceFile | None]:
    """The design and its defaults, as they were uploaded."""
    with store.reading() as session:
        design = SourceFile(submission.design_file, get_blob(session, submission.design_blob))
        if not (submission.defaults_file and submission.defaults_blob):
            return design, None
        defaults = get_blob(session, submission.defaults_blob)
    return design, SourceFile(submission.defaults_file, defaults)


def stored_project(store: Store, submission: Submission) -> Project:
    files, catalog = stored_files(store, submission), _catalog(store, submission.catalog_blob)
    packs = [stored_pack(store, check) for check in submission.checks]
    with store.reading() as session:
        layouts = session.scalar(select(Submission.layouts).filter_by(id=submission.id))
    with _as_libraries(layouts) if layouts else nullcontext(()) as libraries:
        return open_project(*files, catalog, libraries, packs, admitted=True)


def stored_pack(store: Store, check: Check) -> Pack:
    return _pack(store, check.pack_blob)


def engine_notice(submission: Submission, engine: str = VERSION) -> Text | None:
    """What to tell of figures that `engine` calculates again, if another made the result."""
    if engine == submission.engine:
        return None
    return Message("submissions.other_engine", new=engine, old=submission.engine)


@contextmanager
def _as_libraries(layouts: dict[str, str]) -> Iterator[Sequence[Path]]:
    with tempfile.TemporaryDirectory(prefix="apoyo-") as scratch:
        for name, content in layouts.items():
            (path := Path(scratch, name)).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode("latin-1"))
        yield sorted(Path(scratch).iterdir(), key=lambda library: int(library.name))


@lru_cache(maxsize=4)
def _catalog(store: Store, sha256: str) -> Catalog:
    with store.reading() as session:
        return Catalog.from_snapshot(get_blob(session, sha256).decode())


@lru_cache(maxsize=32)
def _pack(store: Store, sha256: str) -> Pack:
    with store.reading() as session:
        return load_snapshot(get_blob(session, sha256).decode())

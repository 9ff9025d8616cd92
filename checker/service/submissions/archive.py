"""Reading back what was stored with a submission: its files, its packs and its result.

All of it comes from the database, whatever has changed on disk since the design was submitted.
"""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from sqlalchemy import select
from sqlalchemy.orm import Session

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
from checker.service.store.blobs import get_blob, get_output, has_output
from checker.service.store.database import Store
from checker.service.store.tables import Check, JobStatus, Submission

_WHY_NO_RESULT: dict[JobStatus, Message] = {
    "queued": Message("submissions.still_queued"),
    "running": Message("submissions.still_running"),
    "failed": Message("submissions.failed"),
    "cancelled": Message("submissions.cancelled"),
}


def require_done(submission: Submission) -> None:
    """Refuses a submission that has no result, and says why it has none."""
    if submission.status != "done":
        status = Problem(Place(), _WHY_NO_RESULT[submission.status])
        raise ConflictError([status, *problems_from_json(submission.failure)])


def stored_result(store: Store, submission: Submission, language: Language) -> bytes:
    """The bytes of `apoyo check --format json`, as the workers wrote them."""
    require_done(submission)
    job_ids = [check.job_id for check in submission.checks]
    with store.reading() as session:
        header = get_output(session, job_ids[0], f"header.{language}")
        reports = [stored_report_json(session, job_id, language) for job_id in job_ids]
    return join_reports(header, reports)


def stored_report_json(session: Session, job_id: str, language: Language) -> bytes:
    """The JSON of the report that one check made."""
    if has_output(session, job_id, "lists"):
        opening = get_output(session, job_id, f"opening.{language}")
        return opening + get_output(session, job_id, "lists")
    # Earlier releases stored the whole report once for each language.
    return get_output(session, job_id, f"report.{language}")


def stored_files(store: Store, submission: Submission) -> tuple[SourceFile, SourceFile | None]:
    """The design and its defaults, as they were uploaded."""
    with store.reading() as session:
        design = SourceFile(submission.design_file, get_blob(session, submission.design_blob))
        if not submission.defaults_file or not submission.defaults_blob:
            return design, None
        defaults = SourceFile(submission.defaults_file, get_blob(session, submission.defaults_blob))
    return design, defaults


def stored_project(store: Store, submission: Submission) -> Project:
    """The design read again, with the catalog, packs and layouts that it was accepted with."""
    design, defaults = stored_files(store, submission)
    catalog = _catalog_from_blob(store, submission.catalog_blob)
    packs = [stored_pack(store, check) for check in submission.checks]
    with store.reading() as session:
        layouts = session.scalar(select(Submission.layouts).filter_by(id=submission.id))
    with _temporary_libraries(layouts) as libraries:
        return open_project(design, defaults, catalog, libraries, packs, is_stored=True)


def stored_pack(store: Store, check: Check) -> Pack:
    """A check's pack, as it was when the design was submitted."""
    return _pack_from_blob(store, check.pack_blob)


def engine_notice(submission: Submission, engine: str = VERSION) -> Text | None:
    """A warning for figures that release `engine` calculates again, if another made the result."""
    if engine == submission.engine:
        return None
    return Message("submissions.recalculated_by_other_release", new=engine, old=submission.engine)


@contextmanager
def _temporary_libraries(layouts: dict[str, str] | None) -> Iterator[Sequence[Path]]:
    """Writes out what `LibraryCache.layout_files` gave, since the readers take only folders."""
    if not layouts:
        yield ()
        return
    with tempfile.TemporaryDirectory(prefix="apoyo-") as scratch:
        for name, content in layouts.items():
            path = Path(scratch, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode("latin-1"))
        yield sorted(Path(scratch).iterdir(), key=lambda library: int(library.name))


@lru_cache(maxsize=4)
def _catalog_from_blob(store: Store, sha256: str) -> Catalog:
    with store.reading() as session:
        return Catalog.from_snapshot(get_blob(session, sha256).decode())


@lru_cache(maxsize=32)
def _pack_from_blob(store: Store, sha256: str) -> Pack:
    with store.reading() as session:
        return load_snapshot(get_blob(session, sha256).decode())

"""Accepting an upload: it is read, then stored with all that its verdicts will depend on."""

import hashlib
import json
import re
from collections.abc import Iterator
from dataclasses import replace

import structlog
from sqlalchemy import select
from sqlalchemy.exc import IntegrityError

from checker.analysis.analyse import analyse
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable
from checker.common.source_file import SourceFile
from checker.common.version import VERSION
from checker.network.project import Project
from checker.packs.pack import Pack
from checker.readers.opening import open_project
from checker.service.access.activity_log import record_action
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.queue.scheduling import new_job
from checker.service.refusals import ConflictError
from checker.service.store.blobs import CompressedBlob, put_blobs
from checker.service.store.database import now
from checker.service.store.tables import Check, Submission, new_id
from checker.service.submissions.library_cache import current_library
from checker.service.submissions.lookup import get, search_words, without_invisibles
from checker.service.submissions.uploads import Upload, enforce_upload_limits, reading_lock

log = structlog.get_logger(__name__)

MAX_PACKS = 20
LONGEST_FILING_NUMBER = 60
_LONGEST_FILE_NAME = 255

_LONG_NUMBER = Message("submissions.takes_up_characters", n=LONGEST_FILING_NUMBER)


def accept(
    service: Service, caller: Caller, upload: Upload, *, admitted: bool = False
) -> Submission:
    """The submission, safe on disk. Raises InputError with every problem of a bad upload.

    One that was `admitted` has already been counted against its owner's limits.
    """
    upload = _tidied(caller, upload)
    if earlier := _same_upload_before(service, upload):
        return earlier
    if not admitted:
        enforce_upload_limits(service, caller, upload)
    previous = get(service, caller, upload.previous_id) if upload.previous_id else None
    with reading_lock(upload.design):
        submission, blobs = _read(service, caller, upload)
    if previous:
        _carry_on(previous, submission)
    submission.search_words = search_words(submission)
    try:
        with service.store.writing() as session:
            put_blobs(session, blobs)
            submission.created_at = now(session)
            for check in submission.checks:
                check.job.created_at = submission.created_at
            session.add(submission)
            session.flush()
            record_action(session, caller, "submitted", submission.id)
    except IntegrityError:
        # A retry overtook its own first try.
        if earlier := _same_upload_before(service, upload):
            return earlier
        raise
    service.new_jobs.set()
    log.info(
        "submission_accepted",
        submission=submission.id,
        packs=list(upload.packs),
        structures=submission.structures,
    )
    return get(service, caller, submission.id)


def _tidied(caller: Caller, upload: Upload) -> Upload:
    key = upload.idempotency_key
    return Upload(
        design=_without_folders(upload.design),
        packs=list(upload.packs),
        defaults=_without_folders(upload.defaults) if upload.defaults else None,
        previous_id=upload.previous_id or None,
        idempotency_key=_sha256(json.dumps([caller.name, key]).encode()) if key else None,
        filing_number=clean_filing_number(upload.filing_number),
    )


def clean_filing_number(written: str | None) -> str | None:
    number = printable(without_invisibles(written or "").strip())
    if len(number) > LONGEST_FILING_NUMBER:
        raise InputError.at(Place(element="filing_number"), _LONG_NUMBER)
    return number or None


def _carry_on(previous: Submission, revision: Submission) -> None:
    """A revision is part of the same project, whoever uploads it."""
    revision.project_owner, revision.firm = previous.project_owner, previous.firm
    revision.assignee = previous.assignee
    revision.filing_number = revision.filing_number or previous.filing_number


def _without_folders(source: SourceFile) -> SourceFile:
    name = printable(re.split(r"[/\\]", source.name)[-1])[-_LONGEST_FILE_NAME:]
    return replace(source, name=name or "design")


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _same_upload_before(service: Service, upload: Upload) -> Submission | None:
    if upload.idempotency_key is None:
        return None
    with service.store.reading() as session:
        found = session.scalar(select(Submission).filter_by(idempotency_key=upload.idempotency_key))
    if found and not (
        (found.design_file, found.design_blob) == (upload.design.name, upload.design.sha256)
        and found.defaults_blob == (upload.defaults.sha256 if upload.defaults else None)
        and [check.pack_id for check in found.checks] == upload.packs
        and found.previous_id == upload.previous_id
    ):
        raise ConflictError.because(Message("submissions.key_reused"))
    return found


def _read(
    service: Service, caller: Caller, upload: Upload
) -> tuple[Submission, list[CompressedBlob]]:
    if not 1 <= len(upload.packs) <= MAX_PACKS:
        raise InputError.at(Place(element="packs"), Message("submissions.pack_count", n=MAX_PACKS))
    problems: list[Problem] = []
    shelf, packs = current_library(service.settings.library), []
    for pack_id in upload.packs:
        try:
            packs.append(shelf.pack(pack_id))
        except InputError as error:
            problems += error.problems
    catalog, materials = shelf.catalog
    chosen = [pack for pack, _ in packs]
    try:
        project = open_project(upload.design, upload.defaults, catalog, shelf.libraries, chosen)
    except InputError as error:
        problems += [*error.problems, *shelf.doubts(None)]
    else:
        problems += [*_misfits(project, chosen), *shelf.doubts(project)]
    if problems:
        raise InputError(shelf.without_folders(problems))

    design = CompressedBlob.of(upload.design.content)
    defaults = CompressedBlob.of(upload.defaults.content) if upload.defaults else None
    stops = sum(len(route.stops) for route in project.design.routes)
    submission = Submission(
        id=new_id(),
        name=printable(project.name),
        owner=caller.name,
        project_owner=caller.name,
        firm=caller.firm,
        filing_number=upload.filing_number,
        previous_id=upload.previous_id,
        status="queued",
        structures=len(project.design.structures),
        size=max(len(project.design.structures), stops),
        engine=VERSION,
        design_file=upload.design.name,
        design_blob=design.sha256,
        defaults_file=upload.defaults.name if upload.defaults else None,
        defaults_blob=defaults.sha256 if defaults else None,
        catalog_blob=materials.sha256,
        layouts=shelf.layouts() or None,
        idempotency_key=upload.idempotency_key,
    )
    submission.checks = [
        Check(
            position=position,
            pack_id=pack.id,
            pack_version=pack.version,
            pack_sha256=pack.sha256,
            pack_blob=snapshot.sha256,
            job=new_job(service.settings, submission, caller.name, "check", {"position": position}),
        )
        for position, (pack, snapshot) in enumerate(packs)
    ]
    snapshots = [snapshot for _, snapshot in packs]
    return submission, [design, materials, *snapshots, *filter(None, [defaults])]


def _misfits(project: Project, packs: list[Pack]) -> Iterator[Problem]:
    """What a pack refuses in a design, which it tells before it computes anything."""
    for pack in packs:
        try:
            analyse(project, pack)
        except InputError as error:
            yield from error.problems

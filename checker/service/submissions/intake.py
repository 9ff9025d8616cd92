"""Accepting an upload as a submission.

The design is read at once, so that a bad one is refused in the same request. A good one is stored
with everything that its verdicts will depend on, and with a queued check for each of its packs.
"""

import hashlib
import json
import re
from dataclasses import dataclass, replace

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
from checker.service.submissions.engine_jobs import check_job
from checker.service.submissions.library_cache import LibraryCache, current_library
from checker.service.submissions.lookup import get, search_words, without_invisibles
from checker.service.submissions.uploads import Upload, enforce_upload_limits, reading_lock

log = structlog.get_logger(__name__)

MAX_PACKS = 20
LONGEST_FILING_NUMBER = 60
_LONGEST_FILE_NAME = 255


@dataclass(frozen=True)
class _NewSubmission:
    """A submission that is not stored yet, with the blobs that it refers to."""

    submission: Submission
    blobs: list[CompressedBlob]


def accept(
    service: Service, caller: Caller, upload: Upload, *, admitted: bool = False
) -> Submission:
    """The submission, safe on disk. Raises InputError with every problem of a bad upload.

    `admitted=True` means that the sender's rate limit and quota have already been enforced for this
    upload, by `enforce_upload_limits`. The desk does that when a file arrives, and the upload must
    not be counted twice. Every other check is still made.
    """
    upload = _clean_upload(caller, upload)
    first_try = _accepted_before(service, upload)
    if first_try:
        return first_try
    if not admitted:
        enforce_upload_limits(service, caller, upload)
    previous = get(service, caller, upload.previous_id) if upload.previous_id else None

    with reading_lock(upload.design):
        new = _prepare(service, caller, upload)
    submission = new.submission
    if previous:
        _inherit_project(previous, submission)
    submission.search_words = search_words(submission)

    try:
        _store(service, caller, new)
    except IntegrityError:
        # A client's retry ran at the same time as its first try, and the other was stored first.
        first_try = _accepted_before(service, upload)
        if first_try:
            return first_try
        raise
    service.new_jobs.set()
    log.info(
        "submission_accepted",
        submission=submission.id,
        packs=list(upload.packs),
        structures=submission.structures,
    )
    return get(service, caller, submission.id)


def clean_filing_number(written: str | None) -> str | None:
    """A filing number as it is stored, or None if it is blank. Refuses one that is too long."""
    number = printable(without_invisibles(written or "").strip())
    if len(number) > LONGEST_FILING_NUMBER:
        cause = Message("submissions.filing_number_too_long", n=LONGEST_FILING_NUMBER)
        raise InputError.at(Place(element="filing_number"), cause)
    return number or None


def _clean_upload(caller: Caller, upload: Upload) -> Upload:
    """The upload with its names and keys as they are stored."""
    return Upload(
        design=_with_safe_name(upload.design),
        packs=list(upload.packs),
        defaults=_with_safe_name(upload.defaults) if upload.defaults else None,
        previous_id=upload.previous_id or None,
        idempotency_key=_stored_idempotency_key(caller, upload.idempotency_key),
        filing_number=clean_filing_number(upload.filing_number),
    )


def _with_safe_name(source: SourceFile) -> SourceFile:
    """The file under a name that has no folders and no control characters."""
    base_name = re.split(r"[/\\]", source.name)[-1]
    name = printable(base_name)[-_LONGEST_FILE_NAME:]
    return replace(source, name=name or "design")


def _stored_idempotency_key(caller: Caller, key: str | None) -> str | None:
    """The key is hashed with its sender's name, so that two senders' keys never collide."""
    if not key:
        return None
    return hashlib.sha256(json.dumps([caller.name, key]).encode()).hexdigest()


def _accepted_before(service: Service, upload: Upload) -> Submission | None:
    """The submission that has this upload's idempotency key, if there is one."""
    if upload.idempotency_key is None:
        return None
    with service.store.reading() as session:
        found = session.scalar(select(Submission).filter_by(idempotency_key=upload.idempotency_key))
    if found and not _is_made_from(found, upload):
        raise ConflictError.because(Message("submissions.idempotency_key_reused"))
    return found


def _is_made_from(submission: Submission, upload: Upload) -> bool:
    defaults_sha256 = upload.defaults.sha256 if upload.defaults else None
    return (
        submission.design_file == upload.design.name
        and submission.design_blob == upload.design.sha256
        and submission.defaults_blob == defaults_sha256
        and [check.pack_id for check in submission.checks] == upload.packs
        and submission.previous_id == upload.previous_id
    )


def _prepare(service: Service, caller: Caller, upload: Upload) -> _NewSubmission:
    """Reads an upload, and builds the rows that will stand for it."""
    if not 1 <= len(upload.packs) <= MAX_PACKS:
        raise InputError.at(Place(element="packs"), Message("submissions.pack_count", n=MAX_PACKS))
    library = current_library(service.settings.library)
    project = _read_design(library, upload)

    design = CompressedBlob.of(upload.design.content)
    _, catalog_snapshot = library.catalog
    blobs = [design, catalog_snapshot]
    structures = len(project.design.structures)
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
        structures=structures,
        size=max(structures, stops),
        engine=VERSION,
        design_file=upload.design.name,
        design_blob=design.sha256,
        catalog_blob=catalog_snapshot.sha256,
        layouts=library.layout_files() or None,
        idempotency_key=upload.idempotency_key,
    )

    if upload.defaults:
        defaults = CompressedBlob.of(upload.defaults.content)
        submission.defaults_file = upload.defaults.name
        submission.defaults_blob = defaults.sha256
        blobs.append(defaults)

    for position, pack_id in enumerate(upload.packs):
        pack, pack_snapshot = library.pack_and_snapshot(pack_id)
        request = check_job.request(position=position)
        check = Check(
            position=position,
            pack_id=pack.id,
            pack_version=pack.version,
            pack_sha256=pack.sha256,
            pack_blob=pack_snapshot.sha256,
            job=new_job(service.settings, submission, caller.name, request),
        )
        submission.checks.append(check)
        blobs.append(pack_snapshot)
    return _NewSubmission(submission, blobs)


def _read_design(library: LibraryCache, upload: Upload) -> Project:
    """The uploaded design. Raises its problems and those of its packs all together."""
    problems: list[Problem] = []
    packs = []
    for pack_id in upload.packs:
        try:
            pack, _ = library.pack_and_snapshot(pack_id)
            packs.append(pack)
        except InputError as error:
            problems += error.problems

    catalog, _ = library.catalog
    try:
        project = open_project(upload.design, upload.defaults, catalog, library.folders, packs)
    except InputError as error:
        problems += error.problems
        problems += library.faults_affecting(None)
    else:
        problems += _refusals_by_packs(project, packs)
        problems += library.faults_affecting(project)
    if problems:
        raise InputError(library.without_server_paths(problems))
    return project


def _refusals_by_packs(project: Project, packs: list[Pack]) -> list[Problem]:
    """What the packs refuse in a design. A pack says so before it computes anything."""
    problems: list[Problem] = []
    for pack in packs:
        try:
            analyse(project, pack)
        except InputError as error:
            problems += error.problems
    return problems


def _inherit_project(previous: Submission, revision: Submission) -> None:
    """A revision is part of the same project, whoever uploads it."""
    revision.project_owner = previous.project_owner
    revision.firm = previous.firm
    revision.assignee = previous.assignee
    revision.filing_number = revision.filing_number or previous.filing_number


def _store(service: Service, caller: Caller, new: _NewSubmission) -> None:
    submission = new.submission
    with service.store.writing() as session:
        put_blobs(session, new.blobs)
        submission.created_at = now(session)
        for check in submission.checks:
            check.job.created_at = submission.created_at
        session.add(submission)
        session.flush()
        record_action(session, caller, "submitted", submission.id)

"""Accepting an upload: it is read, then stored with all that its verdicts will depend on."""

import hashlib
import json
import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace

import structlog
from sqlalchemy import case, select
from sqlalchemy.exc import IntegrityError

from checker.analysis.analyse import analyse
from checker.common.language import Text
from checker.common.problems import InputError, Place, Problem, printable
from checker.common.schema import fold
from checker.common.source import SourceFile
from checker.common.version import VERSION
from checker.network.project import Project
from checker.packs.pack import Pack
from checker.readers.opening import open_project
from checker.service.access.log import record
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.queue.ledger import new_job
from checker.service.refusals import ConflictError, TooOftenError
from checker.service.store.blobs import Packed, put_blobs
from checker.service.store.database import now, upsert
from checker.service.store.tables import Check, Submission, UploadCount, new_id
from checker.service.submissions.lookup import get
from checker.service.submissions.shelf import current_shelf

log = structlog.get_logger(__name__)

MAX_PACKS = 20
_LONGEST_FILE_NAME = 255
_BIG_UPLOAD_BYTES = 2**20
# Reading a big design takes much memory, so that one process reads one at a time.
_reading_big_upload = threading.Lock()

_PACK_COUNT = Text("elija entre 1 y {n} paquetes de reglas", "choose from 1 to {n} rule packs")
_TOO_OFTEN = Text(
    "más de {n} envíos en un minuto; espere y reintente",
    "over {n} uploads in a minute; wait and try again",
)
_KEY_REUSED = Text(
    "esa clave de idempotencia ya se usó para un envío distinto",
    "that idempotency key was already used for a different upload",
)


@dataclass(frozen=True)
class Upload:
    design: SourceFile
    packs: Sequence[str]
    """Ids, never paths."""
    defaults: SourceFile | None = None
    previous_id: str | None = None
    idempotency_key: str | None = None


def accept(service: Service, caller: Caller, upload: Upload) -> Submission:
    """The submission, safe on disk. Raises InputError with every problem of a bad upload."""
    upload = _tidied(caller, upload)
    if earlier := _same_upload_before(service, upload):
        return earlier
    _count_upload(service, caller)
    if upload.previous_id:
        get(service, caller, upload.previous_id)
    big = len(upload.design.content) > _BIG_UPLOAD_BYTES
    with _reading_big_upload if big else nullcontext():
        submission, blobs = _read(service, caller, upload)
    try:
        with service.store.writing() as session:
            put_blobs(session, blobs)
            submission.created_at = now(session)
            for check in submission.checks:
                check.job.created_at = submission.created_at
            session.add(submission)
            session.flush()
            record(session, caller, "submitted", submission.id)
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
    )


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
        raise ConflictError.because(_KEY_REUSED)
    return found


def _count_upload(service: Service, caller: Caller) -> None:
    """Refused uploads count too: reading them is what costs."""
    with service.store.writing() as session:
        minute = now(session).replace(second=0, microsecond=0)
        so_far = case((UploadCount.minute == minute, UploadCount.uploads), else_=0)
        uploads = session.execute(
            upsert(session, UploadCount)
            .values(owner=caller.name or "", minute=minute, uploads=1)
            .on_conflict_do_update(
                index_elements=["owner"], set_={"minute": minute, "uploads": so_far + 1}
            )
            .returning(UploadCount.uploads)
        ).scalar_one()
    if uploads > service.settings.uploads_per_minute:
        raise TooOftenError.because(_TOO_OFTEN.format(n=service.settings.uploads_per_minute))


def _read(service: Service, caller: Caller, upload: Upload) -> tuple[Submission, list[Packed]]:
    if not 1 <= len(upload.packs) <= MAX_PACKS:
        raise InputError.at(Place(element="packs"), _PACK_COUNT.format(n=MAX_PACKS))
    problems: list[Problem] = []
    shelf, packs = current_shelf(service.settings.library), []
    for pack_id in upload.packs:
        try:
            packs.append(shelf.pack(pack_id))
        except InputError as error:
            problems += error.problems
    catalog, materials = shelf.catalog
    try:
        project = open_project(upload.design, upload.defaults, catalog)
    except InputError as error:
        problems += error.problems
    else:
        problems += _misfits(project, [pack for pack, _ in packs])
    if problems:
        raise InputError(problems)

    design = Packed.of(upload.design.content)
    defaults = Packed.of(upload.defaults.content) if upload.defaults else None
    name, submission_id = printable(project.name), new_id()
    submission = Submission(
        id=submission_id,
        name=name,
        owner=caller.name,
        previous_id=upload.previous_id,
        status="queued",
        structures=len(project.design.structures),
        engine=VERSION,
        design_file=upload.design.name,
        design_blob=design.sha256,
        defaults_file=upload.defaults.name if upload.defaults else None,
        defaults_blob=defaults.sha256 if defaults else None,
        catalog_blob=materials.sha256,
        idempotency_key=upload.idempotency_key,
        search_words=fold(f"{name} {upload.design.name} {caller.name or ''} {submission_id}"),
    )
    submission.checks = [
        Check(
            position=position,
            pack_id=pack.id,
            pack_version=pack.version,
            pack_sha256=pack.sha256,
            pack_blob=snapshot.sha256,
            job=new_job(service.settings, submission, "check", {"position": position}),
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

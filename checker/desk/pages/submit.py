"""Uploading designs, and what a first page_request is offered: the examples and the template."""

from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Response
from starlette.datastructures import UploadFile

from checker.common.limits import MAX_FILE_BYTES
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.common.source_file import SourceFile
from checker.design.writing import template_yaml
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.desk.uploads import drafts, presets
from checker.desk.uploads.answers import file_of, tree_of
from checker.desk.uploads.examples import find_example, list_examples
from checker.desk.uploads.preview import first_look
from checker.readers.defaults import Defaults
from checker.reports.design_workbook.writing import blank_workbook
from checker.service import submissions
from checker.service.api.bodies import attachment_headers
from checker.service.refusals import RefusalError
from checker.service.store.tables import Preset
from checker.service.submissions.intake import LONGEST_FILING_NUMBER, clean_filing_number

router = APIRouter()

_BYTES = "application/octet-stream"


@router.get("/submit")
def submit_page(page_request: ThePageRequest, previous: str = "") -> Response:
    return _page(page_request, previous)


@router.post("/submit")
def upload(page_request: ThePageRequest) -> Response:
    previous_id = page_request.field("previous")
    try:
        uploads = _uploads(page_request, previous_id or None)
        chosen = page_request.field("preset")
        preset = (
            presets.find_preset(page_request.service, page_request.caller, chosen)
            if chosen
            else None
        )
    except InputError as error:
        return _page(page_request, previous_id, **refusal_arguments(error))
    problems: list[Problem] = []
    addresses, status = [], 422
    for each in uploads:
        try:
            addresses.append(_take(page_request, each, preset, is_alone=len(uploads) == 1))
        except RefusalError as error:
            # The files after it would meet the same limit.
            problems, status = [*problems, *error.problems], error.status
            break
        except InputError as error:
            problems += error.problems
    if problems:
        return _page(
            page_request, previous_id, status=status, problems=problems, taken=len(addresses)
        )
    return redirect_to(addresses[0] if len(addresses) == 1 else "/")


@router.post("/presets/forget")
def forget_preset(page_request: ThePageRequest) -> Response:
    presets.forget_preset(page_request.service, page_request.caller, page_request.field("preset"))
    return redirect_to("/submit")


@router.get("/template.xlsx")
def template_workbook(page_request: ThePageRequest) -> Response:
    catalog, _ = submissions.current_library(page_request.service.settings.library).catalog
    return Response(blank_workbook(catalog), 200, attachment_headers("plantilla.xlsx"), _BYTES)


@router.get("/template.yaml")
def template_design(page_request: ThePageRequest) -> Response:
    return Response(
        template_yaml(page_request.language), 200, attachment_headers("plantilla.yaml"), _BYTES
    )


@router.get("/examples/{name:path}")
def example_file(name: str) -> Response:
    design = find_example(name).design()
    return Response(design.content, 200, attachment_headers(design.name), _BYTES)


@router.post("/examples/{name:path}")
def try_example(page_request: ThePageRequest, name: str) -> Response:
    example = find_example(name)
    shelf = submissions.current_library(page_request.service.settings.library)
    packs = example.packs() or [pack.id for pack in shelf.packs if pack.operator]
    upload = submissions.Upload(example.design(), packs, example.defaults())
    return redirect_to(_take(page_request, upload, None, is_alone=True))


def chosen_packs(page_request: PageRequest) -> list[str]:
    if packs := list(dict.fromkeys(page_request.fields("packs"))):
        return packs
    raise InputError.at(Place(), Message("desk.submit.no_pack"))


def _uploads(page_request: PageRequest, previous_id: str | None) -> list[submissions.Upload]:
    designs, packs = _files(page_request, "designs"), chosen_packs(page_request)
    defaults = next(iter(_files(page_request, "defaults")), None)
    if not designs:
        raise InputError.at(Place(), Message("desk.submit.no_file"))
    Defaults(defaults)  # refused here, since a draft's form can amend only what it can read
    if previous_id:
        previous = submissions.get(page_request.service, page_request.caller, previous_id)
        if len(designs) > 1:
            raise InputError.at(Place(), Message("desk.submit.one_revision"))
        if (
            defaults is None
            and page_request.field("keep_defaults")
            and not page_request.field("preset")
        ):
            defaults = submissions.stored_files(page_request.service.store, previous)[1]
    number = clean_filing_number(page_request.field("filing_number"))
    return [
        submissions.Upload(each, packs, defaults, previous_id, None, number) for each in designs
    ]


def _take(
    page_request: PageRequest, upload: submissions.Upload, chosen: Preset | None, is_alone: bool
) -> str:
    """Queues what needs no second look, and keeps as a draft what a form can complete."""
    service, caller, libraries = (
        page_request.service,
        page_request.caller,
        page_request.service.settings.library,
    )
    submissions.enforce_upload_limits(service, caller, upload)
    with submissions.reading_lock(upload.design):
        preset = chosen
        if not (chosen or upload.defaults):
            saved = presets.list_presets(service, caller)
            preset = presets.saved_for(upload.design, saved, libraries)
        if preset:
            lent = presets.defaults_for(upload.design, preset, libraries)
            upload = replace(upload, defaults=file_of(lent | tree_of(upload.defaults)))
        seen = first_look(upload, libraries)
    if seen.problems and not seen.is_mendable:
        raise InputError(seen.problems)
    # A site that came with the layout may be another project's, so its owner sees it first.
    is_trusted = not seen.is_table or (not is_alone and preset is chosen)
    if (seen.is_complete and is_trusted) or not seen.is_mendable:
        try:
            return f"/submissions/{submissions.accept(service, caller, upload, admitted=True).id}"
        except InputError as error:
            if isinstance(error, RefusalError) or not seen.is_mendable:
                raise
    return f"/drafts/{drafts.add_draft(service, caller, upload, preset.name if preset else None)}"


def _files(page_request: PageRequest, field: str) -> list[SourceFile]:
    sent = (file for file in page_request.form.getlist(field) if isinstance(file, UploadFile))
    return [SourceFile(f.filename, f.file.read(MAX_FILE_BYTES + 1)) for f in sent if f.filename]


def _page(page_request: PageRequest, previous_id: str, taken: int = 0, **refusal: Any) -> Response:
    previous = (
        submissions.get(page_request.service, page_request.caller, previous_id)
        if previous_id
        else None
    )
    earlier = [check.pack_id for check in previous.checks] if previous else []
    return page_request.page(
        "submit.html",
        previous=previous,
        packs=submissions.current_library(page_request.service.settings.library).packs,
        chosen=page_request.fields("packs") or earlier,
        examples=list_examples(),
        presets=presets.list_presets(page_request.service, page_request.caller),
        longest_number=LONGEST_FILING_NUMBER,
        taken=taken,
        **refusal,
    )

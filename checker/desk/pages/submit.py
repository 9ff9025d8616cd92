"""The page where designs are uploaded, with the blank templates and the examples that it offers.

What becomes of each file is decided in `uploads/receiving.py`.
"""

from typing import Any

from fastapi import APIRouter, Response
from starlette.datastructures import UploadFile

from checker.common.limits import MAX_FILE_BYTES
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.common.source_file import SourceFile
from checker.design.writing import template_yaml
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.desk.uploads import presets
from checker.desk.uploads.examples import find_example, list_examples
from checker.desk.uploads.receiving import receive
from checker.readers.defaults import Defaults
from checker.reports.design_workbook.writing import blank_workbook
from checker.service import submissions
from checker.service.api.bodies import attachment_headers
from checker.service.refusals import RefusalError
from checker.service.store.tables import Preset
from checker.service.submissions import Upload
from checker.service.submissions.intake import LONGEST_FILING_NUMBER, clean_filing_number

router = APIRouter()


@router.get("/submit")
def submit_page(page_request: ThePageRequest, previous: str = "") -> Response:
    """Shows the form. `previous` is the id of the submission that the upload will revise."""
    return _render_form(page_request, previous)


@router.post("/submit")
def upload(page_request: ThePageRequest) -> Response:
    """Takes in every file of the form that it can, and lists the problems of the others."""
    service, caller = page_request.service, page_request.caller
    previous_id = page_request.field("previous")
    try:
        uploads = _uploads_in_form(page_request, previous_id or None)
        preset = _chosen_preset(page_request)
    except InputError as error:
        return _render_form(page_request, previous_id, **refusal_arguments(error))

    addresses = []
    problems: list[Problem] = []
    status = 422
    is_batch = len(uploads) > 1
    for each in uploads:
        try:
            addresses.append(receive(service, caller, each, preset, is_one_of_many=is_batch))
        except RefusalError as error:
            problems += error.problems
            status = error.status
            break  # The files after it would meet the same limit.
        except InputError as error:
            problems += error.problems
    if problems:
        return _render_form(
            page_request, previous_id, received=len(addresses), status=status, problems=problems
        )
    return redirect_to("/" if is_batch else addresses[0])


@router.post("/presets/forget")
def forget_preset(page_request: ThePageRequest) -> Response:
    """Deletes one of the presets that the page lists."""
    presets.forget_preset(page_request.service, page_request.caller, page_request.field("preset"))
    return redirect_to("/submit")


@router.get("/template.xlsx")
def template_workbook(page_request: ThePageRequest) -> Response:
    """Downloads the blank workbook."""
    return _download(blank_workbook(page_request.catalog), "plantilla.xlsx")


@router.get("/template.yaml")
def template_design(page_request: ThePageRequest) -> Response:
    """Downloads a commented design in YAML."""
    return _download(template_yaml(page_request.language), "plantilla.yaml")


@router.get("/examples/{name:path}")
def example_file(name: str) -> Response:
    """Downloads an example."""
    design = find_example(name).design()
    return _download(design.content, design.name)


@router.post("/examples/{name:path}")
def try_example(page_request: ThePageRequest, name: str) -> Response:
    """Uploads an example, under the packs that it names or else under every operator's."""
    example = find_example(name)
    pack_ids = example.packs()
    if not pack_ids:
        pack_ids = [pack.id for pack in page_request.library.packs if pack.operator]
    upload = Upload(example.design(), pack_ids, example.defaults())
    return redirect_to(receive(page_request.service, page_request.caller, upload))


def chosen_packs(page_request: PageRequest) -> list[str]:
    """The ids of the packs that are ticked on a form, each once."""
    return list(dict.fromkeys(page_request.fields("packs")))


def require_a_pack(page_request: PageRequest) -> None:
    """Refuses a form on which no pack is ticked."""
    if not chosen_packs(page_request):
        raise InputError.at(Place(), Message("desk.submit.no_pack_chosen"))


def _uploads_in_form(page_request: PageRequest, previous_id: str | None) -> list[Upload]:
    """An upload for each design file. They share the form's packs, defaults and filing number."""
    designs = _files_in_field(page_request, "designs")
    require_a_pack(page_request)
    defaults_files = _files_in_field(page_request, "defaults")
    if not designs:
        raise InputError.at(Place(), Message("desk.submit.no_file_chosen"))
    defaults = defaults_files[0] if defaults_files else None
    # Bad defaults are refused here, since a draft's form can amend only what it can read.
    Defaults(defaults)
    if previous_id:
        previous = submissions.get(page_request.service, page_request.caller, previous_id)
        if len(designs) > 1:
            raise InputError.at(Place(), Message("desk.submit.revision_of_many_files"))
        keeps_defaults = page_request.field("keep_defaults") and not page_request.field("preset")
        if defaults is None and keeps_defaults:
            _, defaults = submissions.stored_files(page_request.service.store, previous)
    packs = chosen_packs(page_request)
    number = clean_filing_number(page_request.field("filing_number"))
    return [Upload(each, packs, defaults, previous_id, filing_number=number) for each in designs]


def _files_in_field(page_request: PageRequest, field: str) -> list[SourceFile]:
    files = []
    for sent in page_request.form.getlist(field):
        # A file input that was left empty is sent too, with no name.
        if isinstance(sent, UploadFile) and sent.filename:
            # One byte over the limit is enough for SourceFile to refuse it.
            files.append(SourceFile(sent.filename, sent.file.read(MAX_FILE_BYTES + 1)))
    return files


def _chosen_preset(page_request: PageRequest) -> Preset | None:
    preset_id = page_request.field("preset")
    if not preset_id:
        return None
    return presets.find_preset(page_request.service, page_request.caller, preset_id)


def _download(content: bytes, file_name: str) -> Response:
    return Response(content, 200, attachment_headers(file_name), "application/octet-stream")


def _render_form(
    page_request: PageRequest, previous_id: str, received: int = 0, **refusal: Any
) -> Response:
    """The page. `received` counts the files that were taken in, when others were refused."""
    previous = None
    ticked_packs = page_request.fields("packs")
    if previous_id:
        previous = submissions.get(page_request.service, page_request.caller, previous_id)
        if not ticked_packs:
            ticked_packs = [check.pack_id for check in previous.checks]
    return page_request.page(
        "submit.html",
        previous=previous,
        packs=page_request.library.packs,
        chosen=ticked_packs,
        examples=list_examples(),
        presets=presets.list_presets(page_request.service, page_request.caller),
        longest_number=LONGEST_FILING_NUMBER,
        received=received,
        **refusal,
    )

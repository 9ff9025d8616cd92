"""Uploading designs, and what a first visit is offered: the examples and the template."""

from typing import Any

from fastapi import APIRouter, Response
from starlette.datastructures import UploadFile

from checker.common.language import Text
from checker.common.limits import MAX_FILE_BYTES
from checker.common.problems import InputError, Place
from checker.common.source import SourceFile
from checker.design.writing import template_yaml
from checker.desk import drafts
from checker.desk.examples import find_example, list_examples
from checker.desk.preview import is_ready
from checker.desk.visit import TheVisit, Visit, refused, see
from checker.readers.defaults import Defaults
from checker.reports.design_workbook.writing import blank_workbook
from checker.service import submissions
from checker.service.api.submissions import attachment
from checker.service.refusals import RefusalError

router = APIRouter()

_BYTES = "application/octet-stream"
_NO_FILE = Text("elija al menos un archivo", "choose at least one file")
_NO_PACK = Text("elija al menos un operador", "choose at least one operator")
_ONE_REVISION = Text("una nueva versión es un solo archivo", "a new revision is a single file")


@router.get("/submit")
def submit_page(visit: TheVisit, previous: str = "") -> Response:
    return _page(visit, previous)


@router.post("/submit")
def upload(visit: TheVisit) -> Response:
    previous_id = visit.field("previous")
    try:
        designs, packs = _files(visit, "designs"), chosen_packs(visit)
        defaults = next(iter(_files(visit, "defaults")), None)
        if not designs:
            raise InputError.at(Place(), _NO_FILE)
        Defaults(defaults)  # refused here, since a draft's form can amend only what it can read
        if previous_id:
            previous = submissions.get(visit.service, visit.caller, previous_id)
            if len(designs) > 1:
                raise InputError.at(Place(), _ONE_REVISION)
            if defaults is None and visit.field("keep_defaults"):
                defaults = submissions.stored_files(visit.service.store, previous)[1]
        uploads = [submissions.Upload(d, packs, defaults, previous_id or None) for d in designs]
        addresses = [_take(visit, upload, is_alone=len(uploads) == 1) for upload in uploads]
    except InputError as error:
        return _page(visit, previous_id, **refused(error))
    return see(addresses[0] if len(addresses) == 1 else "/")


@router.get("/template.xlsx")
def template_workbook(visit: TheVisit) -> Response:
    catalog, _ = submissions.current_shelf(visit.service.settings.library).catalog
    return Response(blank_workbook(catalog), 200, attachment("plantilla.xlsx"), _BYTES)


@router.get("/template.yaml")
def template_design(visit: TheVisit) -> Response:
    return Response(template_yaml(visit.language), 200, attachment("plantilla.yaml"), _BYTES)


@router.get("/examples/{name:path}")
def example_file(name: str) -> Response:
    design = find_example(name).design()
    return Response(design.content, 200, attachment(design.name), _BYTES)


@router.post("/examples/{name:path}")
def try_example(visit: TheVisit, name: str) -> Response:
    example = find_example(name)
    shelf = submissions.current_shelf(visit.service.settings.library)
    packs = example.packs() or [pack.id for pack in shelf.packs if pack.operator]
    return see(_take(visit, submissions.Upload(example.design(), packs, example.defaults()), True))


def chosen_packs(visit: Visit) -> list[str]:
    if packs := list(dict.fromkeys(visit.fields("packs"))):
        return packs
    raise InputError.at(Place(), _NO_PACK)


def _take(visit: Visit, upload: submissions.Upload, is_alone: bool) -> str:
    """Queues what needs no second look, and keeps the rest as drafts. Gives its address."""
    if is_ready(upload.design, upload.defaults, trust_columns=not is_alone):
        try:
            return f"/submissions/{submissions.accept(visit.service, visit.caller, upload).id}"
        except RefusalError:
            raise
        except InputError:
            pass  # the draft's page tells the problems, beside the means to mend them
    return f"/drafts/{drafts.add_draft(visit.service, visit.caller, upload)}"


def _files(visit: Visit, field: str) -> list[SourceFile]:
    sent = (file for file in visit.form.getlist(field) if isinstance(file, UploadFile))
    return [SourceFile(f.filename, f.file.read(MAX_FILE_BYTES + 1)) for f in sent if f.filename]


def _page(visit: Visit, previous_id: str, **refusal: Any) -> Response:
    previous = submissions.get(visit.service, visit.caller, previous_id) if previous_id else None
    earlier = [check.pack_id for check in previous.checks] if previous else []
    return visit.page(
        "submit.html",
        previous=previous,
        packs=submissions.current_shelf(visit.service.settings.library).packs,
        chosen=visit.fields("packs") or earlier,
        examples=list_examples(),
        **refusal,
    )

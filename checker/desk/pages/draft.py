"""The draft's page, where a user sees how a file was read and completes it before submitting it.

The questions come from `checker.readers.questions`. `checker.desk.uploads` lays them out as a form,
and takes in its answers. A *preset* is a set of answers that was saved under a name, for the next
file of the same kind.
"""

from collections.abc import Sequence

from fastapi import APIRouter, Response

from checker.common.problems import InputError, Problem
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.desk.pages.submit import chosen_packs, require_a_pack
from checker.desk.uploads import drafts, form_rows, presets
from checker.desk.uploads.answers import with_answers
from checker.desk.uploads.known_problems import (
    naming_the_page,
    warnings_to_show,
    worded_for_the_page,
)
from checker.desk.uploads.preview import UploadedFile
from checker.desk.uploads.questions import boundary_boxes, question_groups
from checker.readers.questions.listing import questions_about
from checker.readers.questions.preview import DefaultsTree, defaults_tree
from checker.readers.questions.question import Topic
from checker.readers.questions.settings import setting_keys
from checker.readers.tables.fields import field_named
from checker.reports.pictures.sketch import Sketch
from checker.service import submissions
from checker.service.submissions import Upload

router = APIRouter(prefix="/drafts/{draft_id}")

_MOST_NOTES = 100


@router.get("")
def draft_page(page_request: ThePageRequest, draft_id: str) -> Response:
    """Shows how the file reads with the answers given so far."""
    return _render_draft(page_request, draft_id)


@router.post("")
def post_draft(page_request: ThePageRequest, draft_id: str) -> Response:
    """Stores the form's answers. If the button was "Submit", it also submits the draft."""
    service, caller = page_request.service, page_request.caller
    upload = drafts.upload_of(service, caller, draft_id)
    try:
        with submissions.reading_lock(upload.design):
            _store_answers(page_request, draft_id, upload)
        if not page_request.field("send"):
            return redirect_to(f"/drafts/{draft_id}")
        require_a_pack(page_request)
        answered = drafts.upload_of(service, caller, draft_id)
        submission = submissions.accept(service, caller, answered, admitted=True)
    except InputError as error:
        return _render_draft(page_request, draft_id, **refusal_arguments(error))
    drafts.discard_draft(service, caller, draft_id)
    return redirect_to(f"/submissions/{submission.id}")


@router.post("/discard")
def discard(page_request: ThePageRequest, draft_id: str) -> Response:
    """Deletes the draft."""
    # This answers 404 for a draft that is not the caller's.
    drafts.upload_of(page_request.service, page_request.caller, draft_id)
    drafts.discard_draft(page_request.service, page_request.caller, draft_id)
    return redirect_to("/")


def _store_answers(page_request: PageRequest, draft_id: str, upload: Upload) -> None:
    """Stores the form's answers or, in their place, those of the preset that it applies."""
    service, caller = page_request.service, page_request.caller
    before = defaults_tree(upload.defaults)
    if page_request.field("apply"):
        answers, preset_name = _answers_of_preset(page_request, upload)
    else:
        keys = setting_keys(page_request.library.packs, page_request.catalog)
        answers = with_answers(before, page_request.fields, keys)
        preset_name = drafts.preset_of(service, caller, draft_id)
    packs = chosen_packs(page_request)
    # While nothing changes, an uploaded defaults file stays exactly as it was written.
    changed_answers = None if answers == before else answers
    drafts.amend_draft(service, caller, draft_id, packs, changed_answers, preset_name)

    # A name that was typed is saved whichever button is pressed.
    new_name = page_request.field("save_as")
    if new_name or page_request.field("save"):
        presets.save_preset(service, caller, new_name, upload.design, answers)
        drafts.amend_draft(service, caller, draft_id, packs, None, new_name)


def _answers_of_preset(
    page_request: PageRequest, upload: Upload
) -> tuple[DefaultsTree, str | None]:
    """The answers and the name of the preset that the form picks. Picking none starts blank."""
    preset_id = page_request.field("preset")
    if not preset_id:
        return {}, None
    preset = presets.find_preset(page_request.service, page_request.caller, preset_id)
    file = UploadedFile(upload.design, page_request.service.settings.library)
    return presets.defaults_for(file, preset), preset.name


def _render_draft(
    page_request: PageRequest, draft_id: str, status: int = 200, problems: Sequence[Problem] = ()
) -> Response:
    """The page, with the problems for which its form was refused, or else with the file's own."""
    service, caller = page_request.service, page_request.caller
    upload = drafts.upload_of(service, caller, draft_id)
    with submissions.reading_lock(upload.design):
        file = UploadedFile(upload.design, service.settings.library)
        preview = file.preview(upload.defaults, upload.packs)
        sketch = Sketch.of(preview.tree, preview.catalog, preview.reading.loose_points)
    packs = page_request.library.packs
    chosen = [pack for pack in packs if pack.id in upload.packs]
    questions = questions_about(preview, chosen, packs)
    open_texts = form_rows.open_rows(questions, Topic.TEXT, preview)
    open_parts = form_rows.open_rows(questions, Topic.PART, preview)
    return page_request.page(
        "draft.html",
        status,
        problems=[worded_for_the_page(problem) for problem in problems or preview.problems],
        notes=[worded_for_the_page(note) for note in preview.notes[:_MOST_NOTES]],
        warnings=warnings_to_show(preview.notes),
        remarks=[naming_the_page(remark) for remark in questions.remarks],
        draft_id=draft_id,
        upload=upload,
        preview=preview,
        sketch=sketch,
        packs=packs,
        groups=question_groups(questions, preview),
        boundary_boxes=boundary_boxes(questions, preview),
        feeders=form_rows.feeder_ticks(questions, preview.answers),
        open_texts=open_texts,
        texts_left_out=len(questions.about(Topic.TEXT)) - len(open_texts),
        given_texts=form_rows.given_texts(preview.answers, open_texts),
        open_parts=open_parts,
        settled_parts=form_rows.settled_parts(preview, open_parts),
        columns=form_rows.column_rows(questions, preview.plan),
        fields_by_scope=form_rows.fields_by_scope(),
        field_named=field_named,
        guessed_field=form_rows.guessed_field,
        presets=presets.list_presets(service, caller),
        preset=drafts.preset_of(service, caller, draft_id),
        longest_name=presets.LONGEST_NAME,
    )

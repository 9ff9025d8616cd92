"""Seeing how a file was read, and completing it before it is sent."""

import re
from collections.abc import Iterable
from dataclasses import replace

from fastapi import APIRouter, Response

from checker.common.language import Text
from checker.common.messages import LiteralMessage
from checker.common.problems import InputError, Problem
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.desk.pages.submit import chosen_packs
from checker.desk.uploads import answers, drafts, presets
from checker.desk.uploads.preview import preview
from checker.desk.uploads.questions import blank, questions
from checker.readers.maps.layers import LOOSE_POINTS, USES
from checker.readers.tables.fields import field_named
from checker.reports.pictures.sketch import Sketch
from checker.service import submissions

router = APIRouter(prefix="/drafts/{draft_id}")

# How to mend things from a terminal, which this page does with its own form.
_TERMINAL_REMEDY = re.compile(r" \(«apoyo catalog .*»\)")
_DEFAULTS = re.compile(r"--defaults(?:, (?:como|as|such as) «[^»]*»)?")


@router.get("")
def draft_page(page_request: ThePageRequest, draft_id: str) -> Response:
    return _page(page_request, draft_id)


@router.post("")
def answer(page_request: ThePageRequest, draft_id: str) -> Response:
    service, caller = page_request.service, page_request.caller
    upload = drafts.upload_of(service, caller, draft_id)
    try:
        with submissions.reading_lock(upload.design):
            _amend(page_request, draft_id, upload)
        if not page_request.field("send"):
            return redirect_to(f"/drafts/{draft_id}")
        chosen_packs(page_request)
        upload = drafts.upload_of(service, caller, draft_id)
        submission = submissions.accept(service, caller, upload, admitted=True)
    except InputError as error:
        return _page(page_request, draft_id, **refusal_arguments(error))
    drafts.discard_draft(service, caller, draft_id)
    return redirect_to(f"/submissions/{submission.id}")


@router.post("/discard")
def discard(page_request: ThePageRequest, draft_id: str) -> Response:
    drafts.upload_of(page_request.service, page_request.caller, draft_id)
    drafts.discard_draft(page_request.service, page_request.caller, draft_id)
    return redirect_to("/")


def _amend(page_request: PageRequest, draft_id: str, upload: submissions.Upload) -> None:
    """Takes the form's answers, or in their place those that were saved under another name."""
    service, caller, libraries = (
        page_request.service,
        page_request.caller,
        page_request.service.settings.library,
    )
    before, name = answers.tree_of(upload.defaults), drafts.preset_of(service, caller, draft_id)
    if not page_request.field("apply"):
        asked = questions(submissions.current_library(libraries).packs).values()
        after = answers.amended(
            before, page_request.fields, (q.key for group in asked for q in group)
        )
    elif page_request.field("preset"):
        preset = presets.find_preset(service, caller, page_request.field("preset"))
        after, name = presets.defaults_for(upload.design, preset, libraries), preset.name
    else:
        after, name = {}, None
    packs = list(dict.fromkeys(page_request.fields("packs")))
    drafts.amend_draft(service, caller, draft_id, packs, None if after == before else after, name)
    # A name that was typed is saved whichever button is pressed.
    if (name := page_request.field("save_as")) or page_request.field("save"):
        presets.save_preset(service, caller, name, upload.design, after)
        drafts.amend_draft(service, caller, draft_id, packs, None, name)


def _page(
    page_request: PageRequest, draft_id: str, status: int = 200, problems: Iterable[Problem] = ()
) -> Response:
    service, caller, libraries = (
        page_request.service,
        page_request.caller,
        page_request.service.settings.library,
    )
    upload = drafts.upload_of(service, caller, draft_id)
    with submissions.reading_lock(upload.design):
        seen = preview(upload, libraries)
        sketch = Sketch.of(seen.tree, seen.catalog)
    given, packs = answers.tree_of(upload.defaults), submissions.current_library(libraries).packs
    return page_request.page(
        "draft.html",
        draft_id=draft_id,
        upload=upload,
        preview=seen,
        sketch=sketch,
        groups={
            group: [blank(question, given, seen) for question in asked]
            for group, asked in questions(packs, upload.packs).items()
        },
        aliases=answers.aliases(given, seen),
        parts=answers.parts(seen),
        uses=USES,
        loose_points=LOOSE_POINTS,
        column_fields=answers.column_fields(),
        field_label=lambda name: field_named(name).label,
        packs=packs,
        presets=presets.list_presets(service, caller),
        preset=drafts.preset_of(service, caller, draft_id),
        longest_name=presets.LONGEST_NAME,
        notes=list(map(_for_the_page, seen.notes)),
        status=status,
        problems=list(map(_for_the_page, problems or seen.problems)),
    )


def _for_the_page(problem: Problem) -> Problem:
    es, en = (_TERMINAL_REMEDY.sub("", cause) for cause in (problem.cause.es, problem.cause.en))
    cause = Text(_DEFAULTS.sub("esta página", es), _DEFAULTS.sub("this page", en))
    return replace(problem, cause=LiteralMessage(problem.code, cause))

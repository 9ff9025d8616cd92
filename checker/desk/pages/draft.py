"""Seeing how a file was read, and completing it before it is sent."""

import re
from collections.abc import Iterable
from dataclasses import replace

from fastapi import APIRouter, Response

from checker.common.language import Text
from checker.common.problems import InputError, Problem
from checker.desk import answers, drafts
from checker.desk.pages.submit import chosen_packs
from checker.desk.preview import preview
from checker.desk.visit import TheVisit, Visit, refused, see
from checker.readers.tables.fields import field_named
from checker.service import submissions

router = APIRouter(prefix="/drafts/{draft_id}")

# How to mend a name from a terminal, which this page does with its own form.
_TERMINAL_REMEDY = re.compile(r" \(«apoyo catalog .*»\)")


@router.get("")
def draft_page(visit: TheVisit, draft_id: str) -> Response:
    return _page(visit, draft_id)


@router.post("")
def answer(visit: TheVisit, draft_id: str) -> Response:
    service, caller = visit.service, visit.caller
    before = answers.tree_of(drafts.upload_of(service, caller, draft_id).defaults)
    after = answers.amended(before, visit.fields)
    packs = list(dict.fromkeys(visit.fields("packs")))
    drafts.amend_draft(service, caller, draft_id, packs, None if after == before else after)
    if not visit.field("send"):
        return see(f"/drafts/{draft_id}")
    try:
        chosen_packs(visit)
        submission = submissions.accept(
            service, caller, drafts.upload_of(service, caller, draft_id)
        )
    except InputError as error:
        return _page(visit, draft_id, **refused(error))
    drafts.discard_draft(service, caller, draft_id)
    return see(f"/submissions/{submission.id}")


@router.post("/discard")
def discard(visit: TheVisit, draft_id: str) -> Response:
    drafts.upload_of(visit.service, visit.caller, draft_id)
    drafts.discard_draft(visit.service, visit.caller, draft_id)
    return see("/")


def _page(
    visit: Visit, draft_id: str, status: int = 200, problems: Iterable[Problem] = ()
) -> Response:
    upload = drafts.upload_of(visit.service, visit.caller, draft_id)
    shelf = submissions.current_shelf(visit.service.settings.library)
    seen = preview(upload.design, upload.defaults, shelf.catalog[0])
    given = answers.tree_of(upload.defaults)
    return visit.page(
        "draft.html",
        draft_id=draft_id,
        upload=upload,
        preview=seen,
        groups=answers.blanks(given, seen.tree),
        aliases=answers.aliases(given, seen),
        column_fields=answers.column_fields(),
        field_label=lambda name: field_named(name).label,
        packs=shelf.packs,
        chosen=upload.packs,
        status=status,
        problems=list(map(_for_the_page, problems or seen.problems)),
    )


def _for_the_page(problem: Problem) -> Problem:
    causes = (_TERMINAL_REMEDY.sub("", cause) for cause in (problem.cause.es, problem.cause.en))
    return replace(problem, cause=Text(*causes))

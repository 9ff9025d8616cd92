"""Decides whether an uploaded file is submitted at once, kept as a draft, or refused."""

from dataclasses import replace

from checker.common.document import list_under
from checker.common.problems import InputError
from checker.desk.uploads import presets
from checker.desk.uploads.answers import defaults_file
from checker.desk.uploads.drafts import add_draft
from checker.desk.uploads.preview import UploadedFile
from checker.readers.questions.preview import Preview, defaults_tree
from checker.service import submissions
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import RefusalError
from checker.service.store.tables import Preset
from checker.service.submissions import Upload


def receive(
    service: Service,
    caller: Caller,
    upload: Upload,
    chosen_preset: Preset | None = None,
    *,
    is_one_of_many: bool = False,
) -> str:
    """Takes in one file, and returns the address of the submission or the draft that it became.

    It raises InputError for a file that no answer on the draft's page could mend.
    """
    submissions.enforce_upload_limits(service, caller, upload)
    with submissions.reading_lock(upload.design):
        upload, preset, preview = _read_with_preset(service, caller, upload, chosen_preset)
    can_be_a_draft = preview.is_table_or_map or list_under(preview.tree, "structures")
    if not can_be_a_draft:
        if preview.problems:
            raise InputError(preview.problems)
        return _submit(service, caller, upload)

    # The owner of a table sees how it was read, unless it is one of a batch. Even then, a preset
    # that was found by the headers may hold another project's site, so its owner sees it first.
    was_preset_found = preset is not chosen_preset
    needs_a_look = preview.is_table_or_map and (was_preset_found or not is_one_of_many)
    if preview.is_complete and not needs_a_look:
        try:
            return _submit(service, caller, upload)
        except RefusalError:
            raise
        except InputError:
            pass  # The draft's page shows the problems, beside the form that can mend them.
    draft_id = add_draft(service, caller, upload, preset.name if preset else None)
    return f"/drafts/{draft_id}"


def _read_with_preset(
    service: Service, caller: Caller, upload: Upload, preset: Preset | None
) -> tuple[Upload, Preset | None, Preview]:
    """Reads a file with the chosen preset or, if it has no defaults, with one saved for its layout.

    Returns the upload with the defaults that were used, the preset if any, and the first look.
    """
    file = UploadedFile(upload.design, service.settings.library)
    if preset is None and upload.defaults is None:
        preset = presets.preset_for(file, presets.list_presets(service, caller))
    if preset:
        # An uploaded defaults file goes over the preset.
        defaults = presets.defaults_for(file, preset) | defaults_tree(upload.defaults)
        upload = replace(upload, defaults=defaults_file(defaults))
    return upload, preset, file.first_look(upload.defaults)


def _submit(service: Service, caller: Caller, upload: Upload) -> str:
    submission = submissions.accept(service, caller, upload, admitted=True)
    return f"/submissions/{submission.id}"

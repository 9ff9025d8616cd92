"""The names of a submission's states."""

from checker.common.messages import Message
from checker.verdicts.wording import STATUS_NAMES

LOCAL_USER = Message("review.local_user")

PROGRESS = {
    "queued": Message("review.progress_queued"),
    "running": Message("review.progress_running"),
    "done": Message("review.progress_done"),
    "failed": Message("review.progress_failed"),
    "cancelled": Message("review.progress_cancelled"),
}
STAGES = {
    "pending": Message("review.stage_pending"),
    "returned": Message("review.stage_returned"),
    "approved": Message("review.stage_approved"),
    "superseded": Message("review.stage_superseded"),
}
STATES = STATUS_NAMES | PROGRESS | STAGES | {"waived": Message("review.waived")}

"""What the states of a submission are called, at the desk, in the letter and in e-mails.

A submission first makes progress through the queue, then gets an outcome from its checks, and then
passes through the stages of its review.
"""

from checker.common.messages import Message
from checker.verdicts.wording import STATUS_NAMES

LOCAL_USER = Message("review.local_user")
"""Stands for whoever acts on a service that runs without accounts."""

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
"""Every state that a badge can show, those of a verdict included."""

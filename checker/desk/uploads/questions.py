"""Lays out the settings of a draft's form: the site, and what the file leaves to the defaults.

The questions themselves come from `checker.readers.questions`. Here each gets its answer so far,
and its place in a group of boxes.
"""

from dataclasses import dataclass

from checker.common.document import node_at
from checker.common.language import Text
from checker.common.messages import Message
from checker.design.writing import inline_yaml
from checker.readers.questions.preview import Preview
from checker.readers.questions.question import Question, Questions, Topic

_WIND_REGION = ("site", "wind_region")

# The title of each group, and the advice under it.
_GROUPS: dict[Topic, tuple[Text, Text | None]] = {
    Topic.SITE: (Message("desk.draft.site"), Message("desk.draft.site_advice")),
    Topic.ROUTE: (Message("desk.draft.route"), Message("desk.draft.default_advice")),
    Topic.GUYS: (Message("desk.draft.guys"), Message("desk.draft.default_advice")),
    Topic.NUMBERS: (Message("desk.draft.numbers_and_coordinates"), None),
    Topic.OTHER_PACKS: (Message("desk.draft.site_for_other_packs"), None),
}


@dataclass(frozen=True)
class AnswerBox:
    """A question as the form shows it for one file."""

    question: Question
    value: str
    is_fixed: bool = False
    """The design itself says it, or the defaults say more than one box can hold."""

    @property
    def is_needed(self) -> bool:
        """Whether the file needs this answer and lacks it."""
        return self.question.is_needed and not self.value


@dataclass(frozen=True)
class QuestionGroup:
    """The boxes that stand together under one title."""

    title: Text
    boxes: list[AnswerBox]
    advice: Text | None = None

    @property
    def is_needed(self) -> bool:
        """Whether the file needs any of these answers. If so, the group is shown unfolded."""
        return any(box.is_needed for box in self.boxes)


def question_groups(questions: Questions, preview: Preview) -> list[QuestionGroup]:
    """The form's settings for one file, each with its answer so far."""
    groups = []
    for topic, (title, usual_advice) in _GROUPS.items():
        advice = usual_advice
        boxes = [_answer_box(question, preview) for question in questions.about(topic)]
        if topic is Topic.SITE and any(box.question.key == _WIND_REGION for box in boxes):
            advice = Message("desk.draft.wind_advice") + Message("desk.draft.site_advice")
        groups.append(QuestionGroup(title, boxes, advice))
    return groups


def boundary_boxes(questions: Questions, preview: Preview) -> list[AnswerBox]:
    """The box about the poles that feeders share, which stands under the choice of feeders."""
    return [_answer_box(question, preview) for question in questions.about(Topic.BOUNDARY)]


def _answer_box(question: Question, preview: Preview) -> AnswerBox:
    value = node_at(preview.answers, question.key)
    in_design = node_at(preview.tree, question.key)
    # The design's tree has the defaults in it. Where it differs from them, the file itself speaks.
    is_from_file = question.key[0] == "site" and in_design not in (None, value)
    if is_from_file:
        value = in_design
    if isinstance(value, dict | list):
        return AnswerBox(question, inline_yaml(value), is_fixed=True)
    if value is None:
        return AnswerBox(question, "")
    return AnswerBox(question, str(value), is_fixed=is_from_file)

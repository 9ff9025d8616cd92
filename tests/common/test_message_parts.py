"""A message built from several can be searched, and reworded without losing its parts."""

from checker.common.language import Text, verbatim
from checker.common.message_parts import messages_in, rewritten, without_joined_parts
from checker.common.messages import LiteralMessage

CAUSE = LiteralMessage("cause", Text("falta", "missing"))
LABEL = LiteralMessage("label", Text("Poste: ", "Pole: "))
ADVICE = LiteralMessage("advice", Text("; dígalo", "; say it"))
WHOLE = (CAUSE + ADVICE + verbatim(" (b2)")).preceded_by(LABEL)


def test_every_part_is_found_by_its_key():
    assert [part.key for part in messages_in(WHOLE)] == ["cause", "label", "advice"]
    assert [part.key for part in messages_in(CAUSE.format(why=ADVICE))] == ["cause", "advice"]


def test_a_message_can_stand_without_what_was_joined_to_it():
    assert without_joined_parts(WHOLE)("en") == "missing"
    assert WHOLE("en") == "Pole: missing; say it (b2)"


def test_rewriting_reaches_every_part_and_keeps_the_keys():
    shouted = rewritten(WHOLE, lambda words, language: words.upper())
    assert shouted("es") == "POSTE: FALTA; DÍGALO (B2)"
    assert [part.key for part in messages_in(shouted)] == ["cause", "label", "advice"]

"""Problems are merged by their keys and values, so that rewording a message changes nothing."""

from checker.common.language import verbatim
from checker.common.messages import LiteralMessage, Message
from checker.common.problems import Place, Problem
from checker.readers.remarks import Remarks, merge_alike


def at(cell, cause):
    return Problem(Place("t.csv", cell=cell), cause)


def cells_of(problems):
    return [problem.place.cell for problem in problems]


def not_a_count(text):
    return Message("spreadsheet.not_a_count", cell=f"«{text}»")


def test_one_cause_is_merged_within_a_column_whatever_its_cells_say():
    problems = [
        at("C2", not_a_count("dos")),
        at("D2", not_a_count("y")),
        at("C9", not_a_count("z")),
    ]
    merged = merge_alike(problems)
    assert cells_of(merged) == ["C2", "D2"]
    assert merged[0].cause.en == "«dos» is not a count (the same in C9)"
    assert merged[0].code == "spreadsheet.not_a_count"


def test_the_key_decides_and_the_words_do_not():
    def saying(key, words):
        return LiteralMessage(key, verbatim(words))

    same_key = [at("C2", saying("a.b", "one way")), at("C3", saying("a.b", "another way"))]
    same_words = [at("C2", saying("a.b", "one way")), at("C3", saying("a.c", "one way"))]
    assert cells_of(merge_alike(same_key)) == ["C2"]
    assert cells_of(merge_alike(same_words)) == ["C2", "C3"]


def test_a_cause_with_other_advice_stays_apart():
    advised = not_a_count("x") + Message("spreadsheet.or_declare_decimal")
    assert cells_of(merge_alike([at("C2", not_a_count("x")), at("C3", advised)])) == ["C2", "C3"]


def test_the_lines_of_a_yaml_file_are_never_merged():
    problems = [Problem(Place("d.yaml", line, element="P1"), not_a_count("x")) for line in (2, 3)]
    assert merge_alike(problems) == problems


def test_warnings_come_before_notes_and_keep_their_codes():
    remarks = Remarks()
    remarks.note(Place(), Message("geometry.spans_from_chainages"))
    remarks.warn(Place(), Message("routes.sheet_is_another_line"))
    assert [(note.severity, note.code) for note in remarks.notes] == [
        ("warning", "routes.sheet_is_another_line"),
        ("note", "geometry.spans_from_chainages"),
    ]

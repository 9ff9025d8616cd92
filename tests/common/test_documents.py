import pytest

from checker.common.limits import MAX_FILE_BYTES, MAX_NESTING
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from tests.support.tables import refusal, source


def tree(text, name="a.yaml"):
    return read_document(source(text, name)).tree


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp850", "mac_roman"],
)
def test_every_encoding_that_a_spreadsheet_saves(encoding):
    text = "Apoyo;Función;Ángulo\nP1;Retención;7°"
    assert SourceFile("a.csv", text.encode(encoding)).text() == text


def test_windows_spaces_and_quotes_are_not_taken_for_another_code_page():
    text = "poste\xa0nuevo;d’or"
    assert SourceFile("a.csv", text.encode("cp1252")).text() == text


def test_a_file_over_the_limit_is_refused():
    with pytest.raises(InputError, match="50 MB"):
        SourceFile("a.csv", bytes(MAX_FILE_BYTES + 1))


def test_scalars_stay_as_written():
    assert tree("a: [3.10, no, 007, ~]") == {"a": ["3.10", "no", "007", None]}


def test_a_decimal_comma_inside_braces_is_one_value():
    assert tree("{x: 55,5, y: 0,5, c: AAAC 246,9 kcmil, d: 1,2: 3}") == {
        "x": "55,5",
        "y": "0,5",
        "c": "AAAC 246,9 kcmil",
        "d": "1",
        "2": "3",
    }


def test_a_list_with_one_kind_of_comma_is_a_list():
    assert tree("[1,2,\n 3,4]") == ["1", "2", "3", "4"]


def test_json_keeps_characters_that_yaml_would_fold():
    assert tree('{"a": "x\x85y\\ud83d\\ude00"}', "a.json") == {"a": "x\x85y😀"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\nb: [1,5, 2,5]", "a.yaml:2: «1,5» may be a decimal or two values"),
        ("a: 1\na: 2", "a.yaml:2: the key «a» is repeated"),
        ("a:\n\tb: 1", "a.yaml:2: syntax error.*the line has a tab"),
        ("a: [1\nb: 2", "syntax error"),
        ("[" * (MAX_NESTING + 1) + "]" * (MAX_NESTING + 1), "levels deep"),
        (
            "a0: &a0 [x, x]\n"
            + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)),
            "aliases expanded",
        ),
    ],
)
def test_bad_documents_are_refused_by_line(text, cause):
    with pytest.raises(InputError, match=cause):
        tree(text)


def test_an_unknown_key_names_its_line_and_the_nearest_key():
    text = "format: 1\nstructures:\n  - id: P1\n    poel: 12x750"
    message = refusal(source(text, "a.yaml"))
    assert "a.yaml:4: structures[P1].poel: unknown key «poel»; did you mean pole" in message


def test_a_place_is_found_in_the_head_of_a_long_file_and_far_past_it():
    text = "items:\n" + "".join(f"  - {{id: P{n}, x_m: {n}}}\n" for n in range(5000))
    document = read_document(SourceFile("long.yaml", text.encode()))
    places = (0, 700, 805, 4999)
    assert [document.locate(("items", n, "x_m")).line for n in places] == [n + 2 for n in places]

"""Every format holds the result, whole where it must be, and users' text stays text."""

import csv
import io
import json
import shutil
import subprocess
from html.parser import HTMLParser

import openpyxl
import pytest

from checker.answers.margins import find_margins
from checker.common.problems import InputError, printable
from checker.design.routes import STATES
from checker.reports.document.builder import DocumentLimits
from checker.reports.document.contents import document_contents
from checker.reports.formats import MEDIA_TYPES, render
from checker.verdicts.number_format import format_demand_and_limit
from checker.verdicts.wording import STATUS_NAMES
from tests.support.lines import DATA, ROOT, tree_of
from tests.support.reports import HOSTILE, hostile, result_of, rural, straight

OF_ANY_DESIGN = [suffix for suffix in MEDIA_TYPES if suffix not in ("kmz", "geojson")]


@pytest.fixture(autouse=True)
def _no_margins(monkeypatch):
    """They cost twenty checks a report, and have a test of their own."""
    monkeypatch.setattr("checker.reports.summary.MAX_STRUCTURES_FOR_MARGINS", 0)


@pytest.fixture(scope="module")
def result():
    return result_of(rural(), "ebsa", "essa-ntr")


@pytest.fixture(scope="module")
def attacked():
    return result_of(hostile(), "essa-ntr")


class Page(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.attributes, self.text = set(), [], ""
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data


def pdf_text(content):
    if not shutil.which("pdftotext"):
        pytest.skip("needs poppler's pdftotext")
    run = subprocess.run(["pdftotext", "-raw", "-", "-"], input=content, capture_output=True)
    return run.stdout.decode()


def squeezed(words):
    return "".join(words.replace("\u200b", "").split())


def prose(result, suffix, language):
    content = render(result, suffix, language)
    return squeezed(Page(content).text if suffix == "html" else pdf_text(content))


def csv_tables(result, language="en"):
    text = render(result, "csv", language).decode("utf-8-sig")
    headings, *rows = csv.reader(io.StringIO(text))
    tables = {}
    for row in rows:
        tables.setdefault(row[0], []).append(dict(zip(headings, row, strict=True)))
    return tables


def workbook_tables(result, language="en"):
    book = openpyxl.load_workbook(io.BytesIO(render(result, "xlsx", language)))
    tables = {}
    for sheet in book:
        headings, *rows = sheet.values
        tables[sheet.title] = [
            dict(zip(headings, row, strict=True)) for row in rows if any(row[1:])
        ]
    return tables


@pytest.mark.parametrize(("suffix", "language"), [("html", "en"), ("pdf", "es")])
def test_a_document_says_what_the_result_says(result, suffix, language):
    text, stated = prose(result, suffix, language), json.loads(render(result, "json", language))
    expected = [stated["design"]["name"], stated["design"]["sha256"]]
    expected += ["ha certificado" if language == "es" else "has certified"]
    for report in stated["reports"]:
        expected += [report["pack"]["sha256"], *report["missing"]]
        expected += [entry["title"] for entry in (*report["assumptions"], *report["not_checked"])]
        expected += [rule["title"] for rule in report["rules"].values() if rule["undeclared"]]
        failures = [v for v in report["verdicts"] if v["status"] == "fail" and v["limit"]]
        assert failures
        expected += [
            "".join(format_demand_and_limit(v["demand"], v["limit"], v["unit"], "fail"))
            for v in failures
        ]
    assert [words for words in expected if squeezed(words) not in text] == []


def test_the_first_page_stands_alone_and_the_second_has_a_row_a_structure():
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    tree["structures"][5]["existing"] = True
    result = result_of(tree, "epm-gm12")
    first, second, *_ = map(squeezed, pdf_text(render(result, "pdf", "en")).split("\f"))
    found = json.loads(render(result, "json", "en"))["reports"][0]["findings"]
    told = [words for finding in found for words in (finding["text"], finding["mend"])]
    told += ["Findings on existing structures F6", "GM-12 7.4.2", "No engineer has certified"]
    assert [words for words in told if squeezed(words) not in first.replace("Fails", "")] == []
    assert all(f"F{n}{'existing' * (n == 6)}12x" in second for n in range(1, 8))
    rows = workbook_tables(result)["Findings"]
    assert [row["Element"] for row in rows[:7]] == [finding["element"] for finding in found]


def test_a_report_marks_what_an_assumption_could_flip_and_ends_with_what_to_ask(monkeypatch):
    monkeypatch.undo()
    result = result_of(tree_of(ROOT / "tests/cases/designs/second-order.yaml"), "epm-gm12")
    (doubts,) = find_margins(result).to_json("en")["reports"]
    text = prose(result, "html", "en")
    assert doubts["sensitive"] and text.count("unless") == len(doubts["sensitive"])
    assert text.index(squeezed(doubts["ask"][0]["text"])) > text.rindex("Utilisationcurves")


def test_a_packs_own_states_and_site_fields_keep_their_names():
    design = straight(3)
    design["site"]["wind_zone"] = "A"
    result = result_of(design, "ebsa", "afinia")
    tables, definition = workbook_tables(result), result.reports[1].pack.definition
    stored = json.loads(render(result, "json", "en"))["reports"][1]
    own = {name: state for name, state in definition.states.items() if name not in STATES}
    assert own and set(own) <= set(stored["sections"][0]["tensions_dan"])
    headings = [heading.lower() for heading in tables["Tensions"][0]]
    assert all(f"{state.title.en} (daN)".lower() in headings for state in own.values())
    assert definition.site["wind_zone"].title.en in [row["Item"] for row in tables["Site"]]


def test_a_frame_is_listed_with_its_poles():
    tables = workbook_tables(result_of(tree_of(ROOT / "tests/cases/designs/h-frame.yaml"), "ebsa"))
    (framed,) = {row["Structure"] for row in tables["Structures"] if row["Poles"] == 2}
    (row,) = [row for row in tables["Structure by structure"] if row["Structure"] == framed]
    assert row["Pole"].startswith("2 ") and row["Use (%)"] > 0


@pytest.mark.parametrize("read", [csv_tables, workbook_tables])
def test_a_spreadsheet_has_every_verdict_unrounded_and_failures_first(result, read):
    tables = read(result)
    for report in result.reports:
        rows = [row for row in tables["Verdicts"] if row["Pack"] == report.pack.id]
        verdicts = list(report.verdicts())
        assert sorted((r["Rule"], r["Element"], r["Verdict"]) for r in rows) == sorted(
            (v.rule, v.element, STATUS_NAMES[v.status]("en")) for v in verdicts
        )
        demands = sorted(float(r["Demand"]) for r in rows if r["Demand"] not in ("", None))
        assert demands == pytest.approx(
            sorted(v.demand for v in verdicts if v.demand is not None), rel=1e-12
        )
        assert rows[0]["Verdict"] == "Fails"
        assert report.pack.sha256 in [row["SHA-256"] for row in tables["Traceability"]]
    assert {"Stringing table", "Load trees", "Assumptions", "Not checked", "Site"} <= set(tables)


def test_the_stringing_table_is_a_change_of_state_from_the_stringing_tension():
    design = straight(2)
    design["site"]["temperature_c"]["mean"] = 20
    result = result_of(design, "epm-gm12")
    sheet = result.reports[0].sheet
    span_m, weight, stiffness, expansion, strung = (
        sheet.numbers("cable", formula)[0]
        for formula in (
            *("section.ruling_span_m", "conductor.weight_dan_per_m", "conductor.stiffness_dan"),
            *("conductor.expansion_per_c", "stringing.horizontal_dan"),
        )
    )
    tension, sag = csv_tables(result)["Stringing table"]
    assert float(tension["20 °C"]) == pytest.approx(strung)
    assert strung > sheet.numbers("cable", "daily_tension_dan")[0]
    for degrees in (10, 30, 45):
        pull = float(tension[f"{degrees} °C"])
        slackening = (weight * span_m) ** 2 / 24 * (pull**-2 - strung**-2)
        strain = slackening - (pull - strung) / stiffness
        assert strain == pytest.approx(expansion * (degrees - 20), rel=1e-3)
        parabola_m = weight * span_m**2 / (8 * pull)
        assert float(sag[f"{degrees} °C"]) == pytest.approx(parabola_m, rel=1e-3)


@pytest.mark.parametrize("read", [csv_tables, workbook_tables])
def test_the_guys_are_scheduled_and_billed(result, read):
    tables = read(result)
    guy = tables["Guy schedule"][0]
    assert (guy["Element"], guy["Wire"]) == ("P1/G1", "EHS 3/8")
    # At 45° the lead equals the height: a 12 m pole, set 1.8 m deep, guyed 0.4 m under its top.
    assert float(guy["Lead (m)"]) == pytest.approx(9.8)
    amounts = {row["Material"]: row["Amount"] for row in tables["Guy materials"]}
    assert float(amounts["2 m anchor rod"]) == 1


def test_a_document_counts_the_rows_that_it_cuts(result):
    limits = DocumentLimits(rows=3, observations=1, profiles=1, poles=2, curves=1, calculations=1)
    said = [
        b["text"]
        for b in document_contents(result, "en", limits)["body"]
        if b["kind"] == "paragraph"
    ]
    assert any(words.startswith("3 of 7 rows") for words in said)
    assert any(words.startswith("2 of 7 structures") for words in said)


@pytest.mark.parametrize("suffix", OF_ANY_DESIGN)
def test_the_same_input_gives_the_same_bytes(suffix):
    first, second = (render(result_of(straight(3), "essa-ntr"), suffix, "es") for _ in range(2))
    assert first == second


@pytest.mark.parametrize("suffix", OF_ANY_DESIGN)
def test_a_design_that_lacks_nearly_everything_is_reported_as_such(suffix):
    design = straight(3)
    del design["site"]
    assert render(result_of(design, "epm-gm12"), suffix, "es")


def test_an_unknown_suffix_is_refused(result):
    with pytest.raises(InputError, match=r"docx.*pdf"):
        render(result, "docx", "en")


def test_names_stay_text_in_html_which_needs_no_network(attacked):
    page = Page(render(attacked, "html", "es"))
    assert not page.tags & {"script", "r", "link", "img"}
    assert all(printable(name) in page.text for name in HOSTILE)
    assert all(value.startswith("#") for name, value in page.attributes if name in ("href", "src"))
    assert "a" not in dict(page.attributes)


def test_names_stay_text_in_the_pdf(attacked):
    text = prose(attacked, "pdf", "es")
    assert all(squeezed(printable(name)) in text for name in HOSTILE)


def test_names_stay_text_in_the_workbook(attacked):
    book = openpyxl.load_workbook(io.BytesIO(render(attacked, "xlsx", "en")))
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    names = [cell.value.strip() for cell in book["Structures"]["A"][1:]]
    assert names == [printable(name) for name in HOSTILE]


@pytest.mark.parametrize("delimiter", ",;")
def test_no_csv_cell_is_a_formula(attacked, delimiter):
    text = render(attacked, "csv", "en").decode("utf-8-sig")
    cells = {cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row}
    assert "\x1b" not in text
    assert any("'=1+1" in cell for cell in cells)
    for cell in cells:
        if cell.startswith(("=", "+", "-", "@")):
            float(cell)


@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_the_governing_case_is_worked_out_to_the_published_figures(suffix):
    written = prose(result_of(tree_of(DATA / "uis-example-2.yaml"), "essa-ntr"), suffix, "es")
    assert squeezed("5135 daN·m, con un límite de 2000 daN·m") in written


def test_the_json_holds_each_verdict_field_for_field(attacked, result, monkeypatch):
    monkeypatch.setattr("checker.reports.json_verdicts._BATCH", 4)
    incomplete = result_of(tree_of(DATA / "uis-example-2.yaml"), "ebsa")
    for one in (attacked, result, incomplete):
        written = json.loads(render(one, "json", "en"))["reports"][0]["verdicts"]
        verdicts = [verdict._asdict() for verdict in one.reports[0].verdicts()]
        assert json.dumps(written) == json.dumps(verdicts)

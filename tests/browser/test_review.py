"""A designer and a reviewer take one spreadsheet from upload to approval."""

import io
import re

from openpyxl import Workbook
from playwright.sync_api import expect

from tests.support.desk import PASSWORD, add_accounts
from tests.support.service import open_service

SITE = {
    "Nombre del proyecto": "Ramal El Hato",
    "Altitud": "1400",
    "Temperatura mínima": "10",
    "Temperatura coincidente": "15",
    "Temperatura media": "21",
    "Temperatura máxima del conductor": "60",
    "Tensión (kV)": "13,2",
    "Tensión diaria": "3",
}
REASON = "Poste existente, con ensayo de carga vigente."


def spreadsheet(last_pole):
    """A 510 kgf pole cannot end three wires unguyed; P1 is such a pole in both revisions."""
    book, content = Workbook(), io.BytesIO()
    for row in (
        ("Apoyo", "Poste", "Armado", "Conductor", "Cota", "Tramo X"),
        ("P1", "12x510", "MT-1", "ACSR 1/0", 1400, 40),
        ("P2", "12x1050", "MT-1", "ACSR 1/0", 1400, 40),
        ("P3", last_pole, "MT-1", "ACSR 1/0", 1400, None),
    ):
        book.active.append(row)
    book.save(content)
    return {"name": "hato.xlsx", "mimeType": "application/zip", "buffer": content.getvalue()}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def signed_in(page, name):
    page.goto("/")
    page.get_by_label("Usuario").fill(name)
    page.get_by_label("Contraseña").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Salir")).to_be_visible()
    return page


def submit_and_complete(designer):
    follow(designer, "Radicar")
    designer.set_input_files("[name=designs]", spreadsheet("12x510"))
    designer.get_by_label("epm-gm12").check()
    press(designer, "Continuar")
    expect(designer.get_by_role("row", name="MT-1")).to_contain_text("Desconocido")
    designer.get_by_label("MT-1 equivale a").fill("flat")
    designer.get_by_label("Columna Tramo X").select_option("stop.span_m")
    for label, value in SITE.items():
        designer.get_by_label(label).fill(value)
    for key, value in {"area": "rural", "wind_region": "2", "soil": "hard"}.items():
        designer.select_option(f"[name='site.{key}']", value)
    press(designer, "Volver a leer")
    expect(designer.get_by_role("status")).to_contain_text("Listo para radicar: 3 apoyos")
    press(designer, "Radicar")
    expect(designer.locator(".operator strong")).to_have_text("No cumple")


def open_bending_of(reviewer, structure):
    follow(reviewer, "Hallazgos")
    reviewer.locator(f"figure:first-child [data-element={structure}] path").click()
    expect(reviewer.locator(".applied")).to_contain_text(structure)
    reviewer.select_option("[name=rule]", "pole.bending")
    expect(reviewer.locator("#verdicts tbody th:not(:has-text('Flexión'))")).to_have_count(0)
    reviewer.locator("#verdicts tbody th a").first.click()
    expect(reviewer.locator("#verdict h2")).to_contain_text(f"{structure} · Flexión")


def waive_the_finding(reviewer):
    reviewer.get_by_text("Conceder una salvedad").click()
    reviewer.get_by_label("Motivo de la salvedad").fill(REASON)
    press(reviewer, "Conceder")
    expect(reviewer.locator("#verdict .badge")).to_have_text(["No cumple", "Con salvedad"])


def test_from_a_spreadsheet_through_waiver_return_and_revision_to_approval(server, open_page):
    with open_service(server.data) as service:
        add_accounts(service, ana="submitter", rosa="reviewer")
    designer, reviewer = signed_in(open_page(), "ana"), signed_in(open_page(), "rosa")
    submit_and_complete(designer)

    reviewer.reload()
    follow(reviewer, "Ramal El Hato")
    open_bending_of(reviewer, "P3")
    expect(reviewer.locator("#calculation")).to_contain_text("Momento admisible")
    expect(reviewer.locator("#mend")).to_contain_text("P3: Añadir la retenida", timeout=90_000)
    reviewer.get_by_text("Descartar tipos de cambio").click()
    reviewer.get_by_label("Retenidas nuevas").check()
    reviewer.click("#mend-again")
    expect(reviewer.locator("#mend")).to_contain_text("P3: Cambiar el poste", timeout=90_000)
    follow(reviewer, "Probar otro cambio")
    reviewer.get_by_label("Otro poste").fill("12x1350")
    expect(reviewer.locator("#outcome tr", has_text="Flexión del poste a").first).to_contain_text(
        re.compile(r"No cumple.*Cumple", re.DOTALL)
    )
    with reviewer.expect_download() as changed:
        reviewer.get_by_text("Descargar el diseño modificado").click()
    assert b"12x1350" in changed.value.path().read_bytes()
    open_bending_of(reviewer, "P3")
    reviewer.get_by_label("Comentario").fill("Use un poste más fuerte.")
    press(reviewer, "Comentar")
    open_bending_of(reviewer, "P1")
    waive_the_finding(reviewer)
    follow(reviewer, "Decisión")
    press(reviewer, "Aprobar")
    expect(reviewer.get_by_role("alert")).to_contain_text("no se puede aprobar")
    reviewer.get_by_label("Texto de la carta").fill("Corrija el apoyo P3.")
    press(reviewer, "Devolver")

    follow(designer, "Decisión")
    expect(designer.locator("h1")).to_contain_text("Devuelto")
    expect(designer.locator(".history")).to_contain_text("Use un poste más fuerte.")
    with designer.expect_download() as letter:
        follow(designer, "Descargar la carta")
    assert letter.value.path().read_bytes().startswith(b"%PDF")
    follow(designer, "Nueva versión")
    designer.set_input_files("[name=designs]", spreadsheet("12x1350"))
    press(designer, "Continuar")
    press(designer, "Radicar")
    expect(designer.locator(".operator")).to_be_visible()

    reviewer.reload()
    follow(reviewer, "Abrirla")
    follow(reviewer, "Cambios")
    expect(reviewer.locator("#shifts tr", has_text="P3").first).to_contain_text("Corregido")
    expect(reviewer.locator("#shifts tr", has_text="P1").first).to_contain_text("Persiste")
    follow(reviewer, "Hallazgos")
    press(reviewer, "Conceder de nuevo sus salvedades")
    follow(reviewer, "Decisión")
    press(reviewer, "Aprobar")
    expect(reviewer.locator(".ruling h2")).to_contain_text("Aprobado con salvedades")

    follow(designer, "Bandeja")
    expect(designer.locator("tbody td:nth-of-type(1)")).to_have_text(["Aprobado", "Reemplazado"])

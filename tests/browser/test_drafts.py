"""A messy network is settled in one pass through its draft's page."""

from playwright.sync_api import expect

from tests.benchmarks.messy_network import messy_network

SITE_BOXES = {
    "site.altitude_m": "1250",
    "site.temperature_c.minimum": "12",
    "site.temperature_c.coincident": "16",
    "site.temperature_c.mean": "21",
    "site.temperature_c.conductor_max": "60",
    "route.voltage_kv": "13.2",
    "route.assembly": "flat",
    "route.stringing.daily_percent": "5",
}
LOCAL_CODES = {"PC-12A": "12x750", "PC-12B": "12x1050", "CD-07": "Raven", "CD-11": "Quail"}


def upload(page, network):
    page.goto("/submit")
    zipped = {"name": "red.zip", "mimeType": "application/zip", "buffer": network.zipped().content}
    page.set_input_files("[name=designs]", [zipped])
    page.check("[value=epm-gm12]")
    page.get_by_role("button", name="Continuar").click()
    page.wait_for_url("**/drafts/*")


def answer_everything(page):
    for name, value in SITE_BOXES.items():
        page.fill(f"[name='{name}']", value)
    page.select_option("[name='site.area']", "rural")
    page.select_option("[name='site.soil']", "hard")
    page.select_option("[name='site.wind_region']", label="1 (17 m/s, 60 km/h)")
    page.get_by_role("checkbox", name="A1 (").check()
    for code, meaning in LOCAL_CODES.items():
        page.get_by_label(f"{code} equivale a").fill(meaning)
    for row in ("Red MT 3x2 Desconocido", "Distancia máxima", "Apoyos sin línea"):
        page.get_by_role("row", name=row).get_by_role("button", name="Usar la propuesta").click()
    page.get_by_role("button", name="Volver a leer").click()


def test_one_pass_leaves_one_feeder_with_nothing_unread(open_page):
    page = open_page()
    network = messy_network(120)
    upload(page, network)
    for doubtful in (network.missed[0], network.strays[0]):
        expect(page.locator(f"svg [data-doubt={doubtful}]")).to_have_count(1)
    expect(page.get_by_label("Red MT 3x2 equivale a")).to_have_value("")

    answer_everything(page)
    ready = f"Listo para radicar: {len(network.poles_by_feeder['A1'])} apoyos."
    expect(page.get_by_role("status")).to_have_text(ready)
    expect(page.locator("svg [data-doubt]")).to_have_count(0)
    expect(page.get_by_role("checkbox", name="A1")).to_be_checked()
    page.get_by_role("button", name="Radicar").click()
    page.wait_for_url("**/submissions/*")

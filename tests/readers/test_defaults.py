import pytest

from tests.support.tables import design, notes, reading, refusal, source, stops, stored

LINE = """\
format: 1
site: {wind_region: 2, soil: hard, temperature_c: {mean: 25}}
structures:
  - {id: A, pole: viejo}
  - {id: B}
routes:
  - {id: R, conductor: Quail, stops: [{structure: A, span_m: 40, assembly: MT-1}, B]}
"""
DEFAULTS = """\
site:
  wind_speed_ms: 30
  soil: {coefficient_kgf_m3: 2e6}
  temperature_c: {minimum: 5, mean: 20}
route: {conductor: Raven, voltage_kv: 13.2}
structure:
  pole: 12x750
aliases:
  Viejo: 10x510
  mt-1: {assembly: flat, function: terminal}
"""


def line(text=LINE):
    return source(text, "line.yaml")


def test_the_design_wins_and_the_defaults_fill_its_gaps():
    read = design(line(), DEFAULTS)
    assert (read.routes[0].conductor, read.routes[0].voltage_kv) == ("Quail", 13.2)
    assert (read.site.temperature_c.minimum, read.site.temperature_c.mean) == (5, 25)
    assert [structure.pole for structure in read.structures] == ["10x510", "12x750"]
    assert (stops(read, "assembly"), stops(read, "function")) == (
        ["flat", None],
        ["terminal", None],
    )


def test_defaults_do_not_add_a_second_wind_or_half_a_soil():
    site = design(line(), DEFAULTS).site
    assert (site.wind_region, site.wind_speed_ms) == (2, None)
    assert (site.soil.layers, site.soil.coefficient_kgf_m3) == (("hard",), None)


def test_the_notes_say_what_was_taken():
    told = notes(line(), DEFAULTS)
    assert "taken from here: site.temperature_c.minimum, structure.pole, route.voltage_kv" in told
    assert "aliases applied: Viejo, mt-1" in told


@pytest.mark.parametrize(
    ("path", "place"),
    [
        (("structures", 0, "pole"), "defaults.yaml:9"),
        (("structures", 1, "pole"), "defaults.yaml:7"),
        (("structures", 1, "id"), "line.yaml:5"),
        (("routes", 0, "voltage_kv"), "defaults.yaml:5"),
        (("routes", 0, "stops", 1, "span_m"), "line.yaml:7"),
        (("site", "temperature_c", "minimum"), "defaults.yaml:4"),
    ],
)
def test_each_value_is_located_where_it_was_written(path, place):
    assert str(reading(line(), DEFAULTS).document.locate(path)) == place


@pytest.mark.parametrize(
    ("defaults", "told"),
    [
        (
            "route:\n  voltage_kv: mucho",
            "defaults.yaml:2: route.voltage_kv: «mucho» is not a number",
        ),
        ("\nalias: {}", "defaults.yaml:2: alias: unknown key «alias»; did you mean aliases"),
        ("aliases:\n  X: {function: rara}", "defaults.yaml:2: aliases.X.function: «rara» is not"),
        ("columns:\n  Z: cota_m", "defaults.yaml:2: «cota_m» is not a field"),
        ("- 1", "defaults.yaml:1: expected keys"),
    ],
)
def test_an_error_in_the_defaults_names_their_line(defaults, told):
    assert told in refusal(stored("coordinates.csv"), defaults)


def test_keys_in_any_case_while_names_keep_theirs():
    text = "Format: 1\nPARAMETERS: {Pack: {Kz: 1}}\nStructures:\n  - ID: A\n    Pole: x\n    X_m: y"
    assert "line.yaml:6: structures[A].x_m: «y» is not a number" in refusal(line(text))
    read = design(line(text.rpartition("\n")[0]), "Aliases: {X: {Pole: Z}}")
    assert (read.parameters, read.structures[0].pole) == ({"Pack": {"Kz": 1}}, "Z")


def test_a_shared_yaml_mapping_is_not_changed_for_its_other_users():
    text = "format: 1\nstructures:\n  - &a {id: A, pole: x}\n  - {<<: *a, id: B}"
    read = design(line(text), "aliases: {x: y, y: z}")
    assert [structure.pole for structure in read.structures] == ["y", "y"]


@pytest.mark.parametrize(
    ("altitude", "ground", "told"),
    [("1.400", "1400", "«1.400» is ambiguous"), ("1400", "1.403", "looks like 1403 m")],
)
def test_thousands_points_in_elevations_are_not_taken_for_decimals(altitude, ground, told):
    text = f"format: 1\nsite: {{altitude_m: {altitude}}}\nstructures:\n"
    assert told in refusal(line(f"{text}- {{id: A, pole: x, ground_m: {ground}}}"))


def test_no_stringing_is_lent_over_the_designs_own_tension():
    strung = LINE.replace("span_m: 40", "span_m: 40, tensions_dan: {stringing: 450}")
    lent = DEFAULTS.replace("13.2}", "13.2, stringing: {daily_percent: 7}}")
    assert design(line(), lent).routes[0].stringing.daily_percent == 7
    assert design(line(strung), lent).routes[0].stringing is None


def test_the_defaults_set_a_packs_switch():
    lent = DEFAULTS + "parameters: {epm-gm12: {abnormal_at_tangents: false}}"
    assert design(line(), lent).parameters == {"epm-gm12": {"abnormal_at_tangents": False}}


def test_a_design_written_in_local_metres_takes_no_system_from_the_defaults():
    local = LINE.replace("{id: A,", "{id: A, x_m: 0, y_m: 0,")
    local = local.replace("{id: B}", "{id: B, x_m: 0, y_m: 40}")
    assert design(line(local), DEFAULTS + "crs: 9377").structures[1].y_m == 40

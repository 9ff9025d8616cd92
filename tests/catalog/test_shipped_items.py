"""The shipped figures, against geometry, statics and the norms' spacings."""

import math
from itertools import combinations

import pytest

from checker.catalog.loading import load_catalog

CATALOG = load_catalog()
LOW_VOLTAGE = ("rack", "twisted", "telecom", "neutral", "shield")
MEDIUM_VOLTAGE = [name for name in CATALOG.assemblies if not name.startswith(LOW_VOLTAGE)]


@pytest.mark.parametrize("name", [n for n, c in CATALOG.conductors.items() if c.covering == "bare"])
def test_a_conductors_area_and_mass_agree_with_its_strands(name):
    wire = CATALOG.conductors[name]
    aluminium = wire.aluminium_wires * math.pi / 4 * (wire.aluminium_wire_mm or 0) ** 2
    steel = wire.steel_wires * math.pi / 4 * (wire.steel_wire_mm or 0) ** 2
    assert wire.area_mm2 == pytest.approx(aluminium + steel, rel=0.005)
    density = 6.59 if name.startswith("Alumoweld") else 7.78
    mass_kg_km = 1.015 * (2.7 * aluminium + density * steel)
    assert wire.mass_kg_km == pytest.approx(mass_kg_km, rel=0.015)


def test_a_poles_name_class_and_breaking_load_agree():
    for name, pole in CATALOG.poles.items():
        if pole.material != "wood":
            assert name.split()[0] == f"{pole.length_m:g}x{pole.class_kgf:g}"
            assert pole.breaking_dan == pytest.approx(pole.class_kgf * 0.980665, rel=0.001)
            assert pole.mass_kg > 0


@pytest.mark.parametrize("name", [n for n, p in CATALOG.poles.items() if p.material == "steel"])
def test_a_steel_pole_carries_its_breaking_load_at_every_section(name):
    pole = CATALOG.poles[name]
    for step in range(1, 21):
        below_top_m = (0.9 * pole.length_m - 0.6) * step / 20
        outer = 10 * (pole.top_cm + (pole.butt_cm - pole.top_cm) * below_top_m / pole.length_m)
        # The circle inside a polygon is the weaker of the two.
        modulus_mm3 = math.pi / 32 * (outer**4 - (outer - 2 * pole.wall_mm) ** 4) / outer
        assert pole.breaking_dan * 1e4 * (below_top_m - 0.2) / modulus_mm3 < pole.yield_mpa


@pytest.mark.parametrize(("name", "pull_dan"), [("flat", 450), ("flat-heavy", 900)])
def test_a_strain_crossarm_dead_ends_its_wire_with_a_factor_of_three(name, pull_dan):
    arm = CATALOG.crossarms[CATALOG.assemblies[name].strain_crossarm]
    along_mpa = 10 * pull_dan * 1.1 / arm.horizontal_modulus_cm3
    down_mpa = 10 * 150 * (1.1 - arm.brace_m) / arm.vertical_modulus_cm3  # a lineman and the wire
    assert 3 * (along_mpa + down_mpa) <= arm.strength_mpa


@pytest.mark.parametrize("name", MEDIUM_VOLTAGE)
def test_phases_are_spaced_for_their_voltage(name):
    assembly = CATALOG.assemblies[name]
    # GM-12 Table 14, and RETIE 3.10.4 for compact networks.
    kv, vertical_m, compact_m = (34.5, 0.67, 0.27) if "34.5" in name else (13.2, 0.46, 0.18)
    horizontal_m = 0.00762 * kv + 0.368 * math.sqrt(2.5)  # GM-12 eq. 35, with 2.5 m of sag
    for a, b in combinations(assembly.wires, 2):
        across, down = abs(a.offset_m - b.offset_m), abs(a.below_top_m - b.below_top_m)
        if assembly.compact:
            assert math.hypot(across, down) >= compact_m
        else:
            assert across >= horizontal_m or down >= vertical_m


@pytest.mark.parametrize("name", CATALOG.assemblies)
def test_insulators_and_clamps_are_rated_for_the_conductors_that_an_assembly_is_for(name):
    assembly = CATALOG.assemblies[name]
    largest = "ADSS" if name == "telecom" else "Linnet" if name in MEDIUM_VOLTAGE else "Alliance"
    shares = {"pin": 0.1, "post": 0.1, "spool": 0.5}  # RETIE 3.17.2 a; the rest take 80 %
    for wire in assembly.wires:
        breaking_dan = CATALOG.conductors[wire.conductor or largest].strength_dan
        for part in ("insulator", "strain_insulator"):
            insulator = CATALOG.insulators[getattr(wire, part) or getattr(assembly, part)]
            assert insulator.strength_dan >= shares.get(insulator.kind, 0.8) * breaking_dan
        assert CATALOG.hardware[assembly.clamp].strength_dan >= 0.8 * breaking_dan


@pytest.mark.parametrize("underbuild", ["rack-underbuild", "twisted-underbuild"])
def test_underbuilds_clear_every_13_kv_assembly_and_each_other(underbuild):
    def depths(*names):
        return [wire.below_top_m for name in names for wire in CATALOG.assemblies[name].wires]

    above = depths(*(name for name in MEDIUM_VOLTAGE if "34.5" not in name))
    # RETIE Table 3.10.4.b, whose note 1 adds 0.6 m between owners.
    assert min(depths(underbuild)) - max(above) >= 0.4 + 0.01 * (13.2 - 7.6)
    assert min(depths("telecom")) - max(depths(underbuild)) >= 0.4 + 0.6

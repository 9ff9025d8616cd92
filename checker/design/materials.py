"""What a line is built from. Shipped catalogs and a design's own items share these models."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from checker.common.basis import Basis
from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.schema import Flag, Model, Name, Within, with_synonyms
from checker.design import measures as m

Material = Annotated[
    Literal["concrete", "steel", "fibreglass", "wood"],
    with_synonyms(
        concrete="concreto hormigon",
        steel="acero metalico",
        fibreglass="fiberglass fibra fibra_de_vidrio prfv frp",
        wood="madera",
    ),
]
Family = Annotated[
    Literal["acsr", "aaac", "aac", "acar", "steel", "copper", "other"],
    with_synonyms(
        acsr="", aaac="", aac="asc", acar="", steel="acero ehs", copper="cobre", other="otro"
    ),
]
Role = Annotated[
    Literal["phase", "neutral", "shield", "messenger", "telecom"],
    with_synonyms(
        phase="fase", neutral="neutro", shield="guarda", messenger="mensajero", telecom=""
    ),
]
Covering = Annotated[
    Literal["bare", "covered", "insulated"],
    with_synonyms(bare="desnudo", covered="cubierto semiaislado", insulated="aislado"),
]
InsulatorKind = Annotated[
    Literal["pin", "post", "suspension", "strain", "spool", "clamp"],
    with_synonyms(
        pin="espigo",
        post="line_post",
        suspension="cadena",
        strain="retencion dead_end",
        spool="carrete",
        clamp="grapa",
    ),
]
EquipmentKind = Annotated[
    Literal["transformer", "recloser", "switch", "capacitor", "luminaire", "other"],
    with_synonyms(
        transformer="transformador",
        recloser="reconectador",
        switch="seccionador",
        capacitor="condensador",
        luminaire="luminaria",
        other="otro",
    ),
]
Function = Annotated[
    Literal["tangent", "angle", "anchor", "terminal"],
    with_synonyms(
        tangent="al alineacion alineamiento suspension",
        angle="ang angulo",
        anchor="anc anclaje retencion amarre",
        terminal="fl fin_de_linea",
    ),
]
Strands = Annotated[int, Within(0, 200)]
Expansion = Annotated[float, Within(-1e-5, 2e-4, "/°C")]
Polynomial = Annotated[
    tuple[Annotated[float, Within(-1e6, 1e6)], ...], Field(min_length=2, max_length=8)
]


class Provenance(Model):
    """Where some of an item's figures come from, when not from the item's own source."""

    figures: tuple[str, ...]
    source: str
    basis: Basis


class Item(Model):
    source: str | None = None
    basis: Basis | None = None
    exceptions: tuple[Provenance, ...] = ()
    note: str | None = None


class MetalCurves(Model):
    """Stress on the conductor's whole area, by powers of the strain in per cent, from the 0th."""

    initial_mpa: Polynomial
    initial_limit_mpa: m.Stress
    """The stress up to which the polynomial holds."""
    creep_mpa: Polynomial
    creep_limit_mpa: m.Stress
    modulus_gpa: m.Modulus
    """Final, on the whole area."""
    compression_gpa: Annotated[float, Within(0, 500, "GPa")] = 0
    expansion_per_c: Expansion


class Curves(Model):
    reference_c: m.Temperature
    aluminium: MetalCurves
    steel: MetalCurves | None = None


class Conductor(Item):
    family: Family
    size: str | None = None
    covering: Covering = "bare"
    diameter_mm: Annotated[float, Within(0.5, 200, "mm")]
    area_mm2: Annotated[float, Within(0.5, 10_000, "mm2")] | None = None
    mass_kg_km: Annotated[float, Within(5, 50_000, "kg/km")]
    strength_dan: m.Force | None = None
    modulus_gpa: m.Modulus | None = None
    expansion_per_c: Expansion | None = None
    creep_c: Annotated[float, Within(0, 150, "°C")] | None = None
    aluminium_wires: Strands | None = None
    aluminium_wire_mm: m.Millimetres | None = None
    steel_wires: Strands | None = None
    steel_wire_mm: m.Millimetres | None = None
    curves: Curves | None = None


class AxialRating(Model):
    below_top_m: m.BelowTop
    load_dan: m.Force


class MomentRating(Model):
    below_top_m: m.BelowTop
    moment_dan_m: m.Moment


class Pole(Item):
    material: Material = "concrete"
    length_m: Annotated[float, Within(3, 60, "m")]
    class_kgf: Annotated[float, Within(50, 50_000, "kgf")] | None = None
    breaking_dan: m.Force
    top_cm: Annotated[float, Within(4, 150, "cm")]
    butt_cm: Annotated[float, Within(4, 300, "cm")]
    mass_kg: m.Mass | None = None
    torsion_dan_m: m.Moment | None = None
    vertical: tuple[AxialRating, ...] = ()
    moment_diagram: tuple[MomentRating, ...] = ()
    modulus_gpa: m.Modulus | None = None
    wall_mm: m.Millimetres | None = None
    sides: Annotated[int, Within(4, 24)] | None = None
    yield_mpa: m.Stress | None = None
    load_point_m: Annotated[float, Within(0, 3, "m")] | None = None
    """How far below the top the breaking load is rated."""
    ansi_class: Name | None = None
    species: Name | None = None
    fibre_stress_mpa: m.Stress | None = None


class Insulator(Item):
    kind: InsulatorKind
    length_mm: m.Millimetres
    diameter_mm: m.Millimetres
    mass_kg: m.Mass | None = None
    strength_dan: m.Force | None = None


class Crossarm(Item):
    material: Material = "steel"
    length_m: m.Size
    mass_kg: m.Mass | None = None
    area_cm2: Annotated[float, Within(0.5, 2000, "cm2")] | None = None
    vertical_modulus_cm3: Annotated[float, Within(0.1, 1e5, "cm3")] | None = None
    horizontal_modulus_cm3: Annotated[float, Within(0.1, 1e5, "cm3")] | None = None
    strength_mpa: m.Stress | None = None
    brace_m: Annotated[float, Within(0, 15, "m")] = 0.0
    tested: Flag = False


class Hardware(Item):
    strength_dan: m.Force
    tested: Flag = False


class EquipmentType(Item):
    kind: EquipmentKind
    mass_kg: m.Mass
    height_m: m.Size
    width_m: m.Size
    shape: Annotated[
        Literal["cylinder", "box"],
        with_synonyms(cylinder="cilindro cilindrico", box="caja rectangular"),
    ] = "cylinder"
    power_kva: Annotated[float, Within(0, 1e4, "kVA")] | None = None


class Stringing(Model):
    """A horizontal tension at the mean temperature, as a share of the rated strength."""

    daily_percent: m.Percent | None = None
    """Final: after creep."""
    initial_percent: m.Percent | None = None
    """As strung: before creep."""

    @model_validator(mode="after")
    def _one_of_the_two(self) -> Self:
        if (self.daily_percent is None) == (self.initial_percent is None):
            raise CauseError(
                Message("design.needs_one_stringing"),
            )
        return self


class Wire(Model):
    role: Role = "phase"
    below_top_m: m.BelowTop
    offset_m: m.Offset = 0.0
    conductor: Name | None = None
    stringing: Stringing | None = None
    bundle: Annotated[int, Within(1, 8)] = 1
    insulator: Name | None = None
    strain_insulator: Name | None = None


class AssemblyFrame(Model):
    """The poles that an assembly is drawn on. Its wires' offsets are from their middle."""

    poles: Annotated[int, Within(2, 3)] = 2
    spacing_m: Annotated[float, Within(0.5, 30, "m")]


class Assembly(Item):
    wires: tuple[Wire, ...] = Field(min_length=1, max_length=24)
    insulator: Name | None = None
    strain_insulator: Name | None = None
    crossarm: Name | None = None
    strain_crossarm: Name | None = None
    hardware: Name | None = None
    clamp: Name | None = None
    compact: Flag = False
    spacer_interval_m: m.Size | None = None
    spacer_mass_kg: m.Mass | None = None
    frame: AssemblyFrame | None = None
    function: Function | None = None
    """That of a stop which uses it."""
    other_functions: tuple[Function, ...] = ()
    """Which it also serves, where a stop states one."""
    voltage_kv: m.Voltage | None = None
    """That of a route which states none."""


class WindRegion(Item):
    speed_ms: m.Speed
    speed_kmh: Annotated[float, Within(0, 360)]


class Materials(Model):
    conductors: dict[Name, Conductor] = {}
    poles: dict[Name, Pole] = {}
    insulators: dict[Name, Insulator] = {}
    crossarms: dict[Name, Crossarm] = {}
    hardware: dict[Name, Hardware] = {}
    assemblies: dict[Name, Assembly] = {}
    equipment: dict[Name, EquipmentType] = {}

"""What a line is built from: conductors, poles, insulators, crossarms, assemblies and the rest.

The shipped catalogs, users' libraries and a design's own `catalog` all use these models.
`checker.catalog` loads the items and finds them by name.
"""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, PlainSerializer, SerializationInfo, model_validator

from checker.common.basis import Basis
from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.schema import Flag, Model, Name, Within, with_synonyms
from checker.design import measures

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
# What a wire is for. The wires of an assembly are sorted in this order.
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
# What a structure does for a route. Anchors and terminals dead-end its wires.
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

KEEP_MESSAGE_KEYS = {"keep_message_keys": True}
"""The context for a dump that Apoyo itself will read back, so that it keeps both languages."""

_SOURCE_KEY = re.compile(r"sources\.\w+")


def source_message(stated: str) -> Message | None:
    """The message that an item's source or note names by its key. None for a user's own words."""
    if not _SOURCE_KEY.fullmatch(stated):
        return None
    message = Message(stated)
    try:
        message("en")
    except KeyError:
        return None  # A user's source may well be «sources.pdf».
    return message


def _dump_in_english(stated: str, info: SerializationInfo) -> str:
    if info.context == KEEP_MESSAGE_KEYS:
        return stated
    message = source_message(stated)
    return message.en if message else stated


WordsOrMessageKey = Annotated[str, PlainSerializer(_dump_in_english)]
"""A user's own words or, in a shipped item, the key of a message. A dump has its English words."""


class Provenance(Model):
    """Where some of an item's figures come from, when not from the item's own source."""

    figures: tuple[str, ...]
    source: WordsOrMessageKey
    basis: Basis


# What every item of a catalog states about where its figures come from.
class Item(Model):
    source: WordsOrMessageKey | None = None
    basis: Basis | None = None
    exceptions: tuple[Provenance, ...] = ()
    note: WordsOrMessageKey | None = None


class MetalCurves(Model):
    """Stress on the conductor's whole area, by powers of the strain in per cent, from the 0th."""

    initial_mpa: Polynomial
    initial_limit_mpa: measures.Stress
    """The stress up to which the polynomial holds."""
    creep_mpa: Polynomial
    creep_limit_mpa: measures.Stress
    modulus_gpa: measures.Modulus
    """The final modulus, on the conductor's whole area."""
    compression_gpa: Annotated[float, Within(0, 500, "GPa")] = 0
    expansion_per_c: Expansion


# A conductor's stress-strain curves, for the nonlinear change of state.
class Curves(Model):
    reference_c: measures.Temperature
    aluminium: MetalCurves
    steel: MetalCurves | None = None


# Any wire or cable: a phase conductor, a messenger, a guy strand or a telecom cable.
class Conductor(Item):
    family: Family
    size: str | None = None
    covering: Covering = "bare"
    diameter_mm: Annotated[float, Within(0.5, 200, "mm")]
    area_mm2: Annotated[float, Within(0.5, 10_000, "mm2")] | None = None
    mass_kg_km: Annotated[float, Within(5, 50_000, "kg/km")]
    strength_dan: measures.Force | None = None
    modulus_gpa: measures.Modulus | None = None
    expansion_per_c: Expansion | None = None
    creep_c: Annotated[float, Within(0, 150, "°C")] | None = None
    """The rise of temperature that is equivalent to its creep. It replaces the computed creep."""
    aluminium_wires: Strands | None = None
    aluminium_wire_mm: measures.Millimetres | None = None
    steel_wires: Strands | None = None
    steel_wire_mm: measures.Millimetres | None = None
    curves: Curves | None = None


# The vertical load that a pole may carry at one depth below its top.
class AxialRating(Model):
    below_top_m: measures.BelowTop
    load_dan: measures.Force


# The bending moment that a pole may carry at one depth below its top.
class MomentRating(Model):
    below_top_m: measures.BelowTop
    moment_dan_m: measures.Moment


# A type of pole. `breaking_dan` is the horizontal load near its top that breaks it.
class Pole(Item):
    material: Material = "concrete"
    length_m: Annotated[float, Within(3, 60, "m")]
    class_kgf: Annotated[float, Within(50, 50_000, "kgf")] | None = None
    breaking_dan: measures.Force
    top_cm: Annotated[float, Within(4, 150, "cm")]
    butt_cm: Annotated[float, Within(4, 300, "cm")]
    mass_kg: measures.Mass | None = None
    torsion_dan_m: measures.Moment | None = None
    vertical: tuple[AxialRating, ...] = ()
    moment_diagram: tuple[MomentRating, ...] = ()
    modulus_gpa: measures.Modulus | None = None
    wall_mm: measures.Millimetres | None = None
    sides: Annotated[int, Within(4, 24)] | None = None
    yield_mpa: measures.Stress | None = None
    load_point_m: Annotated[float, Within(0, 3, "m")] | None = None
    """How far below the top the breaking load is rated."""
    ansi_class: Name | None = None
    species: Name | None = None
    fibre_stress_mpa: measures.Stress | None = None


# A type of insulator, or a clamp that holds a wire straight on the pole.
class Insulator(Item):
    kind: InsulatorKind
    length_mm: measures.Millimetres
    diameter_mm: measures.Millimetres
    mass_kg: measures.Mass | None = None
    strength_dan: measures.Force | None = None


# A type of crossarm, with the section moduli that its bending is checked against.
class Crossarm(Item):
    material: Material = "steel"
    length_m: measures.Size
    mass_kg: measures.Mass | None = None
    area_cm2: Annotated[float, Within(0.5, 2000, "cm2")] | None = None
    vertical_modulus_cm3: Annotated[float, Within(0.1, 1e5, "cm3")] | None = None
    horizontal_modulus_cm3: Annotated[float, Within(0.1, 1e5, "cm3")] | None = None
    strength_mpa: measures.Stress | None = None
    brace_m: Annotated[float, Within(0, 15, "m")] = 0.0
    tested: Flag = False


# A bolt set, a dead-end clamp or a splice.
class Hardware(Item):
    strength_dan: measures.Force
    tested: Flag = False


# A type of equipment, with the size that the wind meets.
class EquipmentType(Item):
    kind: EquipmentKind
    mass_kg: measures.Mass
    height_m: measures.Size
    width_m: measures.Size
    shape: Annotated[
        Literal["cylinder", "box"],
        with_synonyms(cylinder="cilindro cilindrico", box="caja rectangular"),
    ] = "cylinder"
    power_kva: Annotated[float, Within(0, 1e4, "kVA")] | None = None


class Stringing(Model):
    """A horizontal tension at the mean temperature, as a share of the rated strength."""

    daily_percent: measures.Percent | None = None
    """The final tension, after creep."""
    initial_percent: measures.Percent | None = None
    """The tension as strung, before creep."""

    @model_validator(mode="after")
    def _one_of_the_two(self) -> Self:
        if (self.daily_percent is None) == (self.initial_percent is None):
            raise CauseError(Message("design.needs_one_stringing"))
        return self


# The place of one wire in an assembly. What it leaves out comes from the assembly or the route.
class Wire(Model):
    role: Role = "phase"
    below_top_m: measures.BelowTop
    offset_m: measures.Offset = 0.0
    conductor: Name | None = None
    stringing: Stringing | None = None
    bundle: Annotated[int, Within(1, 8)] = 1
    insulator: Name | None = None
    strain_insulator: Name | None = None


class AssemblyFrame(Model):
    """The poles that an assembly is drawn on. Its wires' offsets are from their middle."""

    poles: Annotated[int, Within(2, 3)] = 2
    spacing_m: Annotated[float, Within(0.5, 30, "m")]


# The arrangement of wires, insulators and crossarms at a stop («armado»).
class Assembly(Item):
    wires: tuple[Wire, ...] = Field(min_length=1, max_length=24)
    insulator: Name | None = None
    strain_insulator: Name | None = None
    crossarm: Name | None = None
    strain_crossarm: Name | None = None
    without_crossarm: Flag | None = None
    """Whether its wires are fixed to the poles themselves. `crossarm: null` says the same."""
    hardware: Name | None = None
    clamp: Name | None = None
    compact: Flag = False
    """Whether it is for a spacer cable, whose phases hang from a messenger."""
    spacer_interval_m: measures.Size | None = None
    spacer_mass_kg: measures.Mass | None = None
    frame: AssemblyFrame | None = None
    function: Function | None = None
    """The function of a stop that uses it."""
    other_functions: tuple[Function, ...] = ()
    """The functions that it also serves, if a stop states one of them."""
    voltage_kv: measures.Voltage | None = None
    """The voltage of a route that uses it and states none."""
    circuits: measures.Circuits = 1
    """How many circuits it is built for. The design must describe them all, or say it has fewer."""
    function_only: Flag = False
    """Whether only its function is known, so that a usual assembly lends it its parts."""

    @model_validator(mode="before")
    @classmethod
    def _null_crossarm_means_none(cls, value: object) -> object:
        """Keeps `crossarm: null` as a flag, since a null is lost when a design is written out."""
        if isinstance(value, dict) and "crossarm" in value and value["crossarm"] is None:
            return {"without_crossarm": True} | value
        return value


# A wind region of NSR-10, with its basic speed.
class WindRegion(Item):
    speed_ms: measures.Speed
    speed_kmh: Annotated[float, Within(0, 360)]


# The items of each kind, by name.
class Materials(Model):
    conductors: dict[Name, Conductor] = {}
    poles: dict[Name, Pole] = {}
    insulators: dict[Name, Insulator] = {}
    crossarms: dict[Name, Crossarm] = {}
    hardware: dict[Name, Hardware] = {}
    assemblies: dict[Name, Assembly] = {}
    equipment: dict[Name, EquipmentType] = {}

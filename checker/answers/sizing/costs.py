"""What each change costs, by the catalog's price list.

A change to a structure that is only designed costs the difference between the two designs. One to a
structure that is already built costs the whole of whatever is replaced.
"""

import math
from typing import NamedTuple

from checker.answers.sizing.pole_options import pole_of
from checker.catalog.catalog import Catalog
from checker.catalog.prices import shipped_prices
from checker.design.materials import Assembly
from checker.design.structures import Foundation, Guy, Structure

# A pole that the list does not name is scaled from one of 12 m and 750 kgf.
_REFERENCE_LENGTH_M = 12
_REFERENCE_BREAKING_DAN = 735.5
_LENGTH_EXPONENT = 1.6
_STRENGTH_EXPONENT = 0.8

_MASS_OF_UNWEIGHED_PART_KG = 10
"""It stands for a crossarm or an insulator whose mass the catalog does not give."""


class Built(NamedTuple):
    """A structure, with two figures that its design may leave to its assembly or to the packs."""

    structure: Structure
    poles: int
    embedment_m: float


class Costs:
    """The cost of each kind of change, in the unit of the price list."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self.prices = catalog.prices or shipped_prices()

    def of_structure(self, old: Built, new: Built) -> float:
        """The cost of all that differs between two versions of a structure."""
        cost = self.of_pole(old, new) + self.of_digging(old, new) + self.of_frame(old, new)
        cost += self.of_foundation(old, new) + self.of_earthing(old, new)
        for index in range(len(new.structure.guys)):
            cost += self.of_guy(old, new, index)
        return cost

    def of_added_pole(self, added: Built) -> float:
        """One more pole in its hole, without its assemblies."""
        hole = self.prices.embedment_per_m * added.embedment_m
        cost = self.prices.structure + added.poles * (self.pole_price(added.structure) + hole)
        if added.structure.earthed:
            cost += self.prices.earthing
        return cost

    def of_pole(self, old: Built, new: Built) -> float:
        """Another pole in place of each that the structure has."""
        if new.structure.pole == old.structure.pole:
            return 0
        price = self.pole_price(new.structure)
        if old.structure.existing:
            return old.poles * (price + self.prices.existing_pole)
        return old.poles * max(price - self.pole_price(old.structure), 0)

    def of_digging(self, old: Built, new: Built) -> float:
        """Deeper holes, whether for the same poles or for longer ones."""
        if not new.embedment_m > old.embedment_m:
            return 0
        cost = self.prices.embedment_per_m * (new.embedment_m - old.embedment_m)
        if old.structure.existing and new.structure.pole == old.structure.pole:
            cost += self.prices.existing_pole
        return old.poles * cost

    def of_frame(self, old: Built, new: Built) -> float:
        """The second pole of an H, with its hole and a copy of each guy that the first has."""
        if new.poles == old.poles:
            return 0
        cost = self.prices.frame + self.pole_price(new.structure)
        cost += self.prices.embedment_per_m * new.embedment_m
        for guy in old.structure.guys:
            if not (guy.count or guy.pole):
                cost += self._guy_price(guy, new.structure)
        return cost

    def of_foundation(self, old: Built, new: Built) -> float:
        """A new or a larger block under each pole."""
        before = old.structure.foundation
        after = new.structure.foundation
        if after is None or after == before:
            return 0
        cost = new.poles * self._block_price(after)
        if before is None or old.structure.existing:
            return cost
        return max(cost - old.poles * self._block_price(before), 0)

    def of_earthing(self, old: Built, new: Built) -> float:
        """Earthing a structure that had none."""
        if new.structure.earthed == old.structure.earthed:
            return 0
        return self.prices.earthing

    def of_guy(self, old: Built, new: Built, index: int) -> float:
        """One entry of the new structure's guys, which is new or may have been altered."""
        guy = new.structure.guys[index]
        count = guys_built(guy, new.poles)
        price = self._guy_price(guy, new.structure)
        if index >= len(old.structure.guys):
            return count * price
        before = old.structure.guys[index]
        if guy == before:
            return 0
        if old.structure.existing:
            return count * price
        extra = max(price - self._guy_price(before, new.structure), 0)
        if guy.angle_deg != before.angle_deg:
            extra += self.prices.guy_move
        return count * extra

    def of_assembly(self, old: str, new: str, structure: Structure) -> float:
        """Another assembly at one stop of a structure. Both are given by their catalog names."""
        if structure.existing:
            return self.assembly_price(new)
        return max(self.assembly_price(new) - self.assembly_price(old), 0)

    def pole_price(self, structure: Structure) -> float:
        """The listed price of a structure's pole, or else one scaled by its length and strength."""
        name = self._catalog.resolve("poles", structure.pole, structure.material)
        if name in self.prices.poles:
            return self.prices.poles[name]
        pole = self._catalog.poles[name]
        reference: float = getattr(self.prices, f"{pole.material}_pole")
        for_length = math.pow(pole.length_m / _REFERENCE_LENGTH_M, _LENGTH_EXPONENT)
        for_strength = math.pow(pole.breaking_dan / _REFERENCE_BREAKING_DAN, _STRENGTH_EXPONENT)
        return reference * for_length * for_strength

    def assembly_price(self, name: str) -> float:
        """The listed price of an assembly, or else that of its mass."""
        if name in self.prices.assemblies:
            return self.prices.assemblies[name]
        assembly = self._catalog.item("assemblies", name)
        return self.prices.assembly_per_kg * self._assembly_mass_kg(assembly)

    def _assembly_mass_kg(self, assembly: Assembly) -> float:
        """The mean of what it weighs where it carries its wires and where it anchors them."""
        catalog = self._catalog
        masses_kg = []
        for name in filter(None, (assembly.crossarm, assembly.strain_crossarm)):
            masses_kg.append(catalog.crossarms[catalog.resolve("crossarms", name)].mass_kg)
        for name in filter(None, (assembly.insulator, assembly.strain_insulator)):
            insulator = catalog.insulators[catalog.resolve("insulators", name)]
            masses_kg += [insulator.mass_kg] * len(assembly.wires)
        return sum(mass_kg or _MASS_OF_UNWEIGHED_PART_KG for mass_kg in masses_kg) / 2

    def _block_price(self, block: Foundation) -> float:
        area_m2 = (block.side_m or 0) ** 2 + math.pi * (block.diameter_m or 0) ** 2 / 4
        return self.prices.foundation + self.prices.concrete_per_m3 * area_m2 * block.depth_m

    def _guy_price(self, guy: Guy, structure: Structure) -> float:
        """The price of one guy, whose cable is taken to be as long as its pole."""
        price = self.prices.guy + self.prices.guy_rod_per_m * (guy.rod_m or 0)
        if guy.cable:
            cable = self._catalog.item("conductors", self._catalog.resolve("conductors", guy.cable))
            mass_kg: float = cable.mass_kg_km * pole_of(structure, self._catalog).length_m / 1000
            price += self.prices.guy_cable_per_kg * mass_kg
        if guy.insulator_height_m:
            price += self.prices.guy_insulator
        return price


def guys_built(guy: Guy, poles: int) -> int:
    """How many guys one entry of the design stands for, on a structure of so many poles."""
    if guy.count:
        return guy.count
    return 1 if guy.pole else poles

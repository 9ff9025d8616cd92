"""Designs and results for the tests of reports."""

import json
from functools import cache
from pathlib import Path

import yaml

from checker.design.model import Design
from checker.network.project import project_of
from checker.packs.loading import load_pack
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result
from tests.support.feeders import feeder

RURAL = Path(__file__).parents[1] / "data" / "rural-feeder.yaml"
HOSTILE = (
    "=1+1",
    "<script>alert(1)</script>",
    "#panic()",
    '"><b a="',
    "a\x07\x1b[2Jb",
    "<r><t>x</t></r>",
    "x;@SUM(1)",
)
_pack = cache(load_pack)


def result_of(design, *packs):
    """The result of a design, given as a tree, under the packs with these ids."""
    project = project_of(Design.model_validate(design))
    return Result(project, tuple(evaluate(project, _pack(pack)) for pack in packs))


def rural():
    """A feeder of seven structures that fails several rules."""
    return yaml.safe_load(RURAL.read_text(encoding="utf-8"))


def straight(structures):
    """A straight line of this many structures."""
    return json.loads(feeder("Recta", structures))


def hostile():
    """Every name that a user may choose tries to be something other than text."""
    design = rural()
    route = design["routes"][0]
    for structure, name in zip(design["structures"], HOSTILE, strict=True):
        structure["id"] = name
    design["name"] = " ".join(HOSTILE)
    design["catalog"]["assemblies"]["#read(1) </svg>"] = design["catalog"]["assemblies"]["flat"]
    route.update(id="-2+3", stops=list(HOSTILE), assembly="#read(1) </svg>")
    return design

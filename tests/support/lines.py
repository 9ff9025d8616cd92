"""Designs as plain dicts, and their reports."""

import copy
from functools import cache
from pathlib import Path

import yaml

from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.verdicts.evaluation import evaluate

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests" / "data"
OPERATORS = ("epm-gm12", "essa-ntr", "aire-iec60826", "ebsa")
ALL_OPERATORS = (*OPERATORS, "afinia", "electrohuila")

pack = cache(find_pack)


def tree_of(path):
    return yaml.safe_load(Path(path).read_text(encoding="utf-8"))


def case_design(name):
    return tree_of(ROOT / "tests" / "cases" / "designs" / f"{name}.yaml")


def worked_line(**site):
    """Three 12x1050 poles, 50 m apart; three wires at 10 m, 0.2 daN/m, strung at 100 daN."""
    file = SourceFile.read(ROOT / "rules/retie/cases/designs/line.yaml")
    tree = copy.deepcopy(read_document(file).tree)
    tree["site"] |= site
    return tree


def project_from(tree, packs=()):
    source = SourceFile("design.yaml", yaml.safe_dump(tree, sort_keys=False).encode())
    return open_project(source, packs=packs)


def report_of(tree, pack_id):
    return evaluate(project_from(tree), pack(pack_id))


def verdict(report, rule, element, hypothesis=None):
    (found,) = [
        v
        for v in report.verdicts(rule)
        if v.element == element and hypothesis in (None, v.hypothesis)
    ]
    return found

"""How many poles each structure stands on, and how far apart."""

import numpy as np

from checker.common.messages import Message
from checker.design.materials import AssemblyFrame
from checker.network.builder import NetworkBuilder
from checker.network.table import Floats

_CLOSEST_M = 1.5  # that poles are assumed to stand


def add_frames(draft: NetworkBuilder) -> None:
    """A structure's own frame goes over the one that its assemblies imply."""
    structure, stop = draft.tables["structure"], draft.tables["stop"]
    implied: dict[int, AssemblyFrame] = {}
    for row, assembly in zip(stop.links["structure"].tolist(), stop.links["assembly"], strict=True):
        if frame := draft.assemblies.items[assembly].frame:
            implied.setdefault(row, frame)
    poles, spacing_m = np.ones(structure.size, np.intp), np.full(structure.size, np.nan)
    for row, frame in implied.items():
        poles[row], spacing_m[row] = frame.poles, frame.spacing_m
    for row, record in enumerate(structure.records):
        if not (own := record.frame):
            continue
        if row in implied and "poles" in own.model_fields_set and own.poles != poles[row]:
            cause = Message(
                "network.frame_differs_from_assembly", own=own.poles, implied=int(poles[row])
            )
            draft.note(record.id, cause)
            poles[row], spacing_m[row] = own.poles, np.nan
        elif row not in implied:
            poles[row] = own.poles
        spacing_m[row] = own.spacing_m or spacing_m[row]
    structure.columns.update(
        poles=poles, frame_spacing_m=spacing_m, usual_spacing_m=_usual_spacing_m(draft)
    )
    _note_buried_braces(draft)


def _note_buried_braces(draft: NetworkBuilder) -> None:
    """Its verdicts will be errors, and this says why. With no embedment stated, a pack gives it."""
    structure = draft.tables["structure"]
    for record, pole, spacing_m in zip(
        structure.records, structure.links["pole"], spacings_m(draft), strict=True
    ):
        if record.frame and record.frame.brace_below_top_m is not None:
            depth_m, length_m = (
                record.frame.brace_below_top_m + spacing_m,
                draft.poles.items[pole].length_m,
            )
            if depth_m >= length_m - (record.embedment_m or 0.1 * length_m + 0.6):
                draft.note(record.id, Message("network.buried_brace", depth=float(depth_m)))


def spacings_m(draft: NetworkBuilder) -> Floats:
    columns = draft.tables["structure"].columns
    stated_m = np.asarray(columns["frame_spacing_m"])
    return np.where(np.isnan(stated_m), np.asarray(columns["usual_spacing_m"]), stated_m)


def _usual_spacing_m(draft: NetworkBuilder) -> Floats:
    """The outermost wire's offset: it stands over the outer pole of three, or twice as far out."""
    attachment = draft.tables["attachment"]
    offset_m = np.abs([wire.offset_m for wire in draft.tables["position"].records])
    spacing_m = np.full(draft.tables["structure"].size, _CLOSEST_M)
    np.maximum.at(spacing_m, attachment.links["structure"], offset_m[attachment.links["position"]])
    return spacing_m

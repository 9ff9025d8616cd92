"""The JSON Schemas that `apoyo packs schema` prints, with which an editor checks a file.

They are looser than the ones that pydantic would give, because they must allow every form that
Apoyo's readers take, shorthands included.
"""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from checker.packs.definition import PackDefinition
from checker.packs.sections import SECTIONS

_ANY_SCALAR = {"type": ["string", "number", "boolean"]}


class _SchemaAsWritten(GenerateJsonSchema):
    """Describes a file as people write it, and not the model that it becomes."""

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        """An editor takes `2026` for a number, whereas Apoyo reads every scalar as text."""
        return super().str_schema(schema) | _ANY_SCALAR

    def function_before_schema(self, schema: Any) -> JsonSchemaValue:
        """A validator that runs first takes synonyms and shorthands, which only it can judge."""
        plain = super().function_before_schema(schema)
        if plain.get("type") in ("number", "integer"):
            return plain
        if "properties" in plain:
            # It cannot go inside `anyOf`, as pydantic is about to close it to unknown keys.
            return plain | {"type": ["object", "array", *_ANY_SCALAR["type"]]}
        return {"anyOf": [plain, _ANY_SCALAR]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        """A field gets no title, which would only repeat its key."""
        return False

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        """A field's default is left out."""
        return self.generate_inner(schema["schema"])


def schema_of(model: type[BaseModel]) -> dict[str, Any]:
    """The schema of the files that are read into this model."""
    schema = model.model_json_schema(schema_generator=_SchemaAsWritten)
    return {"$schema": _SchemaAsWritten.schema_dialect, **schema}


def pack_schema() -> dict[str, Any]:
    """The schema of any file of a pack, which may state a part of an entry, or remove it."""
    schema = schema_of(PackDefinition)
    for described in (schema, *schema["$defs"].values()):
        described.pop("required", None)
    for section, levels in SECTIONS.items():
        _allow_null_entries(schema["properties"][section], levels)
    return schema


def _allow_null_entries(mapping: dict[str, Any], levels: int) -> None:
    """Lets `null` stand under each name of a mapping, down to this many levels of names."""
    if "anyOf" in mapping:
        mapping = mapping["anyOf"][0]
    entries = mapping["patternProperties"]
    for pattern, entry in entries.items():
        if levels > 1:
            _allow_null_entries(entry, levels - 1)
        entries[pattern] = {"anyOf": [entry, {"type": "null"}]}

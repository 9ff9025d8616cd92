"""Takes a design as its designer has it: YAML, tables and maps."""

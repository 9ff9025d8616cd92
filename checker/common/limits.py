"""Limits on the size of input. They are far above real use, and what exceeds one is refused."""

MAX_FILE_BYTES = 50 * 2**20
MAX_UNPACKED_BYTES = 500 * 2**20  # of a compressed file, such as a workbook

# A design.
MAX_STRUCTURES = 100_000
MAX_STOPS = 300_000
MAX_WIRES_ON_STRUCTURE = 60

# A table.
MAX_ROWS = 300_000

# A YAML or JSON document.
MAX_NESTING = 32
MAX_VALUES = 10_000_000  # with its aliases expanded

# A formula of a pack.
MAX_EXPRESSION_CHARACTERS = 2000
MAX_EXPRESSION_DEPTH = 40

MAX_PROBLEMS = 200
"""The most problems that one run reports."""

"""Records all that a user sees, to show that a refactoring changes none of it.

    python -m tests.outputs before           # on the old code
    python -m tests.outputs after            # on the new code
    diff -r before after

The record is not a test: it says that the output is the same, and nothing of whether it is right.
"""

import argparse
import re
from pathlib import Path

from tests.outputs.commands import command_recordings
from tests.outputs.pages import page_recordings


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="where the outputs are written")
    parser.add_argument("designs", type=Path, nargs="*", help="more designs, tables or maps")
    parser.add_argument("--only", default="", help="a regular expression on the outputs' names")
    options = parser.parse_args()
    for name, record in (command_recordings(options.designs) | page_recordings()).items():
        if not re.search(options.only, name):
            continue
        for part, content in record():
            path = options.folder / name / part
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


main()

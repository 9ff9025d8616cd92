"""The `apoyo` command. Arguments and files go in; text, files and an exit status come out.

Read `main.py` first, and then `check.py`, which is the model for every command. Each other module
holds one command or one group of them, except for these, which the commands share:

- `options.py`: arguments and options.
- `inputs.py`: opening a design and its packs.
- `outputs.py`: writing files.
- `progress.py`: saying what a long command is doing.
- `refusal.py`: ending on bad input.

Two rules hold throughout. A command's docstring is its `--help`, so users read it. And a command
imports the engine inside its function, so that `apoyo --help` answers at once.
"""

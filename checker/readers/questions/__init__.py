"""Everything that a user must be asked about a file, as one list.

In goes the reading of a file, even one that was refused. Out comes a `Question` for each thing
that it lacks or that was not understood, with the key of the defaults that settles it. The command
line prints the list as a defaults file, and the desk prints it as a form.

Read `question.py` first, and then `listing.py`, which gathers the list from these:

- `preview.py`: the file as far as it can be read and laid out.
- `settings.py`: the site, and the values that a file leaves to the defaults.
- `assumed_parts.py`: the guys and the coded assemblies that a file describes only in part.
- `unread_parts.py`: columns, sheets and layers, and the choice of a feeder.
- `unknown_texts.py`: names and codes, with the help of `guesses.py`.
"""

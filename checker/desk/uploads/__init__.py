"""What happens to a file between its upload and its submission.

A file goes in. If it is complete, a submission comes out at once. If not, it waits as a draft,
and its owner's answers on the draft's page become the `defaults.yaml` that goes with it.

- `receiving.py` decides between the two. Read it first.
- `preview.py` reads the file and says what it still lacks.
- `drafts.py` stores the drafts, and `presets.py` stores answers for the next file of its kind.
- `questions.py` and `form_rows.py` say what the draft's form asks.
- `answers.py` turns the form that comes back into defaults.
- `known_problems.py` has the reader's problems that the draft's page treats specially.
- `examples.py` offers the shipped examples as files to upload.
"""

"""What happens to a file between its upload and its submission.

A file goes in. If it is complete, a submission comes out at once. If not, it waits as a draft,
and its owner's answers on the draft's page become the `defaults.yaml` that goes with it.

- `receiving.py` decides between the two. Read it first.
- `preview.py` opens the file, once for each set of answers.
- `drafts.py` stores the drafts, and `presets.py` stores answers for the next file of its kind.
- `questions.py` and `form_rows.py` lay out the reader's questions as the draft's form.
- `answers.py` turns the form that comes back into defaults.
- `known_problems.py` rewords the reader's problems for the draft's page.
- `examples.py` offers the shipped examples as files to upload.
"""

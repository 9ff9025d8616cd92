"""The review desk: the web pages where designs are submitted, audited and decided.

A browser's requests go in, and HTML comes out. The desk holds no rules of its own about reviews:
it calls the same code in `checker.service` as the API does.

- `pages/` has the routes. Read `pages/site.py` first.
- `templates/` and `static/` have the Jinja templates, the style sheets and the one script.
- `uploads/` takes a file from its upload to its submission, by way of a draft.
- `audit_jobs.py` and `trial_jobs.py` have the parts of pages that a worker computes.
- The other modules here are what the pages share. None of them imports a page.
"""

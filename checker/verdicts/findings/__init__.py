"""Findings: what a reviewer reports, made from the verdicts that do not pass.

A `Report` goes into `findings_of`, and its `Findings` come out in one language. One fault breaks
many rules, so the verdicts of each element are grouped by their cause, and each group gets one
sentence and one mend. `checker.reports.outline` then arranges the findings for printing.

A first draft may fail at every pole, but it fails in few distinct ways. So elements that fail alike
are grouped and worded together, on arrays. Read `model.py` for the result, `open_verdicts.py` for
those arrays, and then `writer.py`, which runs these steps:

1. `picking` takes the verdicts that need attention out of the report.
2. `causes` groups them by what the pack says of their causes.
3. `cause_sentences` words a group from the pack's templates, and `plain_sentences` words the rest.

`unread` makes the findings about input that was not read, and `stored` reads a stored result's.
"""

from checker.verdicts.findings.model import Finding, Findings, finding_order
from checker.verdicts.findings.stored import stored_findings
from checker.verdicts.findings.writer import findings_of

__all__ = ["Finding", "Findings", "finding_order", "findings_of", "stored_findings"]

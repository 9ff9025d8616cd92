"""What the four printers of an explanation share.

An `Explanation` goes in, the tree that `checker/answers/explanation` builds, and the words and
formulas for its nodes come out. Nothing here copies the tree. Each printer walks it, and asks for
what it needs:

    reports/terminal/explanation.py           the text of `apoyo explain`
    reports/json_explanation.py               its JSON
    reports/document/calculation_html.py      the HTML report and the review desk
    reports/document/calculation_typst.py     the PDF report

Read `wording.py` first, which gives the sentences. `outline.py` chooses the steps that are shown
first, `notation.py` writes formulas, and `math_layout.py` is the form in which it writes them.
"""

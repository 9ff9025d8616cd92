"""The names of the views whose jobs release 0.2 stored by Python module and function."""

OLD_VIEW_NAMES = {
    ("checker.desk.drawings", "drawings_of"): "drawings",
    ("checker.desk.pages.calculation", "calculation_of"): "calculation",
    ("checker.desk.pages.mend", "sizing_around"): "mend",
    ("checker.desk.reckonings", "differences_of"): "differences",
    ("checker.desk.reckonings", "margins_of"): "margins",
    ("checker.desk.trials", "changed_design"): "changed_design",
    ("checker.desk.trials", "tried"): "trial",
}

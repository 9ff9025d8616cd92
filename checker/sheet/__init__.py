"""The lazy evaluator of a pack's formulas. It knows columns and links."""

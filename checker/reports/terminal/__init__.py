"""What the commands print: a result, a comparison, an explanation, a sizing or margins.

Each module takes one of those answers and gives lines of text. Read `result.py` first. `style.py`
wraps and colours text for all of them.
"""

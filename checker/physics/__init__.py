"""The mechanics of wires and poles, as functions on whole numpy arrays.

Numbers go in and numbers come out. Nothing here knows a norm, a design or the rest of the project.
A row that cannot be solved gives NaN, and never an exception.

Read `catenary.py` first, for the shape of a hanging wire. `change_of_state.py` gives its tension in
other weather, `stress_strain.py` does the same from a maker's curves, and `pole` solves the poles.
"""

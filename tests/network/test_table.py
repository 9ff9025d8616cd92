"""The array operations with which tables are built and joined, on cases worked by hand."""

from checker.network.table import (
    NO_ROW,
    expand_counts,
    first_rows,
    follow_link,
    number_distinct,
    owned_rows,
    row_array,
)


def test_children_are_numbered_within_their_parents():
    counts = row_array([2, 0, 3])
    parent, place = expand_counts(counts)
    assert parent.tolist() == [0, 0, 2, 2, 2]
    assert place.tolist() == [0, 1, 0, 1, 2]
    assert first_rows(counts).tolist() == [0, 2, 2]


def test_each_wanted_owner_is_paired_with_its_rows():
    index, row = owned_rows(row_array([1, 0, 1]), 3, wanted=row_array([1, 2, 0]))
    assert index.tolist() == [0, 0, 2]
    assert row.tolist() == [0, 2, 1]


def test_a_link_to_no_row_leads_to_no_row():
    assert follow_link(row_array([1, NO_ROW, 0]), row_array([7, 8])).tolist() == [8, NO_ROW, 7]


def test_equal_values_share_a_number():
    assert number_distinct(["b", None, "b", "a"]).tolist() == [0, 1, 0, 2]

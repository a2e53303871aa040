"""How the columns of an exhibit are aligned."""

from slabcert.core import units
from slabcert.core.exhibits import Table
from slabcert.core.terms import Value
from slabcert.output.display import Display
from slabcert.report.markup import columns

DEPTH, LOAD = Value(115, units.LENGTH), Value(79_600, units.FORCE)


def right_aligned(*rows):
    return [column.numeric for column in columns(Table("Specimens", ["", "A", "B"], rows), Display())]


def test_specimens_side_by_side_are_aligned_alike():
    numbers = [["Depth", DEPTH, DEPTH], ["Load", LOAD, LOAD]]
    assert right_aligned(*numbers) == [False, True, True]
    assert right_aligned(*numbers, ["Record", "a.csv", None]) == [False, False, False]


def test_a_column_of_one_quantity_stays_right_aligned_beside_text():
    assert right_aligned(["1", LOAD, DEPTH], ["2", "not reached", DEPTH]) == [False, False, True]

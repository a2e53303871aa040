"""Where bars lie in a drawn rib, against shapely's geometry and arithmetic."""

import itertools

import pytest
import shapely
from pytest import approx

from profiles import SHAPES, TRAPEZOID, mirrored, with_profile
from slabcert.composite.profile.bars import bar_centres, bar_distances, lie_in_concrete
from slabcert.composite.profile.line import Point, standard_line
from slabcert.composite.profile.ribs import ribs_of
from slabcert.composite.profile.values import profile_of
from support import load, with_design


def line_of(points):
    return standard_line([Point(*point) for point in points])


def test_a_row_of_bars_is_centred_on_the_rib():
    centres = bar_centres(ribs_of(line_of(TRAPEZOID)), height=35, count=3, spacing=12)
    assert centres == [approx((x, 35)) for x in (207 - 12, 207, 207 + 12)]


@pytest.mark.parametrize("name", ["trapezoid", "stiffened dovetail", "lopsided", "upstand", "upright"])
def test_a_bar_lies_in_the_concrete_only_if_all_of_it_is_above_the_sheet(name):
    points = SHAPES[name]
    pitch = round(points[-1][0])
    sheet = [points[0], *((x + number * pitch, y) for number in range(4) for x, y in points[1:])]
    steel = shapely.LineString(sheet)
    concrete = shapely.Polygon([*sheet, (4 * pitch, 500), (0, 500)])
    line = line_of(points)
    for x, y in itertools.product(range(pitch // 2, 3 * pitch // 2, 3), (4.3, 17.3, 31.3, 44.3, 67.3)):
        centre = shapely.Point(x, y)
        is_clear = concrete.contains(centre) and steel.distance(centre) >= 2.1 / 2
        assert lie_in_concrete(line, [Point(x, y)], 2.1) == is_clear, (x, y)


def test_every_bar_of_a_row_must_be_clear_of_the_sheet():
    line = line_of(TRAPEZOID)
    assert lie_in_concrete(line, [Point(207, 5.5)], 10)
    assert not lie_in_concrete(line, [Point(207, 4.5)], 10)
    assert not lie_in_concrete(line, [Point(207, 20), Point(207 + 35, 20)], 10)


def test_the_bar_nearest_a_web_and_the_bar_nearest_the_bottom_govern():
    # Upright webs at x = 130 and 230, and a ridge 10 mm high between them.
    ribs = ribs_of(line_of([(0, 0), (50, 0), (50, 50), (130, 50), (130, 0), (160, 0), (170, 10), (180, 0)]))
    assert bar_distances(ribs, [Point(170, 30), Point(205, 30)]) == approx((25, 75, 20))


def test_a_bar_is_measured_square_to_a_sloping_web():
    ribs = ribs_of(line_of(mirrored([(0, 0), (30, 0), (75, 60), (100, 60)])))
    # The webs slope at 3 in 4, so sin α = 0.8 and cos α = 0.6.
    expected = (20 * 0.8 + 40 * 0.6, 40 * 0.8 + 40 * 0.6, 40)
    assert bar_distances(ribs, [Point(210, 40)]) == approx(expected)


@pytest.mark.parametrize("bars", [{"height": "35 mm"}, {"diameter": "10 mm"}])
def test_a_bar_that_lacks_its_size_or_height_has_no_distances(bars):
    data = load(with_design(with_profile(TRAPEZOID), rib_bars=bars)).data
    (design,) = data.records("designs")
    assert profile_of(data.record("deck")).distances_from(design.record("rib_bars")) is None

"""Which lines are a sheet's profile, and where the flanges and webs of an awkward one lie."""

import itertools
import random

import pytest
from pytest import approx
from shapely import LineString

from profiles import SHAPES, TRAPEZOID, mirrored, with_profile
from slabcert.composite.profile.line import Point, ProfileError, standard_line
from slabcert.composite.profile.ribs import ribs_of
from support import run, with_design


def ribs(points):
    return ribs_of(standard_line([Point(*point) for point in points]))


def refusal(points):
    try:
        ribs(points)
    except ProfileError as error:
        return str(error)
    return ""


def widths(points):
    found = ribs(points)
    return found.height, found.mean_width, found.bottom_width, found.top_flange_width


def with_upstand(upstand):
    """A top flange at 60 mm, from x = 65 to 165, with a narrow stiffener on it."""
    return mirrored([(0, 0), (45, 0), (65, 60), (113, 60), (115, 60 + upstand)])


@pytest.mark.parametrize(("step", "is_refused"), [(0.05, False), (-0.05, False), (0.5, True), (-0.5, True)])
def test_the_ends_may_differ_in_height_only_by_rounding(step, is_refused):
    assert ("differ in height" in refusal([*TRAPEZOID[:-1], (207, step)])) == is_refused


def test_ends_that_differ_by_rounding_are_levelled():
    line = standard_line([Point(*point) for point in (*TRAPEZOID[:-1], (207, -0.05))])
    assert (line[0], line[-1]) == ((0, 0), (207, 0))


def test_the_height_is_from_a_groove_below_the_bottom_flange_even_if_that_is_drawn_last():
    points = [(0, 5), (40, 5), (60, 65), (140, 65), (160, 5), (190, 5), (195, 0), (200, 5)]
    assert ribs(points).height == 65


@pytest.mark.parametrize("shift", [-207, -103.5, 40])
def test_a_closed_outline_is_refused_and_a_pitch_accepted_wherever_the_origin_is(shift):
    line = [(x + shift, y) for x, y in TRAPEZOID]
    assert refusal(line) == ""
    assert "ends where it starts" in refusal([*line[:5], line[0]])


def test_a_point_given_twice_counts_once():
    assert widths([*TRAPEZOID[:3], *TRAPEZOID[2:]]) == approx((60, 81.5, 62, 106))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("grid", [10, 0.7])
def test_a_line_is_refused_for_crossing_exactly_when_shapely_finds_that_it_meets_itself(seed, grid):
    chance = random.Random(seed)
    outcomes = set()
    for _ in range(250):
        inner = [(chance.randint(-1, 7), chance.randint(-2, 3)) for _ in range(chance.randint(2, 4))]
        points = [point for point, _ in itertools.groupby([(0, 0), *inner, (6, 0)])]
        two_pitches = LineString([*points, *((x + 6, y) for x, y in points[1:])])
        is_refused = "crosses itself" in refusal([(grid * (x + 3), grid * (y + 5)) for x, y in points])
        assert is_refused == (not two_pitches.is_simple), points
        outcomes.add(is_refused)
    assert outcomes == {True, False}


@pytest.mark.parametrize(("level", "is_a_rib"), [(18, True), (22, False), (28, False), (38, False)])
def test_a_groove_down_to_the_lowest_third_makes_a_second_rib(level, is_a_rib):
    points = mirrored([(0, 0), (30, 0), (50, 60), (90, 60), (100, level)])
    assert ("has 2 ribs" in refusal(points)) == is_a_rib


@pytest.mark.parametrize(("level", "is_a_rib"), [(22, False), (32, False), (38, False), (42, True)])
def test_a_ridge_up_to_the_highest_third_makes_a_second_rib(level, is_a_rib):
    points = mirrored([(0, level), (10, 0), (30, 0), (50, 60), (100, 60)])
    assert ("has 2 ribs" in refusal(points)) == is_a_rib


@pytest.mark.parametrize(
    ("left", "right", "is_refused"), [(6, 6, False), (10, 10, True), (6, 7, True), (7, 6, True)]
)
def test_each_web_must_rise_a_third_of_the_whole_height(left, right, is_refused):
    # The whole height is 100 mm, and the top flange is at 40 mm. A groove hangs below the bottom flange.
    top = [(90, 40), (140, 40), (150, 100), (160, 40), (210, 40)]
    points = [(0, 0), (5, left), (70, left), *top, (230, right), (295, right), (300, 0)]
    assert ("has no web" in refusal(points)) == is_refused


def test_flanges_whose_sharp_corners_would_overlap_make_no_rib():
    # The webs, carried on past their chamfers, meet the soffit at x = 76.6 and 73.4.
    assert "make no rib" in refusal(mirrored([(0, 0), (70, 0), (74, 5), (50, 51), (75, 51)]))


def test_a_rib_that_narrows_only_slightly_is_re_entrant():
    assert ribs(mirrored([(0, 0), (50, 0), (49.75, 50), (90, 50)])).neck_width == approx(99.5)


def test_the_neck_is_the_least_gap_at_any_one_height():
    # One web has a knee at a height of 20 mm, and the other at 40 mm.
    points = [(0, 0), (70, 0), (55, 20), (60, 50), (95, 50), (110, 40), (90, 0), (160, 0)]
    at_20 = (160 + 55) - (90 + 20 * 20 / 40)
    at_40 = (160 + 55 + 5 * 20 / 30) - 110
    assert at_40 < at_20
    for line in (points, [(-x, y) for x, y in points]):
        assert ribs(line).neck_width == approx(at_40)


def test_a_level_step_in_a_re_entrant_web_narrows_the_neck():
    points = mirrored([(0, 0), (69, 0), (66, 25), (56, 25), (58, 51), (75, 51)])
    assert ribs(points).neck_width == approx(2 * 56)


@pytest.mark.parametrize(("upstand", "counted"), [(0, 0), (1, 0), (2, 2), (15, 15), (100, 100)])
def test_a_stiffener_stands_above_the_flange_unless_it_is_within_a_fiftieth_of_the_height(upstand, counted):
    found = ribs(with_upstand(upstand))
    assert (found.height, found.upstand) == approx((60, counted))


@pytest.mark.parametrize(("upstand", "rival"), [(19, None), (21, 81)])
def test_a_stiffener_over_a_third_of_the_height_puts_the_flange_in_doubt(upstand, rival):
    assert ribs(with_upstand(upstand)).rival_height == rival


@pytest.mark.parametrize(("left", "right"), [(60, 60.5), (60.5, 60)])
def test_flats_at_nearly_one_level_are_one_flange_at_the_higher(left, right):
    points = [
        (0, 0),
        (50, 0),
        (50, left),
        (90, left),
        (100, 52),
        (110, right),
        (150, right),
        (150, 0),
        (200, 0),
    ]
    found = ribs(points)
    assert (found.height, found.top_flange_width, found.rival_height) == (60.5, approx(100), None)


@pytest.mark.parametrize(("left", "right"), [(60, 64), (64, 60)])
def test_a_flange_that_slopes_a_little_is_measured_at_its_highest(left, right):
    points = [(0, 0), (50, 0), (50, left), (150, right), (150, 0), (200, 0)]
    assert widths(points) == approx((64, 100, 100, 100))


def test_a_ledge_in_one_web_is_not_the_flange_however_wide():
    points = [(0, 0), (40, 0), (40, 40), (100, 40), (100, 60), (140, 60), (140, 0), (200, 0)]
    left_web = (40 * 40 + 100 * 20) / 60
    assert widths(points) == approx((60, 200 + left_web - 140, 100, 40))


@pytest.mark.parametrize(
    ("ledge", "crown", "height"),
    [
        (20, 60, 60),  # The ledges are flat for 40 mm of 100, and the crown is wider.
        (30, 70, 40),  # For 60 mm of 100, though the crown overhangs them and is wider.
        (20, 30, 40),  # For only 40 mm of 100, but the crown is narrower.
    ],
)
def test_the_flange_is_the_lowest_level_that_is_half_flat_or_the_widest(ledge, crown, height):
    points = mirrored([(0, 0), (80, 0), (100, 40), (100 + ledge, 40), (150 - crown / 2, 60), (150, 60)])
    assert ribs(points).height == height


def test_a_low_shelf_is_not_the_top_flange_however_wide():
    points = mirrored([(0, 0), (50, 0), (55, 15), (115, 15), (125, 60), (150, 60)])
    assert ribs(points).height == 60


@pytest.mark.parametrize(
    ("web", "top_flange"),
    [
        # The web starts steeply and then leans out: the flange is no narrower than its flat.
        ([(40, 0), (60, 55), (60, 60)], 80),
        # A shoulder 6 mm deep and 30 mm long is all flange.
        ([(30, 0), (30, 54), (60, 60)], 80 + 2 * 30),
        # An overhang that leans far back is carried on for only 0.3 of the height.
        ([(70, 0), (80, 50), (50, 56), (60, 60)], 80 + 2 * (10 + 0.3 * 60)),
        ([(70, 0), (97, 50), (62, 56), (60, 60)], 80 + 2 * 0.3 * 60),
    ],
)
def test_a_bend_never_narrows_a_flange_and_widens_it_only_so_far(web, top_flange):
    assert ribs(mirrored([(0, 0), *web, (100, 60)])).top_flange_width == approx(top_flange)


def test_the_middles_of_a_lopsided_rib():
    found = ribs(SHAPES["lopsided"])
    assert found.top_middle == approx((40 + 120) / 2)
    assert found.bottom_middle == approx((160 + 230) / 2)
    assert found.middle == approx((140 + 235) / 2)


def test_the_trough_is_both_webs_and_all_of_the_flange_between_them():
    left_web, bottom, right_web = ribs(SHAPES["stiffened dovetail"]).trough
    assert left_web == ((94, 51), (81, 0))
    assert bottom == ((81, 0), (120, 0), (126, 5), (132, 0), (150, 0), (168, 0), (174, 5), (180, 0), (219, 0))
    assert right_web == ((219, 0), (206, 51))


def test_flanges_that_run_into_each_other_have_no_web():
    assert "has no web" in refusal([(0, 0), (0, 8), (100, 0), (500, 4), (525, 4), (545, 0)])


def test_a_gentle_slope_down_to_the_soffit_is_no_rib():
    assert refusal([(0, 0), (50, 0), (50, 30), (450, 0), (500, 0)])


def test_the_neck_is_never_wider_than_the_mean():
    # Up to 40 mm, where the shorter web ends, the gap is 200 mm. Above that the taller web leans in.
    found = ribs([(0, 0), (100, 0), (100, 40), (340, 58), (300, 40), (300, 0), (400, 0)])
    assert found.neck_width == approx(200 - 40 / 2 * 18 / 58)


@pytest.mark.parametrize(("step", "middle"), [(1, 100), (1.6, 100), (8, 100), (15, 130)])
def test_a_slight_step_leaves_a_flange_its_whole_width(step, middle):
    points = [(0, 0), (50, 0), (50, 60), (110, 60), (110, 60 + step), (150, 60 + step), (150, 0), (200, 0)]
    assert ribs(points).top_middle == approx(middle)


@pytest.mark.parametrize(
    "top",
    [[(110, 60), (112, 61.6), (170, 61.6)], [(85, 67), (115, 67), (170, 60)]],
    ids=["stepped", "crowned"],
)
def test_a_wide_top_flange_is_outside_eurocode_4_though_it_is_not_quite_level(top):
    result = run(
        with_design(with_profile([(0, 0), (30, 0), (30, 60), *top, (170, 0), (200, 0)]), rib_bars=None)
    )
    assert result.sides("rib_shape") == approx((140, 0.6 * 200))
    assert result.status("rib_shape") == "fail"


def test_a_slight_lip_at_the_edge_of_a_flange_leaves_it_the_flange():
    points = [(0, 0), (50, 0), (50, 60.5), (51, 60), (150, 60), (150, 0), (200, 0)]
    assert ribs(points).height == 60

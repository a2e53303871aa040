"""A profile's gross section against sectionproperties' finite elements, and its ribs against arithmetic."""

import math
import random

import pytest
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import LineString, Polygon

from profiles import DOVETAIL, SHAPES, TRAPEZOID, rounded
from slabcert.composite.profile.line import Point, ProfileError, standard_line
from slabcert.composite.profile.ribs import ribs_of
from slabcert.composite.profile.steel import steel_of


def line_of(points):
    return standard_line([Point(*point) for point in points])


def measures(points):
    line = line_of(points)
    return ribs_of(line).by_key | {"void": ribs_of(line).void} | vars(steel_of(line, 1.0))


@pytest.mark.parametrize("t", [0.75, 1.5])
@pytest.mark.parametrize("name", SHAPES)
def test_the_gross_section_is_that_of_finite_elements(name, t):
    points = SHAPES[name]
    pitch = points[-1][0]
    solid = LineString(points).buffer(t / 2, cap_style="flat", join_style="mitre")
    section = Section(Geometry(solid).create_mesh(mesh_sizes=0, coarse=True))
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    steel = steel_of(line_of(points), t)
    assert steel.area == approx(section.get_area() / pitch, rel=1e-6)
    # The two differ only in the corners, which are mitred there and overlap here.
    assert steel.centroid == approx(section.get_c()[1] + t / 2, abs=0.02)
    assert steel.second_moment == approx(section.get_ic()[0] / pitch, rel=1e-3)
    assert steel.plastic_modulus == approx(section.get_s()[0] / pitch, rel=1e-3)
    assert steel.plastic_axis == approx(section.get_pc()[1] + t / 2, abs=0.05)


@pytest.mark.parametrize(
    ("name", "height", "pitch", "mean", "bottom", "neck", "flange"),
    [
        ("trapezoid", 60, 207, (62 + 101) / 2, 62, None, 106),
        ("rounded", 60, 207, (62 + 101) / 2, 62, None, 106),
        ("dovetail", 51, 150, (138 + 112) / 2, 138, 112, 38),
        ("stiffened dovetail", 51, 150, (138 + 112) / 2, 138, 112, 38),
        ("upright", 50, 180, 100, 100, None, 80),
        ("lopsided", 55, 200, (70 + 120) / 2, 70, None, 80),
        ("stiffened", 75, 300, (120 + 180) / 2, 120, None, 120),
        ("upstand", 60, 300, (120 + 170) / 2, 120, None, 130),
        ("deep", 225, 600, (100 + 200) / 2, 100, None, 400),
    ],
)
def test_the_ribs_are_measured_between_the_webs_whatever_the_stiffeners(
    name, height, pitch, mean, bottom, neck, flange
):
    ribs = ribs_of(line_of(SHAPES[name]))
    found = (ribs.height, ribs.pitch, ribs.mean_width, ribs.bottom_width, ribs.neck_width)
    assert found == approx((height, pitch, mean, bottom, neck), abs=0.05)
    assert ribs.top_flange_width == approx(flange, abs=0.05)


@pytest.mark.parametrize("steps", [2, 4, 8, 20])
@pytest.mark.parametrize("radius", [2, 4, 6])
@pytest.mark.parametrize("sharp", [TRAPEZOID, DOVETAIL], ids=["trapezoid", "dovetail"])
def test_rounded_bends_give_the_widths_between_sharp_ones(sharp, radius, steps):
    expected = ribs_of(line_of(sharp))
    ribs = ribs_of(line_of(rounded(sharp, radius, steps)))
    for key in ("height", "rib_width", "rib_bottom_width", "top_flange_width"):
        assert ribs.by_key[key] == approx(expected.by_key[key], abs=0.1), key


@pytest.mark.parametrize("name", SHAPES)
def test_the_concrete_is_the_area_above_the_line(name):
    points = SHAPES[name]
    pitch = points[-1][0]
    concrete = Polygon([*points, (pitch, 300), (0, 300)])
    assert 300 - ribs_of(line_of(points)).void == approx(concrete.area / pitch)


@pytest.mark.parametrize("name", SHAPES)
def test_origin_starting_point_and_direction_change_nothing(name):
    points = SHAPES[name]
    pitch = points[-1][0]
    expected = measures(points)
    two_pitches = [*points, *((x + pitch, y) for x, y in points[1:])]
    for start in range(len(points) - 1):
        a, b = two_pitches[start : start + 2]
        x, y = ((2 * a[0] + b[0]) / 3, (2 * a[1] + b[1]) / 3)
        from_a_corner = two_pitches[start : start + len(points)]
        from_between = [(x, y), *from_a_corner[1:], (x + pitch, y)]
        for line in (from_a_corner, from_between):
            moved = [(x - 12345.6, y - 789.1) for x, y in line]
            for variant in (moved, moved[::-1], [(-x, y) for x, y in moved]):
                assert measures(variant) == approx(expected, abs=1e-6)


def test_any_points_give_a_possible_rib_or_a_refusal():
    chance = random.Random(1)
    accepted = 0
    for _ in range(3000):
        points = [(0, 0)]
        for _ in range(chance.randint(3, 9)):
            y = chance.choice([points[-1][1], points[-1][1], 0, 0, 4, 30, 50, 60, 60])
            points.append((points[-1][0] + chance.choice([-10, 0, 5, 20, 60, 400]), y))
        try:
            ribs = ribs_of(line_of([*points, (points[-1][0] + 20, 0)]))
        except ProfileError:
            continue
        accepted += 1
        widths = [width for width in ribs.by_key.values() if width is not None]
        assert all(math.isfinite(width) and width > 0 for width in widths), points
        assert max(ribs.mean_width, ribs.bottom_width, ribs.top_flange_width) < ribs.pitch, points
    assert accepted > 100


@pytest.mark.parametrize(("bottom", "top"), [(210, 30), (30, 210)])
def test_the_plastic_axis_may_lie_inside_a_wide_flange(bottom, top):
    t = 0.8
    # Half of the area is 150 t. The outer half of the wide flange has 105 t; the webs overlap its inner half.
    inward = (150 - 105) * t / (210 + 2 * t)
    on_the_line = inward if bottom > top else 30 - inward
    line = line_of([(0, 0), (bottom, 0), (bottom, 30), (240, 30), (240, 0)])
    assert steel_of(line, t).plastic_axis == approx(on_the_line + t / 2)


def test_the_plates_of_a_thick_sheet_also_bend_about_their_own_axes():
    t = 3
    flange = 50 * t**3 / 12 + 50 * t * 10**2
    # The webs are 25 mm long, with sin α = 0.8 and cos α = 0.6.
    web = t * 25**3 / 12 * 0.8**2 + 25 * t**3 / 12 * 0.6**2
    line = line_of([(0, 0), (50, 0), (65, 20), (115, 20), (130, 0)])
    assert steel_of(line, t).second_moment == approx(2 * (flange + web) / 130)

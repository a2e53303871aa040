"""The shape that is drawn for a deck with no profile."""

import pytest
from pytest import approx

from profiles import DOVETAIL, TRAPEZOID, mirrored
from slabcert.composite.profile.plain import plain_shape
from slabcert.core.record import Record
from support import example, load

TRAPEZOIDAL = {"height": 60, "pitch": 207, "rib_width": 81.5}
RE_ENTRANT = {"height": 51, "pitch": 150, "rib_width": 125}


def shape(dimensions):
    return plain_shape(Record(dimensions, load(example("profile-fire")).data.schema_of("deck")))


def corners(half_drawn):
    """The points without that in the middle of the top flange."""
    return [approx(point) for point in (*half_drawn[:3], *half_drawn[4:])]


@pytest.mark.parametrize(
    ("dimensions", "points"),
    [
        (TRAPEZOIDAL | {"rib_bottom_width": 62}, TRAPEZOID),
        (TRAPEZOIDAL | {"top_flange_width": 106}, TRAPEZOID),
        (RE_ENTRANT | {"rib_bottom_width": 138}, DOVETAIL),
        (RE_ENTRANT | {"neck_width": 112}, DOVETAIL),
    ],
)
def test_any_one_more_width_gives_the_slope_of_the_webs(dimensions, points):
    found = shape(dimensions)
    assert found.has_known_slope
    assert list(found.line) == corners(points)


@pytest.mark.parametrize(
    ("dimensions", "bottom", "flange", "neck"), [(TRAPEZOIDAL, 62, 106, None), (RE_ENTRANT, 138, 38, 112)]
)
def test_the_other_dimensions_follow(dimensions, bottom, flange, neck):
    ribs = shape(dimensions | {"rib_bottom_width": bottom}).ribs
    pitch = dimensions["pitch"]
    under_the_sheet = dimensions["height"] * (flange + pitch - bottom) / 2
    assert (ribs.top_flange_width, ribs.neck_width, ribs.upstand) == (flange, neck, 0)
    assert (ribs.top_middle, ribs.void) == approx((pitch / 2, under_the_sheet / pitch))


@pytest.mark.parametrize(
    "dimensions",
    [
        TRAPEZOIDAL,
        TRAPEZOIDAL | {"top_flange_width": 207},  # The rib has no top.
        TRAPEZOIDAL | {"top_flange_width": 44},  # It has no bottom.
        RE_ENTRANT | {"neck_width": 90},  # Its bottom is wider than the pitch.
        RE_ENTRANT | {"rib_bottom_width": 90},  # Its top is.
    ],
)
def test_the_webs_are_upright_unless_a_width_gives_a_possible_rib(dimensions):
    found = shape(dimensions)
    half_rib = dimensions["rib_width"] / 2
    height = dimensions["height"]
    upright = mirrored([(0, 0), (half_rib, 0), (half_rib, height), (dimensions["pitch"] / 2, height)])
    assert not found.has_known_slope
    assert list(found.line) == corners(upright)


@pytest.mark.parametrize("left_out", TRAPEZOIDAL)
def test_there_is_no_shape_without_the_height_pitch_and_mean_width(left_out):
    assert shape({key: value for key, value in TRAPEZOIDAL.items() if key != left_out}) is None

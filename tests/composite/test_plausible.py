"""A result that is many times off the specimen's section gets a warning."""

import pytest

from support import example, load

DECK = {"thickness": "1 mm", "height": "50 mm", "area": "1200 mm2/m", "centroid": "25 mm"}
# The whole sheet yields at 1200 × f_y × 100 × 2 / 750: 89.6 kN at 280 MPa, and 176 kN at 550 MPa.
# A solid slab has 48 × 30000 × 1000 × 125³/12 / (750 × (3 × 3000² − 4 × 750²)) = 12.6 kN/mm.
SPECIMEN = {"id": "S", "span": "3 m", "width": "1 m", "depth": "125 mm", "shear_span": "750 mm"}
SOUND = {"failure_load": "48 kN", "initial_stiffness": "5 kN/mm", "failure_deflection": "30 mm"}


def warnings(data):
    notes = load(data).notes
    return [" ".join(str(note.message).split()) for note in notes if note.id == "implausible_result"]


def about(**changes):
    specimen = SPECIMEN | SOUND | {"self_weight": "7 kN"} | changes
    return warnings({"slabcert": 1, "rulesets": ["ec4"], "deck": DECK, "specimens": [specimen]})


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"failure_load": "4.8 kN"}, "4.8 kN, is far from the 90 kN or so"),
        ({"failure_load": "480 kN"}, "480 kN, is far from the 180 kN or so"),
        ({"initial_stiffness": "50 kN/mm"}, "50 kN/mm, is far from the 13 kN/mm or so"),
        ({"initial_stiffness": "0.2 kN/mm"}, "0.2 kN/mm, is far from the 13 kN/mm or so"),
        ({"failure_deflection": "1.18 mm"}, "1.18 mm, is far below the 3.8 mm or so"),
        ({"failure_deflection": "30 in"}, "762 mm, is over an eighth of the span"),
    ],
)
def test_a_wrong_unit_or_scale_is_suspected(changes, said):
    (warning,) = about(**changes)
    assert said in warning
    assert "Check the unit, the scale and the column" in warning


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"failure_load": "15 kN"},
        {"failure_load": "4 kN", "span": "6 m", "self_weight": "15 kN", "initial_stiffness": None},
    ],
)
def test_a_slab_that_is_only_weak_or_long_is_not(changes):
    assert not about(**changes)


@pytest.mark.parametrize("name", ["novalosa", "almendrales", "six-slabs"])
def test_published_tests_are_plausible(name):
    assert not warnings(example(name))


def suspects(deck, key, results, **changes):
    """The warnings on specimens that differ in one result alone, by the results' names."""
    specimens = [SPECIMEN | changes | {"id": name, key: result} for name, result in results.items()]
    notes = load({"slabcert": 1, "rulesets": ["ec4"], "deck": deck, "specimens": specimens}).notes
    return {note.subject: str(note.message) for note in notes if note.id == "implausible_result"}


def around(bound, unit):
    return {"under": f"{0.997 * bound:.4f} {unit}", "over": f"{1.003 * bound:.4f} {unit}"}


def yield_load(area, f_y, d_p):
    """In kN, for a width of 1 m and a shear span of 750 mm."""
    return area * f_y * d_p * 2 / 750 / 1000


@pytest.mark.parametrize(
    ("deck", "specimen", "area", "f_y", "d_p"),
    [
        (DECK, {}, 1200, 550, 100),
        (DECK | {"yield_strength": "320 MPa", "centroid": "20 mm"}, {}, 1200, 320, 105),
        (DECK, {"area": "1500 mm2/m", "centroid": "30 mm"}, 1500, 550, 95),
        (DECK | {"thickness": "0.8 mm"}, {"thickness": "1.2 mm"}, 1800, 550, 100),
        ({"area": "1200 mm2/m", "height": "60 mm"}, {}, 1200, 550, 95),
        # A sheet of unknown shape is about 1.3 times a flat one.
        ({"thickness": "0.8 mm"}, {}, 1040, 550, 125),
    ],
)
def test_a_load_over_two_and_a_half_times_the_sheets_yield_is_suspected(deck, specimen, area, f_y, d_p):
    loads = around(2.5 * yield_load(area, f_y, d_p), "kN")
    assert list(suspects(deck, "failure_load", loads, **specimen)) == ["over"]


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({"self_weight": "1 kN"}, 89.6 / 10),
        ({"span": None}, 89.6 / 10),
        # A weight W bends the 3 m span as much as a jack load of W × (3000/8)/(750/2) = W.
        ({"self_weight": "10 kN"}, 89.6 / 6 - 10),
        # As a solid slab it weighs 24 × 1 × 0.125 × 3 = 9 kN.
        ({}, 89.6 / 6 - 9),
    ],
)
def test_a_load_is_suspected_under_a_tenth_of_the_yield_and_a_sixth_with_the_weight(changes, least):
    assert list(suspects(DECK, "failure_load", around(least, "kN"), **changes)) == ["under"]


SOLID = 48 * 30000 * 1000 * 125**3 / 12 / (750 * (3 * 3000**2 - 4 * 750**2)) / 1000


@pytest.mark.parametrize(
    ("key", "bound", "unit", "side", "said"),
    [
        ("initial_stiffness", 3 * SOLID, "kN/mm", "over", "The initial stiffness"),
        ("initial_stiffness", SOLID / 25, "kN/mm", "under", "The initial stiffness"),
        ("failure_deflection", 48 / SOLID / 3, "mm", "under", "is far below"),
        ("failure_deflection", 3000 / 8, "mm", "over", "over an eighth of the span"),
    ],
)
def test_the_bounds_on_stiffness_and_deflection(key, bound, unit, side, said):
    found = suspects(DECK, key, around(bound, unit), failure_load="48 kN")
    assert list(found) == [side]
    assert said in found[side]

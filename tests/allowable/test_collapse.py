"""Predicted and observed collapse by three hinges. Every floor is synthetic, and worked in N and mm."""

import math

import pytest
from pytest import approx

from support import run

F_U = 540
BAR = {"spacing": "100 mm", "diameter": "10 mm", "from_face": "20 mm"}
BOTTOM = BAR | {"face": "bottom"}
TOP = BAR | {"face": "top"}


def hinge_moment(d=100):
    """Of those bars at the depth d in a solid slab, with n = 15."""
    A = math.pi * 10**2 / 4 / 100
    nρ = 15 * A / d
    k = math.sqrt(2 * nρ + nρ**2) - nρ
    return F_U * A * d * (1 - k / 3)


M = hinge_moment()


def slab(spans, load_test=None, **changes):
    floor = {
        "member": "slab",
        "spans": [f"{L} mm" for L in spans],
        "wall_thickness": "200 mm",
        "built_in": True,
        "depth": "120 mm",
        "self_weight": "3 kN/m2",
        "finishes": "1 kN/m2",
        "imposed_load": "2 kN/m2",
    }
    steel = {"kind": "cold_twisted", "yield_strength": "440 MPa", "tensile_strength": f"{F_U} MPa"}
    data = {"slabcert": 1, "rulesets": ["din-1045-1943"], "reinforcement": steel, "floor": floor | changes}
    return run(data | {"load_test": load_test})


def test_each_span_is_tabulated_and_the_weakest_gives_the_collapse_load():
    result = slab([3000, 4000], bars=[BOTTOM, TOP], built_in=False)
    # Each span turns on its end wall's axis, and has a hinge at the middle wall's face.
    loads = [2 * (1 + math.sqrt(2)) ** 2 * M / length**2 for length in (2900, 3900)]
    rows = result.table("Collapse by three hinges")
    assert [row["Total load"] for row in rows] == approx(loads)
    assert [row["Over the design load"] for row in rows] == approx([load / 6e-3 for load in loads])
    assert [(row["Span"], row["Left hinge"], row["Right hinge"]) for row in rows] == [
        (1, 0, 2900),
        (2, 3100, 7000),
    ]
    from_free_end = [length / (1 + math.sqrt(2)) for length in (2900, 3900)]
    assert [row["Middle hinge"] for row in rows] == approx([from_free_end[0], 7000 - from_free_end[1]])
    assert result.fits["all"]["collapse_load"] == approx(loads[1])


def test_top_bars_that_end_inside_the_walls_hold_the_hinges_at_their_faces():
    result = slab([4000], bars=[BOTTOM, TOP | {"from": "50 mm", "to": "3950 mm"}])
    assert result.fits["all"]["collapse_load"] == approx(16 * M / 3800**2)


@pytest.mark.parametrize("ends", [{"to": "2000 mm"}, {"from": "2000 mm"}])
def test_a_span_with_top_bars_alone_can_fold_where_they_are_missing(ends):
    # Beyond 2 m from one wall there are no bars at all, and so no strength.
    assert slab([4000], bars=[TOP | ends]).fits["all"]["collapse_load"] == approx(0, abs=1e-9)


def test_with_no_bottom_bars_an_end_span_hangs_from_the_middle_wall():
    rows = slab([4000, 4000], bars=[TOP], built_in=False).table("Collapse by three hinges")
    assert [row["Total load"] for row in rows] == approx([2 * M / 3900**2] * 2, rel=1e-5)


@pytest.mark.parametrize("built_in", [False, True])
def test_a_hinge_with_no_bars_is_printed_with_no_moment(built_in):
    result = slab([4000], bars=[BOTTOM], built_in=built_in, as_built={"depth": "110 mm"})
    length = 3800 if built_in else 4000
    for state, d in (("as designed", 100), ("as built", 90)):
        (working,) = [
            e for e in result.data["exhibits"] if e["title"] == f"Collapse by three hinges, {state}"
        ]
        steps = {step["label"]: step for step in working["steps"]}
        assert steps["Moment of the left hinge"]["substituted"] == f"{F_U} × 0 × 0"
        assert steps[f"Three-hinge collapse load, {state}"]["value"] == approx(
            8 * hinge_moment(d) / length**2
        )


def test_there_is_no_table_of_collapse_without_bars():
    assert not [e for e in slab([4000]).data["exhibits"] if "Collapse" in e["title"]]


# The slab weighs 3 kN/m² and falls under 7 more.
W = 10e-3


def hinge(area, at=None):
    return {"area": f"{area} mm2/m", "lever_arm": "100 mm"} | ({"at": f"{at} mm"} if at else {})


def fallen(spans, left, right, **more):
    collapse = {"left": left, "right": right, **(more or {"hogging_moment": "8 kN*m/m"})}
    return slab(spans, {"failure_load": "7 kN/m2", "collapse": collapse}).fits["all"]


@pytest.mark.parametrize("areas", [(160, 200), (200, 160)])
def test_under_one_moment_the_lighter_hinge_gives_the_steel_stress(areas):
    values = fallen([4000], hinge(areas[0], 100), hinge(areas[1], 3900))
    assert values["collapse_steel_stress"] == approx(8000 / (0.16 * 100))


@pytest.mark.parametrize("areas", [(300, 800), (800, 300)])
def test_of_two_end_walls_that_with_the_stronger_hinge_is_reported(areas):
    values = fallen([4000], hinge(areas[0], 100), hinge(areas[1], 3900), middle=hinge(100))
    # Each part carries w a²/2 = σ (S + S_middle), so the two lengths are as √900 to √400.
    a = 3800 * 3 / 5
    stress = W * a**2 / 2 / (0.9 * 100)
    assert values["collapse_steel_stress"] == approx(stress)
    assert values["collapse_wall_load"] == approx(W * a)
    assert values["collapse_wall_moment"] == approx(stress * 0.8 * 100 + W * a * 100)


@pytest.mark.parametrize("at", [40, 100, 300])
def test_the_end_wall_carries_the_load_from_its_face_to_the_middle_hinge(at):
    values = fallen([4000, 4000], hinge(160, at), hinge(160, 3700))
    assert values["collapse_wall_load"] == approx(W * ((at + 3700) / 2 - 100))


def test_the_fall_of_an_inner_span_says_nothing_of_the_end_walls():
    values = fallen([5000, 3000, 5000], hinge(160, 5100), hinge(160, 7900))
    assert "collapse_steel_stress" in values
    assert "collapse_wall_load" not in values


@pytest.mark.parametrize(("share", "warnings"), [(0.99, 0), (1.01, 1)])
def test_a_failure_above_what_the_bars_can_carry_is_warned_of(share, warnings):
    total = share * 8 * M / 3000**2
    test = {"failure_load": f"{total - 3e-3} MPa"}
    result = slab([3000], test, bars=[BOTTOM], built_in=False, cube_strength="30 MPa")
    assert len(result.findings("failure_beyond_the_bars")) == warnings


@pytest.mark.parametrize(("share", "warnings"), [(0.99, 0), (1.01, 1)])
def test_the_tested_floor_has_the_bars_as_built(share, warnings):
    total = share * 8 * hinge_moment(d=80) / 3000**2
    test = {"failure_load": f"{total - 3e-3} MPa"}
    as_built = {"bars": [BOTTOM | {"from_face": "40 mm"}]}
    result = slab([3000], test, bars=[BOTTOM], built_in=False, cube_strength="30 MPa", as_built=as_built)
    assert len(result.findings("failure_beyond_the_bars")) == warnings

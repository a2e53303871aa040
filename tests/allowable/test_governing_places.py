"""The place and the load case that govern, in synthetic floors. The arithmetic is in kg and cm."""

import itertools

import numpy as np
import pytest
from pytest import approx

import slabcert
from allowable.old_floors import KG_CM2, fault, steel_stress
from slabcert.plugin import Plot
from support import load, run

KG = 9.80665


def bar(face, diameter=1.0, from_face=2, start=None, end=None):
    sizes = {"diameter": diameter, "from_face": from_face, "from": start, "to": end}
    return {"face": face, "count": 2} | {key: f"{size} cm" for key, size in sizes.items() if size is not None}


def ribs(spans, bars, **changes):
    """Ribs 14 cm wide and 20 cm deep, at 50 cm, on 25 cm walls. They carry 300 kg/m² and 200 imposed."""
    return fault("bars-end-in-the-wall", spans=[f"{L} cm" for L in spans], bars=bars, **changes)


BOTH_FACES = [bar("bottom"), bar("top")]


def lever_arm(d):
    """Of two 10 mm bottom bars, from their stress under 500 kg/m² on a 4 m span."""
    return 2.5 * 400**2 / 8 / (np.pi / 2 * steel_stress(500, 2, 1.0, d) / KG_CM2)


def test_each_length_of_bars_takes_its_own_shear():
    # The higher bars in the middle have the shorter arm, but meet only the shear 100 cm from midspan.
    bars = [bar("bottom", end=100), bar("bottom", from_face=4, start=100, end=300), bar("bottom", start=300)]
    stress = run(ribs([400], bars)).sides("shear_stress")[0]
    assert stress == approx(2.5 * (200 - 12.5) / (14 * lever_arm(18)) * KG_CM2)


def test_bars_that_lie_only_within_a_wall_take_no_shear():
    bars = [bar("bottom"), bar("bottom", from_face=12, end=10)]
    stress = run(ribs([400], bars)).sides("shear_stress")[0]
    assert stress == approx(2.5 * (200 - 12.5) / (14 * lever_arm(18)) * KG_CM2)


def test_a_length_with_no_bars_does_not_hide_a_shear_failure_further_on():
    result = run(ribs([400], [bar("bottom", start=50)], imposed_load="1700 kg/m2"))
    assert result.sides("shear_stress")[0] == approx(10 * (200 - 12.5) / (14 * lever_arm(18)) * KG_CM2)
    assert result.status("shear_stress") == "fail"


def test_the_greatest_moment_that_meets_no_bars_is_named():
    bars = [bar("bottom", start=50, end=300)]
    # 500 kg/m² gives 750 kg·m/m at 1 m from an end, and 437.5 at 0.5 m.
    assert "7.355 kN" in run(ribs([400], bars)).check("steel_stress")["message"]


def test_top_bars_must_reach_the_axis_of_a_built_in_end():
    check = run(ribs([400], [bar("bottom"), bar("top", start=0.1)], built_in=True)).check("steel_stress")
    assert check["status"] == "fail"
    assert "meets no top bars" in check["message"]


@pytest.mark.parametrize(
    ("spans", "check_id", "words"),
    [
        ([300, 400], "concrete_sagging", "spans with imposed load: 2."),
        ([400, 300], "concrete_sagging", "spans with imposed load: 1."),
        ([400, 400], "concrete_hogging", "At 4 m; end fixity 0 %; spans with imposed load: 1, 2."),
    ],
)
def test_a_stress_names_its_load_case(spans, check_id, words):
    assert run(ribs(spans, BOTH_FACES)).check(check_id)["message"].endswith(words)


def test_an_unloaded_span_hogs_most_where_its_top_bars_are_cut_off():
    bars = [*BOTH_FACES, bar("top", start=280, end=520)]
    rows = run(ribs([400, 400], bars)).table("along the floor")
    top = [row for row in rows if row["Bars"] == "top"]
    assert [(row["From"], row["To"]) for row in top] == [(0, 2800), (2800, 4000), (4000, 5200), (5200, 8000)]
    # In kg and m, 1.2 m from the middle wall, with the imposed load only on the far span.
    moment = (300 + 500) * 4**2 / 16 * 0.7 - 300 * 1.2 * 2.8 / 2
    assert [top[0]["Moment"], top[3]["Moment"]] == approx([moment * KG] * 2)


def test_each_span_has_its_own_effective_depth():
    bars = [bar("bottom", end=400), bar("bottom", from_face=4, start=400), bar("top")]
    # The long span sags over 2 R/w, where R = w L/2 − M/L. The higher bars lie in the short span.
    over_the_wall = (500 * 400**3 + 300 * 200**3) / (8 * 600)
    length = 400 - 2 * over_the_wall / (500 * 400)
    assert run(ribs([400, 200], bars)).sides("slenderness") == approx((10 * length / 35, 180))


def test_the_plot_draws_the_moment_that_brings_the_bars_to_their_allowable_stress():
    (result,) = slabcert.evaluate(load(ribs([400], [bar("bottom")]))).results
    (plot,) = [exhibit for exhibit in result.exhibits if isinstance(exhibit, Plot)]
    capacity = max(moment for _, moment in plot.series[-1].points)
    assert capacity == approx(2000 * np.pi / 2 * lever_arm(18) / 50 * KG)


def support_moments(spans, loads, fixity):
    """By the equations of three moments: a share of those with clamped ends, and the rest with pinned."""
    matrix = np.zeros((len(spans) + 1,) * 2)
    terms = np.zeros(len(spans) + 1)
    for i, (L, w) in enumerate(zip(spans, loads, strict=True)):
        matrix[i : i + 2, i : i + 2] += [[2 * L, L], [L, 2 * L]]
        terms[i : i + 2] -= w * L**3 / 4
    pinned = np.pad(np.linalg.solve(matrix[1:-1, 1:-1], terms[1:-1]), 1)
    return fixity * np.linalg.solve(matrix, terms) + (1 - fixity) * pinned


@pytest.mark.parametrize("spans", [(200, 500, 150), (150, 500, 200)])
def test_an_end_wall_that_a_short_span_lifts_is_checked_under_every_pattern_of_load(spans):
    walls = {"load_above": "0 kg/m", "allowable_compression": "8 kg/cm2", "allowable_tension": "1 kg/cm2"}
    loads = {"finishes": "120 kg/m2", "imposed_load": "500 kg/m2"}
    data = ribs(
        spans, BOTH_FACES, built_in=True, end_fixity=0.08, wall_thickness="24 cm", end_walls=walls, **loads
    )
    edges = []
    for pattern in itertools.product((0.036, 0.086), repeat=3):
        M = support_moments(spans, pattern, 0.08)
        for end, inner in ((0, 1), (-1, -2)):
            reaction = pattern[end] * spans[end] / 2 + (M[inner] - M[end]) / spans[end]
            edges += [reaction / 24 + side * 6 * M[end] / 24**2 for side in (1, -1)]
    result = run(data)
    assert result.sides("wall_compression")[0] == approx(max(edges) * KG_CM2)
    assert result.sides("wall_tension")[0] == approx(-min(edges) * KG_CM2)

"""What each support of a floor takes, and what it must provide. Expected values are worked here."""

import math

import pytest
from pytest import approx

from composite.whole_floors import TOP_BARS, G, Q, demand, envelope, floor, step
from support import run

# Under Eurocode 4, in N/mm²: a member without the imposed load, and one with it.
EMPTY = 1.35 * G
FULL = 1.35 * G + 1.5 * Q
# The columns of the envelope.
SAGGING, HOGGING, SHEAR, REACTION = range(1, 5)

either_side = pytest.mark.parametrize("side", ["left", "right"])


def supports_from(side, result):
    """The envelope's rows for the supports, counted from one side."""
    rows = [row for place, row in envelope(result).items() if place.startswith("Support")]
    return rows if side == "left" else rows[::-1]


def spans_from(side, spans):
    return spans if side == "left" else spans[::-1]


@either_side
@pytest.mark.parametrize("redistribution", [None, "30 %"])
def test_simple_spans_hog_only_at_the_root_of_a_cantilever(side, redistribution):
    layout = {"design_as": "simple_spans", "cantilevers": {side: "1.2 m"}, "redistribution": redistribution}
    result = run(floor(spans_from(side, [3000, 2000, 2000]), **layout))
    M = FULL * 1200**2 / 2
    root, *others = supports_from(side, result)
    assert root[HOGGING] == approx(M)
    assert [row[HOGGING] for row in others] == [None, None, None]
    assert root[SHEAR] == approx(FULL * 1500 + M / 3000)
    assert others[0][SHEAR] == approx(FULL * 1500 - EMPTY * 1200**2 / 2 / 3000)
    assert [row[REACTION] for row in others[1:]] == approx([FULL * 2000, FULL * 1000])
    assert demand(result, "hogging") == approx(M)
    assert demand(result, "flexure") == approx(others[0][SHEAR] ** 2 / (2 * FULL))


@pytest.mark.parametrize(
    ("side", "spans"),
    [("left", [3000, 2000]), ("right", [2000, 3000]), ("right", [2000, 2000, 3000])],
)
def test_a_simple_span_takes_more_shear_beside_a_cantilever(side, spans):
    light_bars = TOP_BARS | {"area": "100 mm2/m"}
    data = floor(spans, "bs-5950-4", design_as="simple_spans", cantilevers={side: "1 m"}, top_bars=light_bars)
    w = 1.4 * G + 1.6 * Q
    assert demand(run(data), "vertical_shear") == approx(w * 1500 + w * 1000**2 / 2 / 3000)


def test_an_inner_support_resists_shear_with_its_top_bars():
    result = run(floor([3000, 3000]))
    b_w = 82 / 207
    d = 140 - 30
    v_Rd = 0.18 / 1.5 * 2 * (100 * 0.393 / (b_w * d) * 30) ** (1 / 3)
    assert result.sides("vertical_shear") == approx((5 / 8 * FULL * 3000, v_Rd * b_w * d))


def test_an_end_support_gains_nothing_from_the_top_bars():
    result = run(floor([3000, 3000], top_bars=TOP_BARS | {"area": "900 mm2/m"}))
    # The sheet is not anchored, so only v_min counts. The other span is empty.
    v_min = 0.035 * 2**1.5 * 30**0.5
    V = FULL * 1500 - (FULL + EMPTY) * 3000 / 16
    assert result.sides("vertical_shear") == approx((V, v_min * 82 / 207 * (140 - 33)))


def test_the_tip_of_a_cantilever_is_not_a_support():
    result = run(floor([3000], cantilevers={"left": "1 m", "right": "1 m"}))
    assert "simple support" not in result.check("vertical_shear")["message"]


def test_a_point_load_on_one_span_has_its_narrower_width_in_shear():
    load = {"at": "1.5 m", "imposed": "5 kN", "length": "100 mm", "width": "100 mm", "finish_depth": "0 mm"}
    result = run(floor([3000, 3000], point_loads=[load]))
    b_m = 100 + 2 * (140 - 58)
    in_shear = 1.5 * 5000 / (b_m + 1500 / 2)
    in_bending = 1.5 * 5000 / (b_m + 2 * 1500 / 2)
    assert demand(result, "vertical_shear") == approx(5 / 8 * FULL * 3000 + 19 / 32 * in_shear)
    assert demand(result, "hogging") == approx(FULL * 3000**2 / 8 + 3 / 32 * in_bending * 3000)


@either_side
def test_a_support_that_holds_the_slab_down_shears_it(side):
    result = run(floor([1000], cantilevers={side: "1.5 m"}))
    _, far = supports_from(side, result)
    assert far[SHEAR] == approx(FULL * 1500**2 / 2 / 1000 - EMPTY * 500)


def test_a_span_that_hogs_all_along_has_no_sagging_moment():
    result = run(floor([1000], cantilevers={"left": "1.5 m", "right": "1.5 m"}))
    assert EMPTY * 1500**2 / 2 > FULL * 1000**2 / 8
    assert envelope(result)["Span 1"][SAGGING] == 0


def test_a_support_that_sags_under_every_pattern_has_no_hogging_moment():
    result = run(floor([1000, 1000], cantilevers={"left": "1.6 m"}))
    assert EMPTY * 1600**2 / 2 / 4 > FULL * 1000**2 / 8
    assert envelope(result)["Support 2"][HOGGING] == 0


@either_side
def test_the_root_of_a_cantilever_keeps_its_whole_moment(side):
    result = run(floor([2000, 2000], cantilevers={side: "1.2 m"}, redistribution="30 %"))
    assert demand(result, "hogging") == approx(FULL * 1200**2 / 2)


def test_a_light_imposed_load_on_a_short_cantilever_still_counts():
    result = run(floor([3000], cantilevers={"left": "0.6 m"}, imposed_load="0.75 kN/m2"))
    assert demand(result, "hogging") == approx((EMPTY + 1.5 * 0.00075) * 600**2 / 2)


def test_each_reaction_is_the_greater_of_those_before_and_after_redistribution():
    end, inner, _ = supports_from("left", run(floor([3000, 3000], redistribution="20 %")))
    assert inner[REACTION] == approx(1.25 * FULL * 3000)
    assert end[REACTION] == approx(FULL * 1500 - 0.8 * (FULL + EMPTY) * 3000 / 16)


def test_redistribution_does_not_ease_the_force_that_holds_a_short_span_down():
    result = run(floor([1500, 4000], redistribution="30 %"))
    M_B = (EMPTY * 1500**3 + FULL * 4000**3) / (8 * 5500)
    uplift = M_B / 1500 - EMPTY * 750
    assert f"against a factored {uplift:.4g} kN/m" in result.conditions()["holding_down"]


@either_side
def test_the_top_bars_reach_as_far_into_the_span_as_a_cantilever_makes_it_hog(side):
    conditions = run(floor([3000], cantilevers={side: "1 m"})).conditions()
    # The span carries G alone, unfactored, and hogs for 2 M/(G L). That is rounded up to L/50, then 50 mm.
    reach = (G + 1.5 * Q) * 1000**2 / (G * 3000)
    assert math.ceil(reach / 60) * 60 == 960
    assert "reach 1 m from a support" in conditions["top_bar_reach"]
    assert "top_bars_throughout" not in conditions


def test_simple_spans_ask_for_no_reach_of_the_top_bars():
    assert "top_bar_reach" not in run(floor([3000] * 3, design_as="simple_spans")).conditions()


@either_side
def test_a_simple_span_beside_a_cantilever_gains_no_stiffness_from_the_next_span(side):
    data = floor(spans_from(side, [3000, 2000]), design_as="simple_spans", cantilevers={side: "0.1 m"})
    result = run(data)
    EI = 210000 * step(result, "deflection", "I")
    at_midspan = 5 * (G + Q) * 3000**4 / 384 - G * 100**2 / 2 * 3000**2 / 16
    assert demand(result, "deflection") == approx(at_midspan / EI, rel=1e-5)


@pytest.mark.parametrize(
    ("ruleset", "asked", "said"),
    [
        ("ec4", None, set()),
        ("ec4", "30 %", {"ductile_top_bars"}),
        ("bs-5950-4", "30 %", {"redistribution_limited"}),
    ],
)
def test_ductile_bars_are_asked_for_only_where_moments_are_redistributed(ruleset, asked, said):
    result = run(floor([3000, 3000], ruleset, redistribution=asked))
    assert {name for name in ("ductile_top_bars", "redistribution_limited") if result.findings(name)} == said

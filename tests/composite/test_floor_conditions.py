"""What a floor's top bars and supports must provide, and its envelope. Loads are in N/mm², to Eurocode 4."""

import math

import numpy as np
import pytest
from pytest import approx

from composite.whole_floors import G, Q, envelope, floor
from support import run

FULL = 1.35 * G + 1.5 * Q
# The permanent load holds a slab down, so it is least favourable unfactored.
LIGHT = G + 1.5 * Q
OF_A_FLOOR = {"top_bar_reach", "top_bars_throughout", "cantilever_bars", "holding_down"}
POINT = {"length": "100 mm", "width": "100 mm", "finish_depth": "0 mm"}


def rounded_up(length, step):
    return math.ceil(length / step) * step


@pytest.mark.parametrize(("left", "right"), [(1000, 600), (600, 1000), (1200, 500), (700, 700)])
def test_the_top_bars_reach_beyond_the_longer_hogging_region(left, right):
    L = 4000
    M_long, M_short = (LIGHT * a**2 / 2 for a in (max(left, right), min(left, right)))
    # G x (L − x)/2 = M_long (1 − x/L) + M_short x/L, with x from the longer cantilever's root.
    x = min(np.roots([G / 2, -G * L / 2 - (M_long - M_short) / L, M_long]))
    reach = rounded_up(rounded_up(x, L / 50), 50)
    conditions = run(floor([L], cantilevers={"left": f"{left} mm", "right": f"{right} mm"})).conditions()
    assert f"reach {reach / 1000:g} m from a support" in conditions["top_bar_reach"]


@pytest.mark.parametrize(
    ("spans", "changes", "expected"),
    [
        ([3000, 3000], {}, {"top_bar_reach"}),
        ([3000], {"cantilevers": {"left": "0.6 m"}}, {"top_bar_reach", "cantilever_bars"}),
        ([1000], {"cantilevers": {"left": "1.5 m"}}, OF_A_FLOOR - {"top_bar_reach"}),
        ([3000, 2000, 3000], {}, {"top_bar_reach", "top_bars_throughout"}),
    ],
    ids=["two spans", "a cantilever", "a long cantilever", "a short inner span"],
)
def test_which_conditions_a_floor_gets(spans, changes, expected):
    assert run(floor(spans, **changes)).conditions().keys() & OF_A_FLOOR == expected


def test_only_the_span_that_may_hog_all_along_needs_bars_throughout():
    assert run(floor([3000, 2000, 3000])).conditions()["top_bars_throughout"].startswith("Span 2: ")


@pytest.mark.parametrize("a", [1150, 1200])
def test_the_least_uplift_must_be_held_down(a):
    uplift = LIGHT * a**2 / (2 * 2000) - G * 2000 / 2
    assert abs(uplift) < 0.2
    said = run(floor([2000], cantilevers={"right": f"{a} mm"})).findings("holding_down")
    assert said == [f"Support 1 must hold the slab down against a factored {uplift:.4g} kN/m."] * (uplift > 0)


def test_the_weight_of_a_long_cantilever_lifts_most_when_it_is_factored():
    uplift = FULL * 1500**2 / (2 * 1000) - 1.35 * G * 1000 / 2
    conditions = run(floor([1000], cantilevers={"right": "1.5 m"})).conditions()
    assert f"against a factored {uplift:.4g} kN/m" in conditions["holding_down"]


@pytest.mark.parametrize("unknown", ["finishes", "imposed_load"])
def test_no_reach_or_envelope_is_printed_while_a_load_is_unknown(unknown):
    # Without the imposed load, SDI's 1.4 D could still be analysed.
    result = run(floor([3000, 3000], "sdi-t-cd-2011", **{unknown: None}))
    assert not result.conditions().keys() & OF_A_FLOOR
    assert not [one for one in result.data["exhibits"] if one["title"].startswith("Envelope")]


def test_the_envelope_has_every_support_and_span_in_order():
    L = 3000
    hogging = FULL * L**2 / 8
    # The end's shear is greatest while the other span is empty.
    V = FULL * L / 2 - (FULL + 1.35 * G) * L / 16
    end = approx([None, None, None, V, V])
    span = approx([L, V**2 / (2 * FULL), None, None, None])
    inner = approx([None, None, hogging, 5 / 8 * FULL * L, 5 / 4 * FULL * L])
    places = ["Support 1", "Span 1", "Support 2", "Span 2", "Support 3"]
    expected = list(zip(places, [end, span, inner, span, end], strict=True))
    assert list(envelope(run(floor([L, L]))).items()) == expected


@pytest.mark.parametrize("is_alternative", [False, True])
def test_a_point_load_spreads_less_for_shears_and_reactions_than_for_moments(is_alternative):
    load = {"at": "1.5 m", "imposed": "40 kN", "alternative": is_alternative, **POINT}
    result = run(floor([3000, 3000], point_loads=[load]))
    w = 1.35 * G if is_alternative else FULL
    b_m = 100 + 2 * (140 - 58)
    in_shear = 1.5 * 40000 / (b_m + 1500 / 2)
    in_bending = 1.5 * 40000 / (b_m + 2 * 1500 / 2)
    assert envelope(result)["Support 2"][2:] == approx(
        [
            w * 3000**2 / 8 + 3 / 32 * in_bending * 3000,
            5 / 8 * w * 3000 + 19 / 32 * in_shear,
            5 / 4 * w * 3000 + 22 / 32 * in_shear,
        ]
    )


@pytest.mark.parametrize(("L", "γ_G"), [(3000, 1), (1000, 1.35)])
def test_a_point_load_lifts_the_next_span_with_its_narrower_width(L, γ_G):
    load = {"at": "1.5 m", "imposed": "80 kN", "alternative": True, **POINT}
    conditions = run(floor([3000, L], point_loads=[load])).conditions()
    F = 1.5 * 80000 / (100 + 2 * (140 - 58) + 1500 / 2)
    g = γ_G * G
    M_B = (g * (3000**3 + L**3) / 8 + 3 * F * 3000**2 / 16) / (3000 + L)
    assert f"against a factored {M_B / L - g * L / 2:.4g} kN/m" in conditions["holding_down"]

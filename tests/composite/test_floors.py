"""Whole floors through `check`. Expected values come from PyCBA or from arithmetic written here."""

import itertools
import random

import pytest
from pytest import approx

from composite.whole_floors import CODES, TOP_BARS, G, Q, demand, envelope, floor, step
from floors import solved
from support import fault, problems, run, under, with_design


@pytest.mark.parametrize("seed", range(9))
def test_a_random_floor_agrees_with_every_pattern_solved_by_pycba(seed):
    draw = random.Random(seed)
    ruleset = list(CODES)[seed % 3]
    γ_G, γ_Q, _ = CODES[ruleset]
    spans = [draw.randrange(1500, 4500, 100) for _ in range(draw.randint(2, 3))]
    left = draw.choice([0, 800])
    right = draw.choice([0, 600])
    lengths = [L for L in (left, *spans, right) if L]
    cantilevers = {side: f"{L} mm" for side, L in (("left", left), ("right", right)) if L}

    # Each line load stands at a point of PyCBA's grid, so that its peak is not missed.
    places = [
        (member, lengths[member] * draw.randint(2, 8) / 10) for member in draw.sample(range(len(lengths)), 2)
    ]
    line_loads = [
        {"at": f"{sum(lengths[:member]) + a - left} mm", "imposed": "6 kN/m"} for member, a in places
    ]
    result = run(floor(spans, ruleset, cantilevers=cantilevers or None, line_loads=line_loads))

    fixed = [(member, γ_G * G * L, 0, L) for member, L in enumerate(lengths)]
    optional = [(member, γ_Q * Q * L, 0, L) for member, L in enumerate(lengths)]
    optional += [(member, γ_Q * 6, a, a) for member, a in places]
    cases = [
        solved(spans, left, right, fixed + list(itertools.compress(optional, present)))
        for present in itertools.product((0, 1), repeat=len(optional))
    ]
    moments = [M for case in cases for member in case.moments for M in (member.min(), member.max())]
    assert demand(result, "flexure") == approx(max(moments), rel=1e-4)
    assert demand(result, "hogging") == approx(-min(moments))
    supports = [row for place, row in envelope(result).items() if place.startswith("Support")]
    shears = [abs(member).max() for case in cases for member in case.shears]
    assert max(row[3] for row in supports) == approx(max(shears))
    assert [row[4] for row in supports] == approx(
        [max(R) for R in zip(*(c.reactions for c in cases), strict=True)]
    )


def test_a_longer_neighbour_is_a_condition_until_it_is_given():
    data = fault("longer-neighbour")
    result = run(data)
    assert result.verdict == "pass"
    assert "No neighbouring span may be longer" in result.conditions()["no_longer_neighbour"]

    given = with_design(data, span=None, position=None, spans=["2.0 m", "3.6 m"])
    result = run(given)
    assert "no_longer_neighbour" not in result.conditions()
    assert demand(result, "hogging") == approx(11970, abs=5)
    assert result.utilisation("hogging") == approx(1.84, abs=0.005)
    assert result.check("hogging")["message"].startswith("Support 2 (loaded: Span 1, Span 2): ")
    assert "design_as: simple_spans" in result.check("hogging")["message"]
    assert run(with_design(given, redistribution="30 %")).utilisation("hogging") == approx(1.29, abs=0.005)


def test_the_spans_take_what_the_supports_shed():
    w = 1.35 * G + 1.5 * Q
    result = run(floor([3000, 3000], redistribution="20 %"))
    assert demand(result, "hogging") == approx(0.8 * w * 3000**2 / 8)
    # One span loaded: the support has the mean of both loads.
    M_B = 0.8 * (w + 1.35 * G) / 2 * 3000**2 / 8
    assert demand(result, "flexure") == approx((w * 1500 - M_B / 3000) ** 2 / (2 * w))
    # Strong bars would not yield, so the shear at the inner support stays elastic.
    assert envelope(result)["Support 2"][3] == approx(0.625 * w * 3000)
    assert "class B or C" in result.conditions()["ductile_top_bars"]


@pytest.mark.parametrize(
    ("ruleset", "asked", "bars", "kept", "finding"),
    [
        ("ec4", "45 %", "B", 0.7, "redistribution_limited"),
        ("ec4", "30 %", "A", 1, "redistribution_refused"),
        ("bs-5950-4", "30 %", "B", 1, "redistribution_limited"),
        ("sdi-t-cd-2011", "30 %", "B", 1, "redistribution_limited"),
    ],
)
def test_no_more_is_redistributed_than_the_code_and_the_bars_allow(ruleset, asked, bars, kept, finding):
    γ_G, γ_Q, _ = CODES[ruleset]
    top_bars = TOP_BARS | {"ductility_class": bars}
    result = run(floor([3000, 3000], ruleset, redistribution=asked, top_bars=top_bars))
    assert demand(result, "hogging") == approx(kept * (γ_G * G + γ_Q * Q) * 3000**2 / 8)
    assert result.findings(finding)
    assert "ductile_top_bars" not in result.conditions()


def test_a_cantilever_sheds_no_moment():
    result = run(floor([2000, 2000], cantilevers={"right": "1.2 m"}, redistribution="30 %"))
    assert demand(result, "hogging") == approx((1.35 * G + 1.5 * Q) * 1200**2 / 2)
    assert result.check("hogging")["message"].startswith("Support 3")


def test_longitudinal_shear_keeps_the_simple_demand_on_a_shorter_shear_span():
    result = run(floor([2600, 3600, 2600]))
    assert demand(result, "longitudinal_shear") == approx((1.35 * G + 1.5 * Q) * 1800)
    assert step(result, "longitudinal_shear", "L_s") == approx(0.8 * 900)
    assert result.check("longitudinal_shear")["message"].startswith("Span 2: ")


def test_one_span_outside_the_tests_withholds_the_floor():
    result = run(floor([3000, 1000, 3000], imposed_load="1 kN/m2"))
    assert result.status("longitudinal_shear") == "not_assessed"
    assert all(message.startswith("Span 2: ") for message in result.findings("outside_tested_range"))


@pytest.mark.parametrize("ruleset", CODES)
def test_simple_spans_are_checked_as_their_longest_span_alone(ruleset):
    result = run(floor([2800, 3200, 3000], ruleset, design_as="simple_spans", top_bars=None))
    alone = run(floor([], ruleset, spans=None, span="3.2 m", position="single", top_bars=None))
    assert result.status("hogging") == "not_applicable"
    for check_id in ("longitudinal_shear", "flexure", "vertical_shear", "deflection"):
        assert result.sides(check_id) == approx(alone.sides(check_id))


@pytest.mark.parametrize("ruleset", CODES)
def test_a_cantilever_needs_its_bars_even_beside_simple_spans(ruleset):
    γ_G, γ_Q, _ = CODES[ruleset]
    data = floor([3000, 3000], ruleset, design_as="simple_spans", cantilevers={"left": "0.9 m"})
    assert demand(run(data), "hogging") == approx((γ_G * G + γ_Q * Q) * 900**2 / 2)
    assert run(with_design(data, top_bars=None)).status("hogging") == "not_assessed"


def test_a_cantilever_s_tip_drops_with_the_turn_of_its_support():
    a = 1500
    L = 2000
    result = run(floor([L], cantilevers={"right": f"{a} mm"}))
    EI = 210000 * step(result, "deflection", "I")
    turn = (G + Q) * a**2 * L / 6 - G * L**3 / 24
    assert result.sides("deflection") == approx((((G + Q) * a**4 / 8 + turn * a) / EI, 2 * a / 250))
    assert result.check("deflection")["message"].startswith("Right cantilever: ")
    # 1.5 Q on the cantilever alone lifts the far support, which the unfactored G holds down least.
    uplift = (1.35 * G + 1.5 * Q) * a**2 / (2 * L) - 1.35 * G * L / 2
    uplift = max(uplift, (G + 1.5 * Q) * a**2 / (2 * L) - G * L / 2)
    assert (
        f"Support 1 must hold the slab down against a factored {uplift:.4g}"
        in result.conditions()["holding_down"]
    )
    assert "Span 1: the slab may hog all along" in result.conditions()["top_bars_throughout"]


def test_the_top_bars_reach_as_far_as_an_unloaded_span_hogs():
    # M_B = (w + g) L²/16 on a span that carries g alone: it hogs for 2 M_B/(g L) from the support.
    reach = 2 * (2 * G + 1.5 * Q) * 3000**2 / 16 / (G * 3000)
    assert 1450 < reach < 1500
    assert "reach 1.5 m from a support" in run(floor([3000, 3000])).conditions()["top_bar_reach"]


@pytest.mark.parametrize("ruleset", CODES)
def test_an_alternative_load_takes_the_place_of_the_uniform_one(ruleset):
    γ_G, γ_Q, _ = CODES[ruleset]

    def moment(imposed, alternative):
        loads = [{"at": "1.5 m", "permanent": "1 kN/m", "imposed": imposed, "alternative": alternative}]
        return demand(run(floor([], ruleset, spans=None, span="3 m", line_loads=loads)), "flexure")

    permanent = γ_G * (G * 3000**2 / 8 + 1 * 750)
    uniform = γ_Q * Q * 3000**2 / 8
    assert moment("4 kN/m", True) == approx(permanent + uniform)
    assert moment("12 kN/m", True) == approx(permanent + γ_Q * 12 * 750)
    assert moment("12 kN/m", False) == approx(permanent + uniform + γ_Q * 12 * 750)


def test_an_alternative_load_leaves_every_span_without_the_uniform_one():
    load = {"at": "1.5 m", "on_span": 2, "imposed": "40 kN/m", "alternative": True}
    result = run(floor([3000, 3000], line_loads=[load]))
    assert demand(result, "hogging") == approx(1.35 * G * 3000**2 / 8 + 3 / 32 * 1.5 * 40 * 3000)
    assert "The alternative loads govern." in result.check("hogging")["message"]


def test_an_alternative_point_load_is_checked_for_punching():
    load = {"at": "1 m", "imposed": "4.5 kN", "length": "50 mm", "width": "50 mm", "alternative": True}
    assert demand(run(floor([3000, 3000], point_loads=[load])), "punching") == approx(1.5 * 4500)


def test_a_wall_along_the_span_spreads_as_a_point_load_at_a_quarter_of_it():
    wall = {"permanent": "4 kN/m", "width": "100 mm", "finish_depth": "0 mm"}
    data = floor([], spans=None, span="3.2 m", depth="140 mm", walls=[wall])
    b_m = 100 + 2 * (140 - float(data["deck"]["height"].split()[0]))
    w = 1.35 * G + 1.5 * Q
    result = run(data)
    assert demand(result, "flexure") == approx((w + 1.35 * 4 / (b_m + 2 * 800 * 0.75)) * 3200**2 / 8)
    assert demand(result, "vertical_shear") == approx((w + 1.35 * 4 / (b_m + 800 * 0.75)) * 1600)
    assert demand(result, "longitudinal_shear") > w * 1600


def test_a_wall_loads_only_the_span_that_it_names():
    wall = {"permanent": "4 kN/m", "width": "100 mm", "on_span": 2}
    with_wall = envelope(run(floor([3000, 3000], walls=[wall])))
    without = envelope(run(floor([3000, 3000])))
    assert with_wall["Span 1"] == approx(without["Span 1"])
    assert with_wall["Span 2"][1] > without["Span 2"][1]


def test_a_load_over_a_support_does_not_load_the_slab():
    result = run(floor([3000, 3000], line_loads=[{"at": "3 m", "permanent": "50 kN/m"}]))
    assert result.sides("vertical_shear") == approx(run(floor([3000, 3000])).sides("vertical_shear"))
    assert "line_loads[1] stands over a support" in result.findings("load_over_support")[0]


@pytest.mark.parametrize(
    ("ruleset", "check_id"),
    [("ec4", "deflection"), ("bs-5950-4", "total_deflection"), ("sdi-t-cd-2011", "deflection")],
)
def test_an_option_says_which_loads_count_in_the_deflection(ruleset, check_id):
    def deflection(loads, props):
        data = under(floor([], ruleset, spans=None, span="3 m", props=props), ruleset, deflection_loads=loads)
        return demand(run(data), check_id)

    under_all = deflection("all", 0)
    assert deflection("imposed", 0) == approx(under_all * 5 / 9)
    assert deflection("after_casting", 0) == approx(under_all * 6 / 9)
    assert deflection("after_casting", 1) == approx(under_all)
    assert deflection("after_casting", None) == approx(under_all)


def test_leaving_loads_out_of_the_deflection_is_printed():
    assert run(under(floor([3000]), "ec4", deflection_loads="imposed")).findings("deflection_loads")
    assert not run(floor([3000])).findings("deflection_loads")


@pytest.mark.parametrize("ruleset", CODES)
def test_a_floor_that_lacks_a_load_is_not_assessed(ruleset):
    result = run(floor([3000, 3400], ruleset, finishes=None, cantilevers={"left": "0.5 m"}))
    for check_id in ("flexure", "hogging", "vertical_shear"):
        assert result.status(check_id) == "not_assessed"
        assert any(key.endswith(".finishes") for key in result.check(check_id)["missing"])


def test_ten_spans_with_twenty_loads_give_each_check_once():
    loads = [{"at": f"{700 + 1450 * i} mm", "imposed": "2 kN/m"} for i in range(20)]
    result = run(floor([3000] * 10, line_loads=loads))
    ids = [check["id"] for check in result.data["checks"] if check["subject"] == "D1"]
    assert len(ids) == len(set(ids))
    # Many equal spans have 0.106 w L² at the first inner support, and more under a pattern.
    assert demand(result, "hogging") > 0.106 * (1.35 * G + 1.5 * Q) * 3000**2


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        ({"span": "3 m"}, "span", "cannot be given with `spans`"),
        ({"position": "end"}, "position", "cannot be given with `spans`"),
        ({"spans": None, "span": "3 m", "cantilevers": {"left": "1 m"}}, "cantilevers", "needs `spans`"),
        ({"spans": None, "span": "3 m", "redistribution": "10 %"}, "redistribution", "needs `spans`"),
        ({"line_loads": [{"at": "6.1 m", "imposed": "1 kN/m"}]}, "at", "is not on the floor"),
        ({"line_loads": [{"at": "-0.2 m", "imposed": "1 kN/m"}]}, "at", "is not on the floor"),
        ({"line_loads": [{"at": "4 m", "on_span": 1, "imposed": "1 kN/m"}]}, "at", "is not inside the span"),
        ({"line_loads": [{"at": "1 m", "on_span": 3, "imposed": "1 kN/m"}]}, "on_span", "number of spans, 2"),
        (
            {"line_loads": [{"at": "1 m", "permanent": "1 kN/m", "alternative": True}]},
            "alternative",
            "`imposed`",
        ),
        ({"walls": [{"width": "100 mm"}]}, "walls[1]", "needs `permanent`"),
        ({"spans": ["3 m"] * 21}, "spans", "20"),
    ],
)
def test_an_impossible_floor_is_refused(changes, key, cause):
    (problem,) = problems(with_design(floor([3000, 3000]), **changes))
    assert key in problem.key
    assert cause in problem.cause

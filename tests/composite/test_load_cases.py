"""Loads that are present or absent, and point loads that act together."""

import itertools
import math

import numpy as np
import pytest
from pytest import approx

from programmes import BS, CODES, CONCRETE, EC4, SDI, d, programme, resistance, series
from support import problems, run, with_design

every_code = pytest.mark.parametrize("code", CODES)
FACTORS = {EC4: [(1.35, 1.5)], BS: [(1.4, 1.6)], SDI: [(1.2, 1.6), (1.4, 0)]}
L = 3600


def shear_and_moment(w, loads):
    x = np.linspace(0, L, 36001)
    M = w * x * (L - x) / 2 + sum(F * np.minimum(x * (L - a), a * (L - x)) / L for F, a in loads)
    left = w * L / 2 + sum(F * (L - a) / L for F, a in loads)
    return max(left, w * L + sum(F for F, _ in loads) - left), M.max()


@pytest.mark.parametrize("code", [EC4, SDI])
@pytest.mark.parametrize(
    "loads",
    [
        [(100, 6, 0)],
        [(100, 0, 6), (1500, 2, 0)],
        [(150, 3, 4), (3400, 0, 5), (2000, 1, 1)],
        [(1800, 1, 0), *((50 * i, 0, 1) for i in range(1, 6))],
    ],
)
def test_longitudinal_shear_takes_the_worst_of_every_arrangement(code, loads):
    written = [{"at": f"{a} mm", "permanent": f"{G} kN/m", "imposed": f"{Q} kN/m"} for a, G, Q in loads]
    data = with_design(programme(code, series(400, -0.12)), span=f"{L} mm", line_loads=written)
    g = CONCRETE[code] + 0.11e-3 + 1.2e-3
    ratios = []
    for (γ_G, γ_Q), q in itertools.product(FACTORS[code], (0, 2.5e-3)):
        states = [{(0, a), (γ_G * G, a), (γ_G * G + γ_Q * Q, a)} for a, G, Q in loads]
        for present in itertools.product(*states):
            V, M = shear_and_moment(γ_G * g + γ_Q * q, present)
            ratios.append(V / resistance(code, 400, -0.12, M / V))
    result = run(data)
    assert result.utilisation("longitudinal_shear") == approx(max(ratios), rel=1e-6)
    assert result.findings("governing_load_case", "D1")


def test_of_many_loads_all_none_each_alone_and_each_left_out_are_tried():
    midspan = [(1.5 * 0.4, 1500 + 100 * i) for i in range(7)]
    written = [{"at": f"{a} mm", "imposed": "0.4 kN/m"} for _, a in midspan] + [
        {"at": "50 mm", "imposed": "8 kN/m"}
    ]
    data = with_design(programme(EC4, series(400, -0.12)), span=f"{L} mm", line_loads=written)
    V, M = shear_and_moment(1.35 * (CONCRETE[EC4] + 1.31e-3) + 1.5 * 2.5e-3, midspan)
    assert run(data).sides("longitudinal_shear") == approx((V, resistance(EC4, 400, -0.12, M / V)), rel=1e-6)


@every_code
def test_a_load_cannot_bring_a_design_inside_the_tested_range(code):
    data = with_design(programme(code), span="4.1 m", line_loads=[{"at": "0.2 m", "permanent": "3 kN/m"}])
    assert run(data).status("tested_range") == "not_assessed"


@every_code
def test_nor_can_the_uniform_imposed_load(code):
    design = {
        "span": "3.6 m",
        "finishes": "0 kN/m2",
        "line_loads": [{"at": "1.8 m", "permanent": "1.6 kN/m"}],
    }
    assert (
        run(with_design(programme(code), imposed_load="4 kN/m2", **design)).status("tested_range")
        == "not_assessed"
    )


def test_end_slip_takes_the_worst_case_too():
    data = with_design(programme(EC4, series(400, -0.12)), span=f"{L} mm")
    helped = with_design(data, line_loads=[{"at": "0.1 m", "imposed": "4 kN/m"}])
    demand = 1.2 * (CONCRETE[EC4] + 3.81e-3) * L / 2
    assert run(helped).sides("end_slip") == approx((demand, 0.9 * d * (400 / 900 - 0.12)))


def point(at, load, size=100):
    return {
        "at": f"{at} mm",
        "imposed": f"{load} kN",
        "length": f"{size} mm",
        "width": f"{size} mm",
        "finish_depth": "0 mm",
    }


def punching(code, *loads):
    return run(with_design(programme(code), point_loads=list(loads))).sides("punching")


def perimeter(code, length, width=100):
    return (
        2 * (length + width + 2 * 82) if code == SDI else 2 * math.pi * 82 + 2 * width + 2 * (length + 2 * 25)
    )


@every_code
def test_loads_whose_perimeters_overlap_punch_together(code):
    γ_Q = FACTORS[code][0][1]
    alone = punching(code, point(1000, 3))[1]
    demand, limit = punching(code, point(1000, 3), point(1090, 3), point(2500, 3))
    assert (demand, limit) == approx((γ_Q * 6000, alone * perimeter(code, 190) / perimeter(code, 100)))


@pytest.mark.parametrize(("code", "touching"), [(EC4, 100 + 2 * d), (BS, 100 + 2 * d), (SDI, 100 + 82)])
def test_loads_whose_perimeters_do_not_overlap_punch_alone(code, touching):
    γ_Q = FACTORS[code][0][1]
    assert punching(code, point(1000, 3), point(999 + touching, 3))[0] == approx(γ_Q * 6000)
    assert punching(code, point(1000, 3), point(1001 + touching, 3))[0] == approx(γ_Q * 3000)


@every_code
@pytest.mark.parametrize("others", [0, 6])
def test_a_wide_light_load_does_not_help_two_heavy_ones(code, others):
    heavy = [point(1000, 3), point(1090, 3)]
    light = [point(1200 + 90 * i, 0.01) for i in range(others)]
    assert punching(code, *heavy, point(1045, 0.01, 600), *light) == approx(punching(code, *heavy))


@pytest.mark.parametrize(
    ("loads", "imposed", "is_condition"),
    [
        ([point(400, 7.5)], 5, True),
        ([point(400, 7.6)], 0, False),
        ([point(400, 2)], 5.1, False),
        ([point(400, 4) | {"permanent": "4 kN"}], 0, False),
        ([point(400, 4), point(500, 4)], 0, False),
        ([point(400, 4), point(2600, 4)], 0, True),
    ],
)
def test_eurocode_4s_nominal_transverse_bars_serve_only_light_loads(loads, imposed, is_condition):
    result = run(with_design(programme(EC4), point_loads=loads, imposed_load=f"{imposed} kN/m2"))
    assert ("transverse_bars" in result.conditions()) == is_condition
    assert ("transverse_bars" in result.unmet()) != is_condition


def test_the_other_codes_give_their_transverse_bars_as_a_condition():
    def condition(code):
        return run(with_design(programme(code), point_loads=[point(1500, 10)])).conditions()[
            "transverse_bars"
        ]

    assert "164 mm²/m" in condition(BS)
    b_e = 106.8 * 25.4 * 82 / 140
    assert f"{16 * b_e / (15 * 1600):.4g} kN·m/m" in condition(SDI)


@pytest.mark.parametrize("kind", ["line_loads", "point_loads"])
def test_a_hundred_loads_are_checked_and_more_are_refused(kind):
    loads = [point(20 + 29 * i, 0.01) for i in range(101)]
    if kind == "line_loads":
        loads = [{"at": load["at"], "imposed": "0.01 kN/m"} for load in loads]
    assert run(with_design(programme(EC4), **{kind: loads[:100]})).verdict == "pass"
    (problem,) = problems(with_design(programme(EC4), **{kind: loads}))
    assert (problem.key, problem.cause) == (
        f"designs[D1].{kind}",
        "has 101 items, which is more than the limit of 100",
    )


@pytest.mark.parametrize("code", [EC4, BS])
def test_finishes_spread_two_loads_until_their_perimeters_overlap(code):
    γ_Q = FACTORS[code][0][1]
    touching = 100 + 2 * (50 + d)

    def demand(apart):
        return punching(code, *(point(at, 3) | {"finish_depth": "50 mm"} for at in (1000, 1000 + apart)))[0]

    assert demand(touching - 1) == approx(γ_Q * 6000)
    assert demand(touching + 1) == approx(γ_Q * 3000)


def test_distant_loads_do_not_hide_the_worst_group():
    heavy = [point(1000, 3), point(1090, 3)]
    wide = [point(1295, 0.01, 600), point(1305, 0.01, 600)]
    distant = [point(2200 + 50 * i, 0.01) for i in range(6)]
    assert punching(EC4, *heavy, *wide, *distant) == approx(punching(EC4, *heavy))


def test_punching_is_not_assessed_without_the_length_of_each_load():
    loads = [point(1000, 3), point(1050, 3)]
    del loads[1]["length"]
    check = run(with_design(programme(EC4), point_loads=loads)).check("punching")
    assert (check["status"], check["missing"]) == ("not_assessed", ["designs[D1].point_loads[2].length"])


@pytest.mark.parametrize("part", ["permanent", "imposed"])
@pytest.mark.parametrize(("newtons", "is_light"), [(7500, True), (7500.5, False)])
def test_nominal_transverse_bars_serve_a_load_of_either_kind_up_to_the_limit(part, newtons, is_light):
    load = {"at": "400 mm", "length": "100 mm", "width": "100 mm", part: f"{newtons} N"}
    result = run(with_design(programme(EC4), point_loads=[load]))
    assert ("transverse_bars" in result.conditions()) == is_light

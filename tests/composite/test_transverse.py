"""Bars across the span. The design spans 3 m, and its topping is 82 mm deep."""

import pytest
from pytest import approx

from programmes import BS, CODES, EC4, SDI, programme
from support import run, with_design

BARS = {"area": "393 mm2/m", "from_top": "70 mm", "yield_strength": "500 MPa"}
FLOOR = {"span": None, "position": None, "spans": ["3 m", "3 m", "3 m"], "design_as": "simple_spans"}
# A load of 100 mm square, once it has spread through the topping.
b_m = a_m = 100 + 2 * 82


def design(code, **changes):
    return run(with_design(programme(code), **{"imposed_load": "2 kN/m2"} | changes))


def point(at, kN, **more):
    return {"at": f"{at} mm", "imposed": f"{kN} kN", "length": "100 mm", "width": "100 mm"} | more


def wall(kN_per_m, **more):
    return {"permanent": f"{kN_per_m} kN/m", "width": "100 mm"} | more


def spread(at):
    return 2 * at * (1 - at / 3000)


def ec4_moment(at, kN):
    return 1.5 * 1000 * kN * spread(at) / 8 / a_m


def sdi_moment(at, kN):
    b_e = min(b_m + spread(at), 106.8 * 25.4 * 82 / 140)
    return 1.6 * 1000 * kN * b_e / (15 * 1600)


@pytest.mark.parametrize("code", CODES)
def test_only_loads_that_spread_need_them(code):
    across = design(code, line_loads=[{"at": "1 m", "imposed": "2 kN/m"}])
    assert not across.checks("transverse_bars")
    assert "transverse_bars" not in across.conditions()
    assert "transverse_bars" in design(code, walls=[wall(3)]).conditions()
    assert "transverse_bars" in design(code, point_loads=[point(900, 3, alternative=True)]).conditions()


@pytest.mark.parametrize("code", [EC4, BS])
@pytest.mark.parametrize(
    ("given", "status"),
    [
        ({"mesh": {"area": "142 mm2/m"}}, "fail"),
        ({"mesh": {"area": "164 mm2/m"}}, "pass"),
        ({"mesh": {"area": "142 mm2/m"}, "transverse_bars": {"area": "193 mm2/m"}}, "pass"),
        ({"mesh": {"area": "142 mm2/m"}, "transverse_bars": {"area": "142 mm2/m"}}, "fail"),
    ],
)
def test_nominal_bars_are_checked_where_they_are_given(code, given, status):
    result = design(code, point_loads=[point(900, 3)], **given)
    assert (result.status("transverse_bars"), result.sides("transverse_bars")[0]) == (status, approx(0.164))
    assert "transverse_bars" not in result.conditions()
    assert not result.checks("transverse_moment")


@pytest.mark.parametrize(
    ("changes", "are_designed"),
    [
        ({"walls": [wall(7.5)]}, False),
        ({"walls": [wall(4), wall(4)]}, True),
        ({"walls": [wall(4, imposed="3.6 kN/m")]}, True),
        ({"walls": [{"imposed": "7.5 kN/m", "width": "100 mm"}]}, False),
        ({"walls": [{"imposed": "7.6 kN/m", "width": "100 mm"}]}, True),
        ({"walls": [wall(4)], "point_loads": [point(900, 3.5)]}, False),
        ({"walls": [wall(4)], "point_loads": [point(900, 3.6)]}, True),
        ({"walls": [wall(1)], "imposed_load": "5.1 kN/m2"}, True),
        ({"point_loads": [point(900, 7.6, alternative=True)]}, True),
        ({"point_loads": [point(900, 2, alternative=True)], "imposed_load": "5.1 kN/m2"}, True),
    ],
)
def test_heavy_walls_and_alternative_loads_need_designed_bars(changes, are_designed):
    assert ("transverse_bars" in design(EC4, **changes).unmet()) == are_designed
    assert bool(design(EC4, mesh=BARS, **changes).checks("transverse_moment")) == are_designed


@pytest.mark.parametrize(
    ("changes", "moment"),
    [
        ({"point_loads": [point(900, 10), point(1500, 8)]}, max(ec4_moment(900, 10), ec4_moment(1500, 8))),
        ({"point_loads": [point(900, 10), point(1150, 2)]}, ec4_moment(900, 10) + ec4_moment(1150, 2)),
        ({"point_loads": [point(900, 10)], "walls": [wall(4)]}, ec4_moment(900, 10) + 5.4 * spread(750) / 8),
    ],
)
def test_eurocode_4_adds_the_moments_that_share_a_place(changes, moment):
    assert design(EC4, transverse_bars=BARS, **changes).sides("transverse_moment")[0] == approx(moment)


@pytest.mark.parametrize(("gap", "share_a_place"), [(340, True), (350, False)])
def test_finishes_lengthen_the_stretch_that_a_point_load_bends(gap, share_a_place):
    loads = [point(900, 10, finish_depth="40 mm"), point(900 + gap, 8, finish_depth="40 mm")]
    moments = [ec4_moment(at, kN) * a_m / (a_m + 80) for at, kN in ((900, 10), (900 + gap, 8))]
    result = design(EC4, point_loads=loads, transverse_bars=BARS)
    assert result.sides("transverse_moment")[0] == approx(sum(moments) if share_a_place else max(moments))


def test_a_point_load_of_unknown_width_is_not_hidden_by_another():
    unknown = {"at": "2 m", "imposed": "9 kN", "length": "100 mm"}
    result = design(EC4, point_loads=[point(900, 10), unknown], transverse_bars=BARS)
    assert result.check("transverse_moment")["missing"] == ["designs[D1].point_loads[2].width"]


def test_more_steel_than_the_concrete_can_balance_adds_nothing():
    bars = BARS | {"area": "3000 mm2/m"}
    x = 0.36 * 70
    result = design(EC4, point_loads=[point(900, 10)], transverse_bars=bars)
    assert result.sides("transverse_moment")[1] == approx(17 * x * (70 - x / 2))


def test_designed_bars_are_no_fewer_than_nominal_ones():
    bars = BARS | {"area": "142 mm2/m"}
    result = design(EC4, walls=[wall(8)], transverse_bars=bars)
    assert (result.status("transverse_moment"), result.status("transverse_bars")) == ("pass", "fail")


def test_the_transverse_bars_resist_the_moment_even_where_the_mesh_is_heavier():
    mesh = BARS | {"area": "565 mm2/m"}
    result = design(EC4, point_loads=[point(900, 10)], transverse_bars=BARS, mesh=mesh)
    force = 0.393 * 500 / 1.15
    assert result.sides("transverse_moment")[1] == approx(force * (70 - force / 17 / 2))


def test_nominal_bars_in_an_unknown_topping_are_not_assessed():
    result = design(BS, walls=[wall(3)], depth=None)
    assert result.check("transverse_bars")["missing"] == ["designs[D1].depth"]


def test_an_area_alone_does_not_design_them():
    result = design(EC4, point_loads=[point(900, 10)], mesh={"area": "393 mm2/m"})
    missing = {"designs[D1].mesh.from_top", "designs[D1].mesh.yield_strength"}
    assert set(result.check("transverse_moment")["missing"]) == missing


def test_sdi_checks_the_moment_where_the_bars_are_given():
    loads = {"point_loads": [point(900, 10)], "walls": [wall(4)]}
    moment = sdi_moment(900, 10) + 1.4 * 4 * (b_m + spread(750)) / 15
    force = 0.393 * 500
    resistance = 0.9 * force * (70 - force / (0.85 * 30) / 2)
    for key in ("mesh", "transverse_bars"):
        result = design(SDI, **loads, **{key: BARS})
        assert result.sides("transverse_bars") == approx((moment, resistance))
        assert "transverse_bars" not in result.conditions()
    area = {"area": BARS["area"]}
    assert f"{moment / 1000:.4g} kN·m/m" in design(SDI, mesh=area, **loads).conditions()["transverse_bars"]
    assert design(SDI, transverse_bars=area, **loads).status("transverse_bars") == "not_assessed"


def test_an_unknown_moment_is_not_dropped():
    result = design(SDI, walls=[{"permanent": "3 kN/m"}])
    assert result.check("transverse_bars")["missing"] == ["designs[D1].walls[1].width"]


def test_a_floor_asks_once_for_its_greatest_moment():
    loads = [point(900, 3, on_span=1), point(900, 2, on_span=3), point(1200, 9, on_span=3, alternative=True)]
    (message,) = design(SDI, point_loads=loads, **FLOOR).findings("transverse_bars")
    assert message.startswith("Span 1, Span 3: ")
    assert f"{(sdi_moment(900, 2) + sdi_moment(1200, 9)) / 1000:.4g} kN·m/m" in message


def test_a_floor_names_the_span_whose_bars_are_checked():
    result = design(EC4, point_loads=[point(900, 10, on_span=2)], transverse_bars=BARS, **FLOOR)
    assert result.check("transverse_moment")["message"].startswith("Span 2: ")

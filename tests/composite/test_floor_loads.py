"""Where a floor's loads stand, and which of them act together. Expected values are worked here."""

import pytest
from pytest import approx

from composite.whole_floors import G, Q, demand, envelope, floor
from support import problems, run

# Under Eurocode 4, in N/mm².
FULL = 1.35 * G + 1.5 * Q
SPANS = [2000, 2600, 3200]
CANTILEVERS = {"left": "0.8 m", "right": "0.6 m"}


def with_line_load(at, **changes):
    return floor(SPANS, line_loads=[{"at": f"{at} mm", "permanent": "10 kN/m"}], **changes)


def one_span(**changes):
    return floor([], spans=None, span="3 m", **changes)


@pytest.mark.parametrize(
    ("at", "root", "length"),
    [
        (-800, "Support 1", 800),
        (-800.4, "Support 1", 800),
        (8400, "Support 4", 600),
        (8400.4, "Support 4", 600),
    ],
)
def test_a_load_at_the_tip_of_a_cantilever_has_its_whole_length_as_a_lever(at, root, length):
    hogging = envelope(run(with_line_load(at, cantilevers=CANTILEVERS)))[root][2]
    assert hogging == approx(FULL * length**2 / 2 + 1.35 * 10 * length)


@pytest.mark.parametrize("at", [-801, 8401])
def test_a_load_beyond_a_tip_is_refused(at):
    (problem,) = problems(with_line_load(at, cantilevers=CANTILEVERS))
    assert "is not on the floor" in problem.cause


@pytest.mark.parametrize("at", [0, 2000, 4600, 7800])
def test_a_load_on_the_axis_of_any_support_is_said_not_to_load_the_slab(at):
    assert run(with_line_load(at)).findings("load_over_support")


@pytest.mark.parametrize("at", [1400, 2001, 2600, 3200, 7799])
def test_a_load_off_every_axis_loads_the_slab(at):
    result = run(with_line_load(at, design_as="simple_spans", imposed_load="0 kN/m2"))
    reactions = [row[4] for place, row in envelope(result).items() if place.startswith("Support")]
    assert sum(reactions) == approx(1.35 * G * 7800 + 1.35 * 10)
    assert not result.findings("load_over_support")


def test_a_design_of_one_span_carries_a_load_however_near_its_support():
    result = run(one_span(line_loads=[{"at": "0.3 mm", "imposed": "50 kN/m", "alternative": True}]))
    assert demand(result, "vertical_shear") == approx(1.35 * G * 1500 + 1.5 * 50 * (1 - 0.3 / 3000))
    assert not result.findings("load_over_support")


@pytest.mark.parametrize(
    "walls",
    [
        [{"permanent": "4 kN/m"}],
        [{"permanent": "4 kN/m", "on_span": 1}, {"permanent": "4 kN/m", "on_span": 2}],
    ],
)
def test_a_wall_along_the_whole_floor_is_a_wall_on_each_span(walls):
    walls = [wall | {"width": "100 mm", "finish_depth": "0 mm"} for wall in walls]
    b_e = 100 + 2 * (140 - 58) + 2 * 750 * 0.75
    assert demand(run(floor([3000, 3000], walls=walls)), "hogging") == approx(
        (FULL + 1.35 * 4 / b_e) * 3000**2 / 8
    )


@pytest.mark.parametrize("count", [1, 2, 3])
def test_several_alternative_loads_are_said_to_act_together(count):
    loads = [{"at": "1.5 m", "imposed": "12 kN/m", "alternative": True}] * count
    result = run(one_span(line_loads=loads))
    assert demand(result, "flexure") == approx(1.35 * G * 3000**2 / 8 + count * 1.5 * 12 * 750)
    assert bool(result.findings("alternative_loads_together")) == (count > 1)


def test_a_span_with_an_alternative_load_still_says_that_its_position_is_assumed():
    loads = [{"at": "1.5 m", "imposed": "2 kN/m", "alternative": True}]
    assert run(one_span(line_loads=loads)).findings("assumed_position")


def test_a_known_line_load_does_not_make_up_for_unknown_finishes():
    result = run(with_line_load(1000, finishes=None))
    for check_id in ("flexure", "hogging", "vertical_shear", "deflection"):
        assert result.status(check_id) == "not_assessed"
        assert any(key.endswith(".finishes") for key in result.check(check_id)["missing"])


def test_a_floor_s_deflection_lists_what_it_lacks_of_both_load_and_stiffness():
    data = floor(SPANS, finishes=None)
    del data["deck"]["second_moment"]
    missing = run(data).check("deflection")["missing"]
    assert {key.split(".")[-1] for key in missing} == {"finishes", "second_moment"}


def test_an_end_span_keeps_its_fixed_end_under_an_alternative_load():
    loads = [{"at": "1.5 m", "imposed": "20 kN/m", "alternative": True}]
    result = run(one_span(position="end", line_loads=loads))
    assert demand(result, "hogging") == approx(1.35 * G * 3000**2 / 8 + 3 / 16 * 1.5 * 20 * 3000)

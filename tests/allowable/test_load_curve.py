"""The stiffness, linear range and softening of a tested floor. Synthetic readings, in kN/m² and mm."""

import pytest
from pytest import approx

from support import example, run


def reading(load, deflection):
    return {"load": f"{load} kN/m2", "deflections": [f"{deflection} mm"]}


def worked_up(steps, imposed=2, **load_test):
    """A span that weighs 2 kN/m², and has no finishes."""
    floor = {
        "spans": ["4 m"],
        "self_weight": "2 kN/m2",
        "finishes": "0 kN/m2",
        "imposed_load": f"{imposed} kN/m2",
    }
    steel = {"kind": "cold_twisted", "yield_strength": "400 MPa", "tensile_strength": "500 MPa"}
    load_test["steps"] = [reading(*step) for step in steps]
    data = {"slabcert": 1, "rulesets": ["es-lahuerta"], "reinforcement": steel, "floor": floor}
    return run(data | {"load_test": load_test})


# At 2 mm for each kN/m², the totals are (3, 6), (5, 10), (7, 18) and (9, 30). The line with 10 % more
# deflection has 11 mm at 5 and 15.4 mm at 7, so the curve crosses it 1/3.6 of the way between them.
STEPS = [(1, 2), (3, 6), (5, 14), (7, 26)]
LINEAR_LIMIT = 5 + 2 / 3.6


@pytest.mark.parametrize("first", [(1, 2), (0.25, 0.5)])
def test_with_no_cycles_the_first_step_gives_the_stiffness(first):
    values = worked_up([first, (3, 6.3), (5, 14)]).fits["all"]
    assert values["stiffness"] == approx(0.5e-3)
    assert values["self_weight_deflection"] == approx(4)


@pytest.mark.parametrize("rise", [1, 2])
def test_a_floor_that_does_not_sink_on_average_has_no_stiffness(rise):
    step = {"load": "1 kN/m2", "deflections": ["1 mm", f"-{rise} mm"]}
    assert "stiffness" not in run(example("almendrales") | {"load_test": {"steps": [step]}}).fits["all"]


def test_a_cycle_on_one_span_does_not_give_the_floors_stiffness():
    on_both = {"load": "2 kN/m2", "deflections": ["4 mm", "4 mm"]}
    on_one = {"load": "2 kN/m2", "deflections": ["7 mm", "0 mm"], "loaded_spans": [1]}
    result = run(example("almendrales") | {"load_test": {"cycles": [on_both, on_one]}})
    assert result.fits["all"]["stiffness"] == approx(2e-3 / 4)


def test_steps_lighter_than_the_cycle_are_not_on_the_curve():
    values = worked_up([(1, 4), *STEPS[2:]], cycles=[reading(3, 6)]).fits["all"]
    assert values["linear_limit"] == approx(LINEAR_LIMIT * 1e-3)


@pytest.mark.parametrize(("multiple", "warns"), [(1.29, True), (1.31, False)])
def test_the_linear_range_should_reach_30_percent_over_the_design_load(multiple, warns):
    result = worked_up(STEPS, imposed=round(LINEAR_LIMIT / multiple - 2, 4))
    assert bool(result.findings("short_linear_range")) == warns


def test_a_light_test_that_stays_linear_does_not_show_a_short_range():
    assert not worked_up(STEPS[:2], imposed=3).findings("short_linear_range")


def test_the_deflection_at_yield_lies_between_the_readings_around_it():
    # The floor fails at a total of 10, so its bars yield at 8: half way from 18 to 30 mm.
    values = worked_up(STEPS, failure_load="8 kN/m2").fits["all"]
    assert values["yield_deflection"] == approx(24)
    assert values["floor_softening"] == approx(24 / 16)
    assert values["steel_softening"] == approx((0.002 + 400 / 205940) / (400 / 205940), rel=1e-5)


@pytest.mark.parametrize("failure_load", [None, "10 kN/m2"])
def test_there_is_no_softening_unless_the_readings_are_known_to_reach_the_yield(failure_load):
    values = worked_up(STEPS, failure_load=failure_load).fits["all"]
    assert values["linear_limit"] == approx(LINEAR_LIMIT * 1e-3)
    assert "yield_deflection" not in values

"""What the cycles of a load test prove, on synthetic variations of the Almendrales floor."""

import math

import pytest
from pytest import approx

from allowable.old_floors import KG_CM2, KG_M2, fault
from support import example, run

DIN = "din-1045-1943"
CYCLE_CHECKS = ("test_load", "recovery", "test_deflection")


def cycle(deflections=(4, 4), residuals=(0, 0), load=225, **more):
    """Readings are in mm, and the load in kg/m²."""
    readings = {"deflections": deflections, "residuals": residuals}
    in_mm = {key: [f"{size} mm" for size in sizes] for key, sizes in readings.items()}
    return {"load": f"{load} kg/m2", **in_mm, **more}


def with_cycles(*cycles, **floor):
    data = example("almendrales") | {"load_test": {"cycles": list(cycles)}}
    data["floor"] |= floor
    return data


@pytest.mark.parametrize(
    ("test", "status"), [(None, "not_applicable"), ({"failure_load": "900 kg/m2"}, "not_assessed")]
)
def test_a_test_with_no_cycles_is_incomplete_but_a_floor_needs_no_test(test, status):
    result = run(example("almendrales") | {"load_test": test})
    assert [result.status(check_id) for check_id in CYCLE_CHECKS] == [status] * 3


@pytest.mark.parametrize(
    ("cycles", "carried", "status"),
    [
        ([cycle(load=100), cycle(load=225)], 225, "pass"),
        ([cycle(load=230, loaded_spans=[1]), cycle(load=240, loaded_spans=[2])], 230, "pass"),
        ([cycle(loaded_spans=[1])], 0, "not_assessed"),
    ],
)
def test_each_span_must_carry_the_service_load_in_some_cycle(cycles, carried, status):
    result = run(with_cycles(*cycles))
    assert result.sides("test_load") == approx(((75 + 150) * KG_M2, carried * KG_M2))
    assert result.status("test_load") == status


def test_one_loaded_span_of_two_is_compared_with_the_beam_under_that_pattern():
    result = run(with_cycles(cycle((4, -1), loaded_spans=[1])))
    # A simple span's deflection, less that from the moment p L²/16 over the middle wall.
    places = [step / 2000 for step in range(2000)]
    k = max((ξ - 2 * ξ**3 + ξ**4) / 24 - (ξ - ξ**3) / (6 * 16) for ξ in places)
    in_cm = k * 2.25 * 408**4 / (210000 * 1760) * (408 - 25) / 408
    assert result.sides("test_deflection") == approx((4, 10 * in_cm), rel=1e-5)
    assert result.status("test_deflection") == "pass"
    unloaded = result.table("Cycles of")[1]
    assert (unloaded["Computed, clear"], unloaded["Residual share"]) == (None, None)


@pytest.mark.parametrize(
    ("deflections", "status"),
    [
        ((4, 1.9, 1), "pass"),
        ((4, 2.1, 1), "not_assessed"),
        ((0.8, 0.39, 0.8), "pass"),
        ((0.8, 0.41, 0.8), "not_assessed"),
    ],
)
def test_an_unloaded_span_may_sink_half_as_far_as_the_loaded_span_that_sinks_most(deflections, status):
    data = with_cycles(cycle(deflections, (0, 0, 0), loaded_spans=[1, 3]), spans=["4.08 m"] * 3)
    assert run(data).status("test_deflection") == status


def bottom_bars(diameter, **ends):
    return {"face": "bottom", "spacing": "10 cm", "diameter": f"{diameter} mm", "from_face": "2 cm", **ends}


def cracked_second_moment(*diameters):
    """In mm⁴/mm, for bars at 100 mm and 80 mm down in a solid slab, with n = 15."""
    nA = 15 * sum(math.pi * diameter**2 / 4 for diameter in diameters) / 100
    x = math.sqrt(nA**2 + 2 * nA * 80) - nA
    return x**3 / 3 + nA * (80 - x) ** 2


def slab_under_test(**changes):
    data = fault("din-slenderness", spans=["3 m"], concrete_modulus="20 GPa", **changes)
    return data | {"load_test": {"cycles": [cycle([2], [0])]}}


HEAVY_ENDS = [bottom_bars(8), bottom_bars(12, to="1.2 m"), bottom_bars(12, **{"from": "1.8 m"})]


@pytest.mark.parametrize(
    ("changes", "J"),
    [
        ({"bars": HEAVY_ENDS}, cracked_second_moment(8)),
        ({"bars": [bottom_bars(8)], "as_built": {"bars": [bottom_bars(10)]}}, cracked_second_moment(10)),
        ({"bars": [bottom_bars(10)], "as_built": {"bars": [bottom_bars(8)]}}, cracked_second_moment(10)),
        (
            {"bars": [bottom_bars(8)], "as_built": {"bars": [bottom_bars(10, to="1 m")]}},
            cracked_second_moment(8),
        ),
        ({"second_moment": "8000 cm4/m"}, 80000),
    ],
)
def test_the_second_moment_is_as_given_or_else_that_of_the_stiffest_midspan(changes, J):
    computed = 5 * 225 * KG_M2 * 3000**4 / (384 * 20000 * J) * (3000 - 250) / 3000
    assert run(slab_under_test(**changes)).sides("test_deflection")[1] == approx(computed)


def test_a_section_with_no_depth_gives_no_second_moment():
    check = run(slab_under_test(depth=None)).check("test_deflection")
    assert check["status"] == "not_assessed"
    assert "floor.second_moment" in check["message"]


@pytest.mark.parametrize(
    ("deflections", "residuals", "share"),
    [
        ((4, 4), (0, -1.2), 0.3),
        ((1, 4), (0.4, 0), 0.4),
        ((-1, 4), (-0.4, 0), 0.4),
        ((0, 4), (0, 1.2), 0.3),
    ],
)
def test_recovery_takes_the_largest_residual_share_of_either_sign(deflections, residuals, share):
    result = run(with_cycles(cycle(deflections, residuals)), DIN)
    assert result.utilisation("recovery") == approx(share / 0.25)
    assert result.status("recovery") == "fail"


@pytest.mark.parametrize(
    ("residual", "status", "reports"), [(0, "pass", 0), (0.8, "pass", 1), (2, "fail", 1)]
)
def test_a_cycle_that_leaves_a_residual_is_reported_beside_its_repeat(residual, status, reports):
    result = run(with_cycles(cycle(residuals=(residual, 0)), cycle()), DIN)
    assert result.status("recovery", "cycles[1]") == status
    assert len(result.findings("repeated_cycle")) == reports


def test_a_first_cycle_that_passes_is_not_set_aside():
    result = run(with_cycles(cycle(residuals=(0.8, 0)), cycle()), "es-lahuerta")
    assert result.status("recovery", "cycles[1]") == "pass"


def test_a_test_is_not_worked_up_without_the_self_weight():
    data = with_cycles(cycle(), self_weight=None)
    assert "floor.self_weight" in run(data).findings("no_load_curve")[0]
    assert not run(data | {"load_test": None}).findings("no_load_curve")


@pytest.mark.parametrize(("failure_load", "status"), [(1000, "fail"), (1080, "pass")])
def test_a_load_test_earns_no_allowance_for_shrinkage_and_temperature(failure_load, status):
    # SIA 162 gives a slab 2000 kg/cm² under its loads, and 2200 only with shrinkage and temperature added.
    result = run(fault("shrinkage-allowance") | {"load_test": {"failure_load": f"{failure_load} kg/m2"}})
    supported = (300 + failure_load) * 2000 / 5500
    assert result.sides("steel_stress")[1] == approx(2200 * KG_CM2)
    assert result.sides("as_built_load") == approx((500 * KG_M2, supported * KG_M2))
    assert result.status("as_built_load") == status


def test_a_load_test_in_weak_concrete_takes_the_stress_of_ordinary_steel():
    data = fault("shrinkage-allowance", cube_strength="250 kg/cm2")
    data["rulesets"][0]["options"]["ordinary_steel_stress"] = "1400 kg/cm2"
    assert run(data).sides("as_built_load")[1] == approx((300 + 1000) * 1400 / 5500 * KG_M2)

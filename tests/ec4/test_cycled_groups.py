"""Which specimens of Annex B.3 may go uncycled, and how the cycles' loads are read."""

import pytest
from pytest import approx

from programmes import EC4, d, programme, series, specimen
from support import run

STATIC = {"loading": "static"} | dict.fromkeys(
    ("cycles", "cycling_time", "time_to_failure", "cycle_lower_load", "cycle_upper_load")
)


def changed(item, changes):
    return {key: value for key, value in (item | changes).items() if value is not None}


def with_long(specimens):
    data = programme(EC4, [*series()[:3], *specimens])
    del data["designs"]
    return data


def with_last(**changes):
    *others, last = series()[3:]
    return with_long([*others, changed(last, changes)])


def test_a_static_test_needs_no_cycles():
    assert not run(with_last(**STATIC)).unmet()


@pytest.mark.parametrize(
    ("unstated", "status"),
    [(["loading"], "pass"), (["cycles"], "pass"), (["loading", "cycles"], "not_assessed")],
)
def test_either_its_loading_or_its_cycles_show_that_a_specimen_was_cycled(unstated, status):
    assert run(with_last(**dict.fromkeys(unstated))).status("static_only") == status


def test_two_static_tests_fail_whatever_the_third_was():
    first, second, third = series()[3:]
    unstated = changed(third, {"loading": None, "cycles": None})
    data = with_long([changed(first, STATIC), changed(second, STATIC), unstated])
    assert run(data).status("static_only") == "fail"


def six_long(depths=(140,) * 6, groups=(None,) * 6):
    """At one shear span. The first and the last are static."""
    specimens = [
        changed(specimen(f"L{i}", 0.3 * (depth - 33), 1000, depth=depth), {"group": group})
        for i, (depth, group) in enumerate(zip(depths, groups, strict=True))
    ]
    return with_long([changed(specimens[0], STATIC), *specimens[1:5], changed(specimens[5], STATIC)])


@pytest.mark.parametrize(
    ("data", "status"),
    [
        (six_long(), "fail"),
        # Depths are distinct if one is over 1.1 × 140 = 154 mm.
        (six_long(depths=(140, 140, 140, 153, 153, 153)), "fail"),
        (six_long(depths=(140, 140, 140, 155, 155, 155)), "pass"),
        (six_long(depths=(140, 140, 140, 150, 160, 160)), "fail"),
        (six_long(groups="AAABBB"), "pass"),
        (six_long(groups="AAAABB"), "fail"),
        (six_long() | {"segments": {"first": ["L0", "L1", "L2"], "second": ["L3", "L4", "L5"]}}, "pass"),
    ],
)
def test_one_shear_span_may_have_two_static_tests_only_as_two_full_groups(data, status):
    assert run(data).status("static_only", "series") == status


def test_of_two_readings_that_conform_the_one_with_more_margin_is_printed():
    loads = {"self_weight": "5 kN", "rig_weight": "2 kN", "cycle_lower_load": "3 kN"}
    loads |= {"cycle_upper_load": "46 kN"}
    W_t = 2 * 0.3 * d * 1035 + 7e3
    assert 0.6 < 46e3 / W_t < 53e3 / W_t < 0.75
    result = run(with_long([each | loads for each in series()[3:]]))
    assert result.sides("cycle_upper_load") == approx((0.6, 53e3 / W_t))


def test_a_peak_within_the_deflection_limit_keeps_its_figures_beside_a_load_at_that_limit():
    specimens = [s | {"deflection_limit_load": s["failure_load"]} for s in series()]
    assert run(programme(EC4, specimens)).sides("failure_deflection") == approx((20, 2000 / 50))


def test_cubes_count_as_samples_where_there_are_no_cylinders():
    data = with_last()
    del data["concrete"]["cylinder_results"]
    assert run(data).sides("concrete_samples") == (4, 4)

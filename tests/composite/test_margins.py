"""The table of what each step takes off the tests, and the plot of resistance against span."""

import numpy as np
import pytest
from pytest import approx

import slabcert
from composite.whole_floors import TOP_BARS
from programmes import BS, d, programme, resistance, series, specimen
from support import load, run, with_design

# The design's resistances under BS 5950-4, for a unit width. 100 ρ is at its cap of 3.
T = 0.93 * 320 * 1.39
M_c = T * (d - T / (0.45 * 37) / 2)
V_v = 0.79 * 3 ** (1 / 3) * (400 / d) ** 0.25 * (37 / 25) ** (1 / 3) / 1.25 * 82 / 207 * d


def test_the_losses_from_the_tests_to_the_design_value():
    # The jack's shears, in N/mm. The rig adds 1 N/mm, and the slab's weight, which BS leaves out, 5 N/mm.
    shears = {500: 60, 750: 30, 1000: 22}
    weights = {"rig_weight": "2.07 kN", "self_weight": "10.35 kN"}
    specimens = [
        specimen(f"{L_s}-{i}", V + i, L_s, **weights) for L_s, V in shears.items() for i in (-1, 0, 1)
    ]
    slope, intercept = np.polyfit([1 / L_s for L_s in shears], [V + 1 for V in shears.values()], 1)
    assert intercept < 0
    rows = run(programme(BS, specimens)).table("From the tests to the design resistance")
    for row, (L_s, V) in zip(rows, shears.items(), strict=True):
        fitted = slope / L_s + intercept
        # With nine tests, the reduction is 10 %.
        through_origin = 0.9 * (slope / 1000 + intercept) * 1000 / L_s
        stages = np.array([V + 6, V + 1, fitted, 0.9 * fitted, through_origin, through_origin / 1.25])
        span, tested, *losses, design, below = row.values()
        assert (span, tested, design) == approx((L_s, stages[0], stages[-1]))
        assert losses == approx(-np.diff(stages) / stages[0], abs=5e-4)
        assert below == approx(1 - stages[-1] / stages[0], abs=5e-4)


def plots(data):
    exhibits = slabcert.evaluate(load(data)).results[0].exhibits
    return [one for one in exhibits if str(one.title).startswith("Resistance against span")]


def curves(plot):
    return {str(one.label): np.array(one.points).T for one in plot.series}


@pytest.mark.parametrize(
    "changes",
    [{}, {"position": "internal", "top_bars": TOP_BARS}],
    ids=["single", "a continuous span is drawn as a single one"],
)
def test_each_mode_allows_two_loads_at_the_quarter_points(changes):
    (plot,) = plots(with_design(programme(BS), **changes))
    drawn = curves(plot)
    L = drawn["Governs"][0]
    expected = {
        "Longitudinal shear": 2 * resistance(BS, 200, 0.1, L / 4),
        "Vertical shear": np.full_like(L, 2 * V_v),
        "Flexure": 8 * M_c / L,
    }
    expected["Governs"] = np.min(list(expected.values()), axis=0)
    assert drawn.keys() == expected.keys()
    for mode, loads in expected.items():
        assert drawn[mode] == approx(np.array([L, loads]))
    assert [(band.start, band.end) for band in plot.bands] == [(4 * 500, 4 * 1000)]
    assert 0 < L[0] < 2000 and L[-1] > 4000
    assert "not drawn" not in str(plot.note)


def test_a_mode_that_is_not_assessed_is_said_to_be_missing_from_the_plot():
    data = programme(BS)
    del data["deck"]["yield_strength"]
    (plot,) = plots(data)
    assert "Flexure" not in curves(plot)
    assert "is not drawn, and may govern" in str(plot.note)


def test_a_line_that_has_reached_zero_allows_no_load():
    (plot,) = plots(with_design(programme(BS, series(300, -0.25), negative_k="keep"), span="6 m"))
    L, loads = curves(plot)["Governs"]
    beyond = resistance(BS, 300, -0.25, L / 4) < 0
    assert L[-1] > 6000 and beyond.any()
    assert not loads[beyond].any()


def test_only_the_first_design_is_plotted():
    data = programme(BS)
    data["designs"].append(data["designs"][0] | {"id": "D2"})
    assert [str(plot.title)[-2:] for plot in plots(data)] == ["D1"]

"""BS 5950-4 takes the sheet's nominal area, and a floor's own deflection. Synthetic slabs, in N and mm."""

import math

import pytest
from pytest import approx

from hot_slabs import slab
from programmes import BS, d, programme, resistance, series, specimen
from support import run, with_design

RIBS = 82 / 207


def embossed(specimens=None, **options):
    data = programme(BS, specimens, **options)
    data["deck"]["effective_area"] = "700 mm2/m"
    return data


def v_c(percent, depth, f_cu):
    return 0.79 * percent ** (1 / 3) * (400 / depth) ** 0.25 * (f_cu / 25) ** (1 / 3) / 1.25


def test_shear_bond_takes_the_nominal_area_in_the_tests_and_in_the_design():
    result = run(embossed())
    assert result.fits["all"]["mr"] == approx(0.85 * 200 / 1.39)
    assert result.sides("longitudinal_shear")[1] == approx(resistance(BS, 200, 0.1, 750))


def test_a_kept_line_reaches_zero_where_the_tests_put_it():
    result = run(embossed(series(300, -0.1), negative_k="keep"))
    assert f"zero at L_s = {300 / 0.1:g} mm" in result.findings("negative_intercept")[0]


def test_declared_coefficients_stand_for_the_nominal_area():
    result = run(slab(None, BS, deck={"effective_area": "700 mm2/m"}))
    expected = (140 - 33.7) * (160 * 1.029 / 750 + 0.02 * math.sqrt(30)) / 1.25
    assert result.sides("longitudinal_shear")[1] == approx(expected)


def test_bending_shear_and_punching_take_the_nominal_area():
    load = {"at": "1 m", "permanent": "5 kN", "length": "100 mm", "width": "100 mm"}
    result = run(with_design(embossed(), point_loads=[load]))
    T = 0.93 * 320 * 1.39
    assert result.sides("flexure")[1] == approx(T * (d - T / (0.45 * 37) / 2))
    assert 139 / (RIBS * d) > 3
    assert result.sides("vertical_shear")[1] == approx(v_c(3, d, 37) * RIBS * d)
    perimeter = 2 * math.pi * 82 + 400 + 4 * (d - 82)
    assert result.sides("punching")[1] == approx(v_c(139 / d, d, 37) * perimeter * 82)


def test_a_specimen_that_failed_in_vertical_shear_is_set_beside_the_nominal_area():
    deep = specimen("deep", 60, 500, depth=233, failure_mode="vertical_shear")
    (row,) = run(embossed([*series(), deep])).table("Specimens left out of the fit")
    rib_area = RIBS * 200
    assert row["Model"] == approx(1.25 * v_c(139 / rib_area, 200, 34.2) * rib_area)


def test_the_stress_block_stays_in_a_thin_topping():
    data = with_design(programme(BS), depth="90 mm", cube_strength="25 MPa")
    data["deck"] |= {"centroid": "15 mm", "plastic_axis": "15 mm"}
    f_c = 0.45 * 25
    assert 32 < 0.45 * 75 < 0.93 * 320 * 1.39 / f_c
    assert run(data).sides("flexure")[1] == approx(f_c * 32 * (75 - 32 / 2))


@pytest.mark.parametrize("L", [3000, 4000])
def test_two_spans_deflect_as_a_continuous_beam_with_one_of_them_loaded(L):
    single = run(with_design(programme(BS), span=f"{L} mm"))
    floor = run(with_design(programme(BS), span=None, position=None, spans=[f"{L} mm"] * 2))
    # With w L²/16 over the middle support the peak is 0.00915 w L⁴/EI, where a simple span has 5/384.
    assert floor.sides("deflection")[0] == approx(single.sides("deflection")[0] * 0.00915 * 384 / 5, rel=1e-3)

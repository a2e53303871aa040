from pytest import approx

from slabcert.composite import Beam
from slabcert.plugin import Value


def beam(w, *loads):
    return Beam(Value(4000), Value(w), [(Value(F), Value(a)) for F, a in loads])


def test_one_off_centre_load_against_the_handbook_formulas():
    P, a, b, L = 10, 3000, 1000, 4000
    loaded = beam(0, (P, a))
    assert loaded.shear.value == approx(P * a / L)
    assert loaded.moment.value == approx(P * a * b / L)
    assert loaded.deflection(Value(1), Value(1)).value == approx(
        P * b * (L**2 - b**2) ** 1.5 / (9 * 3**0.5 * L)
    )


def test_the_peak_moment_may_lie_between_loads():
    # The left reaction is 0.01 × 2000 + 4 × 3/4 = 23, so the shear is zero at (23 − 4)/0.01.
    assert beam(0.01, (4, 1000)).moment.value == approx(23 * 1900 - 4 * 900 - 0.01 * 1900**2 / 2)


def test_fixed_end_moments_of_a_propped_cantilever():
    assert beam(0.01, (8, 2000)).hogging.value == approx(0.01 * 4000**2 / 8 + 3 * 8 * 4000 / 16)
    assert beam(0, (8, 1000)).hogging.value == approx(21 * 8 * 4000 / 128)


def test_a_uniform_load_alone_against_the_handbook_formulas():
    w, L = 0.01, 4000
    assert beam(w).shear.value == approx(w * L / 2)
    assert beam(w).moment.value == approx(w * L**2 / 8)
    assert beam(w).hogging.value == approx(w * L**2 / 8)
    assert beam(w).deflection(Value(2), Value(3)).value == approx(5 * w * L**4 / (384 * 2 * 3))


def test_without_a_uniform_load_the_peak_moment_is_under_a_load():
    for a in range(100, 4000, 100):
        assert beam(0, (0.7, a)).moment.value == approx(0.7 * a * (4000 - a) / 4000)

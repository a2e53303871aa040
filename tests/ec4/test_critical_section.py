"""The search for the critical section, on curves whose peaks are known."""

import pytest
from pytest import approx

from slabcert_ec4.critical_section import _most_utilised_position

L = 4000


def hill(x, top, height=1.0):
    return height / (1 + ((x - top) / 100) ** 2)


@pytest.mark.parametrize("top", [70, 130, 1270, 1330, 3870, 3930])
def test_a_peak_is_found_on_either_side_of_the_nearest_sample(top):
    assert _most_utilised_position(lambda x: hill(x, top), L, []) == approx(top, abs=1e-3)


@pytest.mark.parametrize(("lower", "higher"), [(1000, 3040), (100, 3040), (1000, 1160)])
def test_the_higher_of_two_peaks_is_found_though_the_samples_favour_the_other(lower, higher):
    def utilisation(x):
        return max(hill(x, lower), hill(x, higher, height=1.01))

    assert _most_utilised_position(utilisation, L, []) == approx(higher, abs=1e-3)


def test_without_a_peak_midspan_is_checked():
    assert _most_utilised_position(lambda x: 0, L, []) == L / 2

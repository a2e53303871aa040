"""The mean second moment, as a plugin asks for it."""

from types import SimpleNamespace

from pytest import approx

from slabcert.composite import mean_second_moment
from slabcert.plugin import Value


def test_a_plugin_s_own_cracked_second_moment_is_the_one_that_is_averaged():
    # A solid slab of 120 mm, with a flat sheet at its middle.
    sheet = {"area": Value(1), "height": Value(60), "second_moment": Value(0)}
    section = SimpleNamespace(sheet=sheet, h=Value(120), h_c=Value(60), d=Value(60), rib_share=Value(1))
    I_u = 120**3 / 12 / 10
    assert mean_second_moment(section, Value(10), Value(500)).value == approx((I_u + 500) / 2)

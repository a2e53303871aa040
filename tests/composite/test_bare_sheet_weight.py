"""The weight of the wet slab, and what is said about it. Figures are in kN and m."""

import pytest
from pytest import approx

from sheets import EC4, WET, demand, sheet

LIGHT = {"concrete_type": "lightweight"}
LIMP = {"second_moment": "60 cm4/m"}


def test_an_allowance_for_ponding_counts_on_a_sheet_too_stiff_to_pond():
    result = sheet(EC4, ponding_allowance="0.3 kN/m2")
    assert demand(result, "sagging") == approx(1.5 * (WET + 0.3 + 1.5) * 3**2 / 8)


@pytest.mark.parametrize(
    ("deck", "design", "is_warned"),
    [(LIMP, {}, True), ({}, {}, False), (LIMP | {"weight": "0.1 kN/m2"}, {"self_weight": None}, False)],
)
def test_only_a_declared_self_weight_may_leave_the_ponding_out(deck, design, is_warned):
    assert bool(sheet(EC4, deck=deck, **design).findings("ponding")) == is_warned


@pytest.mark.parametrize(("design", "is_light"), [({}, False), (LIGHT, True)])
def test_a_type_of_concrete_stands_while_no_density_denies_it(design, is_light):
    result = sheet(EC4, **design)
    assert not result.checks("concrete_type")
    assert bool(result.findings("lightweight_concrete")) == is_light


@pytest.mark.parametrize(
    ("design", "advice"),
    [
        (LIGHT | {"dry_density": "22 kN/m3"}, "A `dry_density` of 22"),
        (LIGHT | {"unit_weight": "22 kN/m3"}, "give `dry_density`"),
        ({"unit_weight": "18 kN/m3"}, "give `concrete_type: lightweight`"),
        ({"dry_density": "18 kN/m3"}, "give `concrete_type: lightweight`"),
    ],
)
def test_a_density_that_denies_the_type_says_what_to_correct(design, advice):
    check = sheet(EC4, **design).check("concrete_type")
    assert check["status"] == "not_assessed"
    assert advice in check["message"]

"""The effects on each member of a sheet, against closed forms. Figures are in kN and m."""

import pytest
from pytest import approx

from sheets import EC4, WET, demand, sheet
from slabcert.composite.formwork.checks import end_span_moment, end_span_reaction
from slabcert.composite.formwork.influence import Effects, Force, Patch, WholeBays, worst_effects
from slabcert.composite.laying.runs import Run, equal_run
from slabcert.composite.statics import Strip
from slabcert.core.terms import Value

WORKING_AREA = {"construction_load": "working_area"}
w = 1.5 * (WET + 1.5)


def with_an_overhang(side, L, a):
    """Member 0 is the span, and member 1 the overhang."""
    return Run(Strip((L,), a, 0), (1, 0)) if side == "left" else Run(Strip((L,), 0, a), (0, 1))


@pytest.mark.parametrize(
    ("loading", "sagging", "reaction"),
    [
        (WholeBays((1,)), 2**2 / 8, 2 / 2),
        (Force(), 2 / 4, 1),
        (Patch(0.4), 0.4 * (2 / 4 - 0.4 / 8), 0.4 * (2 - 0.2) / 2),
    ],
)
def test_a_simple_span(loading, sagging, reaction):
    found = worst_effects(Run(Strip((2.0,)), (0,)), loading)[0]
    assert found == approx(Effects(sagging, shear=reaction, end_reaction=reaction))


@pytest.mark.parametrize("side", ["left", "right"])
def test_the_root_of_an_overhang_is_both_an_end_support_and_an_internal_one(side):
    L, a = 3.0, 1.0
    root = (L + a) ** 2 / (2 * L)
    found = worst_effects(with_an_overhang(side, L, a), WholeBays((1, 1)))
    assert found[0] == approx(Effects(L**2 / 8, a**2 / 2, root - a, root, root))
    assert found[1] == approx(Effects(0, a**2 / 2, a, root, root), abs=1e-9)


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_force_at_the_tip_of_a_long_overhang_holds_the_far_support_down(side):
    L, a = 1.0, 1.5
    root = (L + a) / L
    found = worst_effects(with_an_overhang(side, L, a), Force())
    assert found[0] == approx(Effects(L / 4, a, a / L, root, root))


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_patch_lies_hard_against_the_tip_of_an_overhang(side):
    L, a, length = 3.0, 2.0, 0.245
    lever = a - length / 2
    found = worst_effects(with_an_overhang(side, L, a), Patch(length))[1]
    # Its inner end falls between two of the places on the influence line, which is good to 0.02 %.
    expected = (length * lever, length * (L + lever) / L)
    assert (found.hogging, found.end_reaction) == approx(expected, rel=2e-4)


def test_a_patch_is_left_off_the_bay_that_it_would_relieve():
    found = worst_effects(equal_run(3), Patch(3))[0]
    assert (found.sagging, found.end_reaction) == approx((81 / 800, 9 / 20), rel=2e-4)


def test_each_span_has_only_its_own_two_supports():
    # Three unit spans, of which the first is so light that its load is left out. By the three-moment equation
    # the second's load gives 1/20 at each inner support, and the third's 1/15 at the nearer one.
    found = worst_effects(Run(Strip((1.0,) * 3), (0, 1, 2)), WholeBays((0, 1, 1)))
    hogging = [found[member].hogging for member in range(3)]
    assert hogging == approx([1 / 20, 1 / 20 + 1 / 15, 1 / 20 + 1 / 15], rel=2e-4)
    assert [found[member].end_reaction for member in range(3)] == approx([1 / 60, 0, 13 / 30], rel=2e-4)


def test_the_last_span_does_not_answer_for_the_first_support():
    found = worst_effects(Run(Strip((1.0,) * 3), (0, 1, 2)), WholeBays((1, 1, 0)))
    assert found[2].hogging == approx(1 / 20, rel=2e-4)
    assert found[1].sagging == approx(1 / 8 - 1 / 20, rel=2e-4)


@pytest.mark.parametrize("covered", [1, None])
def test_the_end_reaction_of_three_bays_has_the_middle_one_empty(covered):
    result = sheet(EC4, deck={"bearing_resistance": "5 kN/m"}, span="6 m", props=2, sheet_spans=covered)
    assert demand(result, "bearing") == approx(9 / 20 * w * 2)


def test_a_working_area_on_three_bays_or_more_takes_the_hogging_of_four():
    result = sheet(EC4, WORKING_AREA, span="2.1 m", props=2, sheet_spans=1)
    four_bays = 27 / 224 * w * 0.7**2
    assert four_bays <= demand(result, "hogging") <= 1.001 * four_bays


def test_a_working_area_on_an_unknown_span_is_not_assessed():
    result = sheet(EC4, WORKING_AREA, {"height": None}, support_width="150 mm", sheet_spans=2)
    assert result.check("sheet_sagging")["missing"] == ["deck.height"]


@pytest.mark.parametrize(("M_k", "reaction"), [(1.5, 2 / 2 - 1.5 / 2), (3, 0)])
def test_a_kept_moment_that_would_lift_the_end_leaves_no_reaction_and_no_sagging(M_k, reaction):
    unit_load_on_two_metres = Value(1), Value(2), Value(M_k)
    assert end_span_reaction(*unit_load_on_two_metres).value == approx(reaction)
    assert end_span_moment(*unit_load_on_two_metres).value == approx(reaction**2 / 2)

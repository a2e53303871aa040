import math

import pytest

from slabcert.core.terms import assumptions_behind
from slabcert.output.display import Display
from slabcert.plugin import (
    Check,
    Finding,
    Rule,
    Text,
    Value,
    at_least,
    at_most,
    maximum,
    minimum,
    sqrt,
    units,
    when,
)

RULE = Rule("r", "Rule", "1", "choice")
GAP = Value(math.nan, missing=("deck.pitch",))
ONE, TWO = Value(1, symbol="a"), Value(2, symbol="b")


def named(term):
    return term.named("x", units.RATIO, "x")


@pytest.mark.parametrize(
    "term", [minimum(ONE, GAP), maximum(ONE, GAP), GAP**0, 0 * GAP, when(GAP, 1, at_most=ONE, above=TWO)]
)
def test_no_operation_swallows_a_missing_input(term):
    check = at_most(RULE, "D1", named(term), TWO)
    assert (check.status, check.missing) == ("not_assessed", ("deck.pitch",))


@pytest.mark.parametrize("term", [ONE / 0, sqrt(-ONE), (-TWO) ** 0.5, Value(1e300) * 1e300])
def test_impossible_arithmetic_is_not_assessed(term):
    assert at_most(RULE, "D1", ONE, named(term)).status == "not_assessed"


def test_a_value_at_its_limit_passes_and_one_just_over_does_not_read_as_one():
    assert at_most(RULE, "D1", Value(0.1 + 0.2), Value(0.3)).status == "pass"
    over = at_most(RULE, "D1", Value(1.0001), ONE)
    assert (over.status, Display().utilisation(over.utilisation)) == ("fail", "1.01")


def test_a_negative_limit_fails_even_a_more_negative_demand():
    assert at_most(RULE, "D1", Value(-2), Value(-1)).status == "fail"


def test_a_minimum_has_its_utilisation_the_right_way_up():
    assert at_least(RULE, "D1", TWO, ONE).utilisation == 0.5


def test_a_pass_cannot_contradict_its_numbers():
    with pytest.raises(ValueError, match="do not support"):
        Check(RULE, "D1", "pass", Text("Fine."), TWO, ONE)


def test_unlike_units_cannot_be_compared():
    with pytest.raises(ValueError, match="compares"):
        at_most(RULE, "D1", Value(1, units.FORCE), Value(2, units.LENGTH))


def test_formulas_keep_their_brackets():
    step = named((ONE - (TWO - ONE)) / (TWO * ONE) + (-ONE) ** 2)
    assert Display().formula(step) == "(a − (b − a)) / (b · a) + (−a)^2"


def test_a_second_assumption_does_not_hide_the_first():
    first = Finding("first", Text("One."), kind="assumption")
    second = Finding("second", Text("Two."), kind="warning")
    doubled = 2 * ONE.assuming(first).assuming(second)
    assert assumptions_behind([doubled]) == [first, second]

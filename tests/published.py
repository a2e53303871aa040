"""Compares an installed ruleset with numbers that a test states."""

import math
from functools import cache

from pytest import approx

from slabcert.core.quantities import parse_any_quantity
from support import load

# A number that the code does not have, or that is not known for it.
UNSET = None


@cache
def installed(ruleset_id):
    return load({"slabcert": 1, "rulesets": [ruleset_id]}).selections[0].ruleset


def agrees(number, stated):
    """Whether a ruleset's number is the stated one: a bare number, a quantity with its unit, or `UNSET`."""
    if stated is UNSET:
        return math.isnan(number.value)
    value, unit = parse_any_quantity(str(stated))
    return number.unit == unit and number.value == approx(value, rel=1e-9, abs=0)


def differences(ruleset_id, stated_rules):
    """Each number that is not as stated, with what the ruleset has for it in N, mm and s."""
    ruleset = installed(ruleset_id)
    return [
        f"{rule_id}.{name} is {ruleset[rule_id][name].value:g}, and should be {stated}"
        for rule_id, stated_numbers in stated_rules.items()
        for name, stated in stated_numbers.items()
        if not agrees(ruleset[rule_id][name], stated)
    ]

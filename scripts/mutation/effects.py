"""What a mutant did to the results that the tests computed, whether or not they looked."""

from collections import Counter
from dataclasses import dataclass

from slabcert import Evaluation

LESS_SAFE = "less safe"
NO_EFFECT = "no effect seen"
# The gravest first.
EFFECTS = (LESS_SAFE, "warning lost", "coefficient changed", "safer", NO_EFFECT)
_GRAVITY = {"not_applicable": 0, "pass": 0, "not_assessed": 1, "fail": 2}
_NOISE = 1e-6

# A ruleset, an id and a subject.
Key = tuple[str, str, str]


@dataclass(frozen=True)
class Summary:
    checks: dict[Key, tuple[int, float]]
    warnings: Counter[Key]
    coefficients: dict[Key, float]


def summary(evaluation: Evaluation) -> Summary:
    found = Summary({}, Counter(), {})
    for result in evaluation.results:
        code = result.ruleset.id
        for check in result.checks:
            key = code, check.id, check.subject
            state = _GRAVITY[check.status], check.utilisation or 0
            found.checks[key] = max(state, found.checks.get(key, state))
        found.warnings.update((code, f.id, f.subject) for f in result.stated_findings if f.kind != "note")
        for fit in result.fits:
            found.coefficients.update({(code, name, fit.id): v.value for name, v in fit.values.items()})
    return found


def effect(before: Summary, after: Summary) -> tuple[str, str]:
    """The gravest difference, and the id of what differs."""
    for key, (gravity, utilisation) in before.checks.items():
        new_gravity, new_utilisation = after.checks.get(key, (-1, 0))
        is_eased = new_gravity == gravity and new_utilisation < utilisation * (1 - _NOISE)
        if new_gravity < gravity or is_eased:
            return LESS_SAFE, key[1]
    for key in before.warnings - after.warnings:
        return "warning lost", key[1]
    for key, value in before.coefficients.items():
        if abs(after.coefficients.get(key, 0) - value) > _NOISE * abs(value):
            return "coefficient changed", key[1]
    for key, (gravity, utilisation) in after.checks.items():
        old_gravity, old_utilisation = before.checks.get(key, (-1, 0))
        if gravity > old_gravity or utilisation > old_utilisation * (1 + _NOISE):
            return "safer", key[1]
    for key in after.warnings - before.warnings:
        return "safer", key[1]
    return NO_EFFECT, ""

"""Checks the working stresses of the steel and the concrete against the allowable ones."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from slabcert.composite import SAGGING
from slabcert.plugin import Check, Finding, Item, Rule, Text, Value, at_most, not_applicable, requirement
from slabcert_allowable.cracking import cracking_check
from slabcert_allowable.floor import Floor
from slabcert_allowable.grade_check import grade_check
from slabcert_allowable.steel_stress import Steel
from slabcert_allowable.working_stresses import Stress, WorkingStresses


def stress_checks(
    floor: Floor, steel: Steel, concrete: Mapping[str, Value], working: WorkingStresses
) -> Iterator[Item]:
    """Check one state of the floor. `concrete` holds the concrete's allowable stresses, by rule id."""
    subject = working.subject
    reasons_to_withhold = list(working.reasons_to_withhold)
    yield _steel_check(steel, working).unless(reasons_to_withhold)

    # A section with no bars has no stresses to compute, so the worst of the others proves nothing.
    if working.unreinforced:
        reasons_to_withhold.append(Text("a section that needs bars has none"))
    for rule_id, limit in concrete.items():
        rule = floor.rules[rule_id]
        if rule_id in working.by_rule:
            yield _stress_check(rule, subject, working.by_rule[rule_id], limit).unless(reasons_to_withhold)
        else:
            yield not_applicable(rule, subject, Text("No such moment arises."))

    σ_s = working.by_rule["steel_stress"].value
    yield grade_check(steel, subject, σ_s).unless(reasons_to_withhold)
    yield cracking_check(floor, subject, σ_s).unless(reasons_to_withhold)
    if floor.record.get("exposed") and steel.steel_class.is_special and steel.grade.waiver is not None:
        message = Text("The floor is exposed, yet the code's grade of concrete against cracking is waived.")
        yield Finding("exposed_with_waiver", message, rule=steel.grade.rule)


def _steel_check(steel: Steel, working: WorkingStresses) -> Check:
    if working.unreinforced:
        return _fail_for_lack_of_bars(steel.rule, working)
    stress = working.by_rule["steel_stress"]
    check = _stress_check(steel.rule, working.subject, stress, steel.allowable)
    if check.status == "not_assessed":
        # Whatever is missing, it cannot raise the limit above that of the steel's class.
        at_best = _stress_check(steel.rule, working.subject, stress, steel.best)
        return at_best if at_best.status == "fail" else check
    is_computed = bool(working.peaks)
    if is_computed and stress.value > steel.allowable_for_loads_alone:
        return check.unless([Text("the computed stress leaves out shrinkage and temperature")])
    return check


def _fail_for_lack_of_bars(rule: Rule, working: WorkingStresses) -> Check:
    """Fail the steel's check, naming the greatest moment that meets no bars."""
    peak = max(working.unreinforced, key=lambda peak: peak.moment.value)
    message = Text(
        "A moment of {moment} meets no {bars}. {where}",
        moment=peak.moment,
        bars=Text("bottom bars") if peak.stretch.sign == SAGGING else Text("top bars"),
        where=peak.where,
    )
    return requirement(rule, working.subject, False, message)


def _stress_check(rule: Rule, subject: str, stress: Stress, limit: Value) -> Check:
    """Compare a stress with its limit, and say where a computed one arises."""
    check = at_most(rule, subject, stress.value, limit)
    if stress.where is None:
        return check
    return replace(check, message=Text("{message} {where}", message=check.message, where=stress.where))

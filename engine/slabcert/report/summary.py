"""The first page: whether it passes, what governs, what may be used and what must be provided."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from slabcert.core import units
from slabcert.core.campaign import Campaign
from slabcert.core.checks import Check, Verdict, verdict_of
from slabcert.core.results import Evaluation, Fit, Result
from slabcert.core.rules import Rule
from slabcert.core.terms import Value, values_behind
from slabcert.core.text import Finding, Label, Subject, Text
from slabcert.evaluation.requests import REQUESTED_CHECKS
from slabcert.output import words
from slabcert.output.conditions import condition_paragraphs, joined_findings
from slabcert.report.check_lists import Alike, alike
from slabcert.report.shared import Shared, rule_content, shared
from slabcert.report.validity import Validity, is_of_a_deck_code, measured_materials, range_rules, validities

_MOST_COLUMNS = 6
_LONGEST_HEADINGS = 80
_MOST_DESIGNS = 4
_LOADS = (units.PRESSURE, units.FORCE, units.FORCE_PER_WIDTH)


@dataclass(frozen=True)
class Summary:
    """Each list has what several codes say alike only once."""

    # For each result: the check that governs each design that does not fail. Of many, only the worst.
    governing: Sequence[Sequence[Check]]
    # For each result with several designs: those of each verdict.
    designs: Sequence[Sequence[tuple[Verdict, Sequence[str]]]]
    failed: Sequence[Shared[Alike]]
    # Subjects that lack the same checks, with those checks' titles.
    not_assessed: Sequence[Shared[tuple[list[Subject], list[Text]]]]
    validity: Sequence[Shared[Validity]]
    range_rules: Sequence[Shared[Rule]]
    materials: Sequence[Text]
    # The ids of the rulesets under which a check on the tests does not pass.
    doubtful_tests: Sequence[str]
    changes: Sequence[Shared[Text]]
    options: Sequence[Shared[Text]]
    warnings: Sequence[Shared[Finding]]
    conditions: Sequence[Shared[tuple[str, Text]]]
    # The assumptions and notes, which a report with chapters prints in one of its own.
    remarks: Sequence[Shared[Finding]]


def summary_of(evaluation: Evaluation) -> Summary:
    campaign = evaluation.campaign
    results = evaluation.results
    designs = [design.id for design in campaign.data.records("designs")]

    def findings(*kinds: str) -> list[Shared[Finding]]:
        found = shared(
            results,
            lambda result: joined_findings((f for f in result.findings if f.kind in kinds), campaign),
            lambda finding: (finding.kind, finding.subject, str(finding.message)),
        )
        return sorted(found, key=lambda each: kinds.index(each.item.kind))

    return Summary(
        [_governing(result, designs, 1 if len(results) > 1 else _MOST_DESIGNS) for result in results],
        [_by_verdict(result, designs) for result in results],
        shared(results, _failed, lambda group: (group.check.id, *group.subjects, str(group.check.message))),
        shared(results, _not_assessed, lambda row: tuple(map(str, (*row[0], *row[1])))),
        shared(results, lambda result: validities(campaign.data, result), _said_of_validity),
        shared(results, range_rules, rule_content),
        measured_materials(campaign.data, results),
        [result.ruleset.id for result in results if _has_doubtful_tests(result, designs)],
        shared(results, lambda result: words.changes(result.ruleset)),
        shared(results, words.option_changes),
        findings("deviation", "warning"),
        shared(results, lambda result: _conditions(result, campaign), lambda own: (own[0], str(own[1]))),
        findings("assumption", "note"),
    )


def coefficient_tables(result: Result) -> list[tuple[list[Value], list[Fit]]]:
    """Neighbouring fits with the same coefficients share a table: its headings and its rows."""

    def headings(fit: Fit) -> list[tuple[str, str]]:
        return [(value.symbol, value.label) for value in fit.headline_values]

    groups = [list(fits) for _, fits in itertools.groupby(result.fits, headings)]
    return [(fits[0].headline_values, fits) for fits in groups]


def side_by_side(results: Sequence[Result]) -> list[tuple[Value, list[Value | None]]]:
    """If several codes of one method have a fit each: a row for each value, with that of every code."""
    methods = {result.ruleset.method for result in results}
    if len(results) == 1 or len(methods) > 1 or any(len(result.fits) != 1 for result in results):
        return []
    fits = [result.fits[0] for result in results]
    named = {name: fit[name] for fit in fits for name in fit.headline or fit.values}
    return [(value, [fit.values.get(name) for fit in fits]) for name, value in named.items()]


def is_too_wide(headings: Sequence[Value]) -> bool:
    """If so, the coefficients run on as a line."""
    return len(headings) > _MOST_COLUMNS or sum(len(value.label) for value in headings) > _LONGEST_HEADINGS


def _governing(result: Result, designs: Sequence[str], most: int) -> list[Check]:
    worst = _worst_on_a_load(result, designs, most)
    # That fire or vibration was checked at all is news to the reader.
    requested = alike([c for c in result.checks if c.id in REQUESTED_CHECKS and c.status == "pass"])
    return worst + [group.check for group in requested if group.check not in worst]


def _worst_on_a_load(result: Result, designs: Sequence[str], most: int) -> list[Check]:
    """A dimension at its minimum has a utilisation of 1 too, so only checks on a load are taken."""
    loaded = [check for check in result.checks if check.utilisation is not None and _is_on_a_load(check)]
    # A design that is only incomplete has its line too, unless one line must speak for many.
    unmet = ("fail", "not_assessed") if len(designs) > most else ("fail",)
    unmet_subjects = {check.subject for check in result.checks if check.status in unmet}
    of_designs = [check for check in loaded if check.subject in designs]
    if of_designs:
        worst = _worst_of_each_subject([check for check in of_designs if check.subject not in unmet_subjects])
        return worst if len(worst) <= most else [max(worst, key=_use)]
    if is_of_a_deck_code(result) or unmet_subjects or not loaded:
        return []
    # An old floor is one whole, whatever its checks' subjects are.
    return [max(loaded, key=_use)]


def _worst_of_each_subject(checks: Sequence[Check]) -> list[Check]:
    by_subject: dict[str, list[Check]] = {}
    for check in checks:
        by_subject.setdefault(check.subject, []).append(check)
    return [max(own, key=_use) for own in by_subject.values()]


def _use(check: Check) -> float:
    return check.utilisation or 0


def _is_on_a_load(check: Check) -> bool:
    return any(value.unit in _LOADS for value in values_behind(check.sides))


def _failed(result: Result) -> list[Alike]:
    failed = alike([check for check in result.checks if check.status == "fail"])
    return sorted(failed, key=lambda group: -_use(group.check))


def _by_verdict(result: Result, designs: Sequence[str]) -> list[tuple[Verdict, list[str]]]:
    checks: dict[str, list[Check]] = {design: [] for design in designs}
    for check in result.checks:
        checks.get(check.subject, []).append(check)
    by_verdict: dict[Verdict, list[str]] = {"fail": [], "incomplete": [], "pass": []}
    for design, own in checks.items():
        by_verdict[verdict_of(own)] += [design] if own else []
    return [(verdict, named) for verdict, named in by_verdict.items() if named and len(designs) > 1]


def _not_assessed(result: Result) -> list[tuple[list[Subject], list[Text]]]:
    lacking: dict[str, dict[str, Text]] = {}
    for check in result.checks:
        if check.status == "not_assessed":
            name = _name_of_unassessed(check)
            lacking.setdefault(check.subject, {})[str(name)] = name
    rows: dict[tuple[str, ...], tuple[list[Subject], list[Text]]] = {}
    for subject, names in lacking.items():
        rows.setdefault(tuple(names), ([], list(names.values())))[0].append(Subject(subject))
    return list(rows.values())


def _name_of_unassessed(check: Check) -> Text:
    """The title of the check on the range would read as if the design were inside it."""
    return (
        Text("Not shown to be inside the tested range")
        if check.id == "tested_range"
        else Label(check.rule.title)
    )


def _has_doubtful_tests(result: Result, designs: Sequence[str]) -> bool:
    unmet = [check for check in result.checks if check.status in ("fail", "not_assessed")]
    return any(fit.specimens for fit in result.fits) and any(check.subject not in designs for check in unmet)


def _said_of_validity(validity: Validity) -> str:
    return str(Text("{items}", items=[validity.title, *validity.ranges]))


def _conditions(result: Result, campaign: Campaign) -> Iterator[tuple[str, Text]]:
    for subject, sentences in condition_paragraphs(result.findings, campaign):
        yield from ((subject, sentence) for sentence in sentences)

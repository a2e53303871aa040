"""The conditions, warnings and assumptions of a catalogue, each said once."""

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from slabcert.core import units
from slabcert.core.results import Result
from slabcert.core.terms import Value, assumptions_of, values_behind
from slabcert.core.text import Finding, Label, Text
from slabcert.evaluation.limits import MESHES
from slabcert.evaluation.trials import is_of_the_sheet
from slabcert.tables.catalogue import Row, Table

_MOST_FIGURES = 6
_OTHER_SHEET = re.compile(r"\.other_sheets\[.*?\]")
# A finding in one cell: its row, its column, and the finding.
_Case = tuple[Row, int, Finding]


def chapter_remarks(chapter: Sequence[Table], notes: Sequence[Finding]) -> Iterator[Finding]:
    """Yield what concerns the tests, and what every table assumes. `notes` come from reading the input."""
    on_tests = [table for table in chapter if table.kind != "unpropped_span"]
    marked = {f.id for table in on_tests for limit in table.limits for f in limit.series_findings}
    about_tests = [*notes, *(f for table in on_tests for f in _about_the_tests(table.result))]
    for finding in _once(about_tests):
        is_marked = finding.id in marked
        yield replace(finding, message=Text("† {note}", note=finding.message)) if is_marked else finding
    yield from _shared_assumptions(chapter)


def table_remarks(table: Table, chapter: Sequence[Table]) -> Iterator[Finding]:
    """Yield a table's conditions, then its warnings, what it could not assess, and what it alone assumes."""
    cases: dict[tuple[str, str, str], list[_Case]] = {}
    for row in table.rows:
        for column, limit in enumerate(row.limits):
            for finding in limit.findings:
                key = (finding.kind, finding.id, finding.message.template)
                cases.setdefault(key, []).append((row, column, finding))
    for alike in sorted(cases.values(), key=lambda alike: alike[0][2].kind != "condition"):
        finding = alike[0][2]
        is_condition = finding.kind == "condition"
        message = _with_its_rows(_condition(alike), alike, table) if is_condition else _warning(alike)
        yield replace(finding, message=message)
    yield from _unassessed(table)
    shared = set(map(_identity, _shared_assumptions(chapter)))
    yield from (finding for finding in _assumptions(table) if _identity(finding) not in shared)


def _condition(cases: Sequence[_Case]) -> Text:
    """One sentence for all the cells. A figure that varies is given in a way that leaves none out."""
    finding = cases[0][2]
    slots = dict(finding.message.slots)
    # The cells of a row mostly share one message.
    messages = dict.fromkeys((row.depth, other.message) for row, _, other in cases)
    for name in slots:
        slots[name] = _varying([(depth, message.slots[name]) for depth, message in messages])
    if finding.id in MESHES and "area" in slots:
        slots["area"] = Text("the tabulated area")
    return type(finding.message)(finding.message.template, **slots)


def _with_its_rows(condition: Text, cases: Sequence[_Case], table: Table) -> Text:
    """Name the depths and the sheets of a condition that some rows with a figure are free of."""
    own = [row for row, _, _ in cases]
    with_figures = [row for row in table.rows if any(limit.value is not None for limit in row.limits)]
    places = []
    if sheets := _some_of(
        {row.thickness.value for row in own}, {row.thickness.value for row in with_figures}
    ):
        places.append(Text("$t$ = {t}", t=sheets))
    if depths := _some_of({row.depth.value for row in own}, {row.depth.value for row in with_figures}):
        places.append(Text("$h$ = {depth}", depth=depths))
    return Text("At {rows}: {condition}", rows=places, condition=condition) if places else condition


def _some_of(some: set[float], every: set[float]) -> list[Value | Text]:
    """Some lengths in order, with three or more neighbours as a range. Nothing if they are all there are."""
    if some >= every:
        return []
    named: list[Value | Text] = []
    for is_among, run in itertools.groupby(sorted(every), some.__contains__):
        lengths = [Value(length, units.LENGTH) for length in run if is_among]
        named += [Text("{low} to {high}", low=lengths[0], high=lengths[-1])] if len(lengths) > 2 else lengths
    return named


def _varying(by_depth: Sequence[tuple[Value, object]]) -> object:
    """A slot's one value; or its value at each depth; or else its range."""
    slots = {_key(slot): slot for _, slot in by_depth}
    if len(slots) == 1:
        return by_depth[0][1]
    pairs = {(depth.value, _key(slot)): (depth, slot) for depth, slot in by_depth}
    in_order = sorted(pairs.values(), key=lambda pair: pair[0].value)
    if len(pairs) == len({depth for depth, _ in pairs}) and len(slots) <= _MOST_FIGURES:
        groups = itertools.groupby(in_order, lambda pair: _key(pair[1]))
        return [_at_depths(list(group)) for _, group in groups]
    values = [slot for slot in slots.values() if isinstance(slot, Value)]
    if len(values) < len(slots):
        return list(slots.values())
    values.sort(key=lambda value: value.value)
    return Text("{low} to {high} (a check of the slab gives its own figure)", low=values[0], high=values[-1])


def _at_depths(group: Sequence[tuple[Value, object]]) -> Text:
    first, slot = group[0]
    if len(group) == 1:
        return Text("{value} at $h$ = {depth}", value=slot, depth=first)
    return Text("{value} at $h$ = {depth} to {deepest}", value=slot, depth=first, deepest=group[-1][0])


def _key(slot: object) -> object:
    return f"{slot.value:.9g}" if isinstance(slot, Value) else str(Text("{value}", value=slot))


def _warning(cases: Sequence[_Case]) -> Text:
    row, _, finding = cases[0]
    return Text(
        "† In {n} of the cells, as at $t$ = {t}, $h$ = {depth}: {message}",
        n=len({(id(own), column) for own, column, _ in cases}),
        t=row.thickness,
        depth=row.depth,
        message=finding.message,
    )


def _unassessed(table: Table) -> Iterator[Finding]:
    missing: dict[str, dict[str, None]] = {}
    reasons: dict[str, Text] = {}
    cells: Counter[str] = Counter()
    for limit in table.limits:
        cells.update({check.rule.title for check in limit.unassessed})
        for check in limit.unassessed:
            keys = (key.replace("designs[]", f"designs[{table.variant.design.id}]") for key in check.missing)
            missing.setdefault(check.rule.title, {}).update(dict.fromkeys(keys))
            if not check.missing:
                reasons.setdefault(check.rule.title, check.message)
    for title, lacked in missing.items():
        message = Text(
            "{check} is not assessed in {n} of the {total} cells.",
            check=Label(title),
            n=cells[title],
            total=len(table.limits),
        )
        if lacked:
            message = Text("{note} Not given: {keys}.", note=message, keys=_without_repeats(list(lacked)))
        if title in reasons:
            message = Text("{note} For one of them: {reason}", note=message, reason=reasons[title])
        yield Finding("not_assessed", message)


def _without_repeats(keys: Sequence[str]) -> list[str]:
    """A property that the deck itself lacks is not named again for each of its other sheets."""
    return [key for key in keys if not _OTHER_SHEET.search(key) or _OTHER_SHEET.sub("", key) not in keys]


def _about_the_tests(result: Result) -> Iterator[Finding]:
    for check in result.checks:
        if not _is_of_a_sample(check.subject) and check.status in ("fail", "not_assessed"):
            message = Text("{name}: {value}", name=Label(check.rule.title), value=check.message)
            yield Finding(check.id, message, check.subject)
    for finding in result.findings:
        subjects = [subject for subject in finding.subject.split(", ") if not _is_of_a_sample(subject)]
        if subjects:
            yield replace(finding, subject=", ".join(subjects))


def _assumptions(table: Table) -> list[Finding]:
    result = table.result
    findings = [f for f in result.findings if any(map(_is_of_a_sample, f.subject.split(", ")))]
    if table.kind == "unpropped_span":
        sides = [side for check in result.checks if is_of_the_sheet(check) for side in check.sides]
        behind = assumptions_of(values_behind(sides))
        findings = [*filter(is_of_the_sheet, findings), *behind]
    findings += table.assumptions
    return _once(replace(finding, subject="") for finding in findings if finding.kind == "assumption")


def _shared_assumptions(chapter: Sequence[Table]) -> list[Finding]:
    first, *others = map(_assumptions, chapter)
    theirs = [set(map(_identity, findings)) for findings in others]
    return [finding for finding in first if all(_identity(finding) in own for own in theirs)]


def _is_of_a_sample(subject: str) -> bool:
    return subject.startswith("#") and subject[1:].isdigit()


def _identity(finding: Finding) -> tuple[str, str, str]:
    return finding.id, finding.subject, str(finding.message)


def _once(findings: Iterable[Finding]) -> list[Finding]:
    return list({_identity(finding): finding for finding in findings}.values())

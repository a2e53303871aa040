"""The one place that decides whether a design may pass on the strength of tests."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from slabcert.composite.coverage import deeper_than_tested, reasons_to_withhold, with_range_finding
from slabcert.composite.deck_code import DeckCode
from slabcert.composite.detailing import detailing
from slabcert.composite.extent import Extent
from slabcert.composite.family import WHOLE_SERIES, Family, serving
from slabcert.composite.fire import FireDesign
from slabcert.composite.floor_exhibits import envelope_table, floor_conditions
from slabcert.composite.left_out import LeftOut
from slabcert.composite.loading import LoadCase, load_cases
from slabcert.composite.parts import load_findings, parts_of
from slabcert.composite.profile.remarks import profile_findings
from slabcert.composite.slab import Slab
from slabcert.composite.specimens import all_specimens
from slabcert.composite.validity import Assessment, assess
from slabcert.composite.vibration import frequency_items
from slabcert.composite.weakest import Failure, WeakestTests, shear_carried
from slabcert.composite.worst_part import joined
from slabcert.core import units
from slabcert.core.checks import SERIES, Check, most_critical, not_assessed
from slabcert.core.hooks import Item
from slabcert.core.terms import Term, Value, exceeds
from slabcert.core.text import Finding, Text

_NO_RANGE = Text("The tests give no line, so they cover no design.")
_TestChecks = tuple[list[Check], list[list[Check]]]


def verify_deck(code: DeckCode) -> Iterator[Item]:
    """A deck code's whole `verify` hook: the checks on the tests, then those of each design.

    Longitudinal shear takes the worst load case. It cannot pass unless its families conform, its design
    is inside their range, and no specimen puts the code's model in doubt. It may not exceed what a like
    specimen carried. A slab that is deeper, weaker or on a thicker sheet than tested gets a warning.

    A design is checked span by span, and with its alternative loads in place of the uniform imposed load.
    Each check reports the worst of these. Mesh, bearing and aggregate follow, if the ruleset has their rules,
    and then fire and vibration.
    """
    verification = _Verification(code)
    yield from profile_findings(code.context.data.record("deck"))
    yield from verification.series_items()
    for design in code.designs:
        parts = parts_of(design)
        cold = [*joined([(part, verification.design_items(part.slab)) for part in parts]), *detailing(design)]
        yield from cold
        yield from verification.fire_and_vibration(design, [part.slab for part in parts], cold)
        yield from load_findings(design)
        floors = list(dict.fromkeys(part.floor for part in parts if part.floor))
        if floors:
            yield from floor_conditions(design, floors, code.combinations(design))
            as_checked = code.longitudinal_shear_combinations(design) or code.combinations(design)
            yield from envelope_table(design, floors, as_checked)


class _Verification:
    def __init__(self, code: DeckCode) -> None:
        self.code = code
        specimens = all_specimens(code.context)
        self.common, own = self._checks_on_the_tests() if specimens else ([], [[] for _ in code.families])
        self.own = dict(zip(code.families, own, strict=True))
        self.extents = {
            family: Extent(family, code.covers_deeper_slabs)
            for family in code.families
            if family.specimens or family.declaration is not None
        }
        self.left_out = LeftOut(code, specimens)

        discarded = {s.id for family in code.families for s in code.discarded(family)}
        set_aside = [s for s in specimens if s.id in discarded or "excluded" in s.record]
        self.set_aside = [Failure(s) for s in set_aside]
        self.weakest = WeakestTests([s for s in specimens if s not in set_aside])
        self._unrelated: dict[tuple[Family, ...], frozenset[str]] = {}

    def _checks_on_the_tests(self) -> _TestChecks:
        """Return the common checks, and each family's own. A table keeps them from trial to trial."""
        context = self.code.context
        memory = {} if context.memory is None else context.memory
        # A code may check a segment only if a design names it.
        segments = frozenset(design.get("segment") for design in context.data.records("designs"))
        key = ("checks on the tests", segments)
        if key not in memory:
            common = list(self.code.common_checks())
            memory[key] = common, [list(self._series_checks(family)) for family in self.code.families]
        checks: _TestChecks = memory[key]
        return checks

    def _series_checks(self, family: Family) -> Iterator[Check]:
        for check in self.code.series_checks(family):
            yield replace(check, subject=family.subject) if check.subject == SERIES else check

    def _checks_behind(self, families: Sequence[Family]) -> list[Check]:
        return [*self.common, *(check for family in families for check in self.own[family])]

    def series_items(self) -> Iterator[Item]:
        if len(self.code.families) > 1:
            self.code.rules.cite("families")
        # Families may share a check, which is listed once.
        yield from {id(check): check for checks in self.own.values() for check in checks}.values()
        yield from self.common
        yield from self.left_out.evidence()

    def design_items(self, slab: Slab) -> Iterator[Item]:
        yield from slab.findings()
        families = self.code.families_for(slab)
        # A cantilever hangs from its top bars, and asks nothing of the bond with the sheet.
        on_the_bond = () if slab.member.is_cantilever else self._longitudinal_shear(slab, families)
        for item in (*on_the_bond, *self.code.design_checks(slab)):
            if isinstance(item, Check):
                item = item.unless(self._model_doubts(slab, item.id, families))
            yield item

    def fire_and_vibration(
        self, design: Slab, members: Sequence[Slab], cold: Sequence[Item]
    ) -> Iterator[Item]:
        items: list[Item] = []
        if "fire" in design.record:
            cold_checks = [item for item in cold if isinstance(item, Check)]
            items += self.code.fire_checks(FireDesign(design, members, cold_checks))
        # A table prints no frequency, so it works one out only to check it.
        if "least_frequency" in design.record or design.context.memory is None:
            items += frequency_items(design, members, self.code.dynamic_modulus(design))
        for item in items:
            yield item.unless(self._model_doubts(design, item.id, ())) if isinstance(item, Check) else item

    def _model_doubts(self, slab: Slab, check_id: str, families: Sequence[Family]) -> list[Text]:
        reasons = self.left_out.reasons_to_withhold(check_id, families)
        if check_id in self.code.depend_on_concrete_type and slab.casting.type_contradicts_density:
            reasons.append(Text("the concrete's type and its density disagree"))
        return reasons

    def _longitudinal_shear(self, slab: Slab, families: Sequence[Family]) -> Iterator[Item]:
        combinations = self.code.combinations(slab)
        for_the_line = self.code.longitudinal_shear_combinations(slab)
        self.code.context.load_factors[slab.id] = for_the_line or combinations
        factored = _cases_of(slab, combinations)
        cases = factored if for_the_line is None else _cases_of(slab, for_the_line)
        series = self._checks_behind(families)
        own = self._assess(slab, families, cases)
        by_segment = self._other_segments(slab, families, cases)
        used = (*families, *(family for others, _ in by_segment for family in others))

        check = own.check.unless(reasons_to_withhold(series, own.coverage))
        yield replace(check, unrelated=self._unrelated_to(used))
        if own.check.status == "pass":
            yield from self._weakest_test(slab, factored)
            yield from self._set_aside_warnings(slab, factored)
        yield from with_range_finding(own.coverage)
        for others, other in by_segment:
            check = other.check.unless(reasons_to_withhold(series, other.coverage))
            message = Text("Segment {name}: {message}", name=others[0].segment, message=check.message)
            yield replace(check, rule=self.code.rules["segment_shear"], message=message)
        yield from own.findings
        yield from self._beyond_the_tests(slab, families)

    def _assess(
        self, slab: Slab, families: Sequence[Family], cases: Sequence[LoadCase], at_any_depth: bool = False
    ) -> Assessment:
        has_basis = all(family in self.extents for family in families)
        line = self.code.line_for(slab, families) if has_basis else None
        if line is not None:
            extents = {family: self.extents[family] for family in families}
            return assess(self.code, slab, extents, line, cases, at_any_depth)
        series = self._checks_behind(families)
        missing = [key for check in series if check.id == "shear_spans" for key in check.missing]
        why = missing or Text("No line could be fitted to the tests.")
        return Assessment(
            not_assessed(self.code.rules["longitudinal_shear"], slab.id, why),
            not_assessed(self.code.rules["tested_range"], slab.id, missing or _NO_RANGE),
        )

    def _other_segments(
        self, slab: Slab, own: Sequence[Family], cases: Sequence[LoadCase]
    ) -> list[tuple[list[Family], Assessment]]:
        """The segments that the slab must satisfy too, since its own line may rest on slabs less like it."""
        segments = dict.fromkeys(family.segment for family in self.code.families)
        is_named = own[0].segment != WHOLE_SERIES
        gaps = [self._depth_gap(slab, own)] if is_named else []
        if gaps == [0] and not self.code.checks_other_segments:
            return []
        covering = []
        for segment in segments:
            if segment in (WHOLE_SERIES, own[0].segment):
                continue
            families = serving(self.code.families, slab, segment)
            assessment = self._assess(slab, families, cases, at_any_depth=True)
            if assessment.coverage.status == "pass" and assessment.check.sides:
                covering.append((families, assessment))
        gaps += [self._depth_gap(slab, families) for families, _ in covering]
        return [each for each in covering if self._depth_gap(slab, each[0]) in _nearest(gaps)]

    def _depth_gap(self, slab: Slab, families: Sequence[Family]) -> float:
        gaps = [self.extents[family].depth_gap(slab) for family in families if family in self.extents]
        return min(gaps, key=abs, default=0)

    def _weakest_test(self, slab: Slab, cases: Sequence[LoadCase]) -> Iterator[Check]:
        N_a = self.code.anchor_force(slab)
        checks = [c for case in cases for c in self.weakest.exceeded(slab, case.beam.shear, case.L_s, N_a)]
        if checks:
            yield most_critical(checks)

    def _set_aside_warnings(self, slab: Slab, cases: Sequence[LoadCase]) -> Iterator[Finding]:
        N_a = self.code.anchor_force(slab) if self.set_aside else None
        for failure in self.set_aside:
            if failure.missing or not failure.is_like(slab):
                continue
            for case in cases:
                carried = shear_carried(slab, Value(failure.stress_at(case.L_s.value)), case.L_s, N_a).value
                if exceeds(case.beam.shear.value, carried):
                    message = Text(
                        "The design shear, {shear}, is more than specimen {id} shows to be possible, "
                        "{carried}. The design relies on that specimen being left out.",
                        shear=case.beam.shear,
                        id=failure.specimen.id,
                        carried=Value(carried, units.FORCE_PER_WIDTH),
                    )
                    yield Finding(
                        "excluded_specimen_weaker", message, slab.id, rule=slab.rules["weakest_test"]
                    )
                    break

    def _beyond_the_tests(self, slab: Slab, families: Sequence[Family]) -> Iterator[Finding]:
        if self.code.covers_deeper_slabs:
            for family in families:
                yield from deeper_than_tested(slab, family.specimens)
        thickest = families[-1].sheet
        if self.code.credits_thicker_sheets and slab.sheet.gauge > thickest.gauge:
            message = Text(
                "The sheet is thicker than any that the coefficients are for ({thickness}). Its greater "
                "area is taken to add resistance, which no test shows.",
                thickness=thickest["thickness"],
            )
            yield Finding("thicker_than_tested", message, slab.id, rule=slab.rules["families"])
        if slab.lightweight and families[0].declaration is not None:
            message = Text("The declared coefficients must come from tests of a like lightweight concrete.")
            yield Finding("lightweight_tests", message, slab.id, "condition", slab.rules["lightweight_tests"])

    def _unrelated_to(self, used: tuple[Family, ...]) -> frozenset[str]:
        """The subjects of the families and specimens that a design does not rest on."""
        if used not in self._unrelated:
            everything = {subject for family in self.code.families for subject in _subjects(family)}
            related = {subject for family in used for subject in _subjects(family)}
            self._unrelated[used] = frozenset(everything - related - {SERIES, ""})
        return self._unrelated[used]


def _cases_of(slab: Slab, combinations: Sequence[tuple[Term, Term | None]]) -> list[LoadCase]:
    return [case for factors in combinations for case in load_cases(slab, *factors)]


def _subjects(family: Family) -> list[str]:
    return [family.id, family.segment, *(s.id for s in (*family.specimens, *family.left_out))]


def _nearest(gaps: Sequence[float]) -> list[float]:
    """Of the gaps in depth to some segments: none, if any is as deep, or else the least on each side."""
    if 0 in gaps:
        return [0]
    shallower = [gap for gap in gaps if gap > 0]
    deeper = [gap for gap in gaps if gap < 0]
    return [min(side, key=abs) for side in (shallower, deeper) if side]

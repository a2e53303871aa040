"""The analysis of a whole floor: each effect at its worst, under any pattern of one combination's loads."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property

from slabcert.composite.beam import Beam
from slabcert.composite.redistribution import kept_share
from slabcert.composite.slab import Slab
from slabcert.composite.statics import Load, Patterns, Response
from slabcert.core import units
from slabcert.core.citations import Citation
from slabcert.core.terms import Term, Value, missing_from
from slabcert.core.text import Text

# The hogging region is measured in steps of this share of a span, and rounded up.
_HOGGING_STEPS = 50


class PlacedValue(Value):
    """A named step that knows where on the floor it arises, and under which loads."""

    __slots__ = ("place",)

    def __init__(
        self, term: Term, symbol: str, unit: units.Unit, label: str, rule: Citation, place: Text
    ) -> None:
        super().__init__(term.value, unit, symbol, label, rule=rule, expression=term, missing=term.missing)
        self.place = place


class FloorAnalysis:
    """A floor under γ_G × permanent + γ_Q × imposed load. `members` has a Slab for each span and cantilever.

    Self-weight and finishes are on every member. The uniform imposed load and the walls of each member, and
    each concentrated load, are present only where they add to an effect.
    """

    def __init__(
        self, members: Sequence[Slab], γ_G: Term | None, γ_Q: Term | None, spread: str, self_weight: bool
    ) -> None:
        first = members[0]
        self._members = members
        self._layout = first.layout
        self._rule = first.rules["floor_analysis"]
        self._as_simple_spans = first.as_simple_spans
        self._δ_r = None if first.as_simple_spans else kept_share(first.design, first.rules)
        self._loaded = [
            slab.simple_beam(γ_G, γ_Q, spread=spread, self_weight=self_weight) for slab in members
        ]
        self._permanent = [
            slab.loads.uniform(γ_G, None, self_weight=self_weight, walls=False) for slab in members
        ]
        loads = [load for beam in self._loaded for load in (beam.w, *(F for F, _ in beam.loads))]
        self.known = all(load.known for load in loads)
        self._unknown = Term(math.nan, missing=missing_from(*loads))

    def hogs_at(self, node: int) -> bool:
        """Return whether the analysis has a moment at a node: at a cantilever's root, or an inner support."""
        return hogs_at(self._members, node)

    def sagging(self, member: int) -> Value:
        """Return a member's greatest sagging moment, before redistribution or after it."""
        if not self.known:
            return self._unknown.named("M_Ed", units.MOMENT_PER_WIDTH, "Sagging moment")
        peaks = [patterns.peak(member, Response.moment) for patterns in self.elastic_and_redistributed]
        case, x = max(peaks, key=lambda peak: peak[0].moment(member, peak[1]))
        M = self._moment_in(case, member, x) if case.moment(member, x) > 0 else Value(0)
        place = self._place(self._layout.members[member].name, case)
        return PlacedValue(M, "M_Ed", units.MOMENT_PER_WIDTH, "Sagging moment", self._rule, place)

    def sagging_at_a_support(self, member: int) -> Value | None:
        """Return the greatest sagging moment at either end of a member, if there can be any."""
        if not self.known:
            return None
        M = max(self._sagging_at(node) for node in (member, member + 1))
        return Value(M, units.MOMENT_PER_WIDTH, "M_sup") if M > 0 else None

    def hogging(self, node: int) -> Value:
        """Return the greatest hogging moment at a support, after any redistribution."""
        if not self.known:
            return self._unknown.named("M_Ed,hog", units.MOMENT_PER_WIDTH, "Hogging moment")
        case = self._elastic.worst(lambda response: -response.moments[node])
        M: Term = Value(max(0, -case.moments[node]), units.MOMENT_PER_WIDTH, "M_el")
        if self._δ_r is not None and self._is_inner(node):
            M = self._δ_r * M
        place = self._place(self._layout.support_name(node), case)
        return PlacedValue(M, "M_Ed,hog", units.MOMENT_PER_WIDTH, "Hogging moment", self._rule, place)

    def shear(self, member: int, node: int) -> Value:
        """Return the greatest shear at the end of a member, before redistribution or after it."""
        if not self.known:
            return self._unknown.named("V_Ed,c", units.FORCE_PER_WIDTH, "Shear at the support")
        beside = Response.shear_right_of if node == member else Response.shear_left_of
        case = self._case_of_greatest_size(lambda response: beside(response, node))
        V = abs(Value(beside(case, node), units.FORCE_PER_WIDTH, "V_el"))
        place = self._place(self._layout.support_name(node), case)
        return PlacedValue(V, "V_Ed,c", units.FORCE_PER_WIDTH, "Shear at the support", self._rule, place)

    def deflection(self, member: int, E: Value, I: Value) -> Term:
        """Return a member's greatest downward deflection, with no redistribution."""
        if not self.known:
            return self._unknown / (E * I)
        case, x = self._elastic.peak(member, Response.deflection)
        return Value(max(0, case.deflection(member, x)), symbol="EIδ", rule=self._rule) / (E * I)

    def greatest_reaction(self, node: int) -> float:
        return max(own.greatest(lambda case: case.reaction(node)) for own in self.elastic_and_redistributed)

    def uplift(self, node: int) -> float:
        """Return the greatest force with which a support must hold the slab down. It is negative if none."""
        return max(own.greatest(lambda case: -case.reaction(node)) for own in self.elastic_and_redistributed)

    def hogging_reach(self, member: int, node: int) -> float:
        """Return how far from one of its supports a span may hog, in mm."""
        L = self._loaded[member].L.value
        for step in range(_HOGGING_STEPS):
            distance = L * step / _HOGGING_STEPS
            if not self._may_hog(member, distance if node == member else L - distance):
                return distance
        return L

    def _sagging_at(self, node: int) -> float:
        return max(own.greatest(lambda case: case.moments[node]) for own in self.elastic_and_redistributed)

    def _may_hog(self, member: int, x: float) -> bool:
        return self._elastic.greatest(lambda case: -case.moment(member, x)) > 0

    def _is_inner(self, node: int) -> bool:
        return node in self._layout.strip().supports[1:-1]

    @cached_property
    def _uniform_loads(self) -> list[Load]:
        """The uniform load that each member may carry beyond its self-weight and finishes."""
        pairs = zip(self._loaded, self._permanent, strict=True)
        return [_all_along(i, beam.w.value - g.value, beam) for i, (beam, g) in enumerate(pairs)]

    def _patterns(self, kept: float) -> Patterns:
        fixed = [_all_along(i, g.value, self._loaded[i]) for i, g in enumerate(self._permanent)]
        optional = [load for load in self._uniform_loads if load.force > 0]
        for member, beam in enumerate(self._loaded):
            optional += [_concentrated(member, F, a) for F, a in beam.loads]
        return Patterns(self._layout.strip(kept), fixed, optional)

    @cached_property
    def _elastic(self) -> Patterns:
        return self._patterns(0 if self._as_simple_spans else 1)

    @cached_property
    def elastic_and_redistributed(self) -> list[Patterns]:
        """Bars that are stronger than they need be do not yield, so the elastic effects can still arise."""
        if self._δ_r is None:
            return [self._elastic]
        return [self._elastic, self._patterns(self._δ_r.value)]

    def _case_of_greatest_size(self, effect: Callable[[Response], float]) -> Response:
        cases = []
        for patterns in self.elastic_and_redistributed:
            cases.append(patterns.worst(effect))
            cases.append(patterns.worst(lambda response: -effect(response)))
        return max(cases, key=lambda case: abs(effect(case)))

    def _moment_in(self, case: Response, member: int, place: float) -> Term:
        """The moment as it is worked by hand: that of a simple span, and a share of each end's."""
        loaded = self._loaded[member]
        present = case.loads[member]
        w = loaded.w if self._uniform_loads[member] in present else self._permanent[member]
        loads = [(F, a) for F, a in loaded.loads if _concentrated(member, F, a) in present]
        L = loaded.L
        x = Value(place, units.LENGTH, "x")
        M_A = Value(-case.moments[member], units.MOMENT_PER_WIDTH, "M_A")
        M_B = Value(-case.moments[member + 1], units.MOMENT_PER_WIDTH, "M_B")
        return Beam(L, w, loads).moment_at(x) - M_A * (L - x) / L - M_B * x / L

    def _place(self, name: Text, case: Response) -> Text:
        loaded = [
            member.name
            for member, load in zip(self._layout.members, self._uniform_loads, strict=True)
            if load.force > 0 and load in case.loads[member.index]
        ]
        return Text("{place} (loaded: {members})", place=name, members=loaded) if loaded else name


def hogs_at(members: Sequence[Slab], node: int) -> bool:
    """Return whether a floor hogs at a node: at a cantilever's root, or a continuous inner support."""
    if node in (0, len(members)):
        return False
    first = members[0]
    return not (first.as_simple_spans and node in first.layout.strip().supports[1:-1])


def _all_along(member: int, w: float, beam: Beam) -> Load:
    return Load(member, w * beam.L.value, 0, beam.L.value)


def _concentrated(member: int, F: Value, a: Value) -> Load:
    return Load(member, F.value, a.value, a.value)

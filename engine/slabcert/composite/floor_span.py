"""A span or cantilever whose moments, shears and deflection come from the analysis of its whole floor."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from slabcert.composite.beam import Beam
from slabcert.composite.floor import FloorAnalysis, hogs_at
from slabcert.composite.slab import Slab
from slabcert.core.terms import Term, Value


class Floor:
    """The members of one floor, from the left, and its analysis under each combination that is asked for."""

    def __init__(self, members: Sequence[Slab]) -> None:
        self.members = members
        self._analyses: dict[object, FloorAnalysis] = {}

    def analysis(
        self, γ_G: Term | None, γ_Q: Term | None, spread: str = "bending", self_weight: bool = True
    ) -> FloorAnalysis:
        if not any(slab.loads.have_effective_widths for slab in self.members):
            spread = "bending"
        case = (γ_G, γ_Q, spread, self_weight)
        if case not in self._analyses:
            self._analyses[case] = FloorAnalysis(self.members, γ_G, γ_Q, spread, self_weight)
        return self._analyses[case]


class FloorSpan(Slab):
    """A member that hogs over at least one of its supports."""

    def __init__(self, floor: Floor, alone: Slab) -> None:
        super().__init__(alone.context, alone.record, design=alone.design, member=alone.member)
        self._floor = floor

    @property
    def continuous(self) -> bool:
        return True

    def beam(
        self,
        γ_G: Term | None,
        γ_Q: Term | None,
        *,
        spread: Literal["bending", "shear"] = "bending",
        self_weight: bool = True,
    ) -> Beam:
        simple = self.simple_beam(γ_G, γ_Q, spread=spread, self_weight=self_weight)
        analysis = self._floor.analysis(γ_G, γ_Q, spread, self_weight)
        return _FloorBeam(
            simple.L,
            simple.w,
            simple.loads,
            simple.uniform_is_permanent,
            analysis=analysis,
            member=self.member.index,
        )

    def vertical_shear(self, γ_G: Term | None, γ_Q: Term | None) -> Value:
        analysis = self._floor.analysis(γ_G, γ_Q, "shear")
        return _greatest([analysis.shear(self.member.index, node) for node in self._supported_nodes])

    def supports(self, γ_G: Term, γ_Q: Term | None, A_p: Term) -> Iterator[tuple[Value, Value, Term]]:
        analysis = self._floor.analysis(γ_G, γ_Q, "shear")
        for node in self._supported_nodes:
            V = analysis.shear(self.member.index, node)
            if analysis.hogs_at(node):
                yield V, self.d_h, self.record.record("top_bars")["area"]
            else:
                yield V, self.d, A_p

    @property
    def hogs_at_supports(self) -> list[bool]:
        return [hogs_at(self._floor.members, node) for node in self._supported_nodes]

    @property
    def _supported_nodes(self) -> list[int]:
        ends = (self.member.index, self.member.index + 1)
        return [node for node in ends if node in self.layout.strip().supports]


@dataclass(frozen=True)
class _FloorBeam(Beam):
    """`shear` and `moment_at` stay those of a simple span, which longitudinal shear takes."""

    analysis: FloorAnalysis = field(kw_only=True)
    member: int = field(kw_only=True)

    @property
    def as_simple_span(self) -> Beam:
        return Beam(self.L, self.w, self.loads, self.uniform_is_permanent)

    @cached_property
    def moment(self) -> Value:
        return self.analysis.sagging(self.member)

    @property
    def sagging_at_a_support(self) -> Value | None:
        return self.analysis.sagging_at_a_support(self.member)

    @cached_property
    def hogging(self) -> Value:
        ends = (self.member, self.member + 1)
        return _greatest([self.analysis.hogging(node) for node in ends if self.analysis.hogs_at(node)])

    def deflection(self, E: Value, I: Value) -> Term:
        return self.analysis.deflection(self.member, E, I)


def _greatest(effects: Sequence[Value]) -> Value:
    """The effects of one analysis are all known or all unknown."""
    return max(effects, key=lambda effect: effect.value)

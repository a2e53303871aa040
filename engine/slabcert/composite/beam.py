"""Statics of a strip of unit width on one simple span."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from slabcert.core import units
from slabcert.core.terms import Term, Value, maximum

_GOLDEN = (math.sqrt(5) - 1) / 2
# Enough to narrow a range to about 1e-11 of itself.
_SEARCH_STEPS = 52


@dataclass(frozen=True)
class Beam:
    """A strip of unit width on a simple span L, under the uniform load w.

    Each of `loads` is a force F for a unit width, and its distance a from the left support.
    """

    L: Value
    w: Value
    loads: Sequence[tuple[Value, Value]] = ()
    # Whether `w` holds no imposed load.
    uniform_is_permanent: bool = False

    @property
    def as_simple_span(self) -> Beam:
        """The same span under the same loads, without any continuity that its floor gives it."""
        return self

    @property
    def sagging_at_a_support(self) -> Value | None:
        """The greatest, if there can be any. A short span sags there when a long neighbour lifts it."""
        return None

    @cached_property
    def shear(self) -> Value:
        """The greater of the two reactions."""
        L = self.L
        V = self.w * self.L / 2
        if self.loads:
            left = sum((F * (L - a) / L for F, a in self.loads), V)
            V = maximum(left, sum((F * a / L for F, a in self.loads), V))
        return V.named("V_Ed", units.FORCE_PER_WIDTH, "Shear at the support")

    @cached_property
    def moment(self) -> Value:
        """The greatest sagging moment."""
        M = self.moment_at(self._zero_shear()) if self.loads else self.w * self.L**2 / 8
        return M.named("M_Ed", units.MOMENT_PER_WIDTH, "Sagging moment")

    def moment_at(self, x: Term) -> Term:
        """Return the sagging moment at x from the left support."""
        L = self.L
        under = (F * (L - a) * x / L if x.value <= a.value else F * a * (L - x) / L for F, a in self.loads)
        return sum(under, self.w * x * (L - x) / 2)

    @cached_property
    def hogging(self) -> Value:
        """The moment at a fixed end if the other is pinned, whichever way round is worse."""
        L = self.L
        M = self.w * self.L**2 / 8
        if self.loads:
            right = sum((F * a * (L - a) * (L + a) / (2 * L**2) for F, a in self.loads), M)
            M = maximum(right, sum((F * a * (L - a) * (2 * L - a) / (2 * L**2) for F, a in self.loads), M))
        return M.named("M_Ed,hog", units.MOMENT_PER_WIDTH, "Hogging moment")

    def deflection(self, E: Value, I: Value) -> Term:
        """Return the greatest deflection, for the modulus E and the second moment I for a unit width."""
        L = self.L
        w = self.w
        if not self.loads:
            return 5 * w * L**4 / (384 * E * I)

        def times_stiffness(x: Term) -> Term:
            under = (
                F * (L - a) * x * (L**2 - (L - a) ** 2 - x**2) / (6 * L)
                if x.value <= a.value
                else F * a * (L - x) * (L**2 - a**2 - (L - x) ** 2) / (6 * L)
                for F, a in self.loads
            )
            return sum(under, w * x * (L**3 - 2 * L * x**2 + x**3) / 24)

        return times_stiffness(self._peak(times_stiffness)) / (E * I)

    def _zero_shear(self) -> Value:
        """The section at which the shear changes sign, which has the greatest moment."""
        L = self.L.value
        w = self.w.value
        shear = w * L / 2 + sum(F.value * (L - a.value) / L for F, a in self.loads)
        x = 0.0
        for position, force in sorted((a.value, F.value) for F, a in self.loads):
            if shear <= w * (position - x):
                break
            shear -= w * (position - x) + force
            x = position
        if shear > 0 and w > 0:
            x += shear / w
        return Value(x, units.LENGTH, "x", missing=self.L.missing)

    def _peak(self, effect: Callable[[Term], Term]) -> Value:
        # Under downward loads the deflection is concave, so it has one peak.
        x = peak_of(lambda x: effect(Term(x)).value, 0, self.L.value)
        return Value(x, units.LENGTH, "x", missing=self.L.missing)


def peak_of(function: Callable[[float], float], low: float, high: float) -> float:
    """Return the x between `low` and `high` at which a function with one peak is greatest."""
    # A golden-section search. Each step keeps one of its two probes, and so needs one new value.
    left = high - _GOLDEN * (high - low)
    right = low + _GOLDEN * (high - low)
    at_left = function(left)
    at_right = function(right)
    for _ in range(_SEARCH_STEPS):
        if at_left >= at_right:
            high = right
            right = left
            at_right = at_left
            left = high - _GOLDEN * (high - low)
            at_left = function(left)
        else:
            low = left
            left = right
            at_left = at_right
            right = low + _GOLDEN * (high - low)
            at_right = function(right)
    return (low + high) / 2

"""Arithmetic that remembers itself.

One expression gives the result, the printed formula and the substituted numbers. An input that
was not given flows through it too, so that a check can name everything that it lacks.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator

from slabcert.core.citations import Citation
from slabcert.core.text import Finding
from slabcert.core.units import RATIO, Quantity, Unit

# Two numbers this close are equal: a value at its limit stays there through a unit conversion.
TOLERANCE = 1e-9


def exceeds(a: float, b: float) -> bool:
    return a - b > TOLERANCE * max(abs(a), abs(b))


class MissingInput(Exception):
    """Raised where a decision needs an input that was not given. The hook ends as `not_assessed`."""

    def __init__(self, keys: Iterable[str]) -> None:
        self.keys = tuple(keys)
        super().__init__(self.keys)


class Term:
    """An expression that remembers how it was worked out. Arithmetic on Values and numbers gives one.

    `+ - * / **` and `abs` give another Term. `value` is its number, in N and mm. If an input was not given,
    `value` is NaN and `missing` names the input's key. Comparing an unknown Term, or taking its `float`,
    raises `MissingInput`.
    """

    __slots__ = ("missing", "operands", "operator", "value")

    def __init__(
        self, value: float, operator: str = "", operands: tuple[Term, ...] = (), missing: tuple[str, ...] = ()
    ) -> None:
        self.value = value
        self.operator = operator
        self.operands = operands
        self.missing = missing

    @property
    def known(self) -> bool:
        """Whether the expression has a finite value."""
        return math.isfinite(self.value)

    def named(self, symbol: str, unit: Unit, label: str, rule: Citation | None = None) -> Value:
        """Make the expression a step of the printed calculation, with the source mark of `rule`.

        `symbol` is plain text, in which `_` starts a subscript, as in `V_l,Rd`. `label` says what it is in
        words.
        """
        return Value(self.value, unit, symbol, label, rule=rule, expression=self, missing=self.missing)

    def without_working(self, unit: Unit = RATIO, symbol: str = "") -> Value:
        """Return the same number as a given one, so that no step or assumption behind it is printed."""
        return Value(self.value, unit, symbol, missing=self.missing)

    def __float__(self) -> float:
        if not self.known:
            raise MissingInput(self.missing)
        return float(self.value)

    def __bool__(self) -> bool:
        raise TypeError("a Term is neither true nor false: compare it, or use `.known`")

    def __add__(self, other: Term | float) -> Term:
        b = other if isinstance(other, Term) else Term(other)
        return _pair(self.value + b.value, "+", self, b)

    def __sub__(self, other: Term | float) -> Term:
        b = other if isinstance(other, Term) else Term(other)
        return _pair(self.value - b.value, "-", self, b)

    def __mul__(self, other: Term | float) -> Term:
        b = other if isinstance(other, Term) else Term(other)
        return _pair(self.value * b.value, "*", self, b)

    def __truediv__(self, other: Term | float) -> Term:
        b = other if isinstance(other, Term) else Term(other)
        return _pair(self.value / b.value if b.value else math.nan, "/", self, b)

    def __pow__(self, other: Term | float) -> Term:
        if other == 2:
            return _pair(self.value * self.value, "^", self, _TWO)
        return _apply("^", math.pow, self, other)

    def __neg__(self) -> Term:
        return Term(-self.value, "neg", (self,), self.missing)

    def __abs__(self) -> Term:
        return Term(abs(self.value), "abs", (self,), self.missing)

    def __radd__(self, other: float) -> Term:
        # Lets `sum()` start from 0 without printing it.
        return self if other == 0 else Term(other) + self

    def __rsub__(self, other: float) -> Term:
        return Term(other) - self

    def __rmul__(self, other: float) -> Term:
        return Term(other) * self

    def __rtruediv__(self, other: float) -> Term:
        return Term(other) / self

    def __gt__(self, other: Term | float) -> bool:
        return exceeds(float(self), float(other))

    def __lt__(self, other: Term | float) -> bool:
        return exceeds(float(other), float(self))

    def __ge__(self, other: Term | float) -> bool:
        return not self < other

    def __le__(self, other: Term | float) -> bool:
        return not self > other


class Value(Term, Quantity):
    """A Term with a unit: an input, a ruleset's number, or a named step. Treat it as immutable.

    `Value(0.85)` is a plain number, and `Value(600, units.LENGTH, "b")` is 600 mm under the symbol b. The
    keyword arguments are for the engine.
    """

    __slots__ = ("_earlier_assumptions", "assumption", "label", "rule", "symbol", "unit")

    def __init__(
        self,
        value: float,
        unit: Unit = RATIO,
        symbol: str = "",
        label: str = "",
        *,
        rule: Citation | None = None,
        assumption: Finding | None = None,
        expression: Term | None = None,
        missing: tuple[str, ...] = (),
    ) -> None:
        self.value = float(value)
        self.operator = ""
        self.operands = () if expression is None else (expression,)
        self.missing = missing
        self.unit = unit
        self.symbol = symbol
        self.label = label
        self.rule = rule
        self.assumption = assumption
        self._earlier_assumptions: tuple[Finding, ...] = ()

    def assuming(self, assumption: Finding) -> Value:
        """Return the same value, with one more finding that every result resting on it prints."""
        value = Value(
            self.value,
            self.unit,
            self.symbol,
            self.label,
            rule=self.rule,
            assumption=assumption,
            expression=self.operands[0] if self.operands else None,
            missing=self.missing,
        )
        value._earlier_assumptions = tuple(assumptions_of([self]))
        return value

    def __repr__(self) -> str:
        return f"Value({self.symbol or '_'} = {self.value} {self.unit.symbol})"


def sqrt(x: Term | float) -> Term:
    """Return the square root, which is unknown if x is negative."""
    return _apply("sqrt", math.sqrt, x)


def exp(x: Term | float) -> Term:
    """Return e to the power x."""
    return _apply("exp", math.exp, x)


def arccos(x: Term | float) -> Term:
    """Return the angle, in degrees from 0 to 180, whose cosine is x."""
    return _apply("arccos", lambda cosine: math.degrees(math.acos(cosine)), x)


def minimum(*terms: Term | float) -> Term:
    """Return the least of the terms, which is unknown if any of them is."""
    return _term(terms[0]) if len(terms) == 1 else _apply("min", min, *terms)


def maximum(*terms: Term | float) -> Term:
    """Return the greatest of the terms, which is unknown if any of them is."""
    return _term(terms[0]) if len(terms) == 1 else _apply("max", max, *terms)


def mean(*terms: Term | float) -> Term:
    """Return the arithmetic mean, which is unknown if any of the terms is."""
    return _apply("mean", lambda *values: math.fsum(values) / len(values), *terms)


def when(a: Term, b: Term | float, *, at_most: Term, above: Term) -> Term:
    """Choose the term `at_most` if a ≤ b, and otherwise `above`.

    Unlike `if`, it prints its condition, and returns an unknown value if an input is missing.
    """
    b = _term(b)
    if not (a.known and b.known):
        return Term(math.nan, "if_at_most", (at_most, a, b), missing_from(a, b, at_most))
    operator, chosen = ("if_above", above) if a > b else ("if_at_most", at_most)
    return Term(chosen.value, operator, (chosen, a, b), chosen.missing)


def missing_from(*terms: Term) -> tuple[str, ...]:
    """Return the input keys that any of the terms lacks, once each."""
    return tuple(dict.fromkeys(key for term in terms for key in term.missing))


def values_behind(terms: Iterable[Term]) -> Iterator[Value]:
    """Every Value that the terms rest on, once each, inputs before the steps that use them."""
    seen: set[Term] = set()

    def visit(term: Term) -> Iterator[Value]:
        if term not in seen:
            seen.add(term)
            for operand in term.operands:
                yield from visit(operand)
            if isinstance(term, Value):
                yield term

    for term in terms:
        yield from visit(term)


def assumptions_behind(terms: Iterable[Term]) -> list[Finding]:
    """The assumptions that the terms rest on. A table asks for every cell's, so this does not recurse."""
    reached = list(terms)
    seen = set(reached)
    for term in reached:
        for operand in term.operands:
            if operand not in seen:
                seen.add(operand)
                reached.append(operand)
    return assumptions_of(reached)


def assumptions_of(terms: Iterable[Term]) -> list[Finding]:
    """The assumptions that the terms themselves carry."""
    return [
        finding
        for term in terms
        if isinstance(term, Value) and term.assumption
        for finding in (*term._earlier_assumptions, term.assumption)
    ]


def steps_behind(terms: Iterable[Term]) -> list[Value]:
    """The worked calculation of the terms: each named step that could be computed."""
    return [value for value in values_behind(terms) if value.operands and value.known]


def _term(x: Term | float) -> Term:
    return x if isinstance(x, Term) else Term(float(x))


def _pair(value: float, operator: str, a: Term, b: Term) -> Term:
    missing = missing_from(a, b) if a.missing or b.missing else ()
    return Term(value if math.isfinite(value) else math.nan, operator, (a, b), missing)


def _apply(operator: str, function: Callable[..., float], *arguments: Term | float) -> Term:
    terms = tuple([_term(argument) for argument in arguments])
    values = [term.value for term in terms]
    # Tested first, because Python's min, max and pow can swallow a NaN.
    if not all(map(math.isfinite, values)):
        return Term(math.nan, operator, terms, missing_from(*terms))
    try:
        return Term(function(*values), operator, terms)
    except (ValueError, OverflowError):
        return Term(math.nan, operator, terms)


_TWO = Term(2.0)
PI = Value(math.pi, symbol="π")
"""The number π, which a formula prints as its symbol."""

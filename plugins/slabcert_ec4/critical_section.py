"""The search for the section of a span at which M_Ed/M_Rd is greatest."""

from collections.abc import Callable, Sequence

from slabcert.composite import Beam, Slab, peak_of
from slabcert.plugin import Check, Rule, Term, Value, at_most, minimum, units

# The span is sampled at this many intervals to find the peaks of M_Ed/M_Rd, each of which is then refined.
_INTERVALS = 40


def check_critical_section(
    slab: Slab, beam: Beam, resistance_at: Callable[[Value], Term], rule: Rule
) -> Check:
    """Check the sagging moment against a resistance that depends on the distance to the nearer support."""
    simple_span = beam.as_simple_span
    at_a_support = beam.sagging_at_a_support

    def moment_at(x: Value) -> Term:
        """In a floor it is at most a simple span's, with any sagging at a support, and at most the peak."""
        M = simple_span.moment_at(x)
        if at_a_support is not None:
            M = M + at_a_support
        return M if beam is simple_span else minimum(M, beam.moment)

    def moment_and_resistance(position: float) -> tuple[Value, Value]:
        x = Value(position, units.LENGTH, "x_cr", missing=slab.L.missing)
        L_x = minimum(x, slab.L - x).named("L_x", units.LENGTH, "Critical section to the nearer support")
        M_Ed = moment_at(x)
        M_Rd = resistance_at(L_x)
        return (
            M_Ed.named("M_Ed,x", units.MOMENT_PER_WIDTH, "Moment at the critical section"),
            M_Rd.named("M_Rd,x", units.MOMENT_PER_WIDTH, "Resistance at the critical section", rule),
        )

    def utilisation(position: float) -> float:
        M_Ed, M_Rd = moment_and_resistance(position)
        return (M_Ed / M_Rd).value

    under_loads = [position.value for _, position in beam.loads]
    critical = _most_utilised_position(utilisation, slab.L.value, under_loads)
    return at_most(rule, slab.id, *moment_and_resistance(critical))


def _most_utilised_position(
    utilisation: Callable[[float], float], L: float, under_loads: Sequence[float]
) -> float:
    """The ratio may peak under each load and once between each pair, so every local peak is refined."""
    evenly_spaced = {L * i / _INTERVALS for i in range(_INTERVALS + 1)}
    positions = sorted(evenly_spaced | set(under_loads))
    ratios = [utilisation(position) for position in positions]
    peaks = [
        peak_of(utilisation, positions[i - 1], positions[i + 1])
        for i in range(1, len(positions) - 1)
        if ratios[i - 1] < ratios[i] >= ratios[i + 1]
    ]
    return max([*peaks, *under_loads, L / 2, 0], key=utilisation)

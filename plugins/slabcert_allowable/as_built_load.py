"""Rule `as_built_load`: the design load that a test to failure supports.

Lahuerta, analysis of the failure.
"""

from collections.abc import Iterator

from slabcert.plugin import Check, Finding, Record, Term, Text, Value, at_most, not_applicable, units
from slabcert_allowable.floor import Floor
from slabcert_allowable.readings import LOAD_TEST
from slabcert_allowable.steel_stress import Steel


def as_built_design_load(w_u: Value, σ_adm: Value, f_u: Value) -> Term:
    """Return the load that brings the bars to σ_adm, if they reach f_u at the failure load w_u, in N/mm².

    Lahuerta, analysis of the failure, has 2200/5500 × 690 = 276 kg/m².
    """
    return w_u * σ_adm / f_u


def safety_on_failure(w_u: Value, w_d: Value) -> Term:
    """Return the total load at failure over the design load: Lahuerta, conclusion 3."""
    return w_u / w_d


def shortfall(w_adm: Value, w_d: Value) -> Term:
    """Return the share of the design load w_d by which w_adm falls short.

    Lahuerta, analysis of the failure, has 16.5 %.
    """
    return 1 - w_adm / w_d


class FailureTest:
    """The total load w_u at which the floor failed, and the design load w_adm that this supports."""

    def __init__(self, floor: Floor, steel: Steel, test: Record) -> None:
        self._rule = floor.rules["as_built_load"]
        self._w_d = floor.design_load
        self._was_loaded_to_failure = "failure_load" in test
        total = floor.self_weight + test["failure_load"]
        self.w_u = total.named("w_u", units.PRESSURE, "Total load at failure")

        load = as_built_design_load(self.w_u, steel.allowable_for_loads_alone, steel.f_u)
        step = load.named("w_adm", units.PRESSURE, "As-built design load", self._rule)
        why = Text(
            "The design load shown by the test takes the floor to have failed by its bars breaking, at the "
            "tensile strength given. If the tested bars were stronger, it is too high."
        )
        self.w_adm = step.assuming(Finding("failure_by_the_bars", why, kind="assumption", rule=self._rule))

    def check(self) -> Check:
        """Check the floor's design load against the one that the test supports."""
        if not self._was_loaded_to_failure:
            return not_applicable(self._rule, LOAD_TEST, Text("The floor was not loaded to failure."))
        return at_most(self._rule, LOAD_TEST, self._w_d, self.w_adm)

    def values(self) -> dict[str, Value]:
        """Return the values for the fit, by name. Some may be unknown."""
        ν = safety_on_failure(self.w_u, self._w_d).named("ν", units.RATIO, "Safety factor on failure")
        values = {"total_failure_load": self.w_u, "safety_factor": ν, "as_built_load": self.w_adm}
        if self.check().status == "fail":
            share = shortfall(self.w_adm, self._w_d)
            values["shortfall"] = share.named("Δw", units.PERCENT, "Short of the design load")
        return values


def beyond_the_bars(floor: Floor, w_u: Value, w_c: Value) -> Iterator[Finding]:
    """Warn if the floor failed at a load w_u above w_c, the most that its bars can carry."""
    if w_u.known and w_u > w_c:
        message = Text(
            "The floor failed at {tested}, above the {predicted} that its bars are computed to carry. If "
            "they are stronger than given, or something else carried load, the design load shown by the test "
            "is too high.",
            tested=w_u,
            predicted=w_c,
        )
        yield Finding("failure_beyond_the_bars", message, LOAD_TEST, rule=floor.rules["as_built_load"])

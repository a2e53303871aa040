"""Reports each family's coefficients, with the statistics, findings and exhibits that go with them."""

import math
from collections.abc import Iterator, Mapping, Sequence

from slabcert.composite import Family, Point, by_thickness, review_line, review_points, why_not_fitted
from slabcert.plugin import Finding, Fit, Item, Text, Value, units
from slabcert_sdi import fit_exhibits
from slabcert_sdi.reduction import ReducedFit, reduce_for_scatter
from slabcert_sdi.regression import SLOPE_UNIT, WHOLE_SERIES, FamilyTests, intercept_at, slope_at


def declared_fit(family: Family) -> Iterator[Item]:
    """Report the coefficients that the input declares, if it gives both."""
    k_5 = family.declared("k5")
    k_6 = family.declared("k6")
    if k_5.known and k_6.known:
        yield Fit(family.id, family.title, {"k5": k_5.without_working(SLOPE_UNIT, k_5.symbol), "k6": k_6})
        yield from review_line(family.context.rules, family.id, k_5.value, k_6.value)


def fit_family(family: Family) -> Iterator[Item]:
    """Fit one family's tests, or say why they cannot be fitted."""
    tests = FamilyTests(family)
    if tests.fit_check.status != "pass" or tests.regression is None:
        yield why_not_fitted(tests.fit_check, family.id)
        return
    fit = reduce_for_scatter(tests, tests.regression)
    values = _reported_values(tests, fit)
    yield _as_result(family, fit, values)

    points = _points(tests, fit)
    yield from review_points(tests.rules, family.id, points, fit.regression.r2)
    yield from _review_each_thickness(tests, fit, points)
    if not fit.regression.degrees_of_freedom:
        message = Text(
            "There are only as many tests as coefficients, so the fit shows nothing of the scatter."
        )
        yield Finding("no_scatter", message, family.id)
    yield fit_exhibits.coefficient_table(tests, fit, values)
    yield fit_exhibits.specimen_table(tests, points)
    # A segment repeats specimens of the whole series, so it goes without these two.
    if family.segment == WHOLE_SERIES:
        yield fit_exhibits.agreement_plot(tests, points)
        yield fit_exhibits.worked_specimen(tests, fit)


def _reported_values(tests: FamilyTests, fit: ReducedFit) -> dict[str, Value]:
    """Return the fit's values by name. A statistic that the tests are too few to give is unknown."""
    # Later formulas take the final coefficients as given, and do not derive them again.
    values = {name: k.without_working(k.unit, k.symbol) for name, k in fit.final.items()}
    values["reduction"] = fit.r
    values |= _statistics(fit)
    values |= _confidence_intervals(fit, tests.rules["regression"]["confidence"])
    values |= {f"{name}_fitted": k for name, k in fit.fitted.items()}
    return values


def _statistics(fit: ReducedFit) -> dict[str, Value]:
    regression = fit.regression
    return {
        "r": Value(math.sqrt(regression.r2), symbol="R"),
        "r2": Value(regression.r2, symbol="R²"),
        "adjusted_r2": Value(regression.adjusted_r2),
        "standard_error": Value(regression.standard_error, units.STRESS),
        "lowest_ratio": Value(min(fit.ratios)),
        "highest_ratio": Value(max(fit.ratios)),
    }


def _confidence_intervals(fit: ReducedFit, confidence: Value) -> dict[str, Value]:
    half_widths = fit.regression.half_widths(confidence.value)
    ends = {}
    for name, half_width in zip(fit.fitted, half_widths, strict=True):
        k = fit.fitted[name]
        ends[f"{name}_low"] = Value(k.value - half_width, k.unit)
        ends[f"{name}_high"] = Value(k.value + half_width, k.unit)
    return ends


def _as_result(family: Family, fit: ReducedFit, values: Mapping[str, Value]) -> Fit:
    known = {name: value for name, value in values.items() if value.known}
    headline = [name for name in (*fit.final, "r2", "reduction") if name in known]
    return Fit(family.id, family.title, known, headline, [specimen.id for specimen in family.specimens])


def _points(tests: FamilyTests, fit: ReducedFit) -> list[Point]:
    points = []
    for specimen, tested, fitted in zip(tests.specimens, tests.stresses, fit.regression.fitted, strict=True):
        x = 1 / specimen.L_s.value
        points.append(Point(specimen, x, tested.value, fitted, final=fit.r.value * fitted))
    return points


def _review_each_thickness(tests: FamilyTests, fit: ReducedFit, points: Sequence[Point]) -> Iterator[Item]:
    """Review and plot the straight line that the equation gives at each tested thickness."""
    for specimens in by_thickness(tests.specimens):
        t = specimens[0].sheet["thickness"]
        subject = tests.family.id
        if tests.is_multilinear:
            subject += f" t={t.value:.4g}mm"
        slope = slope_at(fit.final, t.value)
        intercept = intercept_at(fit.final, t.value)
        yield from review_line(tests.rules, subject, slope, intercept)
        own_points = [point for point in points if point.specimen in specimens]
        yield fit_exhibits.thickness_plot(tests, fit, t, own_points)

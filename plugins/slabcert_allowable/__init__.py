"""Assesses an existing floor by the allowable stresses of its day, and works up a load test.

docs/codes/allowable.md is the manual. "Lahuerta" is J. Lahuerta, "Enseñanzas del ensayo de un forjado". No
code's own text was read, and the rulesets give the source of each rule. Each module has its equations first.

    Clause                                                     Subject                    Module
    Instrucción art. 10; DIN 1045 § 5; SIA 162 art. 11         special steel              steel_class
    Instrucción arts. 29, 31; DIN 1045 § 29; SIA 162 art. 26   its allowable stress       steel_stress
    Normas 8 b); DIN 1045 Tafel V                              ordinary steel             ordinary_steel
    Instrucción art. 31; DIN 1045 § 29                         concrete for the steel     concrete_grade
    DIN 1045 Tafel V                                           concrete's stresses        concrete_stress
    DIN 1045 § 22                                              least effective depth      slenderness
    DIN 1045, load tests                                       residual deflection        recovery
    Lahuerta, survey of codes                                  ratios of each code        proportions
    Lahuerta, design hypotheses                                exposed floors             cracking
    Lahuerta, design of the floor                              moments and shears         analysis
    Lahuerta, the test                                         test load                  cycles
                                                               computed deflection        deflection
    Lahuerta, figure 10                                        load against deflection    load_curve
    Lahuerta, analysis of the failure                          collapse                   three_hinges
                                                               design load as built       as_built_load
    Lahuerta, conclusion 5                                     stresses in the walls      end_walls
    Elastic theory                                             stresses in a section      cracked_section
    slabcert's own rules                                       self-weight                self_weight
                                                               a credible solid slab      solid_slab

R.D. 2229 and CP 114 are cited by subject, and share the modules for steel and concrete. Tables and plots are
in the modules whose names end in `_exhibits`.
"""

from collections.abc import Iterator
from importlib.resources import files

import yaml

from slabcert.plugin import Calculation, Context, Fit, Item, Method, Text, Value, hookimpl
from slabcert_allowable.as_built_load import FailureTest, beyond_the_bars
from slabcert_allowable.assumptions import assumptions
from slabcert_allowable.collapse_exhibits import explain_collapse
from slabcert_allowable.concrete_stress import allowable_concrete
from slabcert_allowable.cycles import cycle_checks
from slabcert_allowable.end_walls import holding_down_check, wall_checks
from slabcert_allowable.envelope_exhibits import envelope_plot, section_table
from slabcert_allowable.floor import Floor
from slabcert_allowable.gaps import only_known
from slabcert_allowable.layout import layouts_to_compute
from slabcert_allowable.load_test import work_up_load_test
from slabcert_allowable.possible import impossibilities
from slabcert_allowable.predicted_collapse import predict_collapse
from slabcert_allowable.proportions import code_proportions
from slabcert_allowable.readings import LOAD_TEST
from slabcert_allowable.self_weight import as_built_weight, designed_weight, weight_findings
from slabcert_allowable.slenderness import slenderness_checks
from slabcert_allowable.steel_exhibits import explain_steel
from slabcert_allowable.steel_stress import Steel
from slabcert_allowable.stress_checks import stress_checks
from slabcert_allowable.working_stresses import computed_stresses, declared_stresses

_RULESETS = (
    "allowable-stress",
    "es-1941",
    "es-lahuerta",
    "din-1045-1943",
    "sia-162-1951",
    "rd-2229-1940",
    "cp-114-1948",
)
# The values of the fit that a summary shows, in this order.
_HEADLINE = (
    "allowable_steel",
    "best_steel",
    "customary_steel",
    "required_cube",
    "allowable_concrete_sagging",
    "allowable_concrete_hogging",
    "allowable_shear_stress",
    "collapse_load",
    "collapse_load_as_built",
    "safety_factor",
    "as_built_load",
)


@hookimpl
def method() -> Method:
    """Declare the method `allowable`, with its rulesets, options and input keys."""
    text = files(__name__).joinpath("keys.yaml").read_text(encoding="utf-8")
    # Every command loads every plugin, so the faster loader is used where PyYAML has it.
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    keys = yaml.load(text, loader)
    return Method(
        "allowable",
        rulesets=[files("slabcert_rulesets") / f"{name}.yaml" for name in _RULESETS],
        options=keys["options"],
        inputs=keys["inputs"],
        validate=impossibilities,
    )


@hookimpl
def fit(context: Context) -> Iterator[Item]:
    """Derive the allowable stresses, the collapse load of the bars, and what a load test shows."""
    if not any(key in context.data for key in ("reinforcement", "floor", LOAD_TEST)):
        return
    designed = Floor(context, designed_weight(context))
    built = Floor(context, as_built_weight(context))
    steel = Steel(context)

    stresses = _allowable_stresses(context, steel)
    collapses = [predict_collapse(layout, steel.f_u) for layout in layouts_to_compute(designed, built)]
    tested, about_test = work_up_load_test(built, steel, context.data.record(LOAD_TEST))
    loads: dict[str, Value] = {}
    for collapse in collapses:
        loads |= collapse.values()
    loads |= tested

    values = stresses | loads
    if values:
        title = Text("Stresses and loads") if loads else Text("Allowable stresses")
        headline = [name for name in _HEADLINE if name in values]
        yield Fit("all", title, values, headline)
    yield from explain_steel(steel)
    if stresses:
        yield Calculation(Text("Allowable stresses"), list(stresses.values()))
    yield from explain_collapse(collapses)
    yield from about_test
    # The tested floor is the one as built, which comes last.
    if "as_built_load" in tested and collapses and not collapses[-1].gaps:
        yield from beyond_the_bars(built, tested["total_failure_load"], collapses[-1].least_load)


@hookimpl
def verify(context: Context) -> Iterator[Item]:
    """Check the floor's stresses and slenderness, its walls, and any load test."""
    designed = Floor(context, designed_weight(context))
    built = Floor(context, as_built_weight(context))
    steel = Steel(context)
    concrete = allowable_concrete(context)
    layouts = layouts_to_compute(designed, built)

    if "working_stresses" in designed.record:
        yield from stress_checks(designed, steel, concrete, declared_stresses(designed))
    for layout in layouts:
        working = computed_stresses(layout)
        yield from stress_checks(designed, steel, concrete, working)
        if working.peaks:
            yield section_table(designed, working)
    yield from slenderness_checks(designed, layouts)
    analysed = [layout for layout in layouts if not (layout.floor.gaps or layout.gaps)]
    if analysed:
        yield envelope_plot(analysed, steel.allowable)

    if not designed.gaps:
        yield from holding_down_check(_lightest_floor(context, built))
    yield from weight_findings(context)
    yield from assumptions(designed, analysed)
    yield from wall_checks(designed, built)

    yield from cycle_checks(context, designed, layouts)
    yield FailureTest(built, steel, context.data.record(LOAD_TEST)).check()


def _allowable_stresses(context: Context, steel: Steel) -> dict[str, Value]:
    """Return the fit's values that come from the materials and the code, as far as they are known."""
    values = steel.values()
    for rule_id, limit in allowable_concrete(context).items():
        values[f"allowable_{rule_id}"] = limit
    values |= code_proportions(context.rules)
    return only_known(values)


def _lightest_floor(context: Context, built: Floor) -> Floor:
    """Return the floor at its lowest self-weight, which is the worst case for lifting off a wall."""
    declared = built.record["self_weight"]
    weights = [weight for weight in (declared, built.self_weight) if weight.known]
    return Floor(context, min(weights, key=float))

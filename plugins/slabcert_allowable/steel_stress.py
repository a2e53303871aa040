"""Rule `steel_stress`: the allowable stress of the bars.

As Lahuerta reports them: Instrucción, arts. 29 and 31; DIN 1045, § 29, Tafel V; SIA 162, art. 26; the hard
steel of R.D. 2229; the cold-twisted steel of CP 114; and his own design hypotheses.
"""

from dataclasses import dataclass
from functools import cached_property

from slabcert.plugin import Context, Label, Term, Text, Value, minimum, missing_from, units
from slabcert_allowable.concrete_grade import ConcreteGrade, concrete_strength_for, steel_stress_from_concrete
from slabcert_allowable.cracking import cube_strength_against_cracking
from slabcert_allowable.gaps import unknown
from slabcert_allowable.members import for_this_member
from slabcert_allowable.ordinary_steel import ordinary_stress
from slabcert_allowable.steel_class import classify


def stress_from_yield(k_y: Value, f_y: Value) -> Term:
    """Return the limit k_y f_y on the steel stress, in N/mm².

    k_y is 0.5 in the Instrucción, art. 29, in CP 114 and in Lahuerta's design hypotheses.
    """
    return k_y * f_y


def stress_from_tensile(k_y: Value, k_u: Value, f_u: Value) -> Term:
    """Return the limit k_y k_u f_u on the steel stress, in N/mm².

    The yield strength counts up to k_u f_u. k_u is 0.8 in the Instrucción, art. 31, and 0.85 in Lahuerta's
    design hypotheses.
    """
    return k_y * k_u * f_u


def stress_with_shrinkage(σ_tab: Term, Δσ: Value) -> Term:
    """Return the tabulated stress σ_tab raised by Δσ, in N/mm²: SIA 162, art. 26.

    It applies where the working stresses allow for shrinkage and temperature.
    """
    return σ_tab + Δσ


def safety_factor(f: Value, σ_adm: Value) -> Term:
    """Return the ratio of a yield or tensile strength f to the allowable stress: Lahuerta, conclusion 3."""
    return f / σ_adm


@dataclass(frozen=True)
class Limit:
    """One limit on the steel stress, with the name under which the report lists it."""

    name: Text
    stress: Term


class Steel:
    """The floor's bars under one code.

    `best` is the stress that their class earns in good enough concrete, and `allowable` is the stress in the
    floor's own concrete. For special steel, `limits` lists every limit that was applied.
    """

    def __init__(self, context: Context) -> None:
        self._context = context
        reinforcement = context.data.record("reinforcement")
        self.f_y = reinforcement["yield_strength"]
        self.f_u = reinforcement["tensile_strength"]
        self.rule = context.rules["steel_stress"]
        self.k_y = self.rule["share_of_yield_strength"]
        self.grade = ConcreteGrade(context)
        self.class_rule = context.rules["steel_class"]
        self.steel_class = classify(self.class_rule, reinforcement)

        from_steel = self._limits_from_steel()
        from_concrete = self._limits_from_concrete()
        self.limits = from_steel + from_concrete
        self.best = self._best_stress(from_steel)
        allowable = self._stress_in_this_concrete(from_concrete)
        self.allowable = allowable.named("σ_s,adm", units.STRESS, "Allowable steel stress", self.rule)

    @cached_property
    def ordinary(self) -> Value:
        """The allowable stress of these bars as ordinary steel."""
        # Found only on demand, because the report lists every rule that is looked up.
        return ordinary_stress(self._context)

    @property
    def has_shrinkage_increase(self) -> bool:
        """Whether the code offers an increase for shrinkage and temperature, and the user has claimed it."""
        is_claimed = bool(self._context.options.get("shrinkage_and_temperature"))
        return is_claimed and self.rule["shrinkage_increase"].known

    @property
    def allowable_for_loads_alone(self) -> Value:
        """The limit on a stress that leaves out shrinkage and temperature, and so earns no increase."""
        σ_tab = for_this_member(self.rule, "stress", self._context.data.record("floor"))
        is_increased = self.has_shrinkage_increase and self.steel_class.is_special
        if σ_tab is None or not is_increased:
            return self.allowable
        stress = minimum(self.allowable, σ_tab)
        return stress.named("σ_s,w", units.STRESS, "Allowable steel stress under loads alone", self.rule)

    def required_cube(self) -> Value:
        """Return the cube strength that earns the stress `best`. It is unknown if the code asks for none."""
        rule = self.grade.rule
        needed: Term | None = self.grade.tabulated_cube
        if needed is None:
            needed = concrete_strength_for(self.best, self.k_y, rule["most_yield_to_cube"])
        return needed.named("f_cu,req", units.STRESS, "Cube strength for the full steel stress", rule)

    def values(self) -> dict[str, Value]:
        """Return the steel's values for the fit, by name. Some may be unknown."""
        values = {"allowable_steel": self.allowable}
        if self.steel_class.is_special:
            values["best_steel"] = self.best
            customary = self.rule["customary_stress"]
            values["customary_steel"] = customary.named(
                "σ_s,tab", units.STRESS, "Tabulated steel stress", self.rule
            )
            values["required_cube"] = self.required_cube()
        k = self._context.rules["cracking"]["most_steel_stress_to_cube"]
        if_exposed = cube_strength_against_cracking(self.allowable, k)
        values["exposed_cube"] = if_exposed.named("f_cu,exp", units.STRESS, "Cube strength needed if exposed")
        on_yield = safety_factor(self.f_y, self.allowable)
        values["safety_on_yield"] = on_yield.named("ν_y", units.RATIO, "Safety on yield")
        on_rupture = safety_factor(self.f_u, self.allowable)
        values["safety_on_rupture"] = on_rupture.named("ν_u", units.RATIO, "Safety on rupture")
        return values

    @property
    def _is_limited_by_concrete(self) -> bool:
        return self.steel_class.is_special and self.grade.waiver is None

    def _limits_from_steel(self) -> list[Limit]:
        """Return the limits on special steel that hold in any concrete."""
        if not self.steel_class.is_special:
            return []
        limits = []
        if self.k_y.known:
            limits.append(Limit(Text("Yield strength"), stress_from_yield(self.k_y, self.f_y)))
        k_u = self.rule["most_yield_to_tensile"]
        if k_u.known:
            limits.append(Limit(Text("Tensile strength"), stress_from_tensile(self.k_y, k_u, self.f_u)))

        σ_tab = for_this_member(self.rule, "stress", self._context.data.record("floor"))
        if σ_tab is not None and self.has_shrinkage_increase:
            raised = stress_with_shrinkage(σ_tab, self.rule["shrinkage_increase"])
            limits.append(Limit(Text("The code's figure, with shrinkage and temperature"), raised))
        elif σ_tab is not None:
            limits.append(Limit(Text("The code's figure for this member"), σ_tab))
        elif not self.k_y.known:
            # The ruleset has neither a formula nor a table. This unknown number names what it lacks.
            limits.append(Limit(Text("The code's figure for this member"), self.rule["stress_in_slab"]))
        return limits

    def _limits_from_concrete(self) -> list[Limit]:
        """Return the limits that the floor's concrete sets on special steel."""
        if not self._is_limited_by_concrete:
            return []
        limits = []
        for strength in self.grade.strengths_in_formula():
            stress = steel_stress_from_concrete(self.k_y, strength.k_c, strength.f_c)
            limits.append(Limit(Label(strength.f_c.label), stress))
        if self.grade.is_too_weak:
            limits.append(Limit(Text("Ordinary steel, as the concrete is too weak"), self.ordinary))
        return limits

    def _best_stress(self, from_steel: list[Limit]) -> Value:
        if self.steel_class.shortfalls:
            return self.ordinary
        if self.steel_class.gaps:
            return unknown(self.steel_class.gaps)
        least = minimum(*(limit.stress for limit in from_steel))
        return least.named("σ_s,max", units.STRESS, "Steel stress at best", self.rule)

    def _stress_in_this_concrete(self, from_concrete: list[Limit]) -> Term:
        if self._is_limited_by_concrete and self.grade.tabulated_cube is not None:
            gaps = missing_from(self.grade.tabulated_cube, self.grade.cube)
            if gaps:
                return unknown(gaps)
        stress: Term = self.best
        for limit in from_concrete:
            stress = minimum(stress, limit.stress)
        return stress

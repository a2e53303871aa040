"""What an evaluation produces. Terminal, JSON and PDF all show this and nothing else."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from slabcert.core.campaign import Campaign
from slabcert.core.checks import Check, Verdict, verdict_of
from slabcert.core.exhibits import Exhibit, values_in
from slabcert.core.record import Record
from slabcert.core.rules import Rule, Ruleset
from slabcert.core.terms import Term, Value, assumptions_of, values_behind
from slabcert.core.text import Finding, Label, Text

# In the order in which they are printed.
FINDING_KINDS = ("deviation", "warning", "condition", "assumption", "note")
# The factors on permanent and on imposed load, for each combination. None leaves the imposed load out.
LoadFactors = Sequence[tuple[Term, Term | None]]


@dataclass(frozen=True)
class Fit:
    """A set of coefficients, which `fit` gives and `verify` finds in `context.fits` by its `id`.

    `values` holds each coefficient by its name in the JSON, and all must be known. `headline` names those for
    the first page; if it is empty, all are shown. `specimens` lists the ids of the tests behind them.
    """

    id: str
    title: Text
    values: Mapping[str, Value]
    headline: Sequence[str] = ()
    specimens: Sequence[str] = ()

    def __post_init__(self) -> None:
        for name in (*self.values, *self.headline):
            if not isinstance(self.values.get(name), Value) or not self.values[name].known:
                raise ValueError(f"'{name}' of fit '{self.id}' is not a known Value")

    def __getitem__(self, name: str) -> Value:
        """Return one of the values by its name."""
        return self.values[name]

    @property
    def headline_values(self) -> list[Value]:
        """The values that the first page shows."""
        return [self.values[name] for name in self.headline or self.values]


@dataclass(frozen=True)
class Result:
    """What one ruleset makes of a campaign."""

    ruleset: Ruleset
    options: Record
    fits: tuple[Fit, ...]
    checks: tuple[Check, ...]
    exhibits: tuple[Exhibit, ...]
    stated_findings: tuple[Finding, ...]
    # The ids of the rules that the plugin looked up.
    rules_read: frozenset[str] = frozenset()
    # What is left of the ruleset's `outside_scope`, if the designs ask for a part of it to be checked.
    left_outside: tuple[Text, ...] | None = None
    # For the engine: those of each composite design's checks of strength, by the design's id.
    load_factors: Mapping[str, LoadFactors] = field(default_factory=dict, repr=False, compare=False)

    @property
    def outside_scope(self) -> tuple[Text, ...]:
        """What this result does not check."""
        if self.left_outside is None:
            return tuple(map(Label, self.ruleset.outside_scope))
        return self.left_outside

    @property
    def applied_rules(self) -> list[Rule]:
        """The rules that this result rests on, in the ruleset's order."""
        return [rule for rule in self.ruleset.rules.values() if rule.id in self.rules_read]

    @property
    def verdict(self) -> Verdict:
        """`fail` if a check fails, `incomplete` if one is not assessed or none passes, or else `pass`."""
        return verdict_of(self.checks)

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """The plugin's findings, and every assumption that a shown number rests on."""
        shown = [value for fit in self.fits for value in fit.values.values()]
        shown += [value for exhibit in self.exhibits for value in values_in(exhibit)]
        shown += [side for check in self.checks for side in check.sides]
        assumptions = assumptions_of(values_behind(v for v in shown if v.known))
        alike: dict[tuple[str, str], list[Finding]] = {}
        for finding in (*self.stated_findings, *assumptions):
            alike.setdefault((finding.id, str(finding.message)), []).append(finding)
        merged = [
            replace(group[0], subject=", ".join(dict.fromkeys(f.subject for f in group if f.subject)))
            for group in alike.values()
        ]
        return tuple(sorted(merged, key=lambda finding: FINDING_KINDS.index(finding.kind)))


@dataclass(frozen=True)
class Evaluation:
    """What `evaluate` gives: one `Result` for each of the campaign's rulesets."""

    campaign: Campaign
    results: tuple[Result, ...]
    # The rulesets side by side. Empty if there is only one.
    comparison: tuple[Exhibit, ...] = ()

    @property
    def verdict(self) -> Verdict:
        """`fail` if any result fails, `pass` if all pass, and otherwise `incomplete`."""
        verdicts = {result.verdict for result in self.results}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "incomplete"

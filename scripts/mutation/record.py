"""The outcome of each mutant, kept on the disk as it is found."""

import json
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from mutation.effects import EFFECTS
from mutation.mutants import Mutant
from mutation.trial import KILLED, NOT_RUN, Outcome

_KINDS = (KILLED, *EFFECTS, NOT_RUN)


class Record:
    def __init__(self, path: Path, keep_earlier: bool) -> None:
        self._path = path
        if not keep_earlier:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("")
        self._earlier_lines = len(self._lines())

    def note(self, mutant: Mutant, outcome: Outcome) -> None:
        # In one write, because several workers add to the file.
        with self._path.open("ab", buffering=0) as file:
            file.write(json.dumps([vars(mutant), vars(outcome)]).encode() + b"\n")

    def outcomes(self, mutants: Sequence[Mutant]) -> dict[Mutant, Outcome]:
        """The gravest that each has had in any run, since a later run may have had fewer tests."""
        return _gravest(self._lines(), mutants)

    def outcomes_of_this_run(self, mutants: Sequence[Mutant]) -> dict[Mutant, Outcome]:
        return _gravest(self._lines()[self._earlier_lines :], mutants)

    def _lines(self) -> list[str]:
        return self._path.read_text("utf-8").splitlines()


def _gravest(lines: Sequence[str], mutants: Sequence[Mutant]) -> dict[Mutant, Outcome]:
    found: dict[Mutant, Outcome] = {}
    for line in lines:
        fields, outcome_fields = json.loads(line)
        mutant = Mutant(**fields)
        outcome = Outcome(**outcome_fields)
        found[mutant] = min(outcome, found.get(mutant, outcome), key=_rank)
    return {mutant: found[mutant] for mutant in mutants if mutant in found}


def _rank(outcome: Outcome) -> tuple[int, bool]:
    return _KINDS.index(outcome.kind), outcome.cut_short


def show(outcomes: dict[Mutant, Outcome]) -> None:
    """Each survivor, with the gravest last, and then the counts."""
    for kind in reversed(_KINDS[1:]):
        for mutant, outcome in outcomes.items():
            if outcome.kind == kind:
                print(f"[{kind}{outcome.detail and ': '}{outcome.detail}] {mutant}")
    counts = Counter(outcome.kind for outcome in outcomes.values())
    for kind in _KINDS:
        print(f"{counts[kind]:6} {kind}")
    cut_short = sum(outcome.cut_short for outcome in outcomes.values())
    print(f"{cut_short} of the survivors ran out of time before their last test.")

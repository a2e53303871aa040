"""Tries many quiet mutants at once, so that each can meet every test that reaches it.

Most mutants that outlive their first tests change nothing in any test. While a batch of them changes nothing,
one run of a test serves for all. When something changes, halving finds the mutant, which is then tried alone.
So a kill is always of one mutant. One mutant may hide another, which is then wrongly listed as a survivor.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mutation.effects import NO_EFFECT
from mutation.mutants import Mutant
from mutation.patching import Broken, Patcher
from mutation.reach import Reach
from mutation.suite import Test, inputs_read_through
from mutation.trial import Outcome, Trials


def batches(mutants: Sequence[Mutant]) -> list[list[Mutant]]:
    """No two of a batch change one statement. Those that make the tests read their inputs again go apart."""
    taken: Counter[tuple[str, int]] = Counter()
    found: dict[tuple[int, bool], list[Mutant]] = {}
    for mutant in mutants:
        statement = mutant.file, mutant.first_line
        found.setdefault((taken[statement], bool(inputs_read_through(mutant))), []).append(mutant)
        taken[statement] += 1
    return [found[key] for key in sorted(found)]


@dataclass(frozen=True)
class Screening:
    reach: Reach
    patcher: Patcher
    trials: Trials
    # The time for a mutant that has shown an effect, and is tried alone.
    seconds: float

    def outcomes(self, batch: Sequence[Mutant]) -> Iterator[tuple[Mutant, Outcome]]:
        """Leaves out a mutant that has an effect only together with others. It needs another batch."""
        quiet = {mutant: set(self.reach.tests_of(mutant)) for mutant in batch}
        waiting = self.reach.tests
        while True:
            wanted = set().union(*quiet.values())
            waiting = [test for test in waiting if test in wanted]
            waiting = waiting[self._quiet_tests(list(quiet), waiting) :]
            if not waiting:
                break
            test = waiting[0]
            suspect = self._suspect([mutant for mutant in quiet if test in quiet[mutant]], test)
            del quiet[suspect]
            if not self._quiet_tests([suspect], [test]):
                yield suspect, self.trials.outcome(suspect, self.seconds, first=[test])
        for mutant in quiet:
            yield mutant, Outcome(NO_EFFECT)

    def _quiet_tests(self, mutants: Sequence[Mutant], tests: Sequence[Test]) -> int:
        """How many of the tests run before the first that fails or shows an effect."""

        def count() -> int:
            return next((index for index, test in enumerate(tests) if test.effects() != set()), len(tests))

        try:
            return int(self.patcher.call_with(mutants, count))
        except Broken:
            if len(tests) == 1:
                return 0
        # The process left no word of where it ended.
        half = len(tests) // 2
        passed = self._quiet_tests(mutants, tests[:half])
        return passed if passed < half else half + self._quiet_tests(mutants, tests[half:])

    def _suspect(self, mutants: Sequence[Mutant], test: Test) -> Mutant:
        """The last of the fewest leading mutants that disturb the test."""
        quiet, disturbing = 0, len(mutants)
        while disturbing - quiet > 1:
            middle = (quiet + disturbing) // 2
            if self._quiet_tests(mutants[:middle], [test]):
                quiet = middle
            else:
                disturbing = middle
        return mutants[disturbing - 1]

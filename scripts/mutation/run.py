"""Takes the mutants through their trials, on every core."""

import gc
import itertools
import multiprocessing
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from mutation.effects import NO_EFFECT
from mutation.mutants import Mutant
from mutation.patching import Patcher
from mutation.reach import Reach
from mutation.record import Record
from mutation.screening import Screening, batches
from mutation.suite import Test
from mutation.trial import KILLED, Outcome, Trials

FORK = multiprocessing.get_context("fork")
# Enough for the few tests that kill most mutants.
_FIRST_SECONDS = 0.4
_QUIET_SO_FAR = Outcome(NO_EFFECT, cut_short=True)

# Set before the workers fork, since the tests cannot be sent to them.
_work: Callable[[Sequence[Mutant]], None]


class Run:
    def __init__(self, tests: Sequence[Test], record: Record, seconds: float, workers: int | None) -> None:
        self._reach = Reach(tests)
        self._patcher = Patcher()
        self._trials = Trials(tests, self._reach, self._patcher)
        self._screening = Screening(self._reach, self._patcher, self._trials, _FIRST_SECONDS)
        self._record = record
        self._seconds = seconds
        self._workers = workers
        gc.freeze()

    def try_all(self, mutants: Sequence[Mutant]) -> None:
        """Each alone and briefly; then the quiet ones in batches; then those with an effect, at length."""
        earlier = self._record.outcomes(mutants)
        for mutant, outcome in earlier.items():
            self._trials.learn(mutant, outcome)
        alive = [mutant for mutant in mutants if mutant not in earlier or earlier[mutant].kind != KILLED]
        self._refuse_unsteady_tests(alive)
        self._spread("alone", self._try_briefly, _by_file(alive))
        while quiet := self._where(alive, lambda outcome: outcome == _QUIET_SO_FAR):
            self._spread("in batches", self._screen, batches(quiet))
        with_effects = self._where(alive, lambda outcome: outcome.cut_short)
        self._spread("at length", self._try_at_length, _by_file(with_effects))

    def _refuse_unsteady_tests(self, mutants: Sequence[Mutant]) -> None:
        """A test that fails with the sources put back unchanged would seem to kill every mutant."""
        unchanged = {(m.file, m.name): replace(m, after=m.before) for m in mutants if m.is_function}
        reached = set().union(*map(self._reach.tests_of, mutants))
        tests = [test for test in self._reach.tests if test in reached]

        def unsteady() -> list[str]:
            return [test.item.nodeid for test in tests if test.effects() != set()]

        if names := self._patcher.call_with(list(unchanged.values()), unsteady):
            raise SystemExit("These tests do not give the same result twice:\n" + "\n".join(names))

    def _where(self, mutants: Sequence[Mutant], holds: Callable[[Outcome], bool]) -> list[Mutant]:
        outcomes = self._record.outcomes_of_this_run(mutants)
        return [mutant for mutant, outcome in outcomes.items() if holds(outcome)]

    def _try_briefly(self, mutants: Sequence[Mutant]) -> None:
        for mutant in mutants:
            self._record.note(mutant, self._trials.outcome(mutant, _FIRST_SECONDS))

    def _screen(self, batch: Sequence[Mutant]) -> None:
        for mutant, outcome in self._screening.outcomes(batch):
            self._record.note(mutant, outcome)

    def _try_at_length(self, mutants: Sequence[Mutant]) -> None:
        for mutant in mutants:
            self._record.note(mutant, self._trials.outcome(mutant, self._seconds))

    def _spread(self, how: str, work: Callable[[Sequence[Mutant]], None], groups: list[list[Mutant]]) -> None:
        global _work
        _work = work
        print(f"Trying {sum(map(len, groups))} mutants {how}", file=sys.stderr)
        with ProcessPoolExecutor(self._workers, FORK) as pool:
            try:
                list(pool.map(_do_work, groups))
            finally:
                pool.shutdown(cancel_futures=True)


def _do_work(mutants: Sequence[Mutant]) -> None:
    _work(mutants)


def _by_file(mutants: Sequence[Mutant]) -> list[list[Mutant]]:
    return [list(group) for _, group in itertools.groupby(mutants, lambda mutant: mutant.file)]

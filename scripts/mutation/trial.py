"""Tries one mutant on the tests that are likeliest to kill it."""

import itertools
import random
import time
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from mutation.effects import EFFECTS, NO_EFFECT
from mutation.mutants import Mutant
from mutation.patching import Broken, Patcher
from mutation.reach import Reach
from mutation.relevance import Relevance
from mutation.suite import Test

KILLED = "killed"
NOT_RUN = "no test runs it"
# How many of the tests that killed a mutant's neighbours go first.
_MOST_KILLERS = 3


@dataclass(frozen=True)
class Outcome:
    kind: str
    # The test that killed it, or the check that it changed.
    detail: str = ""
    # Whether the time ran out before every test that reaches it had run.
    cut_short: bool = False


class Trials:
    def __init__(self, tests: Sequence[Test], reach: Reach, patcher: Patcher) -> None:
        self._reach = reach
        self._patcher = patcher
        self._relevance = Relevance(tests)
        self._kills: dict[tuple[str, ...], Counter[str]] = defaultdict(Counter)

    def outcome(self, mutant: Mutant, seconds: float, first: Sequence[Test] = ()) -> Outcome:
        """The tests in `first` run whatever the time."""
        tests = self._in_order(mutant)
        if not tests:
            return Outcome(NOT_RUN)
        try:
            found = self._patcher.call_with([mutant], lambda: vars(_tried([*first, *tests], seconds)))
        except Broken:
            return Outcome(KILLED, "it cannot be imported, or never ends")
        outcome = Outcome(**found)
        self.learn(mutant, outcome)
        return outcome

    def learn(self, mutant: Mutant, outcome: Outcome) -> None:
        """A test that killed one mutant is tried first on its neighbours."""
        if outcome.kind == KILLED:
            for place in _places(mutant):
                self._kills[place][outcome.detail] += 1

    def _in_order(self, mutant: Mutant) -> list[Test]:
        """Those that killed nearby, then by turns the most relevant and the fastest on each path."""
        reaching = self._reach.tests_of(mutant)
        paths: dict[frozenset[int], list[Test]] = {}
        for test in reaching:
            paths.setdefault(test.lines[mutant.file], []).append(test)
        # In an order of its own, so that neighbours do not all spend their time on the same tests.
        groups = random.Random(mutant.after).sample(list(paths.values()), len(paths))
        by_path = [test for turn in itertools.zip_longest(*groups) for test in turn if test]
        by_words = self._relevance.ranked(by_path, mutant)
        by_name = {test.item.nodeid: test for test in reaching}
        killers: list[Test] = []
        for place in _places(mutant):
            known = [by_name[name] for name, _ in self._kills[place].most_common() if name in by_name]
            killers += [test for test in known if test not in killers][:_MOST_KILLERS]
        return list(dict.fromkeys(itertools.chain(killers, *zip(by_words, by_path, strict=True))))


def _tried(tests: Sequence[Test], seconds: float) -> Outcome:
    gravest = (NO_EFFECT, "")
    waiting = list(dict.fromkeys(tests))
    while waiting:
        test = waiting.pop(0)
        effects = test.effects()
        if effects is None:
            return Outcome(KILLED, test.item.nodeid)
        worst = min([gravest, *effects], key=lambda found: EFFECTS.index(found[0]))
        if worst != gravest:
            gravest = worst
            # The tests that name what has changed are the likeliest to notice.
            waiting.sort(key=lambda other: worst[1] not in other.text)
        if time.process_time() > seconds:
            break
    return Outcome(*gravest, cut_short=bool(waiting))


def _places(mutant: Mutant) -> list[tuple[str, ...]]:
    """Its function, its file and the whole project."""
    return [(mutant.file, mutant.name), (mutant.file,), ()]

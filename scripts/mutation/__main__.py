"""Changes the calculations one place at a time, and lists the changes that no test notices."""

import argparse
import itertools
import random
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from mutation.effects import LESS_SAFE
from mutation.mutants import ROOT, Mutant, mutants_of, source_files
from mutation.record import Record, show
from mutation.run import FORK, Run
from mutation.suite import QUICK_TESTS, Test, with_tests


def main() -> int:
    arguments = _arguments()
    keep_earlier = arguments.survivors or arguments.show
    if keep_earlier and not arguments.record.exists():
        raise SystemExit(f"{arguments.record}: there is no record of an earlier run.")
    mutants = _chosen(arguments)
    record = Record(arguments.record, keep_earlier)

    def try_all(tests: list[Test]) -> None:
        print(f"{len(mutants)} mutants, {len(tests)} tests", file=sys.stderr)
        Run(tests, record, arguments.seconds, arguments.workers).try_all(mutants)

    if not arguments.show:
        with_tests(arguments.tests, try_all)
    outcomes = record.outcomes(mutants)
    show(outcomes)
    if untried := len(mutants) - len(outcomes):
        print(f"{untried} mutants have not been tried.")
    return int(any(outcome.kind == LESS_SAFE for outcome in outcomes.values()))


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/mutate", description=__doc__)
    parser.add_argument("paths", nargs="*", help="only the sources whose paths contain one of these")
    parser.add_argument("--survivors", action="store_true", help="skip those that the record has as killed")
    parser.add_argument("--show", action="store_true", help="try nothing, and list the record's survivors")
    parser.add_argument("--sample", type=int, help="only this many, chosen at random")
    parser.add_argument("--seconds", type=float, default=5, help="the test time for one that has an effect")
    parser.add_argument("--workers", type=int, help="how many to try at once; by default, one for each core")
    parser.add_argument("--tests", nargs="+", default=QUICK_TESTS, help="globs of the test files")
    parser.add_argument("--record", type=Path, default=ROOT / "build" / "mutants.jsonl")
    return parser.parse_args()


def _chosen(arguments: argparse.Namespace) -> list[Mutant]:
    matching = (file for part in arguments.paths or [""] for file in source_files() if part in file)
    with ProcessPoolExecutor(arguments.workers, FORK) as pool:
        mutants = list(itertools.chain.from_iterable(pool.map(_listed, dict.fromkeys(matching))))
    if arguments.sample:
        drawn = random.Random(0).sample(range(len(mutants)), arguments.sample)
        return [mutants[index] for index in sorted(drawn)]
    return mutants


def _listed(file: str) -> list[Mutant]:
    return list(mutants_of(file))


if __name__ == "__main__":
    sys.exit(main())

"""Changes the rules one step at a time, and counts the changes that the legal cases catch.

Fails below 98 %, on a survivor that survivors.toml does not explain, and on an explanation that is stale.
"""

import argparse
import gc
import runpy
import sys
import time
from pathlib import Path

from mutation.mutants import mutants_of, written_rules
from mutation.report import Report, read_explanations
from mutation.trial import Trial

from rorolex.api import load_law

ROOT = Path(__file__).resolve().parents[1]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="files or folders in rules/ or versions/ (default: all)")
    paths = [path.resolve() for path in parser.parse_args().paths]
    started, law = time.monotonic(), load_law()
    mutants = mutants_of(law)
    for path in paths:
        if not any((ROOT / mutant.at.file).is_relative_to(path) for mutant in mutants):
            parser.error(f"there is nothing to mutate in {path}")
    if paths:
        mutants = [mutant for mutant in mutants if any(map((ROOT / mutant.at.file).is_relative_to, paths))]

    # The test suite's own judge, so that a caught mutant is one that fails the suite.
    suite = runpy.run_path(str(ROOT / "tests" / "legal_cases.py"))
    cases = list(suite["load_cases"]())
    trial = Trial(law, cases, suite["faults"])
    if failing := trial.failing():
        print("These cases fail before anything is changed:", *failing, sep="\n  ", file=sys.stderr)
        return 2

    gc.freeze()  # the law and the cases stay to the end, and need not be searched for garbage
    outcomes = []
    for done, mutant in enumerate(mutants):
        if sys.stderr.isatty():
            print(f"{done}/{len(mutants)}", end="\r", file=sys.stderr)
        outcomes.append((mutant, trial.outcome(mutant)))
    report = Report(outcomes, read_explanations(ROOT / "tools" / "survivors.toml"), whole=not paths)
    print(*report.lines(), sep="\n")
    rules = sum(map(len, written_rules(law).values()))
    seconds, working = time.monotonic() - started, time.process_time()
    print(f"{len(cases)} cases, {rules} rules, {seconds:.0f} s ({working:.0f} s of processor time).")
    return 0 if report.passed else 1


if __name__ == "__main__":
    sys.exit(main())

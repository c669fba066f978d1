"""The smuon search with boosted trees; docs/trees.md explains it."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from analysis import search
from report import bins_table, draw, limits_table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="for trees.md and trees.png")
    parser.add_argument("--seed", type=int, default=1, help="another gives independent events")
    parser.add_argument("--effort", type=float, default=1, help="scales the size of every sample")
    options = parser.parse_args()
    if options.seed < 0 or not 0.01 <= options.effort <= 100:
        parser.error("the seed must be 0 or more, and the effort from 0.01 to 100")
    options.folder.mkdir(parents=True, exist_ok=True)

    print("Simulating and training, which takes some minutes", file=sys.stderr)
    with ProcessPoolExecutor(2) as pool:
        jobs = [pool.submit(search, r, options.effort, options.seed) for r in (False, True)]
        try:
            results = [result for job in jobs for result in job.result()]
        except ValueError as error:
            sys.exit(f"trees: {error}")

    text = "\n\n".join([*map(bins_table, results), limits_table(results)])
    print(text)
    (options.folder / "trees.md").write_text(text + "\n", encoding="utf-8")
    draw(results, options.folder / "trees.png")
    print(f"\nThese tables and their figure are in {options.folder.resolve()}")


if __name__ == "__main__":
    main()

"""Draws the pulls of the two-mass fit over the plane of the masses: pair_map.py MAP.csv OUT.png

It fails if a point is further from what the manual promises than chance explains.
"""

import csv
import math
import sys
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure

Point = dict[str, float]
MOST_MEAN, MOST_WIDTH, LEAST_ANSWERS = 0.3, 0.3, 0.9
MASSES = ("parent", "invisible")


def draw(axes: Axes, points: list[Point], measure: str) -> None:
    shares = sorted({point["share_of_beam"] for point in points})
    gaps = sorted({point["gap"] for point in points})
    ideal = 0 if measure == "mean" else 1
    shades = [[0.0] * len(shares) for _ in gaps]
    for point in points:
        x, y = shares.index(point["share_of_beam"]), gaps.index(point["gap"])
        values = [point[f"{measure}_{mass}"] for mass in MASSES]
        shades[y][x] = max((value - ideal for value in values), key=abs)
        lines = [f"{value:.2f}".replace("-", "−") for value in values]
        axes.text(x, y, "\n".join(lines), ha="center", va="center", fontsize=9)
    axes.imshow(shades, cmap="RdBu_r", vmin=-0.8, vmax=0.8, origin="lower", aspect="auto")
    axes.set_xticks(range(len(shares)), [f"{share:g}" for share in shares])
    axes.set_yticks(range(len(gaps)), [f"{gap:.0%}" for gap in gaps])
    axes.set_title(f"{measure.capitalize()}, {points[0]['events']:,.0f} events", fontsize=11)


def breaks_promise(point: Point) -> bool:
    """By more than two standard errors of its own figures."""
    chance = 2 / math.sqrt(max(point["answers"], 1))
    return point["answers"] < LEAST_ANSWERS * point["fits"] or not all(
        abs(point[f"mean_{mass}"]) < MOST_MEAN + chance
        and abs(point[f"width_{mass}"] - 1) < MOST_WIDTH + chance / math.sqrt(2)
        for mass in MASSES
    )


def main(table: Path, picture: Path) -> int:
    with table.open() as stream:
        points = [{name: float(row[name]) for name in row} for row in csv.DictReader(stream)]
    sizes = sorted({point["events"] for point in points})
    figure = Figure(figsize=(10, 6.4), layout="constrained")
    grid = figure.subplots(2, len(sizes), sharex=True, sharey=True)
    for row, measure in enumerate(("mean", "width")):
        for column, size in enumerate(sizes):
            draw(grid[row, column], [each for each in points if each["events"] == size], measure)
    figure.suptitle(
        f"Pulls of $m_P$ (above) and $m_I^2$ (below), {points[0]['fits']:.0f} fits in each cell"
    )
    figure.supxlabel("$m_P$ over the beam energy")
    figure.supylabel("the gap, $(m_P - m_I) / m_P$")
    figure.savefig(picture, dpi=110)

    for measure in ("mean", "width"):
        values = [point[f"{measure}_{mass}"] for point in points for mass in MASSES]
        average = sum(values) / len(values)
        print(f"{measure}s: from {min(values):.2f} to {max(values):.2f}, {average:.2f} on average")
    print(f"answers: at least {min(each['answers'] / each['fits'] for each in points):.0%}")
    warned, fits = (sum(point[name] for point in points) for name in ("warned", "fits"))
    print(f"warnings: {warned / fits:.1%} of all fits")
    broken = [point for point in points if breaks_promise(point)]
    for point in broken:
        print(f"not as promised: {point}")
    return 1 if broken else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))

"""The tables, in Markdown, and the figure."""

from pathlib import Path

import numpy as np
from analysis import MASSES, Result
from limits import LEVEL, mass_limit
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from samples import Floats

SHOWN = 130  # The smuon mass whose bins are shown.


def setting(result: Result) -> str:
    return "with radiation" if result.has_radiation else "no radiation"


def limit_text(cls: Floats | list[float]) -> str:
    mass = mass_limit(MASSES, cls)
    if np.isinf(mass):
        return f"< {MASSES[0]}" if mass < 0 else f"> {MASSES[-1]}"
    return f"{mass:.1f}"


def table(rows: list[list[str]]) -> str:
    header, *body = (f"| {' | '.join(row)} |" for row in rows)
    return "\n".join([header, "|---" * len(rows[0]) + "|", *body])


def limits_table(results: list[Result]) -> str:
    rows = [["Events", "Trees", "Limit, GeV", "±1σ", *results[0].checks, f"CLs at {SHOWN} GeV"]]
    for r in results:
        band = f"{limit_text(r.cls[:, 3])} to {limit_text(r.cls[:, 1])}"
        checks = map(limit_text, r.checks.values())
        cls = f"{r.cls[MASSES.index(SHOWN), 2]:.2g}"
        rows.append([setting(r), r.name, f"**{limit_text(r.cls[:, 2])}**", band, *checks, cls])
    return table(rows)


def bins_table(result: Result) -> str:
    columns = {
        f"Signal, {SHOWN} GeV": result.signals[SHOWN],
        **result.backgrounds,
        "Monte Carlo error": np.sqrt(result.total.variance),
    }
    rows = [["Bin", *columns, "Effective events"]]
    for i, effective in enumerate(result.total.effective):
        rows.append([str(i + 1), *(f"{x[i]:.1f}" for x in columns.values()), f"{effective:.0f}"])
    return f"Events in each bin: {setting(result)}, {result.name}\n\n{table(rows)}"


def draw_bins(axes: Axes, result: Result) -> None:
    total = result.total
    numbers = np.arange(1, len(total.events) + 1)
    error = np.sqrt(total.variance)
    axes.bar(numbers, total.events, 1, yerr=error, color="0.8", label="all backgrounds")
    edges = np.arange(len(numbers) + 1) + 0.5
    label = f"smuons of {SHOWN} GeV"
    axes.stairs(result.signals[SHOWN], edges, baseline=None, color="C3", lw=2, label=label)
    axes.set(xlabel="bin of the trees' score", ylabel="events in 5 ab⁻¹", yscale="log")
    axes.set(xticks=numbers, xlim=edges[[0, -1]], ylim=(1, None))
    axes.set_title(f"The test sample: {setting(result)}, {result.name}")
    axes.legend(frameon=False)


def draw_cls(axes: Axes, results: list[Result]) -> None:
    for r in results:
        axes.plot(
            MASSES,
            r.cls[:, 2],
            "o-" if r.name == "with m_RC" else "x--",
            color="C1" if r.has_radiation else "C0",
            label=f"{setting(r)}, {r.name}: {limit_text(r.cls[:, 2])} GeV",
        )
    axes.axhline(LEVEL, color="black", lw=0.8)
    axes.text(MASSES[-1], 0.85 * LEVEL, "excluded below this line", ha="right", va="top")
    axes.set(xlabel="smuon mass, GeV", ylabel="expected CLs", yscale="log", ylim=(1e-4, 1))
    axes.set_title("The reach for a massless LSP")
    axes.legend(frameon=False, loc="lower right", fontsize=9)


def draw(results: list[Result], path: Path) -> None:
    figure = Figure(figsize=(11.5, 4.4), layout="constrained")
    left, right = figure.subplots(1, 2, width_ratios=(4, 5))
    draw_bins(left, next(r for r in results if r.name == "with m_RC"))
    draw_cls(right, results)
    figure.savefig(path, dpi=120)

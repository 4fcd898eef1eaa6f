"""The three forms that an experiment's result can take. Each can be printed and drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import inf
from statistics import median
from typing import Any, NamedTuple, Union

from hitset.evaluation.drawing import MARKERS, literal
from hitset.evaluation.table import aligned


class Value(NamedTuple):
    number: float
    #: 1 if a time limit hides a true value that is higher, -1 if lower.
    beyond: int = 0


@dataclass
class Boxes:
    """A distribution for each category, in one or more series."""

    title: str
    xlabel: str = ""
    #: ``linear``, ``log``, or ``symlog``, which has a place for zero.
    scale: str = "linear"
    series: dict[str, dict[str, list[Value]]] = field(default_factory=dict)

    def add(self, series: str, category: str, number: float, beyond: int = 0) -> None:
        categories = self.series.setdefault(series, {})
        categories.setdefault(category, []).append(Value(number, beyond))

    def text(self) -> str:
        lines = [[self.title, "runs", "cut off", "least", "25%", "median", "75%", "most"]]
        for name, categories in self.series.items():
            for category, values in categories.items():
                counts = [str(len(values)), str(sum(value.beyond != 0 for value in values))]
                quantiles = [quantile(values, share) for share in (0, 0.25, 0.5, 0.75, 1)]
                lines.append([": ".join(filter(None, [name, category])), *counts, *quantiles])
        return aligned(lines)

    def draw(self, axes: Any) -> None:
        names = list(dict.fromkeys(name for own in self.series.values() for name in own))
        width = 0.8 / max(1, len(self.series))
        for place, (series, categories) in enumerate(self.series.items()):
            colour = f"C{place}"
            for category, values in categories.items():
                x = names.index(category) - 0.4 + (place + 0.5) * width
                lines = {f"{part}props": {"color": colour} for part in ("box", "whisker", "cap")}
                lines["medianprops"] = {"color": "black"}
                numbers = [value.number for value in values]
                axes.boxplot(numbers, positions=[x], widths=0.8 * width, showfliers=False, **lines)
                for beyond, marker in ((0, "."), (1, "^"), (-1, "v")):
                    ys = [value.number for value in values if value.beyond == beyond]
                    xs = [x + width * 0.5 * ((i + 0.5) / len(ys) - 0.5) for i in range(len(ys))]
                    axes.plot(xs, ys, marker, color=colour, markersize=4, alpha=0.6)
            axes.plot([], [], "s", color=colour, label=series)
        slanted = {"rotation": 35, "ha": "right", "rotation_mode": "anchor"}
        axes.set_xticks(range(len(names)), names, **slanted if len("".join(names)) > 45 else {})
        axes.set_title(self.title, fontsize=9)
        axes.set_xlabel(self.xlabel)
        numbers = [v.number for own in self.series.values() for vs in own.values() for v in vs]
        _set_scale(axes, "y", self.scale, numbers)
        if any(self.series):
            axes.legend()


@dataclass
class Scatter:
    xlabel: str
    ylabel: str
    scales: tuple[str, str] = ("linear", "linear")
    series: dict[str, list[tuple[float, float]]] = field(default_factory=dict)
    #: Draw the line on which both are equal.
    diagonal: bool = False

    def add(self, series: str, x: float, y: float) -> None:
        self.series.setdefault(series, []).append((x, y))

    def text(self) -> str:
        title = f"y: {self.ylabel}, x: {self.xlabel}"
        lines: list[list[object]] = [[title, "runs", "median x", "median y", "rank correlation"]]
        for name, points in self.series.items():
            xs, ys = zip(*points)
            medians = [_short(median(xs)), _short(median(ys))]
            lines.append([name or "all", len(points), *medians, rank_correlation(xs, ys)])
        return aligned(lines)

    def draw(self, axes: Any) -> None:
        for place, (name, points) in enumerate(self.series.items()):
            axes.plot(*zip(*points), MARKERS[place], markersize=4, alpha=0.6, label=literal(name))
        axes.set(xlabel=self.xlabel, ylabel=self.ylabel)
        for axis, scale in enumerate(self.scales):
            numbers = [point[axis] for points in self.series.values() for point in points]
            _set_scale(axes, "xy"[axis], scale, numbers)
        if self.diagonal:
            ends = [f(*axes.get_xlim(), *axes.get_ylim()) for f in (min, max)]
            axes.plot(ends, ends, color="0.5", linewidth=0.8)
            axes.set(xlim=ends, ylim=ends)
        if any(self.series):
            axes.legend()


@dataclass
class ProgressPanel:
    """For each run, its steps as (share of its time, share of the way to the optimum)."""

    runs: list[list[tuple[float, float]]]

    def reached(self, time: float, way: float) -> float:
        """Return the share of the runs that had made this much progress by this time."""
        there = [any(t <= time and w >= way for t, w in steps) for steps in self.runs]
        return sum(there) / len(there)

    def text(self) -> str:
        times = (0, 0.1, 0.25, 0.5, 0.75)
        lines = [[f"share of {len(self.runs)} runs, by time", *(f"{t:.0%}" for t in times)]]
        for name, way in (("half way to the optimum", 0.5), ("at the optimum", 1)):
            lines.append([name, *(f"{self.reached(time, way):.0%}" for time in times)])
        return aligned(lines)

    def draw(self, axes: Any) -> None:
        grid = [[100 * self.reached(x / 100, y / 50) for x in range(101)] for y in range(1, 51)]
        style = {"origin": "lower", "aspect": "auto", "cmap": "Greys", "vmin": 0, "vmax": 100}
        image = axes.imshow(grid, extent=(0, 100, 0, 100), **style)
        axes.figure.colorbar(image, label=f"% of {len(self.runs)} instances")
        axes.set(xlabel="% of the run's time", ylabel="% of the way from greedy to the optimum")
        axes.grid(False)


Panel = Union[Boxes, Scatter, ProgressPanel]


def quantile(values: Sequence[Value], share: float) -> str:
    """Format a quantile, and mark it as a bound if the runs that were cut off could move it.

    >>> [quantile([Value(1), Value(2), Value(4, beyond=1)], share) for share in (0.5, 0.75)]
    ['2', '>=3']
    """

    def at(side: int) -> float:
        numbers = sorted(side * inf if side and v.beyond == side else v.number for v in values)
        place, part = divmod(share * (len(numbers) - 1), 1)
        low = numbers[int(place)]
        return (1 - part) * low + part * numbers[int(place) + 1] if part else low

    marks = ["", ">=", "<=", "~"]
    return marks[(at(1) != at(0)) + 2 * (at(-1) != at(0))] + _short(at(0))


def rank_correlation(xs: Sequence[float], ys: Sequence[float]) -> str:
    """Format Spearman's rank correlation, giving tied values their mean rank.

    The result is empty if either side is constant.

    >>> rank_correlation([1, 2, 3, 4], [10, 20, 20, 90])
    '0.95'
    """
    a, b = ([sum((v > w) - (v < w) for w in side) for v in side] for side in (xs, ys))
    norm = (sum(r * r for r in a) * sum(r * r for r in b)) ** 0.5
    return f"{sum(r * s for r, s in zip(a, b)) / norm:.2f}" if norm else ""


def _short(number: float) -> str:
    return f"{number:.0f}" if number >= 100 else f"{number:.3g}"


def _set_scale(axes: Any, axis: str, scale: str, numbers: list[float]) -> None:
    from matplotlib import ticker

    if scale == "symlog":
        getattr(axes, f"set_{axis}scale")(scale, linthresh=1, linscale=0.4)
        getattr(axes, f"set_{axis}lim")(-0.3, 2 * max([1, *numbers]))
    elif scale == "log" and numbers:
        getattr(axes, f"set_{axis}scale")(scale)
        if max(numbers) < 30 * min(numbers):  # too narrow for powers of ten alone
            own = getattr(axes, f"{axis}axis")
            steps = (1, 2, 5) if max(numbers) > 4 * min(numbers) else (1, 1.5, 2, 3, 5, 7)
            own.set_major_locator(ticker.LogLocator(subs=steps))
            own.set_major_formatter(ticker.FormatStrFormatter("%g"))
            own.set_minor_formatter(ticker.NullFormatter())


Progress = ProgressPanel

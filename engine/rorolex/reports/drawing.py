"""Geometry for the pictures: time bars and line plots. The templates turn it into SVG."""

import math
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple


class Stretch(NamedTuple):
    first: date
    last: date | None
    label: str
    status: str = "applies"


class Bar(NamedTuple):
    left: float  # per cent
    width: float
    stretch: Stretch


class TimeChart(NamedTuple):
    rows: list[tuple[str, list[Bar]]]
    years: list[tuple[float, int]]


def time_chart(rows: Iterable[tuple[str, list[Stretch]]], until: date) -> TimeChart:
    drawn = [(label, stretches) for label, stretches in rows if stretches]
    starts = [stretch.first for _, stretches in drawn for stretch in stretches] or [until]
    start, end = date(min(starts).year, 1, 1), date(max(until, *starts).year + 4, 1, 1)

    def place(day: date) -> float:
        return round(100 * (day - start).days / (end - start).days, 2)

    def bar(stretch: Stretch) -> Bar:
        return Bar(place(stretch.first), max(0.4, round(place(stretch.last or end) - place(stretch.first), 2)), stretch)

    years = [int(year) for year in _ticks(start.year, end.year - 2, 6) if year == int(year)]
    bars = [(label, list(map(bar, stretches))) for label, stretches in drawn]
    return TimeChart(bars, [(place(date(year, 1, 1)), year) for year in years])


class LineChart(NamedTuple):
    lines: list[tuple[str, str]]  # label and SVG points
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]


LEFT, RIGHT, TOP, BOTTOM = 58, 462, 12, 262


def _ticks(low: float, high: float, wanted: int) -> list[float]:
    rough = (high - low) / wanted or 1
    step = next(
        size for size in (factor * 10 ** math.floor(math.log10(rough)) for factor in (1, 2, 5, 10)) if size >= rough
    )
    return [round(index * step, 9) for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def line_chart(lines: dict[str, list[tuple[float, float]]]) -> LineChart:
    xs, ys = ([point[axis] for points in lines.values() for point in points] or [0.0] for axis in (0, 1))
    margin = (max(ys) - min(ys)) * 0.06 or 1
    low, high, start, width = min(ys) - margin, max(ys) + margin, min(xs), max(xs) - min(xs) or 1

    def across(x: float) -> float:
        return round(LEFT + (x - start) / width * (RIGHT - LEFT), 1)

    def up(y: float) -> float:
        return round(BOTTOM - (y - low) / (high - low) * (BOTTOM - TOP), 1)

    return LineChart(
        [(label, " ".join(f"{across(x)},{up(y)}" for x, y in points)) for label, points in lines.items()],
        [(across(x), f"{x:,g}") for x in _ticks(start, start + width, 6)],
        [(up(y), f"{y:,g}") for y in _ticks(low, high, 6)],
    )

"""One look for every chart. Only matplotlib's Figure is used: pyplot and its settings are shared between threads."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..vocabulary.colours import SERIES
from ..vocabulary.language import figure
from ..vocabulary.types import Numbers

_MOST_POINTS = 6000
_LONGEST_SCALE_BAR = 0.3  # as a share of the map's width


@dataclass(frozen=True)
class Look:
    ink: str = "#1c2526"
    paper: str = "#ffffff"
    size: float = 8.5


PRINT = Look()


def new_chart(width: float = 8.0, height: float = 3.4, look: Look = PRINT, tight: bool = True) -> Figure:
    """In inches."""
    return Figure(figsize=(width, height), facecolor=look.paper, tight_layout=tight)


def new_axes(chart: Figure, x: str, y: str, place: tuple[int, int, int] = (1, 1, 1), look: Look = PRINT) -> Axes:
    axes = chart.add_subplot(*place, facecolor=look.paper)
    axes.set_xlabel(plain(x, 90), color=look.ink, fontsize=look.size)
    axes.set_ylabel(plain(y, 90), color=look.ink, fontsize=look.size)
    axes.tick_params(which="both", colors=look.ink, labelsize=look.size - 0.5)
    axes.grid(color=look.ink, alpha=0.12, linewidth=0.6)
    axes.set_axisbelow(True)
    for side, line in axes.spines.items():
        line.set(visible=side in ("left", "bottom"), color=look.ink, linewidth=0.6)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(_numbers())
    return axes


def label(axes: Axes, x: str, y: str) -> None:
    axes.xaxis.label.set_text(x)
    axes.yaxis.label.set_text(y)


def _numbers() -> FuncFormatter:
    return FuncFormatter(lambda value, _: figure(round(value, 9) + 0.0))


def logarithmic(axes: Axes, which: str = "xy") -> None:
    """Call it once the data are drawn."""
    for name in which:
        getattr(axes, f"set_{name}scale")("log")
        axis, (low, high) = getattr(axes, f"{name}axis"), getattr(axes, f"get_{name}lim")()
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 500 * low else (1,)))
        axis.set_major_formatter(_numbers())
        axis.set_minor_formatter(NullFormatter())


def plain(text: object, most: int = 42) -> str:
    """A user's text as a label: short, and with no $ to start a formula or _ to hide it from a legend."""
    label = " ".join("".join(sign if sign.isprintable() else " " for sign in str(text)).split())
    label = label if len(label) <= most else label[: most - 1] + "…"
    return " " * label.startswith("_") + label.replace("$", r"\$")


def title(axes: Axes, text: str, look: Look = PRINT) -> None:
    axes.set_title(plain(text, 70), color=look.ink, fontsize=look.size, fontweight="bold", loc="left")


def legend(axes: Axes, look: Look = PRINT, **placing: Any) -> None:
    for text in axes.legend(frameon=False, fontsize=look.size - 0.5, **placing).get_texts():
        text.set_color(look.ink)


def named_rows(axes: Axes, names: Sequence[object], most: int = 42) -> np.ndarray:
    """Names down the side, the first on top. Gives each one's position."""
    rows = np.arange(len(names))
    axes.set_yticks(rows)
    axes.set_yticklabels([plain(name, most) for name in names])
    axes.set_ylim(max(len(names), 1) - 0.4, -0.6)
    axes.grid(False, axis="y")
    return rows


def scatter(axes: Axes, x: Numbers, y: Numbers, colour: str = SERIES[0], **style: Any) -> None:
    """Of very many points, an even selection and the most extreme."""
    x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
    rows = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    if len(rows) > _MOST_POINTS:
        ends = [rows[np.argpartition(values[rows], 20)[:20]] for values in (x, -x, y, -y)]
        rows = np.concatenate([rows[:: len(rows) // _MOST_POINTS + 1], *ends])
    many = len(rows) > 400
    style = {"s": 6 if many else 14, "alpha": 0.4 if many else 0.8, "linewidths": 0, **style}
    axes.scatter(x[rows], y[rows], color=colour, rasterized=many, **style)


def scale_bar(axes: Axes, width_m: float) -> None:
    """In the lower left corner of a map that is this many metres wide. Its length is a round number."""
    if not 0 < width_m < np.inf:
        return
    longest = _LONGEST_SCALE_BAR * width_m
    power = 10.0 ** np.floor(np.log10(longest))
    metres = power * max(times for times in (1, 2, 5) if times == 1 or times * power <= longest)
    text = f"{figure(metres / 1000)} km" if metres >= 1000 else f"{figure(metres)} m"
    left, right, level = 0.04, 0.04 + metres / width_m, 0.04
    place = {"transform": axes.transAxes, "color": PRINT.ink, "zorder": 5}
    axes.add_artist(Line2D([left, right], [level, level], linewidth=2.5, solid_capstyle="butt", **place))
    halo = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1}
    axes.text(right + 0.015, level, text, size=PRINT.size - 1, va="center", bbox=halo, **place)


def as_svg(chart: Figure) -> bytes:
    data = io.BytesIO()
    chart.savefig(data, format="svg", dpi=150, metadata={"Date": None, "Creator": None})
    return data.getvalue()


def as_png(chart: Figure, dpi: float) -> bytes:
    data = io.BytesIO()
    chart.savefig(data, format="png", dpi=dpi, facecolor=chart.get_facecolor(), pil_kwargs={"compress_level": 1})
    return data.getvalue()

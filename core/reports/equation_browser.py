"""The catalogue for a reader: which equations suit a place, what is known of each, and their curves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure

from ..equations.catalogue import Equation, bundled
from ..equations.formula import UNITS
from ..equations.single import predict, reference_height
from ..vocabulary.colours import SERIES
from ..vocabulary.language import figure, tr, translated
from . import charts


def matching(quantity: str, forest: str = "", region: str = "") -> list[Equation]:
    """An empty forest type or region matches all."""
    return [
        equation
        for equation in bundled().values()
        if equation.quantity == quantity
        and (not forest or equation.forest is None or equation.forest.holds(forest))
        and (not region or equation.accepts_trait("ecoregion", region))
    ]


def facts(equation: Equation) -> list[tuple[str, str]]:
    cells = equation.cells
    found = [
        (tr("Formula"), cells["formula"]),
        (tr("Units"), cells["units"]),
        (tr("Conditions"), cells["when"]),
        (tr("Source"), equation.citation),
        (tr("Range"), f"D {figure(equation.d_min)} – {figure(equation.d_max)} cm" * bool(cells["d_max"])),
        (tr("Trees sampled destructively"), figure(equation.n) * bool(cells["n"])),
        ("RMSPE", f"{figure(equation.rmspe)}%" * bool(cells["rmspe"])),
        (tr("Note"), translated(cells["note"])),
    ]
    return [(name, text) for name, text in found if text]


def value_for(equation: Equation, tree: Mapping[str, float]) -> str:
    """With its unit; a mark says that the tree is outside the calibration range."""
    value = float(predict(equation, tree["D"], {name: tree[name] for name in ("H", "WD", "A")})[0])
    outside = " *" * bool(tree["D"] < equation.d_min or tree["D"] > equation.d_max)
    return "–" if np.isnan(value) else f"{figure(value, 3 if value < 10 else 2)} {UNITS[equation.quantity]}{outside}"


def curve_chart(equations: Sequence[Equation], tree: Mapping[str, float], width: float, look: charts.Look) -> Figure:
    """Each over its calibration range. Height follows the diameter, along a usual curve through the given tree."""
    chart, quantity = charts.new_chart(width, 2.3, look), equations[0].quantity
    axes = charts.new_axes(chart, tr("Diameter (cm)"), f"{quantity} ({UNITS[quantity]})", look=look)
    for equation, colour in zip(equations, SERIES):
        low, high = np.nan_to_num(equation.d_min, nan=5), np.nan_to_num(equation.d_max, nan=80)
        dbh = np.linspace(low, min(high, max(2.5 * tree["D"], 2 * low)), 80)
        others = {
            "H": tree["H"] * reference_height(dbh) / reference_height(tree["D"]),
            "WD": tree["WD"],
            "A": tree["A"],
        }
        axes.plot(dbh, predict(equation, dbh, others), color=colour, label=equation.id)
    axes.axvline(tree["D"], color=look.ink, linewidth=0.6, linestyle=":")
    charts.legend(axes, look, loc="upper left")
    return chart

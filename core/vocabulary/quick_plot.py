"""A first look at a result's main table, for scripts and notebooks. The reports have their own charts."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from .colours import RAMP, SERIES
from .errors import InputError
from .fields import fields
from .language import quoted, tr

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

_MOST_BARS = 30


class View(NamedTuple):
    table: str  # the attribute of the result
    value: str  # the field that is drawn
    labels: tuple[str, ...] = ()  # the fields that name a row; a single numeric one is the horizontal axis
    beside: tuple[str, ...] = ()  # further fields that a notebook shows
    curve: str = ""  # the field of the predictions, if the values were fitted


def axes_or_new(axes: Axes | None) -> Axes:
    from matplotlib import pyplot  # it starts a backend, so only a script that plots may import it

    return axes or pyplot.subplots(tight_layout=True)[1]


def draw(table: pd.DataFrame, view: View, column: str | None, axes: Axes | None, style: Mapping[str, Any]) -> Axes:
    value = column or view.value
    if value not in table:
        sentence = tr('The result has no field "{name}". Its fields are {names}.', name=value, names=quoted(table, 60))
        raise InputError(sentence)
    axes = axes_or_new(axes)
    if hasattr(table, "to_crs") and table.geometry.notna().any():
        _map(table, value, axes, style)
    elif len(view.labels) == 1 and table[view.labels[0]].dtype.kind == "f":
        axes.scatter(table[view.labels[0]], table[value], **{"color": SERIES[0], "s": 18, **style})
        if view.curve and not column:
            axes.scatter(
                table[view.labels[0]], table[view.curve], color=SERIES[3], marker="+", label=_alias(view.curve)
            )
            axes.legend(frameon=False)
        axes.set(xlabel=_alias(view.labels[0]), ylabel=_alias(value))
    else:
        _bars(table, value, view.labels, axes, style)
    return axes


def _alias(name: str) -> str:
    return fields()[name].alias if name in fields() else name


def _map(table: pd.DataFrame, value: str, axes: Axes, style: Mapping[str, Any]) -> None:
    from matplotlib.colors import LinearSegmentedColormap

    look: dict[str, Any] = {"legend": True, "edgecolor": "#555555", "linewidth": 0.3}
    if table[value].dtype.kind in "fiu":
        ramp = LinearSegmentedColormap.from_list("carbon", RAMP)
        look.update(cmap=ramp, legend_kwds={"label": _alias(value)})
    else:
        look.update(legend_kwds={"loc": "upper left", "bbox_to_anchor": (1, 1), "frameon": False})
    drawn = table[table.geometry.notna() & table[value].notna()]
    if len(drawn):
        drawn.plot(column=value, ax=axes, **{**look, **style})


def _bars(table: pd.DataFrame, value: str, labels: tuple[str, ...], axes: Axes, style: Mapping[str, Any]) -> None:
    """Of a long table, the rows with the largest values."""
    numbers = table[value].reset_index(drop=True)
    numbers = numbers.value_counts() if numbers.dtype.kind not in "fiu" else numbers.dropna()
    shown = numbers[numbers.index.isin(numbers.abs().nlargest(_MOST_BARS).index)]
    names = [str(row) for row in shown.index]
    if labels and table[value].dtype.kind in "fiu":
        cells = table.iloc[shown.index][list(labels)].fillna("").astype(str)
        names = [" / ".join(filter(None, row)) for row in cells.itertuples(index=False)]
    axes.barh(range(len(shown)), shown.to_numpy(float), **{"color": SERIES[0], **style})
    axes.set_yticks(range(len(shown)))
    axes.set_yticklabels([name[:60].replace("$", r"\$") for name in names], fontsize=8)
    axes.invert_yaxis()
    axes.set_xlabel(_alias(value))
    if len(shown) < len(numbers):
        axes.set_title(tr("Only the {count} largest are shown.", count=len(shown)), fontsize=9)

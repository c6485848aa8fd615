"""The above-ground biomass of single trees, from columns of measurements."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np
import pandas as pd

from ..equations.conditions import region_name
from ..equations.selection import traits_of
from ..equations.sets import EquationSet, chosen_set
from ..fitting.predictions import predict
from ..reading.cells import mapped, texts
from ..reading.unit_conversion import DENSITY, DIAMETER, HEIGHT
from ..regions.maps import ecoregion_names
from ..vocabulary.errors import InputError
from ..vocabulary.flags import Flag, explanations
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import FORM_FACTOR, Options
from ..vocabulary.result import Result
from ..vocabulary.spelling import current_spelling
from ..vocabulary.taxa import parse_name
from ..vocabulary.types import Source

_OLDEST_YEARS = 1000.0
_OPTIONS = (
    "EQUATIONS",
    "EQUATION_FILE",
    "EQUATION_SET",
    "FOREST_TYPE",
    "FORM_FACTOR",
    "DBH",
    "HEIGHT",
    "WOOD_DENSITY",
    "AGE",
    "ECOREGION",
    "SPECIES",
)


def tree_biomass(
    dbh: Any,
    height: Any = None,
    wood_density: Any = None,
    ecoregion: Any = None,
    equations: str = "auto",
    *,
    forest_type: str = "evergreen",
    species: Any = None,
    age: Any = None,
    equation_file: Source | Result | None = None,
    equation_set: str | None = None,
    form_factor: float = FORM_FACTOR,
) -> Any:
    """Gives each tree its above-ground dry biomass, by the first equation of the set that its measurements allow.

    Each measurement is one value, or a column with a value for each tree. NaN or None means that it was not measured.
    Unlike `plot_carbon`, this function estimates no missing heights or wood densities.

    Parameters
    ----------
    dbh : float or column
        The diameter at breast height, in cm.
    height : float or column, optional
        The total height, in m.
    wood_density : float or column, optional
        The oven-dry mass over the fresh volume, in g/cm³.
    ecoregion : str or column, optional
        NW, NE, RRD, NCC, SCC, CH, SE or MRD, or the eco-region's name. Without it, the national coefficients are used.
    equations : str, default "auto"
        The equation set. With "auto", it is the recommended set of `forest_type`.
    forest_type : str, default "evergreen"
        One of evergreen, dipterocarp, bamboo, acacia and mangrove.
    species : str or column, optional
        The scientific name, for sets with equations by species, genus or family.
    age : float or column, optional
        The age in years, for some equations for bamboo and acacia. An acacia counts as the mean tree of its stand.
    equation_file, equation_set : optional
        Your own equations, or the result of `calibrate_equation` or `fit_equation`; and the set in that file.
    form_factor : float, default 0.5
        The stem volume of acacia over that of a cylinder.

    Returns
    -------
    float, numpy.ndarray or pandas.Series
        The biomass in kg: a float for one tree, a Series with the same index for a Series, and otherwise an array.
        A tree with no diameter or no equation gets NaN. A warning counts such trees, and those for which an equation
        was extrapolated. An impossible measurement raises `InputError`.

    Examples
    --------
    >>> from forest_carbon import tree_biomass
    >>> round(tree_biomass(30, height=20, wood_density=0.55, ecoregion="CH"), 1)
    623.6
    >>> tree_biomass([30, 30], height=20, wood_density=0.55, ecoregion=["NCC", None]).round(1).tolist()
    [440.7, 460.8]
    """
    try:
        file = equation_file.as_input("equation_file") if isinstance(equation_file, Result) else equation_file
        chosen = chosen_set(
            Options(
                equations=equations,
                equation_file=file,  # type: ignore[arg-type]
                equation_set=equation_set,
                forest_type=forest_type,
                form_factor=form_factor,
            )
        )
        given = {"DBH": dbh, "HEIGHT": height, "WOOD_DENSITY": wood_density, "AGE": age}
        columns = _of_one_length({**given, "ECOREGION": ecoregion, "SPECIES": species})
        mass = _masses(chosen, columns, forest_type, form_factor)
    except InputError as error:
        error.respell(current_spelling(), _OPTIONS)
        raise
    if isinstance(dbh, pd.Series):
        return pd.Series(mass, dbh.index, name="agb_kg")
    return mass if any(np.ndim(one) for one in (*given.values(), ecoregion, species)) else float(mass[0])


def _of_one_length(given: dict[str, Any]) -> dict[str, np.ndarray]:
    columns = {
        name: np.atleast_1d(np.asarray(values, dtype=None if hasattr(values, "dtype") else object))
        for name, values in given.items()
    }
    lengths = [
        len(columns[name])
        for name, values in given.items()
        if np.ndim(columns[name]) == 1 and not np.isscalar(values) and values is not None
    ]
    index = next((one.index for one in given.values() if isinstance(one, pd.Series)), None)
    for name, values in given.items():
        is_single = np.isscalar(values) or values is None
        if columns[name].ndim > 1 or not (is_single or len(columns[name]) == lengths[0]):
            raise InputError(tr("{name} must be one value, or one column as long as the others.", name=name))
        if isinstance(values, pd.Series) and not values.index.equals(index):
            raise InputError(
                tr("{name} has a different index from the other columns. Take them from one table.", name=name)
            )
    return {name: np.broadcast_to(values, lengths[0] if lengths else 1) for name, values in columns.items()}


def _masses(chosen: EquationSet, columns: dict[str, np.ndarray], forest: str, form_factor: float) -> np.ndarray:
    variables = {
        "D": _measured("DBH", columns, DIAMETER.possible, DIAMETER.problem()),
        "H": _measured("HEIGHT", columns, HEIGHT.possible, HEIGHT.problem()),
        "WD": _measured("WOOD_DENSITY", columns, DENSITY.possible, DENSITY.problem()),
        "A": _measured("AGE", columns, (0.0, _OLDEST_YEARS), tr("This is not an age in years.")),
    }
    traits = traits_of(len(variables["D"]), forest=forest)
    traits["ecoregion"] = mapped(texts(columns["ECOREGION"].astype(object)), region_name)
    known = {"", *ecoregion_names()}
    if unknown := [
        name for name in traits["ecoregion"].unique() if name not in known and not chosen.has_equation_for_region(name)
    ]:
        sentence = tr(
            "ECOREGION: {names} is not an eco-region. Use one of {codes}.",
            names=quoted(unknown),
            codes=", ".join(ecoregion_names()),
        )
        raise InputError(sentence)
    names = texts(columns["SPECIES"].astype(object))
    for level in ("family", "genus", "species"):
        traits[level] = mapped(names, lambda name, level=level: getattr(parse_name(name), level))  # type: ignore[misc]
    has_dbh = ~np.isnan(variables["D"])
    choice = predict(chosen, "AGB", {**variables, "FF": form_factor}, traits, has_dbh)
    if has_dbh.any() and not choice.rows:
        raise InputError(
            tr(
                "No equation of the set can be used for these trees. The equations may need HEIGHT, WOOD_DENSITY "
                "or ECOREGION."
            )
        )
    for rows, sentence in (
        (
            np.isnan(choice.values),
            tr("The tree has no diameter, or no equation of the set fits it, so its biomass is NaN."),
        ),
        (choice.flags.has(Flag.dbh_range), explanations()[Flag.dbh_range]),
    ):
        if rows.any():
            warnings.warn(
                tr("{count:,} of {total:,} trees: ", count=int(rows.sum()), total=len(rows)) + sentence, stacklevel=3
            )
    return np.array(choice.values)


def _measured(name: str, columns: dict[str, np.ndarray], possible: tuple[float, float], problem: str) -> np.ndarray:
    """As in a field sheet, 0 means that the tree was not measured."""
    cells = pd.Series(columns[name])
    values = pd.to_numeric(cells, errors="coerce").to_numpy(float, na_value=np.nan, copy=True)
    wrong = cells.notna().to_numpy() & (values != 0) & ~((values >= possible[0]) & (values <= possible[1]))
    if wrong.any() or cells.dtype.kind in "bmM":
        row = int(wrong.argmax())
        where = tr('{name}, position {position}: "{value}".', name=name, position=row, value=cells[row])
        raise InputError(f"{where} {problem}")
    return np.where(values == 0, np.nan, values)

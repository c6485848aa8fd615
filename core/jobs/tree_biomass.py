"""The above-ground biomass of single trees, from columns of measurements."""

from __future__ import annotations

import warnings
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from ..equations.conditions import region_name
from ..equations.selection import Choice, traits_of, where
from ..equations.sets import EquationSet, chosen_set
from ..fitting.predictions import predict
from ..inventory.forest_types import group_of, suits_group, tree_forest_types
from ..inventory.tree_species import Names
from ..reading.cells import categories, mapped, texts
from ..reading.unit_conversion import DENSITY, DIAMETER, HEIGHT
from ..regions.maps import ecoregion_names
from ..vocabulary.errors import InputError
from ..vocabulary.flags import Flag, explanations
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import FOREST_TYPES, FORM_FACTOR, Options, check_choice
from ..vocabulary.result import Result
from ..vocabulary.row_flags import Flags
from ..vocabulary.spelling import current_spelling, respelt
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
    forest_type: Any = "evergreen",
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
    forest_type : str or column, default "evergreen"
        One of evergreen, dipterocarp, bamboo, acacia and mangrove.
    species : str or column, optional
        The scientific name, for sets with equations by species, genus or family. As in `plot_carbon`, a bamboo takes
        the equations for bamboo in any forest. Other species do not choose the forest type, but a warning counts the
        trees whose equation is for another forest, such as an acacia in evergreen forest.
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
        if not isinstance(equations, str):
            raise InputError(tr("EQUATIONS must be the name of one equation set."))
        file = equation_file.as_input("equation_file") if isinstance(equation_file, Result) else equation_file
        chosen = chosen_set(
            Options(
                equations=equations,
                equation_file=file,  # type: ignore[arg-type]
                equation_set=equation_set,
                form_factor=form_factor,
            )
        )
        given = {"DBH": dbh, "HEIGHT": height, "WOOD_DENSITY": wood_density, "AGE": age}
        given.update(ECOREGION=ecoregion, SPECIES=species, FOREST_TYPE=forest_type)
        mass = _masses(chosen, _of_one_length(given), form_factor)
    except InputError as error:
        error.respell(current_spelling(), _OPTIONS)
        raise
    if isinstance(dbh, pd.Series):
        return pd.Series(mass, dbh.index, name="agb_kg")
    return mass if any(map(np.ndim, given.values())) else float(mass[0])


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


def _masses(chosen: EquationSet, columns: dict[str, np.ndarray], form_factor: float) -> np.ndarray:
    variables = {
        "D": _measured("DBH", columns, DIAMETER.possible, DIAMETER.problem()),
        "H": _measured("HEIGHT", columns, HEIGHT.possible, HEIGHT.problem()),
        "WD": _measured("WOOD_DENSITY", columns, DENSITY.possible, DENSITY.problem()),
        "A": _measured("AGE", columns, (0.0, _OLDEST_YEARS), tr("This is not an age in years.")),
    }
    traits = traits_of(len(variables["D"]))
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
    typed, flags = texts(columns["SPECIES"].astype(object)), Flags(len(variables["D"]))
    names = Names(typed.codes, [parse_name(name) for name in typed.categories], list(typed.categories), None)
    traits.update({level: names.trait(level) for level in ("family", "genus", "species")})
    stated = texts(columns["FOREST_TYPE"].astype(object))
    for forest in stated.unique():
        check_choice("forest_type", forest, FOREST_TYPES)
    traits["forest"] = tree_forest_types(np.asarray(stated, dtype=object), names, np.arange(len(stated)), flags)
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
        (
            flags.has(Flag.bamboo_culm),
            tr("The species is a bamboo, so it was treated as bamboo whatever FOREST_TYPE says."),
        ),
        (
            flags.has(Flag.tree_in_bamboo),
            tr("The species is no bamboo, so it was treated as a tree of evergreen forest."),
        ),
        (
            _of_another_forest(choice, names, traits["forest"]),
            tr(
                "The allometric equation was fitted for a forest type that does not suit the tree. Check FOREST_TYPE, "
                "which can be a column, and EQUATIONS."
            ),
        ),
    ):
        if rows.any():
            counted = tr("{count:,} of {total:,} trees: ", count=int(rows.sum()), total=len(rows))
            warnings.warn(counted + respelt(sentence, current_spelling(), _OPTIONS), stacklevel=3)
    return np.array(choice.values)


def _of_another_forest(choice: Choice, names: Names, forest: pd.Categorical) -> np.ndarray:
    """The trees whose equation does not suit their species, or a forest type other than the default."""
    groups = categories(names.codes, [group_of(taxon) for taxon in names.taxa])
    found = np.zeros(len(forest), dtype=bool)
    for equation, rows in zip(choice.equations, choice.rows):
        if equation.forest is not None:
            suits_type = where(forest, equation.forest.holds, rows) | np.asarray(forest[rows] == FOREST_TYPES[0])
            found[rows] = ~(suits_type & where(groups, partial(suits_group, equation.forest.holds), rows))
    return found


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

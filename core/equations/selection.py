"""The one mechanism that gives a tree its equation: the first of the set whose needs and conditions it meets."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd

from ..reading.cells import texts
from ..vocabulary.flags import Flag
from ..vocabulary.row_flags import Flags
from ..vocabulary.types import Cells, Numbers
from .catalogue import Equation
from .conditions import TRAITS
from .formula import Values
from .sets import EquationSet

MeanTree = Callable[[Values], Values]  # from each tree's variables to those of its plot's mean tree


@dataclass(frozen=True)
class Choice:
    """One quantity for every tree."""

    equations: list[Equation]
    rows: list[np.ndarray]  # the trees that each equation served
    values: np.ndarray  # NaN where none did
    flags: Flags
    mean_tree: MeanTree | None = None

    def per_tree(self, of_each: Iterable[float], otherwise: object = np.nan) -> np.ndarray:
        """A property of the equations, spread to their trees."""
        spread = np.full(len(self.values), otherwise)
        for rows, value in zip(self.rows, of_each):
            spread[rows] = value
        return spread

    def ids(self) -> pd.Categorical:
        codes = self.per_tree(range(len(self.rows)), -1)
        return pd.Categorical.from_codes(codes, pd.Index([equation.id for equation in self.equations], dtype=object))

    def again(self, variables: Values, changed: set[str]) -> np.ndarray:
        """The same equations for the same trees, after some variables have changed."""
        values, of_stand = self.values.copy(), _of_stand(self.equations, variables, self.mean_tree)
        for equation, rows in zip(self.equations, self.rows):
            if changed & equation.formula.variables:
                own = of_stand if equation.on_mean_tree else variables
                values[rows] = result(equation, _at(own, equation.formula.variables, rows))
        return values


def _of_stand(equations: list[Equation], variables: Values, mean_tree: MeanTree | None) -> Values:
    """Without `mean_tree` the rows are stands already."""
    return mean_tree(variables) if mean_tree and any(equation.on_mean_tree for equation in equations) else variables


def result(equation: Equation, values: Values) -> np.ndarray:
    found = equation.formula(values)
    return np.clip(found, *equation.held_to) if equation.held_to else found


def _at(variables: Values, names: frozenset[str], rows: np.ndarray) -> dict[str, Numbers]:
    return {name: variables[name][rows] if np.ndim(variables[name]) else variables[name] for name in names}


def choose(
    chosen: EquationSet,
    quantity: str,
    variables: Values,
    traits: Mapping[str, pd.Categorical],
    wanted: np.ndarray,
    mean_tree: MeanTree | None = None,
    twin: np.ndarray | None = None,
) -> Choice:
    """`variables` are columns with NaN for the unknown; `traits` are names with "" for it; `wanted` is a mask.

    A row and its `twin`, the same stem at another visit, take the first equation that fits both. Where the stem has
    crossed a limit between two equations, they take the first whose conditions either meets.
    """
    candidates = chosen.equations_for(quantity)
    if not candidates or not wanted.any():  # takes no memory
        return Choice([], [], np.broadcast_to(np.nan, len(wanted)), Flags(len(wanted)))
    choice = Choice([], [], np.full(len(wanted), np.nan), Flags(len(wanted)), mean_tree)
    waiting, of_stand = np.flatnonzero(wanted), _of_stand(candidates, variables, mean_tree)
    rounds = (np.logical_and,) if twin is None else (np.logical_and, np.logical_or)
    for together, equation in product(rounds, candidates):
        if not len(waiting) or not equation.needs <= variables.keys():
            continue
        rows = _with_traits(chosen, equation, traits, waiting)
        own = of_stand if equation.on_mean_tree else variables
        values = _at(own, equation.needs, rows)
        values[quantity] = found = np.broadcast_to(result(equation, values), rows.shape)
        fits, holds = np.isfinite(found) & (found > 0), np.ones(len(rows), dtype=bool)
        for name in equation.needs:
            fits &= ~np.isnan(values[name])
        for comparison in equation.comparisons:
            holds &= comparison.holds(values)
        if twin is not None:
            fits, holds = (
                fits & _at_other_census(fits, rows, twin),
                together(holds, _at_other_census(holds, rows, twin)),
            )
        fits &= holds
        if not fits.any():
            continue
        rows = rows[fits]
        if together is np.logical_or and equation in choice.equations:
            position = choice.equations.index(equation)
            choice.rows[position] = np.union1d(choice.rows[position], rows)
        else:
            choice.equations.append(equation)
            choice.rows.append(rows)
        choice.values[rows] = found[fits]
        choice.flags.add_from(rows, _flags(equation, candidates, own, traits, rows))
        waiting = waiting[np.isnan(choice.values[waiting])]
    return choice


def _at_other_census(passing: np.ndarray, rows: np.ndarray, twin: np.ndarray) -> np.ndarray:
    every = np.zeros(len(twin), dtype=bool)
    every[rows] = passing
    return every[twin[rows]]


def traits_of(length: int, **known: Cells | str) -> dict[str, pd.Categorical]:
    """Traits for `choose`, each from one name or a name for each row; the rest are unknown."""
    return {trait: texts(np.broadcast_to(np.asarray(known.get(trait, ""), dtype=object), length)) for trait in TRAITS}


def where(names: pd.Categorical, test: Callable[[str], object], rows: np.ndarray | slice = slice(None)) -> np.ndarray:
    """The test is made once for each name."""
    return np.array([test(name) for name in names.categories], dtype=bool)[names.codes[rows]]


def _with_traits(
    chosen: EquationSet, equation: Equation, traits: Mapping[str, pd.Categorical], rows: np.ndarray
) -> np.ndarray:
    for trait in sorted({condition.trait for condition in equation.traits} | {"forest"}):
        passing = np.array(
            [
                equation.accepts_trait(trait, name) and (trait != "forest" or chosen.suits(equation, name))
                for name in traits[trait].categories
            ],
            dtype=bool,
        )
        if not passing.all():
            rows = rows[passing[traits[trait].codes[rows]]] if passing.any() else rows[:0]
    return rows


def _flags(
    equation: Equation,
    candidates: list[Equation],
    variables: Values,
    traits: Mapping[str, pd.Categorical],
    rows: np.ndarray,
) -> Flags:
    flags = Flags(len(rows))
    flags.add(np.ones(len(rows), dtype=bool), equation.flag)
    if "D" in variables:
        diameters = variables["D"][rows]
        # A girth or millimetres converted to centimetres can miss the limit by a rounding error.
        flags.add((diameters < equation.d_min - 1e-9) | (diameters > equation.d_max + 1e-9), Flag.dbh_range)
    if equation.regional:
        flags.add(where(traits["ecoregion"], equation.borrowed_by.holds, rows), Flag.borrowed_coefficients)
    elif any(
        other.regional and (other.needs, other.forest) == (equation.needs, equation.forest) for other in candidates
    ):
        flags.add(where(traits["ecoregion"], bool, rows), Flag.borrowed_coefficients)
    return flags

"""One equation on its own, as the plugin would apply it to a tree that meets its conditions."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..vocabulary.options import FORM_FACTOR
from ..vocabulary.types import Numbers
from .catalogue import Equation, bundled
from .formula import Values
from .selection import choose, traits_of
from .sets import EquationSet, members


def predict(equation: Equation, dbh: Numbers, others: Values) -> np.ndarray:
    """`others` holds H, WD and A. NaN where the equation gives no positive value, or its comparisons exclude the tree."""
    dbh = np.atleast_1d(np.asarray(dbh, dtype=float))
    variables = {"D": dbh, "FF": FORM_FACTOR, **{name: np.full(dbh.shape, value) for name, value in others.items()}}
    traits, every = traits_of(len(dbh), forest="acacia"), np.ones(len(dbh), dtype=bool)
    helpers = EquationSet("", (bundled()["form-factor"], *members("ngoan2023-acacia")), by_forest=False)
    for quantity in ("V", "BEF"):
        if quantity in equation.needs:
            variables[quantity] = choose(helpers, quantity, variables, traits, every).values
    alone = EquationSet("", (replace(equation, traits=()),), by_forest=False)
    return choose(alone, equation.quantity, variables, traits, every).values


def reference_height(dbh: Numbers, forest: str = "evergreen") -> np.ndarray:
    """In metres, from a published curve: for drawing and comparing equations where no tree is at hand."""
    return bundled()["dung2012-H-05" if forest == "bamboo" else "dung2012-H-01"].formula({"D": np.asarray(dbh)})

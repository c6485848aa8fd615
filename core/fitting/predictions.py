"""The mass that a set of equations gives to destructively sampled trees."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..equations.selection import Choice, choose
from ..equations.sets import EquationSet
from ..vocabulary.types import Numbers


def predict(
    equations: EquationSet,
    quantity: str,
    variables: Mapping[str, Numbers],
    traits: Mapping[str, pd.Categorical],
    wanted: np.ndarray,
) -> Choice:
    """The quantities that it may use are computed first. An expansion factor takes each tree as its own mean tree."""
    variables = dict(variables)
    for name in ("V", "BEF", "AGB"):
        if name == quantity:
            break
        variables[name] = choose(equations, name, variables, traits, wanted).values
    return choose(equations, quantity, variables, traits, wanted)

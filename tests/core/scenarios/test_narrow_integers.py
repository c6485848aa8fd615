"""On Windows, numpy 1 makes whole numbers 32 bits wide unless told otherwise, and their products overflow silently."""

import re
import sys

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import plot_carbon, regional_carbon, stand_structure
from support import ROOT


class NarrowNumpy:
    """numpy, with the arrays that it makes from Python's whole numbers as they are on Windows."""

    def __getattr__(self, name):
        usual = getattr(np, name)
        if name not in ("arange", "array", "asarray", "cumsum", "fromiter", "full", "where", "zeros", "ones"):
            return usual

        def narrowed(*given, **options):
            made, values = usual(*given, **options), [*given, *options.values()]
            wide = any(value is np.int64 or getattr(value, "dtype", None) == np.dtype("int64") for value in values)
            return made.astype(np.int32) if getattr(made, "dtype", None) == np.dtype("int64") and not wide else made

        return narrowed


def test_no_result_depends_on_the_width_of_whole_numbers(monkeypatch):
    random, size = np.random.default_rng(1), 25_000
    plots = pd.DataFrame({"plot": np.arange(size), "ecoregion": random.choice(["CH", "NE"], size), "area_ha": 0.02})
    trees = pd.DataFrame({"plot": np.repeat(plots["plot"], 4), "tree": np.tile([1, 2, 3, 4], size)})
    trees = trees.assign(
        dbh=random.integers(6, 40, len(trees)), species=random.choice(["Vatica", "Shorea"], len(trees))
    )
    plots = plots.assign(stratum=plots["plot"] % 3, cluster=plots["plot"] // 4)

    def results():
        carbon = plot_carbon(plots, trees).plots
        strata = pd.DataFrame({"stratum": range(3), "area": 100})
        return carbon, stand_structure(plots, trees).species, regional_carbon(carbon, strata).table

    expected = results()
    for name, module in list(sys.modules.items()):
        if name.startswith("forest_carbon.core") and hasattr(module, "np"):
            monkeypatch.setattr(module, "np", NarrowNumpy())
    for found, wanted in zip(results(), expected):
        pd.testing.assert_frame_equal(found, wanted, check_dtype=False)


@pytest.mark.parametrize("folder", ["core", "algorithms"])
def test_no_array_is_cast_to_the_platforms_own_width(folder):
    cast = re.compile(r"dtype=int\b|astype\(int\)")
    assert [path.name for path in (ROOT / folder).rglob("*.py") if cast.search(path.read_text("utf-8"))] == []

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, fit_expansion, plantation_carbon
from forest_carbon.core.equations.catalogue import bundled
from forest_carbon.core.equations.formula import parse


def stands(model, noise=0.002):
    random = np.random.default_rng(model)
    age = np.repeat(np.arange(2.0, 11), 6)
    sizes = {
        "D": 2.3 * age**0.85 * random.lognormal(0, 0.06, 54),
        "H": 2.9 * age**0.85 * random.lognormal(0, 0.06, 54),
        "A": age,
    }
    factor = bundled()[f"ngoan2023-{model}"].formula(sizes) + noise * random.normal(size=54)
    return pd.DataFrame({"D": sizes["D"], "H": sizes["H"], "age": age, "BEF": factor, "volume": 100.0}), sizes


@pytest.mark.parametrize("model", range(1, 13))
def test_stands_made_by_one_of_ngoans_models_give_it_back(model):
    table, sizes = stands(model)
    result = fit_expansion(table)
    own = next(found for found in result.models if found.number == model)
    assert len(result.models) == 12 and result.models[0].number in (model, 12)
    np.testing.assert_allclose(parse(own.formula)(sizes), bundled()[f"ngoan2023-{model}"].formula(sizes), atol=0.004)


def test_the_saved_factor_serves_stands_and_is_guarded(tmp_path):
    table, _ = stands(10, 0.02)
    result = fit_expansion(table.assign(biomass=table["BEF"] * 100).drop(columns="BEF"))
    result.write(tmp_path / "factor.csv")
    fast = pd.DataFrame({"D": [25.0], "H": 20, "age": 4, "volume": 100})
    found = plantation_carbon(pd.concat([table, fast]), equation_file=tmp_path / "factor.csv").stands
    plain = (found["flags"] == "").to_numpy()[:-1]
    assert plain.sum() > 45 and "bef_fallback" in found["flags"].iloc[-1]
    np.testing.assert_allclose(found["bef"][:-1][plain], result.models[0].fitted[plain], rtol=1e-7)
    assert "Ranking" in result.html()
    with pytest.raises(InputError, match="at least 12 usable rows"):
        fit_expansion(table.head(5))

import pytest

from forest_carbon.core import land_emissions
from support.sheets import saved


@pytest.fixture
def emissions(tmp_path):
    """Runs on tables that are typed as text, with bars between their rows.

    By default rich forest has 330 t CO2e/ha and poor forest 110. In 5 years, 100 ha of rich forest are cleared and 50 ha
    become poor: (100 × 330 + 50 × 220) / 5 = 8800 t CO2e a year.
    """

    def run(
        activity="from,to,area_ha|rich,crop,100|rich,poor,50", stocks="class,c_tha|rich,90|poor,30|crop,0", **options
    ):
        tables = {"activity": activity, "stocks": stocks}
        tables = {
            name: saved(tmp_path, own, f"{name}.csv") if isinstance(own, str) else own for name, own in tables.items()
        }
        return land_emissions(**tables, **{"years": 5, "draws": 10_000, **options})

    return run

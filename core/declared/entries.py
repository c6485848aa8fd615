"""The public entries of `core`, each with the function that declares its inputs."""

from __future__ import annotations

from . import of_change, of_equations, of_estimates, of_inventories
from .parameters import Parameter

ENTRIES = {
    declare.__name__: declare
    for declare in (
        of_inventories.sample_inventory,
        of_inventories.check_inventory,
        of_inventories.plot_carbon,
        of_inventories.stand_structure,
        of_inventories.compare_equations,
        of_inventories.height_curves,
        of_inventories.plantation_carbon,
        of_estimates.regional_carbon,
        of_estimates.carbon_map,
        of_change.stock_change,
        of_change.land_emissions,
        of_equations.export_equations,
        of_equations.fit_equation,
        of_equations.validate_equations,
        of_equations.fit_expansion,
    )
}


def inputs_of(entry: str) -> list[Parameter]:
    return ENTRIES[entry]()

"""The public entries of `core`, each with the function that declares its inputs."""

from __future__ import annotations

from . import change_tools, equation_tools, estimate_tools, inventory_tools
from .spec import Parameter

ENTRIES = {
    declare.__name__: declare
    for declare in (
        inventory_tools.sample_inventory,
        inventory_tools.check_inventory,
        inventory_tools.plot_carbon,
        inventory_tools.stand_structure,
        inventory_tools.compare_equations,
        inventory_tools.height_curves,
        inventory_tools.plantation_carbon,
        estimate_tools.regional_carbon,
        estimate_tools.carbon_map,
        change_tools.stock_change,
        change_tools.land_emissions,
        equation_tools.export_equations,
        equation_tools.calibrate_equation,
        equation_tools.fit_equation,
        equation_tools.validate_equations,
        equation_tools.fit_expansion,
    )
}


def inputs_of(entry: str) -> list[Parameter]:
    return ENTRIES[entry]()

"""Every tool that works without QGIS."""

from __future__ import annotations

from .calibrate_equation import CalibrateEquationTool
from .carbon_map import CarbonMapTool
from .check_inventory import CheckInventoryTool
from .compare_equations import CompareEquationsTool
from .export_equations import ExportEquationsTool
from .fit_equation import FitEquationTool
from .fit_expansion import FitExpansionTool
from .height_curves import HeightCurvesTool
from .land_emissions import LandEmissionsTool
from .plantation_carbon import PlantationCarbonTool
from .plot_carbon import PlotCarbonTool
from .regional_carbon import RegionalCarbonTool
from .sample_inventory import SampleInventoryTool
from .stand_structure import StandStructureTool
from .stock_change import StockChangeTool
from .tool import Tool
from .validate_equations import ValidateEquationsTool

TOOLS: tuple[Tool, ...] = (
    SampleInventoryTool(),
    CheckInventoryTool(),
    PlotCarbonTool(),
    StandStructureTool(),
    CompareEquationsTool(),
    HeightCurvesTool(),
    PlantationCarbonTool(),
    RegionalCarbonTool(),
    CarbonMapTool(),
    StockChangeTool(),
    LandEmissionsTool(),
    ExportEquationsTool(),
    CalibrateEquationTool(),
    FitEquationTool(),
    ValidateEquationsTool(),
    FitExpansionTool(),
)

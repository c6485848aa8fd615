"""The provider `forestcarbon`. Loading it imports no pandas."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.vocabulary.resources import version
from .calibrate_equation import CalibrateEquation
from .carbon_layout import CarbonLayout
from .carbon_map import CarbonMap
from .carbon_raster import CarbonRaster
from .check_inventory import CheckInventory
from .compare_equations import CompareEquations
from .export_equations import ExportEquations
from .fit_equation import FitEquation
from .fit_expansion import FitExpansion
from .framework.base import ICON
from .framework.dependencies import missing_packages
from .framework.post_processing import clear_post_processors
from .framework.settings import add_settings, remove_settings
from .height_curves import HeightCurves
from .land_emissions import LandEmissions
from .plantation_carbon import PlantationCarbon
from .plot_carbon import PlotCarbon
from .regional_carbon import RegionalCarbon
from .sample_inventory import SampleInventory
from .stand_structure import StandStructure
from .stock_change import StockChange
from .validate_equations import ValidateEquations

ALGORITHMS = (
    SampleInventory,
    CheckInventory,
    PlotCarbon,
    PlantationCarbon,
    StandStructure,
    RegionalCarbon,
    CarbonMap,
    CarbonRaster,
    CarbonLayout,
    StockChange,
    LandEmissions,
    CompareEquations,
    ExportEquations,
    CalibrateEquation,
    FitEquation,
    ValidateEquations,
    FitExpansion,
    HeightCurves,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "forestcarbon"

    def name(self) -> str:
        return "Forest Carbon"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def warningMessage(self) -> str:
        return missing_packages()

    def load(self) -> bool:
        add_settings(self.name(), self.icon())
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        remove_settings()
        clear_post_processors()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

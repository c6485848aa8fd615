"""What a reader sees for each choice of a parameter. The stored value is always the choice's code."""

from __future__ import annotations

from collections.abc import Callable

from ..equations.set_names import set_description, set_rows, stand_models
from ..fitting.forms import FORMS
from ..vocabulary.language import tr
from .spec import Parameter

Labels = dict[str, str]


def choice_labels(parameter: Parameter) -> Labels:
    """The label of each choice by its code, in the order of the choices. A choice without a label keeps its code.

    >>> from forest_carbon.core.parameters.spec import choice
    >>> choice_labels(choice("HEIGHT_UNIT", "Unit of height", ("m", "ft"), ""))
    {'m': 'm', 'ft': 'Feet'}
    """
    if parameter.kind != "choice":
        return {}
    own = _units if parameter.name.endswith("_UNIT") else _LABELS.get(parameter.name, dict)
    labels = {"auto": tr("Automatic"), "none": tr("None"), **own()}
    return {code: labels.get(code, code) for code in parameter.choices}


def _forest_types() -> Labels:
    return {
        "auto": tr("Inferred from the species"),
        "evergreen": tr("Evergreen broadleaf forest"),
        "dipterocarp": tr("Dry dipterocarp forest"),
        "bamboo": tr("Bamboo forest"),
        "acacia": tr("Acacia plantation"),
        "mangrove": tr("Mangrove forest"),
    }


def _equation_sets() -> Labels:
    """The code comes first, because reports and the manual cite a set by its code."""
    labels = {name: f"{name}: {set_description(name).split('. ')[0].rstrip('.')}" for name in set_rows()}
    return {**labels, "auto": tr("Recommended for each forest type")}


def _stand_models() -> Labels:
    acacia = filter(str.isdigit, stand_models())
    labels = {code: tr("Acacia, model {number} of Ngoan et al. (2023)", number=code) for code in acacia}
    return {**labels, **_equation_sets(), "own": tr("Your own factor")}


def _units() -> Labels:
    girths = {f"girth_{unit}": tr("Girth in {unit}", unit=unit) for unit in ("cm", "mm", "m")}
    powers = {unit: unit.replace("2", "²").replace("3", "³") for unit in ("m2", "m3", "m3/ha", "g/cm3", "kg/m3")}
    return {"auto": tr("Read from the column header"), "inch": tr("Inches"), "ft": tr("Feet"), **girths, **powers}


def _site_equations() -> Labels:
    sites = {"00": "HT00", "01": "HT01", "02": "HT02", "03": "NA01"}
    labels = {
        f"dung2012-{quantity}-{number}": tr("Dung et al. (2012), site {site}", site=site)
        for quantity in "HV"
        for number, site in sites.items()
    }
    return {**labels, "form-factor": tr("From the form factor")}


def _regions() -> Labels:
    return {
        "auto": tr("Eco-regions, unless you give other regions"),
        "ecoregions": tr("Eco-regions"),
        "provinces-34": tr("34 provinces"),
        "provinces-63": tr("63 former provinces"),
    }


def _stocks() -> Labels:
    return {"agb": tr("Above-ground biomass"), "bgb": tr("Below-ground biomass"), "c": tr("Carbon"), "co2e": "CO2e"}


def _weighed_parts() -> Labels:
    return {
        "auto": tr("Read from the column header"),
        "AGB": tr("Above-ground biomass"),
        "BGB": tr("Below-ground biomass"),
        "BOLE": tr("Biomass of the bole"),
        "BRANCH": tr("Biomass of the branches"),
        "LEAF": tr("Biomass of the leaves"),
        "V": tr("Stem volume"),
    }


def _forms() -> Labels:
    """Of an allometric equation, and of the model of a map."""
    return {
        **{name: f"{name}: {form.formula(form.letters)}" for name, form in FORMS.items()},
        "best": tr("The form that fits best"),
        "linear": tr("Linear"),
        "log": tr("Logarithmic"),
        "power": tr("Power curve"),
    }


_LABELS: dict[str, Callable[[], Labels]] = {
    "FOREST_TYPE": _forest_types,
    "EQUATIONS": _equation_sets,
    "SETS": _equation_sets,
    "MODEL": _stand_models,
    "HEIGHT_CURVE": _site_equations,
    "VOLUME_EQUATION": _site_equations,
    "BUNDLED_REGIONS": _regions,
    "STOCK": _stocks,
    "QUANTITY": _weighed_parts,
    "FORM": _forms,
    "LANGUAGE": lambda: {"auto": tr("The language of QGIS"), "en": "English", "vi": "Tiếng Việt"},
    "REGION_ESTIMATOR": lambda: {
        "auto": tr("Corrected with the plots inside the region"),
        "strata": tr("Stratum means of the whole study area"),
    },
    "INTERVAL": lambda: {"analytic": tr("Error propagation"), "monte-carlo": tr("Monte Carlo simulation")},
    "STANDARD": lambda: {"none": tr("No deduction"), "fcpf": "FCPF", "trees": "ART TREES", "cdm": "CDM"},
    "RANDOM": lambda: {"a": tr("Coefficient a"), "b": tr("Coefficient b"), "ab": tr("Coefficients a and b")},
}

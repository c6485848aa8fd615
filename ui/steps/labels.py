"""What the panel calls each control. Messages name the controls by these words, and not by their parameters."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...core.parameters.spec import Parameter
from ...core.vocabulary.language import tr
from ...core.vocabulary.roles import ROLES, role_names
from ...core.vocabulary.spelling import with_labels
from ..runs.work import CHANGE, EMISSIONS, REPORT_BY, STOCK, Work

_SAME_CONTROL = {"RASTER_FROM": "MAP_FROM", "RASTER_TO": "MAP_TO", "FOREST": "STRATA"}
_UNITS = ("DBH_UNIT", "HEIGHT_UNIT", "DENSITY_UNIT", "AREA_UNIT", "STRATA_UNIT")


def short_labels(job: str) -> dict[str, str]:
    """Where the toolbox's label is too long for the panel."""
    return {
        "PLOTS": tr("Plots"),
        "TREES": tr("Trees"),
        "MORE_TREES": tr("More trees"),
        "TREES_LATER": tr("Second census"),
        "YEARS": tr("Years between"),
        "PLOT_AREA": tr("Plot area"),
        "FOREST_TYPE": tr("Forest type"),
        "CRS": tr("X and Y are in"),
        "MAP_FROM": tr("Earlier map"),
        "MAP_TO": tr("Later map"),
        "STOCKS": tr("Carbon stocks"),
        "ACTIVITY": tr("Activity data"),
        "STRATA": tr("Forest map"),
        "STRATUM_FIELD": tr("Stratum"),
        "TOTAL_AREA": tr("Forest area (ha)"),
        "RASTERS": tr("Canopy height"),
        "REGION_FIELD": tr("Regions: name"),
        "TITLE": tr("Title"),
        **dict.fromkeys(REPORT_BY, tr("Report by")),
        **({"STANDARD": tr("Deduction")} if job == EMISSIONS else {}),
    }


def data_fields(work: Work) -> list[str]:
    if work.job == EMISSIONS:
        return ["MAP_FROM", "MAP_TO", "YEARS", "STOCKS", "ACTIVITY"]
    more = ["MORE_TREES"] * ("MORE_TREES" in work.data.parameters)
    later = ["TREES_LATER", "YEARS"] * (work.job == CHANGE)
    of_trees = ["PLOT_AREA", "FOREST_TYPE", "EQUATIONS"] * (work.has_trees or "PLOTS" not in work.data.parameters)
    return ["TREES", *more, *later, "PLOTS", *of_trees, "CRS"]


def report_fields(work: Work) -> list[str]:
    """Those that the page shows with generated fields or with lists of its own."""
    if work.job == EMISSIONS:
        return ["STANDARD", "TITLE", *REPORT_BY, "REGION_FIELD"]
    return ["STRATA", "TOTAL_AREA", "RASTERS", "TITLE", "STRATUM_FIELD", *REPORT_BY, "REGION_FIELD"]


def labelled(work: Work, names: Iterable[str], of_report: bool) -> list[Parameter]:
    """The declarations of these controls, with the panel's labels."""
    trees = Work(CHANGE if work.job != EMISSIONS else EMISSIONS).declared(False)
    mapped = Work(STOCK, report=replace(work.report, parameters={"RASTERS": [""]})).declared(True)
    declared, short = {**mapped, **trees, **work.declared(of_report)}, short_labels(work.job)
    own = (declared[name] for name in names if name in declared)
    return [replace(one, label=short.get(one.name, one.label)) for one in own]


class Wording:
    """Puts a message of a tool into the words of the panel."""

    def __init__(self, work: Work, also_shown: Iterable[str] = ()) -> None:
        declared, names = {**work.declared(True), **work.declared(False)}, role_names()
        shown = {*data_fields(work), *report_fields(work), "MORE_TREES", *also_shown}
        labels = {name: tr('"{label}" (under "More settings")', label=one.label) for name, one in declared.items()}
        for role, own in ROLES.items():
            by_role = tr('the role "{role}" (in the data window)', role=names[role])
            labels.update({name: by_role for name in own.parameters.split() if name in declared})
        labels.update(dict.fromkeys(_UNITS, tr("the unit above the column (in the data window)")))
        labels.update(dict.fromkeys(("COLUMNS", "IGNORE"), tr("the roles of the columns (in the data window)")))
        labels["CORRECTIONS"] = tr("the corrections (in the data window)")
        labels.update({one.name: f'"{one.label}"' for one in labelled(work, shown, False)})
        labels.update({name: labels[same] for name, same in _SAME_CONTROL.items() if same in labels})
        self._labels = labels

    def __call__(self, text: str) -> str:
        return with_labels(text, self._labels)


def is_set_in_the_data_window(parameter: Parameter) -> bool:
    return parameter.kind == "column" or parameter.name in (*_UNITS, "COLUMNS", "IGNORE", "PLOT_KEY", "MORE_STEMS")

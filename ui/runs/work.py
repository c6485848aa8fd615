"""Everything that the user has chosen for a job. The project stores it, and the runs are made from it."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field, replace
from typing import NamedTuple

from qgis.core import QgsProject, QgsRasterLayer

from ...core.parameters.registry import inputs_of
from ...core.parameters.spec import Parameter
from ...core.review.columns import without_table
from ...core.review.edits import Edit
from ...core.vocabulary.questions import LISTS, Answer, Question
from ...core.vocabulary.types import Parameters
from ..widgets.sources import is_raster_file, name_of

STOCK, CHANGE, EMISSIONS = "stock", "change", "emissions"
REPORT_BY = ("REGIONS", "STRATUM_REGION", "PLOT_REGION", "BUNDLED_REGIONS")  # only one of them is given
_ENTRY = ("forest_carbon", "dock")  # in the project, as JSON
_FORMAT = 2
_OF_THE_REPORT = (
    "STRATA",
    "STRATUM_FIELD",
    "BUNDLED_REGIONS",
    "STRATUM_REGION",
    "REGIONS",
    "REGION_FIELD",
    "TITLE",
    "RASTERS",
)
_KEPT_FOR_OTHER_TREES = ("PLOTS", "TREES", "TREES_LATER", "PLOT_AREA", "FOREST_TYPE", "EQUATIONS", "YEARS")
_COLUMNS_OF = {"STRATA": ("STRATUM_FIELD", "STRATUM_REGION"), "MAP_FROM": ("CLASS_FROM",), "MAP_TO": ("CLASS_TO",)}
_TABLES_OF_THE_REPORT = ("strata", "regions")


def is_empty(value: object) -> bool:
    """A switch that is off and an error of 0 are values."""
    return value is None or value == "" or value == []


@dataclass
class Stage:
    """The parameters of the data or of the report, with the answers and corrections that belong to them."""

    parameters: Parameters = field(default_factory=dict)
    answers: list[str] = field(default_factory=list)  # each question with its answer, for the report
    before_answers: Parameters = field(default_factory=dict)  # what the parameters that were answered held before
    edits: list[Edit] = field(default_factory=list)

    def put(self, name: str, value: object) -> None:
        self.parameters = {key: kept for key, kept in {**self.parameters, name: value}.items() if not is_empty(kept)}

    def choose(self, name: str, value: object) -> None:
        """What was said about a table does not hold for another file. It does for a file of the same name."""
        earlier = self.parameters.get(name)
        if isinstance(earlier, str) and isinstance(value, str) and name_of(earlier) != name_of(value):
            self._forget(name)
        for other in (*REPORT_BY, "REGION_FIELD") if name in REPORT_BY else ():
            self.put(other, None)
        self.put(name, value)

    def _forget(self, name: str) -> None:
        table = name.lower()
        if name == "TREES":
            self.parameters = {key: kept for key, kept in self.parameters.items() if key in _KEPT_FOR_OTHER_TREES}
            self.answers, self.before_answers, self.edits = [], {}, []
        elif name in ("PLOTS", "TREES_LATER", "STRATA", "REGIONS", "STOCKS", "ACTIVITY", "MAP_FROM", "MAP_TO"):
            self.take_back_answers()
            for column in _COLUMNS_OF.get(name, ()):
                self.put(column, None)
            self.put("COLUMNS", without_table(self.parameters.get("COLUMNS", ""), table))
            self.edits = [edit for edit in self.edits if not (edit.is_about(table) or edit.is_about(name))]

    def answer(self, question: Question, answer: Answer) -> None:
        for name in answer.parameters:
            self.before_answers.setdefault(name, self.parameters.get(name))
        self.parameters = {k: v for k, v in answer.applied_to(self.parameters).items() if not is_empty(v)}
        self.answers.append(" ".join(f"{question.seen} → {answer.label}".split()))

    def take_back_answers(self) -> None:
        for name, value in self.before_answers.items():
            self.put(name, value)
        self.answers, self.before_answers = [], {}

    @staticmethod
    def read(state: Parameters) -> Stage:
        edits = [Edit(**edit) for edit in state.get("edits", ())]
        return Stage(dict(state["parameters"]), list(state["answers"]), dict(state.get("before_answers", {})), edits)


class Call(NamedTuple):
    """One run of a tool. `stage` takes the answers to its questions."""

    entry: str
    parameters: Parameters
    edits: list[Edit]
    stage: Stage

    @property
    def algorithm(self) -> str:
        return self.entry.replace("_", "")


@dataclass
class Work:
    job: str = ""
    data: Stage = field(default_factory=Stage)
    report: Stage = field(default_factory=Stage)
    folder: str = ""
    files: list[str] = field(default_factory=list)  # every table and raster that was dropped, to choose among
    outputs: dict[str, str] = field(default_factory=dict)  # as `ResultLayers` has them

    @property
    def has_trees(self) -> bool:
        return self.job != EMISSIONS and "TREES" in self.data.parameters

    @property
    def is_two_tools(self) -> bool:
        return self.job == STOCK and self.has_trees

    def as_job(self, job: str) -> Work:
        """An inventory's data serve both of its jobs. Nothing serves both an inventory and land cover."""
        if job == self.job or EMISSIONS not in (job, self.job):
            work = replace(self, job=job)
            for name in ("CENSUS_VALUE", "TREES_LATER", "YEARS") if job != self.job else ():
                work.data.put(name, None)
            return work
        return Work(job, folder=self.folder)

    def forget_layers(self, layers: list[str]) -> bool:
        """Whether the job used any of these layers, which are leaving the project."""
        used = [
            (stage, name)
            for stage in (self.data, self.report)
            for name, value in stage.parameters.items()
            if value in layers or value in [[one] for one in layers]
        ]
        for stage, name in used:
            stage.put(name, None)
        return bool(used)

    def stage_of(self, table: str) -> Stage:
        return self.report if table in _TABLES_OF_THE_REPORT else self.data

    def entry(self, of_report: bool) -> str:
        """The tool that takes the parameters of a stage."""
        if self.job != STOCK:
            return "stock_change" if self.job == CHANGE else "land_emissions"
        if self.has_trees and not of_report:
            return "plot_carbon"
        return "carbon_map" if of_report and "RASTERS" in self.report.parameters else "regional_carbon"

    def declared(self, of_report: bool) -> dict[str, Parameter]:
        return {one.name: one for one in inputs_of(self.entry(of_report))}

    def calls(self, with_report: bool, final: bool = False) -> list[Call]:
        """A run that is not `final` only checks, and so paints no map."""
        data, report, last = self.data, self.report, self.entry(with_report)
        last = "regional_carbon" if last == "carbon_map" and not final else last
        if not with_report:
            return [_call("check_inventory" if self.is_two_tools else last, data.parameters, data.edits, data)]
        own = {**report.parameters, "ANSWERS": "\n".join(data.answers + report.answers)}
        if self.is_two_tools:
            return [_call("plot_carbon", data.parameters, data.edits, data), _call(last, own, report.edits, report)]
        lists = {name: own[name] for name in LISTS if name in own}
        both = Answer("", lists).applied_to({**data.parameters, **{k: v for k, v in own.items() if k not in lists}})
        return [_call(last, both, data.edits + report.edits, report)]

    def save(self) -> None:
        project, text = QgsProject.instance(), json.dumps({"format": _FORMAT, **asdict(self)})
        if text != project.readEntry(*_ENTRY)[0] and (self.job or project.readEntry(*_ENTRY)[0]):
            project.writeEntry(*_ENTRY, text)

    @staticmethod
    def of_project() -> Work:
        try:
            state = dict(json.loads(QgsProject.instance().readEntry(*_ENTRY, "{}")[0]))
            if state.pop("format", 1) == 1:
                return _from_format_1(state)
            return Work(**{**state, "data": Stage.read(state["data"]), "report": Stage.read(state["report"])})
        except (ValueError, TypeError, KeyError, AttributeError):
            return Work()


def is_raster(source: str) -> bool:
    layer = QgsProject.instance().mapLayer(source)
    return isinstance(layer, QgsRasterLayer) or (layer is None and is_raster_file(source))


def _call(entry: str, parameters: Parameters, edits: list[Edit], stage: Stage) -> Call:
    """The panel has one field for each map, and one for the forest map, whichever tool takes them."""
    others = {"STRATA": "FOREST"} if entry == "carbon_map" else {}
    for name in ("MAP_FROM", "MAP_TO"):
        others.update({name: name.replace("MAP", "RASTER")} if is_raster(parameters.get(name, "")) else {})
    named = {"STOCK": "co2e", **{others.get(name, name): value for name, value in parameters.items()}}
    declared = {one.name for one in inputs_of(entry)}
    return Call(entry, {k: v for k, v in named.items() if k in declared and not is_empty(v)}, edits, stage)


def _from_format_1(state: Parameters) -> Work:
    """Versions 0.1 and 0.2 had one job, and stored the value of each field."""
    columns, work = state.get("columns", {}), Work(folder=state.get("folder", ""), outputs=state.get("outputs", {}))
    ignored = ";".join(header.replace(";", " ") for header in columns.get("ignored", {}).values() if header)
    fields = {name: value for name, value in state.items() if name.isupper() and value}
    for name, value in {**fields, **columns.get("chosen", {}), "IGNORE": ignored}.items():
        (work.report if name in _OF_THE_REPORT else work.data).put(name, value)
    for stage, prefix in ((work.data, ""), (work.report, "report_")):
        given = state.get(f"{prefix}answers", {})
        stage.before_answers = {name: stage.parameters.get(name) for name in given}
        stage.parameters = Answer("", given).applied_to(stage.parameters)
        stage.answers = list(state.get(f"{prefix}history", ()))
    work.job = STOCK if {"TREES", "PLOTS"} & work.data.parameters.keys() else ""
    return work

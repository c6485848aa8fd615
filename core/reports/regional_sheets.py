"""The regional report as the sheets of a workbook. The first sheet gives the result and explains the others."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import pandas as pd

from ..estimates.per_hectare import per_hectare
from ..estimates.regional_tables import RegionalTables
from ..vocabulary.language import tr
from .provenance_lists import Words, cover_sheet, provenance_note
from .reading_section import reading_sheets
from .regional_audit import about_problems, field_columns, field_corrections, survey_facts
from .regional_lists import (
    answer_lines,
    cell_list,
    flag_list,
    flags_in_words,
    input_list,
    occupied,
    plot_list,
    problem_list,
    setting_list,
)
from .regional_methods import equations_used, estimator_names, method_lines
from .regional_page import named_budget, named_outlook


class Sheet(NamedTuple):
    name: str
    about: str
    frame: pd.DataFrame


def sheets(
    result: RegionalTables,
    inputs: Mapping[str, str],
    labels: Mapping[str, str],
    words: Words,
    more: Sequence[Sheet] = (),
) -> dict[str, pd.DataFrame]:
    """`more` are placed after the estimates."""
    every = [*_estimates(result), *more, *_field_data(result), *_records(result, inputs, labels, words)]
    filled = [sheet for sheet in every if not sheet.frame.empty]
    return {tr("Summary"): _summary(result, filled), **{sheet.name: sheet.frame for sheet in filled}}


def _summary(result: RegionalTables, filled: Sequence[Sheet]) -> pd.DataFrame:
    results = [result.result_sentence(), " ".join([*result.about_mean(), *result.about_interval()])]
    cover = cover_sheet(list(filter(None, results)), result.cautions)
    rows = [("", ""), *survey_facts(result)]
    if about := about_problems(result):
        rows.append((tr("Problems"), about))
    rows += [("", ""), *((tr('Sheet "{name}"', name=sheet.name), sheet.about) for sheet in filled)]
    return pd.concat([cover, pd.DataFrame(rows, columns=cover.columns)], ignore_index=True)


def _in_words(result: RegionalTables, table: pd.DataFrame) -> pd.DataFrame:
    """With words in place of the codes, and without totals if the area of the forest is unknown."""
    table = occupied(result, table).drop(columns="c_terms", errors="ignore")
    table = table.assign(flags=table["flags"].map(flags_in_words))
    table = table.assign(estimator=table["estimator"].map(estimator_names(result))) if "estimator" in table else table
    return table if result.has_area else per_hectare(table).drop(columns=["flags", "estimator"], errors="ignore")


def _estimates(result: RegionalTables) -> list[Sheet]:
    whole, regions, strata = (
        _in_words(result, table)
        for table in (pd.DataFrame([result.whole.to_dict()]), result.region_table, result.stratum_table)
    )
    found = [Sheet(tr("Whole area"), tr("The estimates for the study area, with their errors and limits."), whole)]
    if result.group_table is not None:
        about = tr('The means per hectare for each value of the column "{column}".', column=result.settings.plot_region)
        found.append(
            Sheet(tr("Groups"), about, per_hectare(result.group_table).rename(columns={"region": tr("Group")}))
        )
    if result.areas.kind != "none":
        found.append(Sheet(tr("Regions"), tr("The estimates for each region."), regions))
    if result.settings.strata is not None:
        found += [
            Sheet(tr("Strata"), tr("The estimates for each stratum, and the plots that it would need."), strata),
            Sheet(tr("Areas"), tr("The hectares and the CO2e of each stratum in each region."), cell_list(result)),
        ]
    outlook = tr("The uncertainty that more plots, or more destructively sampled trees, would give.")
    budget = tr("How much each source of error adds to the uncertainty.")
    found.append(Sheet(tr("Error budget"), budget, named_budget(result)))
    if result.has_interval:
        found.append(Sheet(tr("More field work"), outlook, named_outlook(result)))
    return found


def _field_data(result: RegionalTables) -> list[Sheet]:
    plots = tr("Each plot with its stocks. The numbers of the notes refer to the sheet “Quality of the data”.")
    problems = problem_list(result).drop(columns="kind")
    return [
        Sheet(tr("Plots"), plots, plot_list(result)),
        _trees(result),
        Sheet(tr("Quality of the data"), tr("The flags of the plots, with their meaning."), flag_list(result)),
        Sheet(tr("Problems"), tr("Each row in which a problem was found, and what was done about it."), problems),
        Sheet(
            tr("Corrections to the field data"),
            tr("The quality-control log of Plot carbon: each value that was changed or left out, with the reason."),
            field_corrections(result),
        ),
        Sheet(tr("Columns of the field sheets"), tr("How Plot carbon read each column."), field_columns(result)),
    ]


def _trees(result: RegionalTables) -> Sheet:
    trees, rows = result.records.trees, result.records.tree_rows
    about = tr("Each row of the tree list, with its equation and biomass. A row without biomass was left out.")
    if trees is not None and rows > len(trees):
        about += " " + tr(
            "Only the first {listed:,} of {rows:,} rows are listed. The table of trees from Plot carbon has all of them.",
            listed=len(trees),
            rows=rows,
        )
    return Sheet(tr("Trees"), about, pd.DataFrame() if trees is None else trees)


def _records(result: RegionalTables, inputs: Mapping[str, str], labels: Mapping[str, str], words: Words) -> list[Sheet]:
    notes = [(tr("Questions and answers"), line) for line in answer_lines(result, labels)]
    notes += [*method_lines(result, inputs), (tr("Version"), provenance_note())]
    methods, reading = pd.DataFrame(notes, columns=[tr("Subject"), tr("Text")]), reading_sheets(result.findings)
    corrected = tr("The quality-control log of this step: each value that was changed or left out, with the reason.")
    return [
        Sheet(tr("Columns"), tr("How this step read each column of its tables."), reading[tr("Columns")]),
        Sheet(tr("Corrections"), corrected, result.findings.corrections.frame()),
        Sheet(
            tr("Equations"), tr("The allometric equations that were used, with their sources."), equations_used(result)
        ),
        Sheet(tr("Methods"), tr("The methods, and the answers to questions about the data."), methods),
        Sheet(tr("Inputs"), tr("The files that were read, with their checksums."), input_list(result)),
        Sheet(
            tr("Settings"), tr("The settings that are needed to repeat the run."), setting_list(result, labels, words)
        ),
    ]

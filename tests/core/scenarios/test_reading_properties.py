"""What is true of the reading of any valid inventory, on seeded files in five languages."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import simulate_foreign_files
from foreign_inventories import FAULTS, SHAPES, faulty_survey, sound_survey

from forest_carbon.core import plot_carbon
from forest_carbon.core.vocabulary.notices import FurtherWarnings

FIGURES = ["stems_ha", "ba_m2ha", "agb_tha"]


@pytest.fixture(scope="module", params=SHAPES)
def read(request, tmp_path_factory):
    """The first survey of each shape, and its result."""
    survey = next(one for one in map(sound_survey, range(100)) if one.shape == request.param)
    return survey, carbon_of(survey, tmp_path_factory.mktemp("survey"))


def carbon_of(survey, folder, **options):
    return plot_carbon(*survey.written(folder), **survey.options, **options)


def roles(result):
    return sorted(result.columns[["table", "column", "role", "unit"]].itertuples(index=False, name=None))


def test_a_valid_file_is_right_with_few_warnings(read):
    survey, result = read
    assert sorted(result.plots["ba_m2ha"]) == pytest.approx(survey.basal_areas)
    assert (
        sum(not isinstance(line, FurtherWarnings) for line in result.warnings) <= simulate_foreign_files.MOST_WARNINGS
    )


def test_every_column_of_every_input_is_listed_once(read):
    survey, result = read
    tables = {"trees": survey.trees, "plots": survey.plots, "subplots": survey.subplots}
    given = [(name, survey.header(column)) for name, table in tables.items() if table is not None for column in table]
    assert [row[:2] for row in roles(result)] == sorted(given)


def test_the_reading_given_back_as_columns_changes_nothing(read, tmp_path):
    survey, result = read
    given = {f"{table}.{column}": f"{role}:{unit}" if unit else role for table, column, role, unit in roles(result)}
    again = carbon_of(survey, tmp_path, columns=given)
    pd.testing.assert_frame_equal(again.plots[FIGURES], result.plots[FIGURES])
    assert roles(again) == roles(result) and set(again.warnings) <= set(result.warnings)


def test_the_order_of_the_columns_plays_no_part(read, tmp_path):
    survey, result = read
    random = np.random.default_rng(1)
    tables = {name: getattr(survey, name) for name in ("trees", "plots", "subplots")}
    mixed = {name: table[random.permutation(table.columns)] for name, table in tables.items() if table is not None}
    again = carbon_of(replace(survey, **mixed), tmp_path)
    pd.testing.assert_frame_equal(again.plots[FIGURES], result.plots[FIGURES])
    assert roles(again) == roles(result)


@pytest.mark.parametrize("seed", range(len(FAULTS)), ids=list(FAULTS))
def test_a_fault_of_each_kind_is_corrected_asked_or_named(seed):
    found = simulate_foreign_files.verdict(faulty_survey(seed)[1])
    assert found.outcome in ("right", "asked", "warned"), found.said

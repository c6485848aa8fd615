"""Fill values and blurred codes, on seeded rasters whose true cells are known."""

from collections import Counter

import numpy as np
import pytest

gdal = pytest.importorskip("osgeo.gdal")
# ruff: noqa: E402

from forest_carbon.core.rasters.grids import Window
from forest_carbon.core.rasters.predictors import Predictors
from forest_carbon.core.vocabulary.findings import Findings
from support.rasters import X, Y, cells, field, write

SIZE = 120
KINDS = {
    "height": lambda z: np.clip(18 + 7 * z, 0, 55),
    "whole metres": lambda z: np.clip(18 + 7 * z, 0, 55).round(),
    "height with bare land": lambda z: np.where(z < 0, 0, 20 + 5 * z).round(),
    "lidar with noise below 0": lambda z: np.maximum(10 + 9 * z, 0.2 * z),
    "plantation of one height": lambda z: np.where(z > 1, 28, 3 + z),
    "decimetres": lambda z: np.clip(120 + 45 * z, 0, None).round(),
    "centimetres": lambda z: np.clip(1800 + 700 * z, 0, None).round(),
    "cover": lambda z: np.clip(55 + 35 * z, 0, 100).round(),
    "cover up to 99": lambda z: np.clip(30 + 90 * z, 0, 99).round(),
    "elevation": lambda z: (300 * np.exp(0.6 * z)).round(),
    "coast": lambda z: np.maximum(40 * z, 2 * z).round(),
    "decibels": lambda z: -13 + 2.5 * z,
    "radar power": lambda z: 0.05 * np.exp(z),
    "saturated bytes": lambda z: np.minimum(50 * np.exp(0.8 * z), 255).round(),
    "biomass with a cap": lambda z: np.clip(150 + 90 * z, 0, 300),
    "index": lambda z: np.tanh(0.6 + 0.4 * z),
    "forest or not": lambda z: 1.0 * (z > 0),
}


def read(*paths, accept=()):
    """The last raster's cells, and what was said."""
    findings = Findings(accepted=set(accept))
    with findings.collecting_questions(stop=False):
        rasters = Predictors(paths, findings)
    return rasters.read(Window(0, 0, rasters.grid.width, rasters.grid.height))[-1], findings


def sound(random, kind):
    return KINDS[kind](field(random, SIZE, random.choice([0.5, 2, 6])))


def test_sound_rasters_lose_no_cell_and_get_no_message(tmp_path):
    alarms = Counter()
    for seed, kind in ((seed, kind) for seed in range(20) for kind in KINDS):
        random = np.random.default_rng(seed)
        values, no_data = sound(random, kind), [None, -9999][seed % 2]
        gaps = (field(random, SIZE, 4) > 1.2) & bool(no_data)
        found, said = read(write(tmp_path / "a.tif", np.where(gaps, -9999, values), no_data=no_data))
        alarms[kind] += bool(said.warning_messages or said.questions or (np.isnan(found) != gaps).any())
    assert +alarms == {}


def test_a_fill_value_outside_the_range_is_no_data_and_is_counted(tmp_path):
    misses, tried = Counter(), 0
    for number, kind in enumerate(KINDS):
        random = np.random.default_rng(number)
        for fill in (-99, -999, -9999, -32768, -3.4e38, -500, -8888, 9999, 32767, 65535, 3.4e38, 1e20, 20_000):
            values, gaps = sound(random, kind), field(random, SIZE, 3) > random.choice([-1, 1, 2.2])
            if kind == "forest or not" and fill in (-500, -8888, 1e20, 20_000):
                continue  # two values say nothing about what is far
            found, said = read(write(tmp_path / "a.tif", np.where(gaps, fill, values)))
            named = len(said.warning_messages) == 1 and f"{fill:.7g} in {gaps.sum():,} cell" in said.warning_messages[0]
            misses[kind, fill] += not (named and not said.questions and (np.isnan(found) == gaps).all())
            tried += 1
    assert (+misses, tried) == ({}, 217)


def test_a_few_fill_cells_in_a_large_raster_and_several_codes_are_found(tmp_path):
    values = np.tile(np.arange(3.0, 43), (1500, 40))
    values[150, 150:153], values[170, 170], values[400:420, 180] = -999, 101, 255
    found, said = read(write(tmp_path / "a.tif", values, "Int16"))
    assert (
        np.isnan(found).sum() == 24
        and "255 in 20 cell(s); -999 in 3 cell(s); 101 in 1 cell(s)" in said.warning_messages[0]
    )


def test_a_fill_value_is_found_under_a_scale_and_on_another_grid(tmp_path):
    stored = np.tile(np.arange(-20_000.0, 20_000, 1000), (40, 1))
    stored[:2] = -32_768
    first = write(tmp_path / "a.tif", np.tile(np.arange(80), (80, 1)), cell=15)
    found, said = read(first, write(tmp_path / "b.tif", stored, "Int16", packing=(0.001, 40)))
    assert np.isnan(found[:4]).all() and found[4, ::2] == pytest.approx(np.arange(20, 60))
    assert "stored value × 0.001 + 40" in said.notes[0] and "in 320 cell" in said.warning_messages[0]


def test_minus_one_among_whole_metres_is_used_with_a_warning(tmp_path):
    values = np.tile(np.arange(0.0, 40), (40, 1))
    values[:10] = -1
    found, said = read(write(tmp_path / "a.tif", values))
    assert not np.isnan(found).any() and "25% of the cells have the value -1" in said.warning_messages[0]


def resampled(path, values, random_state, method, cell, kind="Float32"):
    left, top = np.array([X, Y]) + np.random.default_rng(random_state).uniform(35, 55, 2) * (1, -1)
    bounds = left, top - 3300, left + 3300, top
    source = write(path.with_name("source.tif"), values, kind)
    gdal.Warp(str(path), source, outputBounds=bounds, xRes=cell, yRes=cell, resampleAlg=method)
    return str(path)


def test_a_blurred_code_leaves_the_mean_of_the_true_heights(tmp_path):
    """The same resampling of the heights without any code tells each cell's true value. Right is within 2%."""
    outcomes = Counter()
    for seed in range(120):
        random = np.random.default_rng(seed)
        code, cell = [101, 101, 255, -999, -9999, 32767][seed % 6], random.choice([10, 25, 30, 50])
        method, kind = random.choice(["bilinear", "bilinear", "cubic"]), random.choice(["Float32", "Int32"])
        heights = sound(random, random.choice(["whole metres", "height with bare land"]))
        water = field(random, SIZE, 5) > random.choice([1, 1.7])
        if seed % 5 == 0:  # with narrow rivers
            water |= np.abs(field(random, SIZE, 12)) < 0.03
        true = cells(resampled(tmp_path / "true.tif", heights, seed, method, cell, kind))
        path = resampled(tmp_path / "a.tif", np.where(water, code, heights), seed, method, cell, kind)
        found, said = read(path)
        used, clean = ~np.isnan(found), np.abs(cells(path) - true) < 0.01
        is_right = abs(found[used].mean() / true[used].mean() - 1) < 0.02 and used[clean].mean() > 0.7
        outcome = (
            "asked"
            if said.questions
            else "right"
            if is_right and str(code) in " ".join(said.warning_messages)
            else "wrong"
        )
        outcomes[outcome if said.warning_messages or said.questions else "silent"] += 1
    assert outcomes["right"] >= 100 and outcomes["wrong"] <= 4 and not outcomes["silent"]


def test_a_sharp_code_takes_no_neighbour_with_it(tmp_path):
    alarms = Counter()
    for seed in range(60):
        random, kind = np.random.default_rng(seed), ["whole metres", "cover", "cover up to 99"][seed % 3]
        values, water, code = sound(random, kind), field(random, SIZE, 4) > 1.2, [101, 255][seed % 2]
        found, said = read(write(tmp_path / "a.tif", np.where(water, code, values), "Byte"))
        alarms[kind, code] += bool(said.questions or (np.isnan(found) != water).any())
    assert +alarms == {}


@pytest.mark.parametrize("declared", [None, 101])
def test_the_blur_is_the_same_in_any_window_and_whether_or_not_the_code_is_declared(tmp_path, declared):
    values = np.tile(np.arange(10.0, 40)[:, None], (1, 30))
    values[:, 10:15], values[:, 9], values[:, 15] = 101, 0.8 * 101 + 0.2 * values[:, 9], 0.2 * 101 + 0.8 * values[:, 15]
    rasters = Predictors([write(tmp_path / "a.tif", values, no_data=declared)], Findings())
    columns = [rasters.rasters[0].read(Window(left, 3, 1, 1)).item() for left in range(30)]
    assert np.flatnonzero(np.isnan(columns)).tolist() == list(range(9, 16))


@pytest.mark.parametrize(("low", "high"), [(55, 100.9), (-700, -100)])
def test_blur_without_a_cell_of_the_code_is_a_question(tmp_path, low, high):
    values = np.tile(np.linspace(5, 35, 60), (60, 1))
    values[20:22] = np.linspace(low, high, 120).reshape(2, 60)
    path = write(tmp_path / "a.tif", values)
    assert [question.name for question in read(path)[1].questions] == ["raster_codes"]
    found, said = read(path, accept=["raster_codes"])
    assert not said.questions and not np.isnan(found).any()
    Predictors([path], masked := Findings(), is_masked=True)  # the forest may lie far from the water
    assert not masked.questions and "resampling has mixed" in masked.warning_messages[0]


def test_real_rasters_get_no_message(shared):
    paths = sorted((shared / "canopy").glob("*.tif"))
    assert len(paths) == 5
    for path in paths:
        found, said = read(path)
        stored, file = cells(path), gdal.Open(str(path))
        lacking = np.isnan(stored) | (stored == file.GetRasterBand(1).GetNoDataValue())
        assert (np.isnan(found) == lacking).all() and not said.warning_messages and not said.questions

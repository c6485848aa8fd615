"""What holds for all the algorithms alike, on the sample and in both languages."""

import html
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pyproj
import pytest
from qgis.core import QgsProject, QgsVectorLayer

from forest_carbon.core.vocabulary.language import speaking, translations
from support.layers import MEMORY, Log, frame, layer, run_and_load


def run_all(provider, folder):
    """Every algorithm with every output, each fed from those before it."""
    results, logs = {}, {}

    def go(name, without="", **inputs):
        for definition in provider.algorithm(name).destinationParameterDefinitions():
            if definition.name() == without:
                continue
            path = folder / f"{name}-{definition.name()}.{definition.defaultFileExtension()}"
            inputs[definition.name()] = MEMORY if definition.type() == "sink" else str(path)
        logs[name] = Log()
        results[name] = run_and_load(name, logs[name], **inputs)
        return results[name]

    sample = go("sampleinventory", CLUSTERS=20)
    inventory = {"PLOTS": sample["OUTPUT_PLOTS"], "TREES": sample["OUTPUT_TREES"]}
    for name in ("checkinventory", "standstructure", "compareequations", "heightcurves"):
        go(name, **inventory)
    plots = go("plotcarbon", **inventory, PARTS=True)["OUTPUT"]
    estimate = go("regionalcarbon", PLOTS=plots, STRATA=sample["OUTPUT_STRATA"])
    go("carbonmap", PLOTS=plots, RASTERS=[sample["OUTPUT_CANOPY"]], FOREST=sample["OUTPUT_STRATA"])
    go("stockchange", **inventory, TREES_LATER=sample["OUTPUT_TREES_LATER"], STRATA=sample["OUTPUT_STRATA"])
    maps = {"MAP_FROM": sample["OUTPUT_STRATA"], "MAP_TO": sample["OUTPUT_STRATA_LATER"], "YEARS": 5}
    go("landemissions", "OUTPUT_RASTER", **maps, STOCKS=estimate["OUTPUT_STRATA"], BUNDLED_REGIONS="ecoregions")
    go("carbonraster", STRATA=estimate["OUTPUT_STRATA"], CELL_SIZE=2000)
    go("carbonlayout", INPUT=estimate["OUTPUT"], PLOTS=plots)
    QgsProject.instance().layoutManager().clear()
    go("exportequations")
    dbh = np.linspace(5, 45, 60)
    wobble = 1 + 0.1 * np.sin(7 * dbh)
    felled = pd.DataFrame({"site": list("abc") * 20, "D": dbh, "H": 3 * dbh**0.6, "AGB": 0.12 * dbh**2.4 * wobble})
    go("fitequation", TREES=layer(felled), FORM="d", GROUP="site", SPLITS=3)
    go("calibrateequation", TREES=layer(felled.drop(columns="site")[::6]), INVENTORY=sample["OUTPUT_TREES"])
    go("validateequations", TREES=layer(felled), GROUP="site")
    stands = layer(pd.DataFrame({"age": 6, "D": dbh / 3, "H": 13.0, "M": 100.0, "BEF": 6 * dbh**-0.5 * wobble}))
    go("plantationcarbon", STANDS=stands)
    go("fitexpansion", STANDS=stands)
    assert set(results) == {algorithm.name() for algorithm in provider.algorithms()}
    return results, logs


@pytest.fixture(scope="module")
def runs(qgis, tmp_path_factory):
    found = {"pyproj": []}
    with pytest.MonkeyPatch.context() as patch:
        for kind in (pyproj.CRS, pyproj.Transformer, pyproj.Geod):
            patch.setattr(kind, "__init__", lambda self, *arguments, **named: found["pyproj"].append(type(self)))
        for language in ("en", "vi"):
            with speaking(language):
                found[language] = run_all(qgis.provider, tmp_path_factory.mktemp(language))
    return found


def outputs(results, kind):
    return {
        (name, key): value for name, own in results.items() for key, value in own.items() if isinstance(value, kind)
    }


def test_no_algorithm_builds_a_pyproj_object(runs):
    assert runs["pyproj"] == []


def test_the_language_changes_no_field_name_and_no_number(runs):
    english, vietnamese = (runs[language][0] for language in ("en", "vi"))
    assert outputs(english, (int, float)) == outputs(vietnamese, (int, float))
    for (name, key), output in outputs(english, QgsVectorLayer).items():
        one, other = frame(output), frame(vietnamese[name][key])
        assert list(one) == list(other), (name, key)
        pd.testing.assert_frame_equal(one.select_dtypes("number"), other.select_dtypes("number"))


def test_vietnamese_pages_and_logs_keep_no_english_sentence(runs):
    results, logs = runs["vi"]
    pages = [Path(path).read_text(encoding="utf-8") for path in outputs(results, str).values() if path.endswith("html")]
    text = html.unescape(" ".join([*pages, *(line for log in logs.values() for line in log.lines + log.warnings)]))
    assert len(pages) == 11 and "Sinh khối trên mặt đất" in text
    pieces = {piece for sentence in translations("vi") for piece in re.split(r"\{.*?\}", sentence)}
    assert not [piece for piece in pieces if len(piece.split()) > 3 and piece in text]


def test_new_fields_fit_a_shapefile_and_have_an_alias(runs):
    results = runs["en"][0]
    kept = {"site", "age", "D", "H", "M", "BEF_in"}
    for output in outputs({"": results["sampleinventory"]}, QgsVectorLayer).values():
        kept.update(output.fields().names())
    for place, output in outputs(results, QgsVectorLayer).items():
        for field in (field for field in output.fields() if field.name() not in kept):
            assert len(field.name()) <= 10, (place, field.name())
            assert field.alias(), (place, field.name())


def test_every_parameter_has_help_and_no_form_opens_with_more_than_eight_inputs_or_has_more_than_fifty(qgis):
    for algorithm in qgis.provider.algorithms():
        definitions = algorithm.parameterDefinitions()
        assert algorithm.shortHelpString() and all(definition.help() for definition in definitions)
        shown = [d for d in definitions if not d.flags() & d.Flag.FlagHidden]
        usual = [d for d in shown if not d.isDestination() and not d.flags() & d.Flag.FlagAdvanced]
        assert len(shown) <= 50, algorithm.name()
        assert len(usual) <= 8, algorithm.name()
        assert algorithm.shortHelpString().startswith(algorithm.shortDescription())
        assert 50 < len(algorithm.shortDescription()) < 250, algorithm.name()

"""Hidden parameters and labelled choices in QGIS's real dialogs: the form, the batch and the model designer."""

import json
import time

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QFileDialog, QMainWindow

from support.layers import MEMORY, Log, frame, run

# Brown (1997): exp(-2.134 + 2.53 ln 20) is 231.6 kg. Three such stems on 0.01 ha are 69.5 t/ha.
ONE_STEM = 23.16
SETTINGS = {"PLOT_AREA": 0.01, "EQUATIONS": "brown1997"}


@pytest.fixture
def trees(qgis, tmp_path):
    (tmp_path / "trees.csv").write_text("plot,dbh,xq\nA,20,3\n")
    yield str(tmp_path / "trees.csv")
    QgsProject.instance().removeAllMapLayers()


@pytest.fixture
def open_dialog(qgis, monkeypatch):
    """`processing.createAlgorithmDialog`, which the history and the panel use. It needs only a main window."""
    import processing.tools.general

    window = QMainWindow()
    monkeypatch.setattr(processing.tools.general, "iface", type("Desktop", (), {"mainWindow": lambda: window}))
    yield lambda name, parameters: processing.createAlgorithmDialog(f"forestcarbon:{name}", parameters)
    _windows.append(window)


_windows = []


def biomass_from(dialog, path):
    dialog.mainWidget().wrappers["OUTPUT"].setParameterValue(str(path), dialog.mainWidget().processing_context)
    ended, deadline = [], time.monotonic() + 60
    dialog.algorithmFinished.connect(lambda succeeded, results: ended.append(succeeded))
    dialog.show()  # a dialog that is not shown deletes itself after the run
    dialog.runAlgorithm()
    while not ended and time.monotonic() < deadline:
        QgsApplication.processEvents()
    assert ended[:1] == [True]
    return frame(path)["agb_tha"][0]


def test_a_hidden_value_is_used_and_shown_until_it_is_removed(open_dialog, trees, tmp_path):
    dialog = open_dialog("plotcarbon", {"TREES": trees, **SETTINGS, "COUNT": "xq", "HEIGHT_UNIT": "auto", "AGE": None})
    assert not dialog.notice.isHidden()
    assert "them: Trees: number of stems (COUNT=xq).<" in dialog.kept.text()
    assert biomass_from(dialog, tmp_path / "a.gpkg") == pytest.approx(3 * ONE_STEM, rel=1e-3)
    dialog.remove.click()
    assert dialog.notice.isHidden()
    assert biomass_from(dialog, tmp_path / "b.gpkg") == pytest.approx(ONE_STEM, rel=1e-3)


def test_a_choice_shows_its_label_and_gives_its_code(open_dialog, trees):
    dialog = open_dialog("plotcarbon", {"TREES": trees, "FOREST_TYPE": "mangrove"})
    choices = dialog.mainWidget().wrappers["FOREST_TYPE"].wrappedWidget()
    QCoreApplication.processEvents()
    assert choices.currentText() == "Mangrove forest"
    choices.setCurrentText("Bamboo forest")
    parameters = dialog.createProcessingParameters()
    assert (parameters["FOREST_TYPE"], parameters["EQUATIONS"]) == ("bamboo", "auto")


def test_every_form_opens_with_the_defaults_of_its_choices(qgis, open_dialog):
    for algorithm in qgis.provider.algorithms():
        wrappers = open_dialog(algorithm.name(), {}).mainWidget().wrappers
        assert len(wrappers) <= 50
        for one in algorithm.parameterDefinitions():
            if one.type() == "enum" and one.name() in wrappers:
                assert wrappers[one.name()].parameterValue() == one.defaultValue(), one.name()


def test_a_saved_batch_keeps_its_hidden_values_and_shows_their_columns(trees, tmp_path, monkeypatch):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    inputs = {"TREES": trees, **SETTINGS, "HEIGHT_UNIT": "ft", "IGNORE": "xq", "DENSITY_UNIT": "auto"}
    row = {"PARAMETERS": {name: repr(value) for name, value in inputs.items()}, "OUTPUTS": {}}
    (tmp_path / "batch.json").write_text(json.dumps([row]))
    dialog = BatchAlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("forestcarbon:plotcarbon"))
    panel = dialog.mainWidget()
    if hasattr(panel, "load_batch_file_3_40_version"):
        panel.load_batch_file_3_40_version({panel.ROWS: [{**row, "PARAMETERS": inputs}]})
    else:
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "batch.json"), ""))
        panel.load()
    names = ("EQUATIONS", "HEIGHT_UNIT", "IGNORE", "DENSITY_UNIT")
    assert [panel.valueForParameter(0, name) for name in names] == ["brown1997", "ft", "xq", "auto"]
    hidden = [panel.tblParameters.isColumnHidden(panel.parameter_to_column[name]) for name in names]
    assert hidden == [False, False, False, True]
    _windows.append(dialog)


def saved_model(trees, path):
    step = QgsProcessingModelChildAlgorithm("forestcarbon:plotcarbon")
    step.setChildId("carbon")
    for name, value in {"TREES": trees, **SETTINGS, "COUNT": "xq", "HEIGHT_UNIT": "auto"}.items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    output = QgsProcessingModelOutput("plots", "plots")
    output.setChildId("carbon")
    output.setChildOutputName("OUTPUT")
    step.setModelOutputs({"plots": output})
    model, loaded = QgsProcessingModelAlgorithm("model"), QgsProcessingModelAlgorithm()
    model.addChildAlgorithm(step)
    assert model.toFile(str(path)) and loaded.fromFile(str(path))
    return loaded


def biomass_of(model):
    import processing

    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    return frame(processing.run(model, {name: MEMORY}, feedback=Log())[name])["agb_tha"][0]


def test_a_saved_model_keeps_its_hidden_values_even_when_its_step_is_edited(trees, tmp_path):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model = saved_model(trees, tmp_path / "carbon.model3")
    assert biomass_of(model) == pytest.approx(3 * ONE_STEM, rel=1e-3)
    shown = model.childAlgorithm("carbon").clone()  # as the designer's canvas holds it
    dialog = ModelerParametersDialog(shown.algorithm(), model, "carbon", shown.configuration())
    form = dialog.widget.widget
    assert "COUNT" in form.wrappers and "HEIGHT_UNIT" not in form.wrappers
    form.showAdvancedParametersClicked()
    model.setChildAlgorithm(dialog.createAlgorithm())
    assert biomass_of(model) == pytest.approx(3 * ONE_STEM, rel=1e-3)
    _windows.extend([shown, model, dialog])


def test_an_answer_for_a_hidden_unit_names_its_column_and_works_as_shown(qgis, tmp_path):
    rows = "".join(f"A,{dbh},{100 * dbh}\n" for dbh in range(10, 22))
    (tmp_path / "trees.csv").write_text("plot,dbh,Hvn\n" + rows)
    inputs = {"TREES": str(tmp_path / "trees.csv"), **SETTINGS, "PLOT_AREA": 0.02, "OUTPUT": MEMORY}
    with pytest.raises(QgsProcessingException, match=r'COLUMNS="trees.Hvn=height:cm" \(in a script: HEIGHT_UNIT=cm\)'):
        run("plotcarbon", **inputs)
    one, other = (
        run("plotcarbon", **inputs, **way) for way in ({"COLUMNS": "trees.Hvn=height:cm"}, {"HEIGHT_UNIT": "cm"})
    )
    assert frame(one["OUTPUT"])["agb_tha"][0] == frame(other["OUTPUT"])["agb_tha"][0]


def test_a_warning_gives_the_item_of_columns_too(qgis, tmp_path):
    rows = "".join(f"A,{dbh},{'L' if dbh % 5 else 'D'}\n" for dbh in range(10, 40))
    (tmp_path / "trees.csv").write_text("plot,dbh,xq 1\n" + rows)
    log = Log()
    run("plotcarbon", log, TREES=str(tmp_path / "trees.csv"), PLOT_AREA=0.05, EQUATIONS="brown1997", OUTPUT=MEMORY)
    assert any('enter COLUMNS="trees.xq 1=status" in place of STATUS=xq 1.' in line for line in log.warnings)

import pandas as pd
from qgis.core import QgsRangeFieldFormatter
from qgis.gui import QgsAttributeForm, QgsGui

from forest_carbon.algorithms.framework.post_processing import show_decimals
from support.layers import layer

VALUES = {"co2e_t": 123456.789, "co2e_tha": 548.23456, "wd_used": 0.612345678}


def test_the_table_shows_four_digits_and_an_edit_elsewhere_keeps_every_stored_digit(qgis):
    table = layer(pd.DataFrame([{**VALUES, "note": "a"}]))
    show_decimals(table, VALUES)
    shown = [
        QgsRangeFieldFormatter().representValue(table, index, table.editorWidgetSetup(index).config(), None, value)
        for index, value in enumerate(VALUES.values())
    ]
    assert [text.replace(",", "") for text in shown] == ["123457", "548.2", "0.6123"]
    if not QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors()
    table.startEditing()
    form = QgsAttributeForm(table, next(table.getFeatures()))
    form.changeAttribute("note", "b")
    form.save()
    assert next(table.getFeatures()).attributes() == [*VALUES.values(), "b"]
    table.rollBack()

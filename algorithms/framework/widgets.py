"""The widgets of choices and of hidden parameters. QGIS imports this module by name when it builds a form."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingModelChildParameterSource, QgsProcessingParameterDefinition
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QDialog

from ...core.parameters.choices import choice_labels
from ...core.parameters.spec import choice

_FLAG = QgsProcessingParameterDefinition.Flag
_NARROWEST_LIST = 20  # characters; without a limit, the longest label would widen the whole form


class WrapperFactory:
    """QGIS calls this as a class. It returns QGIS's own wrapper."""

    def __new__(cls, definition: QgsProcessingParameterDefinition, dialog: QDialog, row: int, column: int) -> Any:
        registry, kind = QgsGui.processingGuiRegistry(), type(dialog).__name__  # as QGIS tells its dialogs apart
        if kind == "ModelerParametersDialog":
            if definition.name() == "COLUMNS" and dialog.childId:
                _reveal_in_model(definition.algorithm(), dialog.model.childAlgorithm(dialog.childId))
            wrapper = registry.createModelerParameterWidget(dialog.model, dialog.childId, definition, dialog.context)
        else:
            in_batch = kind == "BatchAlgorithmDialog"
            mode = QgsProcessingGui.WidgetType.Batch if in_batch else QgsProcessingGui.WidgetType.Standard
            wrapper = registry.createParameterWidgetWrapper(definition, mode)
            if definition.type() == "enum" and not definition.allowMultiple():
                QTimer.singleShot(0, lambda: _label_choices(wrapper))  # its list is made after this call
            if in_batch and definition.flags() & _FLAG.FlagHidden:
                wrapper.widgetValueHasChanged.connect(lambda changed: _reveal_in_batch(changed, dialog, column))
        wrapper.setDialog(dialog)
        return wrapper


def _label_choices(wrapper: QgsAbstractProcessingParameterWidgetWrapper) -> None:
    """QGIS's list keeps each code as its value. A list that is made in Python can crash QGIS when the form closes."""
    choices = None if sip.isdeleted(wrapper) else wrapper.wrappedWidget()
    if isinstance(choices, QComboBox):
        definition = wrapper.parameterDefinition()
        for code, label in choice_labels(choice(definition.name(), "", definition.options(), "")).items():
            choices.setItemText(choices.findData(code), label)
            choices.setItemData(choices.findData(code), f"{definition.name()}={code}", Qt.ItemDataRole.ToolTipRole)
        choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        choices.setMinimumContentsLength(_NARROWEST_LIST)


def is_empty(value: Any) -> bool:
    return value is None or value in ("", []) or (hasattr(value, "isNull") and value.isNull())


def is_set(definition: QgsProcessingParameterDefinition, value: object) -> bool:
    return not is_empty(value) and value != definition.defaultValue()


def _reveal_in_model(algorithm: Any, step: Any) -> None:
    """The model designer drops the value of a hidden parameter when a step is edited, so those in use are shown."""
    typed = QgsProcessingModelChildParameterSource.fromStaticValue("").source()  # its enum's name differs by version
    for name, sources in step.parameterSources().items():
        definition = algorithm.parameterDefinition(name)
        if definition is None or not definition.flags() & _FLAG.FlagHidden:
            continue
        if any(source.source() != typed or is_set(definition, source.staticValue()) for source in sources):
            for own in (definition, step.algorithm().parameterDefinition(name)):  # the form reads both
                own.setFlags(own.flags() & ~_FLAG.FlagHidden)


def _reveal_in_batch(wrapper: QgsAbstractProcessingParameterWidgetWrapper, dialog: QDialog, column: int) -> None:
    """A saved batch may set a hidden parameter. Its column is then shown."""
    if is_set(wrapper.parameterDefinition(), wrapper.parameterValue()):
        dialog.mainWidget().tblParameters.setColumnHidden(column, False)

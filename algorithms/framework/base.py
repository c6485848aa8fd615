"""What every algorithm shares: its place in the toolbox, its help, and how a run ends."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...core.parameters.spec import Parameter
from ...core.tools.tool import Tool
from ...core.vocabulary.errors import Cancelled, InputError
from ...core.vocabulary.language import LANGUAGES, speaking, tr
from ...core.vocabulary.progress import cancelled_when
from ...core.vocabulary.resources import RESOURCES
from ...core.vocabulary.spelling import TOOLBOX, spelt_for
from ...core.vocabulary.types import Parameters
from ..layers.sheet_files import sheet_file
from .dependencies import CALCULATION, load_pandas, missing_packages
from .layer_lookup import OpenedLayers
from .parameters import definition_of

if TYPE_CHECKING:  # it imports pandas
    from .post_processing import Style
    from .run import Run

ICON = str(RESOURCES / "icons" / "plugin.svg")
MANUAL_SCHEME = "forestcarbon"  # the menu opens such an address in the manual


def groups() -> dict[str, str]:
    """Numbered, because the toolbox sorts by name."""
    return {
        "start": tr("1. Start and check"),
        "carbon": tr("2. Biomass and carbon"),
        "report": tr("3. Regions and reports"),
        "change": tr("4. Change over time"),
        "equations": tr("5. Equations"),
    }


class Algorithm(QgsProcessingAlgorithm):
    ID = ""
    GROUP = ""
    PACKAGES: tuple[str, ...] = CALCULATION

    def title(self) -> str:
        raise NotImplementedError

    def about(self) -> str:
        raise NotImplementedError

    def declared(self) -> list[Parameter]:
        raise NotImplementedError

    def numbers(self) -> dict[str, str]:
        """The outputs that are single numbers, with their labels."""
        return {}

    def work(self, run: Run) -> None:
        """Reads the inputs from the `Run`, calls `core/`, and hands the outputs back to the `Run`."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.title()

    def group(self) -> str:
        return groups()[self.GROUP]

    def groupId(self) -> str:
        return self.GROUP

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def tags(self) -> list[str]:
        return ["forest", "carbon", "biomass", "rừng", "sinh khối", "các-bon"]

    def createInstance(self) -> Algorithm:
        return type(self)()

    def shortDescription(self) -> str:
        """The toolbox shows it as a tooltip, and searches it."""
        return escape(self.about().split("\n")[0], quote=False)

    def shortHelpString(self) -> str:
        return "\n".join(
            escape(line, quote=False) for line in [missing_packages(self.PACKAGES), *self.about().split("\n")] if line
        )

    def helpUrl(self) -> str:
        return f"{MANUAL_SCHEME}://manual/{self.ID}"

    def canExecute(self) -> tuple[bool, str]:
        missing = missing_packages(self.PACKAGES)
        if not missing:  # QGIS asks this of a model's steps on the main thread, and prepares them on another
            load_pandas()
        return not missing, missing

    def initAlgorithm(self, configuration: Parameters | None = None) -> None:
        # The hidden ones come last, because `widgets.py` may reveal them while QGIS builds the form in this order.
        for parameter in sorted(self.declared(), key=lambda parameter: parameter.hidden):
            self.addParameter(definition_of(parameter))
        for name, label in self.numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        if not any(parameter.hidden for parameter in self.declared()):
            return None
        from .dialog import Dialog

        return Dialog(self.create(), parent=parent)

    def checkParameterValues(self, parameters: Parameters, context: QgsProcessingContext) -> tuple[bool, str]:
        """QGIS can't open every sheet that the plugin reads, so those pass unopened."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if definition.type() == "source" and sheet_file(value):
                continue
            if definition.type() == "multilayer":  # the run names any that can't be opened
                continue
            if value is None and definition.defaultValue() is not None:
                continue
            if not definition.checkValueIsAcceptable(value, context):
                return False, _refusal(definition, value)
        return True, ""

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        if not missing_packages(self.PACKAGES):
            load_pandas()
        self._opened = [OpenedLayers(self, parameters, context)]  # the run takes it away, and so lets go of the layers
        return True

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        if missing := missing_packages(self.PACKAGES):
            raise QgsProcessingException(missing)
        from ...core.reading.watch import watched_by
        from .run import Run

        run = Run(self, self._opened.pop(), context, feedback)
        in_panel = hasattr(feedback, "questions")  # the panel has controls of its own, and offers answers as buttons
        run.wording.declared = [] if in_panel else self.declared()
        language = None
        try:
            language = run.value("LANGUAGE") if run.given("LANGUAGE") else None
            with speaking(language), spelt_for(TOOLBOX), cancelled_when(feedback.isCanceled):
                run.expect_outputs()
                with watched_by(getattr(feedback, "watch", None)):  # the panel's
                    self.work(run)
                return run.finish()
        except Cancelled:
            return {}
        except InputError as error:
            with speaking(language if language in LANGUAGES else None):
                message = run.wording.error(error)
            if in_panel:
                feedback.questions = error.questions
        finally:
            run.close()
        raise QgsProcessingException(message)


class ToolAlgorithm(Algorithm):
    """A tool of `core/tools/`, which the command line has too. QGIS adds only the styles of its layers."""

    TOOL: Tool

    def title(self) -> str:
        return self.TOOL.title()

    def about(self) -> str:
        return self.TOOL.about()

    def declared(self) -> list[Parameter]:
        return self.TOOL.parameters()

    def numbers(self) -> dict[str, str]:
        return self.TOOL.numbers()

    def styles(self, result: Any) -> dict[str, Style]:
        """By the name of the output."""
        return {}

    def work(self, run: Run) -> None:
        result = self.TOOL.work(run)
        run.wording.columns = lambda: result.columns
        run.restyle(self.styles(result))


def _refusal(definition: QgsProcessingParameterDefinition, value: object) -> str:
    name = f"{definition.name()} ({definition.description()})"
    if value is None or value == "":
        return tr("{name} is required. Choose a value for it.", name=name)
    if definition.type() == "enum":
        choices = ", ".join(definition.options())
        return tr(
            '{name}: "{value}" is not a valid choice. Choose one of {choices}.', name=name, value=value, choices=choices
        )
    if definition.type() == "source":
        return tr(
            '{name}: "{value}" cannot be opened. Check that the path is correct and that the file is a table '
            "or a layer.",
            name=name,
            value=value,
        )
    return tr('{name}: "{value}" is not a valid value for this parameter.', name=name, value=value)

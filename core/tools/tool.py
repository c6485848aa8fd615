"""What a tool declares, and what it needs from the toolbox or the command line in order to run."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from ..parameters.registry import inputs_of
from ..parameters.spec import Parameter, column_output
from ..vocabulary.progress import Progress
from ..vocabulary.types import Parameters

if TYPE_CHECKING:  # they import pandas
    import pandas as pd

    from ..writing.outputs import Output


class LoggableResult(Protocol):
    """A result, as far as the log needs it."""

    @property
    def summary(self) -> list[str]: ...

    @property
    def warnings(self) -> list[str]: ...


class Run(Protocol):
    """One run of a tool. An output that the user did not ask for is neither made nor written."""

    def inputs(self) -> Parameters:
        """The inputs that have a value, by their names in lower case."""

    def given(self, name: str) -> bool: ...

    def source_name(self, name: str) -> str:
        """The name of an input's file or layer, for a report."""

    def step(self, until: float) -> Progress:
        """The progress of the next step, which ends at this share of the run."""

    def write(self, name: str, output: Output | pd.DataFrame | Callable[[], Output | pd.DataFrame]) -> None: ...

    def write_file(self, name: str, write: Callable[[Path], object]) -> None: ...

    def write_page(self, html: Callable[[], str]) -> None: ...

    def log_result(self, result: LoggableResult, numbers: Mapping[str, float] | None = None) -> None:
        """Ends the log with the result's summary and warnings, and gives the tool its numbers."""


class Tool:
    ENTRY = ""  # the name of its Python function
    CALCULATION = 0.5  # the share of a run's time that is not spent on writing

    def title(self) -> str:
        raise NotImplementedError

    def about(self) -> str:
        raise NotImplementedError

    def outputs(self) -> list[Parameter]:
        raise NotImplementedError

    def numbers(self) -> dict[str, str]:
        """The outputs that are single numbers, with their labels."""
        return {}

    def deliver(self, result: Any, run: Run) -> None:
        """Hands each output of the result to the run."""
        raise NotImplementedError

    def parameters(self) -> list[Parameter]:
        """The inputs and then the outputs. A tool that reads tables can also show how it read them."""
        inputs = inputs_of(self.ENTRY)
        return [*inputs, *self.outputs(), *[column_output()] * any(one.name == "COLUMNS" for one in inputs)]

    def entry(self) -> Callable[..., Any]:
        return getattr(import_module(f"..jobs.{self.ENTRY}", __package__), self.ENTRY)

    def work(self, run: Run) -> Any:
        """Runs the function, delivers its outputs, and returns its result."""
        result = self.entry()(**run.inputs(), progress=run.step(self.CALCULATION))
        self.deliver(result, run)
        return result

"""Which page of the panel is shown at each step, and what its main button says."""

from __future__ import annotations

from collections.abc import Callable

from ..core.vocabulary.language import tr
from .frame import Frame
from .runs.job_runner import Ran
from .runs.work import Work
from .steps.check_page import CheckPage
from .steps.data_page import DataPage, missing_data
from .steps.job_page import JobPage, jobs
from .steps.labels import Wording, report_fields
from .steps.report_page import ReportPage
from .steps.result_page import ResultPage
from .steps.stop_notice import StopNotice
from .widgets.fields import fault_in

JOB, DATA, CHECK, REPORT, RESULT = range(5)


class Pages(Frame):
    def __init__(self, columns_of: Callable[[str], list[str]]) -> None:
        self.jobs, self.data, self.check, self.result = JobPage(), DataPage(), CheckPage(), ResultPage()
        self.report, self.notice = ReportPage(columns_of), StopNotice()
        super().__init__(self.notice, [self.jobs, self.data, self.check, self.report, self.result])

    def show_step(self, step: int, work: Work, checked: Ran | None, made: Ran | None) -> None:
        names = ("", tr("Choose the data"), tr("Check the data"), tr("Set up the report"), tr("Result"))
        place = tr("Step {number} of {count}: {name}", number=step, count=RESULT, name=names[step])
        self.show_page(step, *((jobs()[work.job][0], place) if step else (tr("What do you want to do?"), "")))
        if step == DATA:
            self.data.show_work(work)
            is_sound = checked is not None and not checked.questions
            self.data.summary.say(checked.review.summary if checked and is_sound else "")
        elif step == CHECK:
            self.check.show_check(checked, Wording(work))
        elif step == REPORT:
            self.report.show_work(work, [] if checked is None else checked.review.plot_columns())
        if step in (CHECK, REPORT):
            ran = checked if step == CHECK else made
            self.notice.show_stop(ran, work, step == REPORT, report_fields(work) if step == REPORT else [])
        else:
            self.notice.hide()

    def show_buttons(self, step: int, work: Work, checked: Ran | None, is_waiting: bool, is_running: bool) -> None:
        """`is_waiting` says that this step's own work is not finished."""
        texts, why_not = ("", tr("Check the data"), tr("Next"), tr("Make the report"), tr("Open the report")), ""
        if is_waiting:
            waits = tr("The files are being read."), tr("The data are being checked."), tr("The report is being made.")
            why_not = waits[step - DATA]
        elif step == DATA:
            why_not = missing_data(work)
        elif step == CHECK and checked is not None and checked.questions:
            why_not = tr("Answer the questions above first.")
        elif step == CHECK and checked is not None and not checked.results:
            why_not = tr("Correct the fault above first.")
        is_unchecked = step == CHECK and checked is None and not is_waiting
        self.show_main(texts[DATA if is_unchecked else step], fault_in(self.scroll) or why_not, is_running)

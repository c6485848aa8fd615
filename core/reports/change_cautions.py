"""Where the two reports on change put their cautions: the largest on page one, and the others further on."""

from __future__ import annotations

from collections.abc import Sequence

from ..vocabulary.language import tr
from .page import Page

_ON_PAGE_ONE = 2


def main_cautions(page: Page, cautions: Sequence[str]) -> None:
    page.items(cautions[:_ON_PAGE_ONE], warning=True)
    if further := len(cautions[_ON_PAGE_ONE:]):
        page.text(tr('Further cautions are listed under "Quality of the data": {count:,}.', count=further), small=True)


def further_cautions(page: Page, cautions: Sequence[str]) -> None:
    if cautions[_ON_PAGE_ONE:]:
        page.heading(tr("Further cautions"), 3)
        page.items(cautions[_ON_PAGE_ONE:])

"""The main job once more, on the tables that are already read, to see what another answer would give."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..inventory.check_units import stocking_of
from ..inventory.inventory import Inventory, read_inventory
from ..inventory.inventory_tables import InventoryTables
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.progress import silent_progress
from ..vocabulary.trials import Outcome, Settings, with_answers
from .tree_biomass import Stems

_SAMPLE_ROWS = 20_000  # enough for a percentage
_MOST_ROWS = 600_000  # of all the trials of one run together
_POSSIBLE_BASAL_AREA = (0.01, 250.0)  # m²/ha, of the usual plot


class TrialRuns:
    """A `Trial` for the questions and suggestions of an inventory."""

    def __init__(
        self,
        tables: InventoryTables,
        options: Options,
        findings: Findings,
        compute: Callable[[Inventory, Options], Stems],
    ) -> None:
        self._tables, self._options, self._findings, self._compute = tables, options, findings, compute
        self._sample: InventoryTables | None = None
        self._outcomes: dict[str, Outcome | None] = {}

    def __call__(self, settings: Settings) -> Outcome | None:
        self._sample = self._sample or self._tables.sample(_SAMPLE_ROWS, self._options, self._findings)
        name = repr(sorted(settings.items()))
        if name not in self._outcomes:
            affordable = (len(self._outcomes) + 1) * len(self._sample) <= _MOST_ROWS
            self._outcomes[name] = self._run(self._sample, settings) if affordable else None
        return self._outcomes[name]

    def _run(self, tables: InventoryTables, settings: Settings) -> Outcome | None:
        findings, inventory, stems = Findings(), None, None
        try:
            # Inside QGIS, only QGIS may make a transformation from the name of a CRS.
            options = with_answers(self._options, {name: settings[name] for name in settings if name != "CRS"})
            with findings.apply_answers(replace(options, corrections=None)).collecting_questions(
                stop=False, checked=False
            ):
                inventory = read_inventory(tables.heeding(options, findings), options, findings, silent_progress)
                stems = self._compute(inventory, options)
        except InputError:
            if inventory is None:
                return None
        return _outcome(inventory, stems, findings, tables is not self._tables)


def _outcome(inventory: Inventory, stems: Stems | None, findings: Findings, sampled: bool) -> Outcome:
    trees, rows = inventory.trees, inventory.usable
    lists = trees.by_census(inventory.plot)[rows]
    stocking = stocking_of(lists, trees.dbh[rows], (trees.count / inventory.area_ha)[rows])
    questions, plots = tuple(findings.questions), len(np.unique(trees.by_census(inventory.plot)[inventory.plot >= 0]))
    if stocking is None or findings.is_asking("area"):
        words = tr("plots: {count:,}", count=len(np.unique(inventory.plot[rows]))) if stocking and not sampled else ""
        return Outcome(np.nan, words, stocking is not None, questions, sampled)
    words = tr("basal area of a typical plot {area:,.1f} m²/ha", area=stocking.basal_area)
    possible = _POSSIBLE_BASAL_AREA[0] <= stocking.basal_area and (
        stocking.trimmed <= _POSSIBLE_BASAL_AREA[1] or stocking.stems < 4
    )
    if findings.is_asking("units"):  # a unit may yet explain it
        words, possible = "", possible or any(len(one.answers) > 1 for one in questions if one.name == "units")
    possible = possible or findings.is_asking("plot_key")  # the run went on with a guess at the plots
    biomass = np.nan if stems is None else float(np.nansum(stems.agb_kg * stems.per_ha)) / 1000 / plots
    return Outcome(biomass, words, bool(possible), questions, sampled)

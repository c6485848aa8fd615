"""The tables that the page and the workbook on land-cover change share."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..change import deductions
from ..change.forest_change import basis_words
from ..change.land_tables import LandTables
from ..change.periods import MONITORING, REFERENCE
from ..inventory.ids import alphabetical
from ..vocabulary.language import tr


def period_names(result: LandTables) -> list[str]:
    kinds = {REFERENCE: tr("reference"), MONITORING: tr("monitoring")}
    return [
        ", ".join(filter(None, dict.fromkeys([name, kinds.get(kind, ""), tr("{years:g} years", years=years)])))
        for name, years, kind in result.activity.periods.itertuples()
    ]


def forest_list(result: LandTables) -> pd.DataFrame:
    changes = zip(period_names(result), map(result.forest_change, result.activity.periods.index))
    rows = [(name, one.lost, one.gained, one.gained - one.lost, one.undecided) for name, one in changes if one.is_known]
    headers = [tr("Period"), tr("Forest lost (ha)"), tr("Forest gained (ha)"), tr("Net change in forest area (ha)")]
    table = pd.DataFrame(rows, columns=[*headers, tr("Other change that may be loss or gain (ha)")])
    return table if table.iloc[:, -1].any() else table[headers]


def reduction_list(result: LandTables) -> pd.DataFrame:
    found = result.numbers
    rows = [
        (tr("Reference level"), found["REFERENCE_TY"]),
        (tr("Net emission of the monitoring period"), found["NET_TY"]),
    ]
    rows.append((tr("Emission reduction"), found["REDUCTION_TY"]))
    if result.settings.standard != "none" and "DEDUCTION_TY" in found:
        rows.append(
            (
                tr("Deduction according to {source}", source=deductions.standards()[result.settings.standard]),
                found["DEDUCTION_TY"],
            )
        )
        rows.append(
            (tr("Emission reduction after the deduction"), max(found["REDUCTION_TY"] - found["DEDUCTION_TY"], 0))
        )
    return pd.DataFrame(rows, columns=[tr("Subject"), tr("t CO2e/yr")])


def area_matrix(table: pd.DataFrame, most: int | None = None) -> pd.DataFrame:
    """Hectares, from the class of the row to that of the column. The classes beyond the `most` that change most are joined."""
    changed = table[table["from"] != table["to"]]
    weight = pd.concat([changed.groupby(side)["area_ha"].sum() for side in ("from", "to")]).groupby(level=0).sum()
    names = sorted({*table["from"], *table["to"]}, key=lambda name: (-weight.get(name, 0), name))
    kept = sorted(names if most is None or len(names) <= most else names[: most - 1], key=alphabetical)
    labels = kept + [tr("(others)")] * (len(kept) < len(names))
    cells = np.zeros((len(labels), len(labels)))
    np.add.at(
        cells, tuple(pd.Index(kept).get_indexer(table[side]) for side in ("from", "to")), table["area_ha"].to_numpy()
    )
    return pd.DataFrame(cells, labels, labels)


def stock_list(result: LandTables) -> pd.DataFrame:
    stocks, legend, rows = result.stocks, result.stocks.legend, []
    bases = basis_words(legend)
    for row in sorted(set(result.classes.values()), key=lambda row: alphabetical(legend.name(stocks.names[row]))):
        code = stocks.names[row]
        said = tr("Not forest") if stocks.bare[row] else tr("no stock value") if np.isnan(stocks.carbon[row]) else ""
        if stocks.parent[row] >= 0:
            said = tr("a share of {name}", name=legend.name(stocks.names[stocks.parent[row]]))
        error = stocks.errors[row] if stocks.has_errors and stocks.carbon[row] >= 0 else np.nan
        name = legend.name(code) + (f" ({stocks.regions[row]})" if stocks.regions[row] else "")
        verdict = result.forest_classes.get(code)
        forest = tr("unknown") if verdict is None else tr("yes") if verdict.is_forest else tr("no")
        rows.append((name, code, stocks.carbon[row], error, forest, bases[verdict.basis] if verdict else "", said))
    code, error = tr("Code"), tr("Standard error (t/ha)")
    headers = [tr("Class"), code, tr("Carbon") + " (t/ha)", error, tr("Forest"), tr("Based on"), tr("Note")]
    return pd.DataFrame(rows, columns=headers).drop(
        columns=[code] * (not legend.names) + [error] * (not stocks.has_errors)
    )


def names_and_codes(result: LandTables, table: pd.DataFrame) -> pd.DataFrame:
    codes = {tr("Code of the earlier class"): table["from"], tr("Code of the later class"): table["to"]}
    return result.with_names(table).assign(**codes) if result.stocks.legend.names else table

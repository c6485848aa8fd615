"""Seeded, synthetic tree lists as crews keep them: with numbers, names, grades, remarks and decimal commas."""

from __future__ import annotations

from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
from data import TREES_PER_PLOT, species_names
from osgeo import ogr

_REMARKS = ["cụt ngọn", "nghiêng", "có dây leo", "bạnh vè", "hai thân", "sâu bệnh", "gần suối", "đo lại"]


def trees(count: int) -> pd.DataFrame:
    """A third of the heights are measured, and one tree in twenty has a remark."""
    random, rows = np.random.default_rng(4), np.arange(count)
    dbh = np.minimum(6 + random.gamma(1.3, 10, count), 85).round(1)
    height = (2.7 * dbh**0.59 * random.lognormal(0, 0.12, count)).round(1)
    remarks = [f"{remark}, cách tâm {metres} m" for remark, metres in product(_REMARKS, range(1, 18))]
    plots = np.array([f"P{number:06d}" for number in range(count // TREES_PER_PLOT)], dtype=object)
    return pd.DataFrame(
        {
            "STT": rows + 1,
            "ÔTC": np.repeat(plots, TREES_PER_PLOT),
            "Số hiệu cây": rows % TREES_PER_PLOT + 1,
            "Tên khoa học": random.choice(np.array(species_names(), dtype=object), count),
            "D1,3 (cm)": dbh,
            "Hvn (m)": np.where(random.random(count) < 1 / 3, height, np.nan),
            "Phẩm chất": random.choice(np.array(list("ABC"), dtype=object), count),
            "Ghi chú": np.where(random.random(count) < 0.05, random.choice(np.array(remarks, dtype=object), count), ""),
        }
    )


def write_csv(path: Path, table: pd.DataFrame) -> None:
    table.to_csv(path, sep=";", decimal=",", index=False, encoding="utf-8-sig")


def write_workbook(path: Path, table: pd.DataFrame) -> None:
    file = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    sheet = file.CreateLayer("Cây", geom_type=ogr.wkbNone)
    for name in table:
        kind = {"i": ogr.OFTInteger, "f": ogr.OFTReal, "O": ogr.OFTString}[table[name].dtype.kind]
        sheet.CreateField(ogr.FieldDefn(name, kind))
    for values in table.itertuples(index=False):
        row = ogr.Feature(sheet.GetLayerDefn())
        for position, value in enumerate(values):
            if value and value == value:
                row.SetField(position, value)
        sheet.CreateFeature(row)
    sheet = file = None


def two_visits(count: int) -> pd.DataFrame:
    """`count` rows in all. In five years a twelfth of the stems die, and the others grow."""
    random, first = np.random.default_rng(5), trees(count // 2).assign(**{"Năm": 2020, "Tình trạng": "sống"})
    later = first.assign(**{"Năm": 2025, "Tình trạng": np.where(random.random(len(first)) < 0.08, "chết", "sống")})
    later["D1,3 (cm)"] = (later["D1,3 (cm)"] + random.gamma(3, 0.6, len(first))).round(1)
    return pd.concat([first, later]).assign(STT=np.arange(2 * len(first)) + 1)

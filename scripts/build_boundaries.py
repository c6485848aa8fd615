"""Builds the bundled maps from the Natural Earth layer that comes with QGIS, and `provinces.csv` beside them."""

from __future__ import annotations

import json
import re
import sys
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsApplication
from shapely.geometry import mapping, shape
from shapely.ops import transform, unary_union

from forest_carbon.core.geometry.shapes import as_multipolygon
from forest_carbon.core.vocabulary.resources import bundled_rows
from forest_carbon.core.vocabulary.types import Shape
from forest_carbon.core.vocabulary.words import key

MAPS = {"ecoregions": "ecoregion", "provinces-63": "province", "provinces-34": "province_2025"}


def natural_earth() -> dict[str, Any]:
    application = QgsApplication([], False)
    source = ogr.Open(str(Path(application.pkgDataPath()) / "resources/data/world_map.gpkg"))
    layer = source.GetLayer("states_provinces")
    layer.SetAttributeFilter("iso_a2 = 'VN'")
    # The field "name" is wrong for three provinces; "gn_name" is right for all.
    return {
        key(re.sub(r"(?i)^(tinh|thanh pho|huyen) ", "", feature["gn_name"])): transform(
            lambda x, y: (round(x, 5), round(y, 5)), shape(json.loads(feature.GetGeometryRef().ExportToJson()))
        )
        for feature in layer
    }


def build(folder: Path) -> None:
    shapes, rows = natural_earth(), bundled_rows("regions/provinces.csv")
    for name, column in MAPS.items():
        parts: dict[str, list[Shape]] = {}
        for row in rows:
            parts.setdefault(row[column], []).append(shapes[key(row["province"])])
        features = [
            {
                "type": "Feature",
                "properties": {"name": region},
                "geometry": mapping(as_multipolygon(unary_union(found))),
            }
            for region, found in sorted(parts.items())
        ]
        lines = ",\n".join(json.dumps(feature, ensure_ascii=False, separators=(",", ":")) for feature in features)
        text = '{"type":"FeatureCollection","features":[\n' + lines + "\n]}\n"
        (folder / f"{name}.geojson").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    build(Path(sys.argv[1]))

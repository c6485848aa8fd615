"""The shared areas against GEOS, on seeded shapes with holes, parts and borders in common."""

import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from forest_carbon.core.geometry import intersection_areas, overlay
from forest_carbon.core.geometry.geodesy import areas_ha
from forest_carbon.core.geometry.outlines import Outlines, outline_of
from forest_carbon.core.vocabulary.progress import silent_progress


def shapes(random, count):
    for _ in range(count):
        x, y = random.integers(0, 6, 2) / 100 + (105, 15)
        angles = np.sort(random.uniform(0, 2 * np.pi, 12))
        star = Polygon(
            np.column_stack([np.cos(angles), np.sin(angles)]) * random.uniform(0.005, 0.03, (12, 1)) + (x, y)
        ).buffer(0)
        squares = unary_union([box(x, y, x + 0.02, y + 0.01), box(x + 0.03, y, x + 0.04, y + 0.03)])
        yield [star, squares, Point(x, y).buffer(0.02).difference(squares)][random.integers(3)]


@pytest.mark.parametrize("seed", range(3))
def test_every_pair_shares_what_geos_says(seed, monkeypatch):
    monkeypatch.setattr(intersection_areas, "_AT_ONCE", 700)
    monkeypatch.setattr(overlay, "_MOST_VERTICES", 40 if seed else 1500)
    random = np.random.default_rng(seed)
    one = list(shapes(random, 15))
    other = [shape for shape in shapes(random, 40) if not any(map(shape.equals, one))][:15]  # a twin meets no other
    covers = [Outlines(map(outline_of, own)) for own in (one, other)]
    found = overlay.overlay(*covers, (np.arange(15) % 2, np.zeros(15)), silent_progress)
    areas = np.zeros((15, 15))
    np.add.at(areas, (found.first, found.second), found.area_ha)
    right = np.array([areas_ha([a.intersection(b) for b in other]) for a in one])
    np.testing.assert_allclose(areas, right, rtol=1e-6, atol=2e-3)
    assert right.sum() > 1000 and (found.first[found.drawn] % 2 == 1).all()
    np.testing.assert_allclose(found.shapes.areas_ha, found.area_ha[found.drawn], rtol=1e-6, atol=1e-6)

"""The cut, against what shapely finds polygon by polygon."""

import numpy as np
import pytest
from shapely.geometry import Point, box

from forest_carbon.core.geometry.geodesy import areas_ha
from forest_carbon.core.geometry.outlines import Outlines
from forest_carbon.core.regions.cutting import cut
from forest_carbon.core.regions.maps import RegionMap


def blobs(seed, count=60):
    random = np.random.default_rng(seed)
    return [Point(*random.uniform((105, 20), (106, 21))).buffer(random.uniform(0.005, 0.06), 3) for _ in range(count)]


@pytest.mark.parametrize("seed", range(5))
def test_the_cut_gives_the_areas_of_a_plain_intersection(seed):
    shapes, disc = blobs(seed, 150), Point(105.4, 20.5).buffer(0.3)
    regions = {"disc": disc, "east": box(105.5, 19, 105.9, 22) - disc, "islet": box(105.05, 20.05, 105.051, 20.051)}
    pieces = cut(Outlines(shape.wkb for shape in shapes), RegionMap(regions), lambda share: None)
    for code, region in enumerate(regions.values()):
        found = np.bincount(pieces.polygon, pieces.area_ha * (pieces.region == code), len(shapes))
        np.testing.assert_allclose(found, areas_ha([shape & region for shape in shapes]), atol=1e-5)
    np.testing.assert_allclose(np.bincount(pieces.polygon, pieces.area_ha), areas_ha(shapes))

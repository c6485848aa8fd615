"""The scan, against what shapely finds polygon by polygon."""

import numpy as np
import pytest
from shapely.affinity import rotate
from shapely.geometry import MultiPolygon, Point, Polygon, box

from forest_carbon.core.geometry.outlines import Outlines
from forest_carbon.core.geometry.validity_scan import find_invalid_and_overlapping


def faults(shapes):
    return [
        list(rows) for rows in find_invalid_and_overlapping(Outlines(shape.wkb for shape in shapes), lambda share: None)
    ]


def blobs(seed, count=60):
    random = np.random.default_rng(seed)
    return [Point(*random.uniform((105, 20), (106, 21))).buffer(random.uniform(0.005, 0.06), 3) for _ in range(count)]


@pytest.mark.parametrize("seed", range(10))
def test_every_overlap_that_matters_is_found_and_no_other(seed):
    shapes = blobs(seed)
    shared = [max((shape & other).area for other in shapes if other is not shape) / shape.area for shape in shapes]
    invalid, overlapping = faults(shapes)
    assert not invalid
    assert {row for row, share in enumerate(shared) if share > 1e-3} <= set(overlapping)
    assert all(shared[row] > 0 for row in overlapping)


def test_neighbours_holes_and_t_junctions_are_no_fault():
    bricks = [box(x + y % 2 / 2, y, x + y % 2 / 2 + 1, y + 1) for x in range(8) for y in range(8)]
    hole = box(10.2, 0.2, 10.8, 0.8)
    shapes = [rotate(shape, 17, (0, 0)) for shape in [*bricks, box(10, 0, 11, 1) - hole, hole]]
    assert faults(shapes) == [[], []]


def test_a_bow_tie_overlapping_parts_and_a_hole_outside_are_invalid():
    shapes = [
        Polygon([(0, 0), (1, 1), (1, 0), (0, 1)]),
        MultiPolygon([box(2, 0, 3, 1), box(2.5, 0, 3.5, 1)]),
        Polygon(box(5, 0, 6, 1).exterior, [box(7, 0, 7.5, 0.5).exterior]),
        box(9, 0, 10, 1, ccw=False),
    ]
    assert faults(shapes)[0] == [0, 1, 2]


def test_a_small_patch_inside_a_vast_polygon_puts_both_at_fault():
    assert faults([box(0, 0, 10, 10), box(5, 5, 5.05, 5.05), box(11, 0, 12, 1)])[1] == [0, 1]

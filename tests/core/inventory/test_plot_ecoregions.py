"""The limit at which a plot is outside its eco-region."""

import numpy as np
import pytest
from shapely.geometry import box

from forest_carbon.core.inventory.plot_ecoregions import _by_location
from forest_carbon.core.regions.maps import RegionMap
from forest_carbon.core.vocabulary.flags import Flag


@pytest.mark.parametrize(("metres", "flagged"), [(0.8, False), (1.2, True)])
def test_a_plot_on_the_border_is_not_flagged(metres, flagged):
    point = np.array([[105.5, 20.5 + metres / 111_000]])
    regions = RegionMap({"R": box(105, 20, 105.5, 20.5)})
    region, flags = _by_location(point, np.array(["evergreen"]), regions, None)
    assert region[0] == "R" and flags.has(Flag.nearest_ecoregion)[0] == flagged

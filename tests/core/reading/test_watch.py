import os

import pytest

from forest_carbon.core.reading.watch import SheetCache
from support.reviews import reviewed, written


def test_a_kept_file_is_read_again_only_when_it_has_changed(tmp_path):
    trees, cache = written(tmp_path / "t.csv", "plot,size", "A,20", "A,40"), SheetCache()
    diameters, status = reviewed(trees, cache=cache, columns="size=dbh:cm").plots["ba_m2ha"][0], trees.stat()
    written(trees, "plot,size", "A,10", "A,20")
    os.utime(trees, ns=(status.st_atime_ns, status.st_mtime_ns))  # only a new reading could tell
    assert reviewed(trees, cache=cache, columns="size=dbh:cm").plots["ba_m2ha"][0] == diameters
    os.utime(trees, ns=(status.st_atime_ns, status.st_mtime_ns + 10**9))
    assert reviewed(trees, cache=cache, columns="size=dbh:cm").plots["ba_m2ha"][0] == pytest.approx(diameters / 4)

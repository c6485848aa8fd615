"""Runs a job as the panel does, without QGIS."""

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.reading.watch import Watch, watched_by
from forest_carbon.core.review.edits import write_corrections
from forest_carbon.core.review.review import review_of


def written(path, *lines):
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def reviewed(trees, job=plot_carbon, edits=(), cache=None, **options):
    if edits:
        options["corrections"] = trees.with_name("corrections.csv")
        write_corrections(options["corrections"], edits)
    watch = Watch(cache)
    with watched_by(watch):
        try:
            watch.result = job(trees=trees, **{"plot_area": 0.1, "equations": "huy2016-national", **options})
        except InputError:
            assert not edits
    return review_of(watch, edits)

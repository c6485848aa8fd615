"""Tiny inventories that can be summed by hand."""

from pathlib import Path

import pandas as pd

from forest_carbon.core import plot_carbon

ROOT = Path(__file__).resolve().parents[2]
FIELD_FILES = ROOT / "tests" / "field-files"
# A place deep inside each eco-region, and one in the sea.
PLACES = {
    "NW": (103.6, 21.5),
    "NE": (105.8, 22.3),
    "RRD": (106.2, 20.6),
    "NCC": (105.0, 19.2),
    "SCC": (108.0, 15.6),
    "CH": (108.25, 12.75),
    "SE": (106.8, 11.4),
    "MRD": (105.6, 9.8),
    "sea": (111.0, 15.0),
}
# The reference figures of the national plots count one stem of plot 17 that is noted "Dead and fallen".
ALL_STEMS = "Ghi_chu; Note"
NO_FILLS = {"fill_height": False, "fill_density": False}


def plots_in(*regions, **columns):
    """Plots A, B, C … of 0.1 ha."""
    lon, lat = zip(*(PLACES[region] for region in regions))
    ids = [chr(ord("A") + position) for position in range(len(regions))]
    return pd.DataFrame({"plot": ids, "lon": lon, "lat": lat, "area_ha": 0.1, **columns})


def trees_of(dbh, plot="A", **columns):
    return pd.DataFrame({"plot": plot, "dbh": dbh if hasattr(dbh, "__len__") else [dbh], **columns})


def one_plot(dbh, region="NCC", columns=None, **options):
    return plot_carbon(plots_in(region), trees_of(dbh, **(columns or {})), **options)


def flags(row):
    return set(row["flags"].split(";")) - {""}


def equation_file(folder, *rows, name="equations.csv"):
    """Each row is a formula, or a dict of cells."""
    cells = [{"format": 1, "id": f"e{n}", **({"formula": r} if isinstance(r, str) else r)} for n, r in enumerate(rows)]
    pd.DataFrame(cells).to_csv(folder / name, index=False)
    return folder / name

"""A result table: computed fields, beside the columns of the input that it describes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from shapely import wkb

from ..reading.cells import categories, with_types
from ..reading.table import Table, shape_array
from ..vocabulary.fields import TEXT_LENGTH, kept_names
from ..vocabulary.flags import flag_names
from ..vocabulary.row_flags import Flags
from ..vocabulary.types import Cells, Source


@dataclass(frozen=True)
class Output:
    computed: Mapping[str, Cells]  # by field name
    source: Table | None = None
    as_text: str | None = None  # the header of the source's ids, which must not turn into numbers
    shapes: np.ndarray | None = (
        None  # in longitude and latitude: an array of shapes or WKB, or of points as two columns
    )
    aliases: Mapping[str, str] | None = None  # of fields that only the run knows
    declared: bool = True  # False where the fields are not those of `fields.py`

    def kept(self) -> dict[str, pd.Series]:
        """The input's columns, by their name in the output."""
        if self.source is None:
            return {}
        frame = self.source.frame
        return {
            name: frame[header]
            if self.source.typed or header == self.as_text
            else with_types(frame[header], self.source.stored_numbers.get(header, ()))
            for header, name in zip(frame.columns, kept_names(frame.columns, self.computed))
        }

    def frame(self) -> pd.DataFrame:
        """A GeoDataFrame if there are shapes. Algorithms must not call this: it makes a pyproj object."""
        columns = {name: values.array for name, values in self.kept().items()}
        for name, values in {**columns, **self.computed}.items():
            columns[name] = np.asarray(values, dtype=object) if isinstance(values, pd.Categorical) else values
        frame = pd.DataFrame(columns, index=None if self.source is None else self.source.frame.index)
        if self.shapes is None:
            return frame
        import geopandas as gpd

        if self.shapes.ndim == 2:
            shapes = gpd.points_from_xy(*self.shapes.T)
            shapes[np.isnan(self.shapes).any(axis=1)] = None
        else:
            loaded = (wkb.loads(shape) if isinstance(shape, bytes) else shape for shape in self.shapes)
            shapes = gpd.GeoSeries(shape_array(loaded)).values
        return gpd.GeoDataFrame(frame.rename(columns={"geometry": "geometry_in"}), geometry=shapes, crs="EPSG:4326")


def with_input_geometry(output: Output, given: Source | None) -> pd.DataFrame:
    """The output with the very geometry and CRS of the GeoDataFrame that the caller gave."""
    if not isinstance(given, pd.DataFrame):
        return output.frame()
    return _with_shapes_of(output, given)


def _with_shapes_of(output: Output, given: pd.DataFrame) -> pd.DataFrame:
    if not hasattr(given, "to_crs") or output.source is None or len(given) != len(output.source):
        return output.frame()
    if not any(dtype.name == "geometry" for dtype in given.dtypes):
        return output.frame()
    frame = Output(output.computed, output.source, output.as_text).frame()
    return type(given)(frame, geometry=given.geometry.values.copy(), crs=given.crs)


def output_from_frame(frame: pd.DataFrame, shapes: np.ndarray | None = None) -> Output:
    return Output({name: frame[name].to_numpy() for name in frame.columns}, shapes=shapes)


def flag_column(flags: Flags) -> pd.Categorical:
    codes, sets = flags.sets()
    return categories(codes, [joined(flag_names(own)) for own in sets])


def joined(names: Iterable[str]) -> str:
    """As many as a shapefile's cell holds; `+` stands for the rest."""
    text = ";".join(names)
    return (
        text
        if len(text.encode()) <= TEXT_LENGTH
        else text.encode()[: TEXT_LENGTH - 1].decode(errors="ignore").rpartition(";")[0] + ";+"
    )

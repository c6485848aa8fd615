# Written by `make docs` from core/parameters. Change that, not this file.
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..vocabulary.findings import Findings
from ..vocabulary.progress import Progress
from ..vocabulary.types import Crs, Source
from ..jobs.calibrate_equation import Calibration
from ..jobs.carbon_map import CarbonMap
from ..jobs.fit_equation import FittedEquation
from ..jobs.land_emissions import LandEmissions
from ..jobs.plantation_carbon import PlantationCarbon
from ..jobs.regional_carbon import RegionalCarbon
from ..jobs.sample_inventory import Sample
from ..jobs.stock_change import StockChange
from ..plots.plot_tables import PlotCarbon
from ..plots.structure import StandStructure
from ..reports.comparison import Comparison
from ..reports.curve_ranking import HeightCurves
from ..reports.expansion_page import FittedFactors
from ..reports.inventory_check import InventoryCheck
from ..reports.validation_page import Validation
from .tree_biomass import tree_biomass

__all__ = ['sample_inventory', 'check_inventory', 'plot_carbon', 'stand_structure', 'compare_equations', 'height_curves', 'plantation_carbon', 'regional_carbon', 'carbon_map', 'stock_change', 'land_emissions', 'export_equations', 'calibrate_equation', 'fit_equation', 'validate_equations', 'fit_expansion', 'Calibration', 'CarbonMap', 'Comparison', 'FittedEquation', 'FittedFactors', 'HeightCurves', 'InventoryCheck', 'LandEmissions', 'PlantationCarbon', 'PlotCarbon', 'RegionalCarbon', 'Sample', 'StandStructure', 'StockChange', 'Validation', 'tree_biomass']

def sample_inventory(
    seed: int = 1,
    clusters: int = 90,
    *,
    language: str = 'auto',
    progress: Progress | None = None,
) -> Sample:
    """Makes a synthetic inventory: a forest map, clusters of three plots in it, and their trees.

    Parameters
    ----------
    seed : int, default 1
        Random seed. The same seed gives the same result.
    clusters : int, default 90
        Number of clusters. Each cluster has three plots.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.

    Returns
    -------
    Sample
        `plots`, `trees` and `forest_map` are the first census. `later_trees` and `later_forest_map` are five years
        later. `write_canopy` saves a raster of canopy heights.

    Examples
    --------
    >>> from forest_carbon import sample_inventory
    >>> len(sample_inventory(clusters=20).plots)
    60
    """

def check_inventory(
    plots: Source | None = None,
    trees: Source = ...,
    *,
    more_trees: Sequence[Source] | None = None,
    plot_area: float | None = None,
    forest_type: str = 'evergreen',
    equations: str = 'auto',
    density_table: Source | None = None,
    fill_height: bool = True,
    fill_density: bool = True,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
    plot_key: str | None = None,
    plot_id: str | None = None,
    plot_area_field: str | None = None,
    forest_type_field: str | None = None,
    plot_ecoregion: str | None = None,
    plot_status: str | None = None,
    x_field: str | None = None,
    y_field: str | None = None,
    tree_plot_id: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    species: str | None = None,
    family: str | None = None,
    count: str | None = None,
    tree_area: str | None = None,
    status: str | None = None,
    age: str | None = None,
    subplot: str | None = None,
    tree_id: str | None = None,
    per_ha: str | None = None,
    dbh_second: str | None = None,
    dbh_fallback: str | None = None,
    more_stems: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    area_unit: str = 'auto',
    crs: Crs = None,
    plot_radius: float | None = None,
    nested: Sequence[tuple[float, float]] | None = None,
    subplots: int | None = None,
    min_dbh: float | None = None,
    name_table: Source | None = None,
    ecoregions: Source | None = None,
    ecoregion_field: str | None = None,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    plot_heights: bool = True,
    common_names: bool = True,
    height_curve: str = 'none',
    volume_equation: str = 'form-factor',
    form_factor: float = 0.5,
    carbon_fraction: float = 0.47,
    root_shoot: float | None = None,
    equation_error: float | None = None,
    site_error: float | None = None,
    dbh_error: float = 2.0,
    language: str = 'auto',
    progress: Progress | None = None,
    findings: Findings | None = None,
) -> InventoryCheck:
    """Lists the questions and problems of an inventory. It continues past each question with the likeliest answer.

    Parameters
    ----------
    plots : Source | None, default None
        Plots. Give points, polygons or a table with coordinates. Leave this empty if the tree table contains the
        coordinates.
    trees : Source
        Trees. Give one row for each tree. You can use a layer, or a CSV, TXT, XLSX, XLS or ODS file without
        converting it.
    more_trees : Sequence[Source] | None, default None
        More trees. Add more files or layers of trees, such as those of other field crews. Each one is read using
        its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or
        from the plot polygons.
    forest_type : str, default 'evergreen'
        Forest type. This type is used for plots that have no forest type in a column. One of evergreen,
        dipterocarp, bamboo, acacia, mangrove.
    equations : str, default 'auto'
        Equations. With "auto", the recommended set of allometric equations is used for each forest type. The manual
        explains how to choose a set. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Give your own table of tree names and wood densities, or the Global Wood Density
        Database as published. If this is left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Estimate missing heights from curves. If a plot has at least 15 measured heights, a height curve is fitted
        to them. Otherwise, the curve is fitted to the heights of the plot's eco-region or forest type.
    fill_density : bool, default True
        Estimate wood density from tree names. A missing wood density is looked up by species, genus or family. If
        none is found, the mean of the plot is used.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".
    plot_key : str | None, default None
        Additional columns of the plot id. If plot numbers restart for each value of some columns, list their
        headers, separated by semicolons. Examples are "site" and "cluster; strip".
    plot_id : str | None, default None
        Plots: id. Each plot needs a unique id. If this is left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. The areas are read as hectares, unless the header or `area_unit` says square metres. If this is
        left empty, the column is found by its header.
    forest_type_field : str | None, default None
        Plots: forest type. The forest type can be written in English or Vietnamese, or as an official forest status
        code such as TXG. If this is left empty, the column is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. The values are eco-region codes or names. They take priority over the plot's location. If
        this is left empty, the column is found by its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is not used in any estimate. If this
        is left empty, the column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. The ids 01, 1 and 1.0 are read as the same plot. If this is left empty, the column is found
        by its header.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    species : str | None, default None
        Trees: species. The values are scientific names. For local names, also give `name_table`. If this is left
        empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without a family column, the family is looked up from the genus. If this is left empty, the
        column is found by its header.
    count : str | None, default None
        Trees: number of stems. Use this for a tally, in which one row represents several stems. If this is left
        empty, the column is found by its header.
    tree_area : str | None, default None
        Trees: sampled area. Use this for nested plots, if each row gives the area of the subplot in which the tree
        was sampled. If this is left empty, the column is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out of the stocks, but their number is reported. If this is left
        empty, the column is found by its header.
    age : str | None, default None
        Trees: age. The age is in years, or is a bamboo age class (I, II or III). If this is left empty, the column
        is found by its header.
    subplot : str | None, default None
        Trees: subplot. This column is used to check `subplots`. If this is left empty, the column is found by its
        header.
    tree_id : str | None, default None
        Trees: number. The tree number is used to detect repeated censuses and duplicate rows. If this is left
        empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. This column gives the number of trees per hectare that each row represents. With
        this column, no plot area is needed. If this is left empty, the column is found by its header.
    dbh_second : str | None, default None
        Trees: second diameter reading. The second reading is taken at a right angle to the first. The two readings
        are averaged. If this is left empty, the column is found by its header.
    dbh_fallback : str | None, default None
        Trees: alternative diameter. This column is used where the main diameter is empty. An example is the
        diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of additional stems. List the headers, separated by semicolons, such as dbh2; dbh3. Each
        value is the diameter of one more stem of the same tree.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For circular plots, you can give the radius instead of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give one row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. If you enter a number, every given area is read as the area of one subplot. Include
        the subplots that have no trees.
    min_dbh : float | None, default None
        Minimum diameter measured (cm). Trees with a smaller diameter are reported, but they are still counted.
    name_table : Source | None, default None
        Table of local names. Give a table with two columns: the local name and the scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Give your own eco-region polygons to use instead of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. The values are eco-region codes or names. If this is left empty, the column is found by
        its header.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few measured heights for its own height curve
        uses a pooled curve. With this option, the pooled curve is moved up or down to fit the heights measured in
        the plot.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. The list is used for names that are not in your table of
        names. The list was made by an AI model and not checked by a person, so the rows that use it are flagged.
    height_curve : str, default 'none'
        Published height curve. The published curve is used for trees that have no fitted height curve. Each
        published curve comes from one site in the North Central Coast. One of none, dung2012-H-00, dung2012-H-01,
        dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. Stem volume is computed either with the form factor or with a volume
        equation from one site in the North Central Coast. One of form-factor, dung2012-V-00, dung2012-V-01,
        dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    carbon_fraction : float, default 0.47
        Carbon fraction. This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha
        and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-
        ground biomass. Enter 0 to leave out below-ground biomass.
    equation_error : float | None, default None
        Minimum error of an equation (%). All the trees that use one allometric equation have the same systematic
        error. This error is 3 to 27%, depending on the number of sites where the equation's trees were
        destructively sampled. Enter a value to raise any smaller error to that value.
    site_error : float | None, default None
        Error between sites (%). An allometric equation tends to overestimate, or underestimate, all the trees at
        one site. Measuring more trees there does not reduce this error. If this is left empty, the error is 17 to
        27%, depending on the equation. Enter 0 to leave out this error.
    dbh_error : float, default 2.0
        Diameter measurement error (%). This is the standard deviation of one diameter measurement, as a percentage
        of the diameter.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    findings : Findings | None, default None
        A record that the run fills as it goes. It shows how the tables were read even if the run stops.

    Returns
    -------
    InventoryCheck
        `questions` are those at which `plot_carbon` would stop. `problems` has a row for each problem, the most serious
        first. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import check_inventory
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": "A", "dbh": [12.5, 31, 24, "broken"]})
    >>> result = check_inventory(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.problems[["line", "column", "value"]].values.tolist()
    [[5, 'dbh', 'broken']]
    """

def plot_carbon(
    plots: Source | None = None,
    trees: Source = ...,
    progress: Progress | None = None,
    findings: Findings | None = None,
    *,
    more_trees: Sequence[Source] | None = None,
    plot_area: float | None = None,
    forest_type: str = 'evergreen',
    equations: str = 'auto',
    density_table: Source | None = None,
    fill_height: bool = True,
    fill_density: bool = True,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
    plot_key: str | None = None,
    plot_id: str | None = None,
    plot_area_field: str | None = None,
    forest_type_field: str | None = None,
    plot_ecoregion: str | None = None,
    plot_status: str | None = None,
    x_field: str | None = None,
    y_field: str | None = None,
    tree_plot_id: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    species: str | None = None,
    family: str | None = None,
    count: str | None = None,
    tree_area: str | None = None,
    status: str | None = None,
    age: str | None = None,
    subplot: str | None = None,
    tree_id: str | None = None,
    per_ha: str | None = None,
    dbh_second: str | None = None,
    dbh_fallback: str | None = None,
    more_stems: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    area_unit: str = 'auto',
    crs: Crs = None,
    plot_radius: float | None = None,
    nested: Sequence[tuple[float, float]] | None = None,
    subplots: int | None = None,
    min_dbh: float | None = None,
    name_table: Source | None = None,
    ecoregions: Source | None = None,
    ecoregion_field: str | None = None,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    plot_heights: bool = True,
    common_names: bool = True,
    height_curve: str = 'none',
    volume_equation: str = 'form-factor',
    form_factor: float = 0.5,
    carbon_fraction: float = 0.47,
    root_shoot: float | None = None,
    equation_error: float | None = None,
    site_error: float | None = None,
    dbh_error: float = 2.0,
    parts: bool = False,
    language: str = 'auto',
) -> PlotCarbon:
    """Computes the biomass, carbon and CO2e of each plot and each tree.

    Without `plots`, the plots are taken from the tree list. A GeoDataFrame without a coordinate system is in longitude
    and latitude, unless `crs` is given. If the input cannot give a valid result, `InputError` is raised, with its
    `questions`.

    Parameters
    ----------
    plots : Source | None, default None
        Plots. Give points, polygons or a table with coordinates. Leave this empty if the tree table contains the
        coordinates.
    trees : Source
        Trees. Give one row for each tree. You can use a layer, or a CSV, TXT, XLSX, XLS or ODS file without
        converting it.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    findings : Findings | None, default None
        A record that the run fills as it goes. It shows how the tables were read even if the run stops.
    more_trees : Sequence[Source] | None, default None
        More trees. Add more files or layers of trees, such as those of other field crews. Each one is read using
        its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or
        from the plot polygons.
    forest_type : str, default 'evergreen'
        Forest type. This type is used for plots that have no forest type in a column. One of evergreen,
        dipterocarp, bamboo, acacia, mangrove.
    equations : str, default 'auto'
        Equations. With "auto", the recommended set of allometric equations is used for each forest type. The manual
        explains how to choose a set. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Give your own table of tree names and wood densities, or the Global Wood Density
        Database as published. If this is left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Estimate missing heights from curves. If a plot has at least 15 measured heights, a height curve is fitted
        to them. Otherwise, the curve is fitted to the heights of the plot's eco-region or forest type.
    fill_density : bool, default True
        Estimate wood density from tree names. A missing wood density is looked up by species, genus or family. If
        none is found, the mean of the plot is used.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".
    plot_key : str | None, default None
        Additional columns of the plot id. If plot numbers restart for each value of some columns, list their
        headers, separated by semicolons. Examples are "site" and "cluster; strip".
    plot_id : str | None, default None
        Plots: id. Each plot needs a unique id. If this is left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. The areas are read as hectares, unless the header or `area_unit` says square metres. If this is
        left empty, the column is found by its header.
    forest_type_field : str | None, default None
        Plots: forest type. The forest type can be written in English or Vietnamese, or as an official forest status
        code such as TXG. If this is left empty, the column is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. The values are eco-region codes or names. They take priority over the plot's location. If
        this is left empty, the column is found by its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is not used in any estimate. If this
        is left empty, the column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. The ids 01, 1 and 1.0 are read as the same plot. If this is left empty, the column is found
        by its header.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    species : str | None, default None
        Trees: species. The values are scientific names. For local names, also give `name_table`. If this is left
        empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without a family column, the family is looked up from the genus. If this is left empty, the
        column is found by its header.
    count : str | None, default None
        Trees: number of stems. Use this for a tally, in which one row represents several stems. If this is left
        empty, the column is found by its header.
    tree_area : str | None, default None
        Trees: sampled area. Use this for nested plots, if each row gives the area of the subplot in which the tree
        was sampled. If this is left empty, the column is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out of the stocks, but their number is reported. If this is left
        empty, the column is found by its header.
    age : str | None, default None
        Trees: age. The age is in years, or is a bamboo age class (I, II or III). If this is left empty, the column
        is found by its header.
    subplot : str | None, default None
        Trees: subplot. This column is used to check `subplots`. If this is left empty, the column is found by its
        header.
    tree_id : str | None, default None
        Trees: number. The tree number is used to detect repeated censuses and duplicate rows. If this is left
        empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. This column gives the number of trees per hectare that each row represents. With
        this column, no plot area is needed. If this is left empty, the column is found by its header.
    dbh_second : str | None, default None
        Trees: second diameter reading. The second reading is taken at a right angle to the first. The two readings
        are averaged. If this is left empty, the column is found by its header.
    dbh_fallback : str | None, default None
        Trees: alternative diameter. This column is used where the main diameter is empty. An example is the
        diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of additional stems. List the headers, separated by semicolons, such as dbh2; dbh3. Each
        value is the diameter of one more stem of the same tree.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For circular plots, you can give the radius instead of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give one row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. If you enter a number, every given area is read as the area of one subplot. Include
        the subplots that have no trees.
    min_dbh : float | None, default None
        Minimum diameter measured (cm). Trees with a smaller diameter are reported, but they are still counted.
    name_table : Source | None, default None
        Table of local names. Give a table with two columns: the local name and the scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Give your own eco-region polygons to use instead of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. The values are eco-region codes or names. If this is left empty, the column is found by
        its header.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few measured heights for its own height curve
        uses a pooled curve. With this option, the pooled curve is moved up or down to fit the heights measured in
        the plot.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. The list is used for names that are not in your table of
        names. The list was made by an AI model and not checked by a person, so the rows that use it are flagged.
    height_curve : str, default 'none'
        Published height curve. The published curve is used for trees that have no fitted height curve. Each
        published curve comes from one site in the North Central Coast. One of none, dung2012-H-00, dung2012-H-01,
        dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. Stem volume is computed either with the form factor or with a volume
        equation from one site in the North Central Coast. One of form-factor, dung2012-V-00, dung2012-V-01,
        dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    carbon_fraction : float, default 0.47
        Carbon fraction. This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha
        and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-
        ground biomass. Enter 0 to leave out below-ground biomass.
    equation_error : float | None, default None
        Minimum error of an equation (%). All the trees that use one allometric equation have the same systematic
        error. This error is 3 to 27%, depending on the number of sites where the equation's trees were
        destructively sampled. Enter a value to raise any smaller error to that value.
    site_error : float | None, default None
        Error between sites (%). An allometric equation tends to overestimate, or underestimate, all the trees at
        one site. Measuring more trees there does not reduce this error. If this is left empty, the error is 17 to
        27%, depending on the equation. Enter 0 to leave out this error.
    dbh_error : float, default 2.0
        Diameter measurement error (%). This is the standard deviation of one diameter measurement, as a percentage
        of the diameter.
    parts : bool, default False
        Add volume, bole, branches and leaves. Bole, branches and leaves each have their own allometric equation, so
        their sum does not equal the above-ground biomass.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.

    Returns
    -------
    PlotCarbon
        `plots` has a row for each plot, with `agb_tha`, `agb_se`, `c_tha` and `co2e_tha`. `trees` has a row for each
        tree. `problems`, `columns`, `summary` and `warnings` say how the data were read. Give the result to
        `regional_carbon`.

    Examples
    --------
    >>> from forest_carbon import plot_carbon
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": ["A", "A", "B"], "dbh": [12.5, 31, 24], "height": [11, 21, 18]})
    >>> result = plot_carbon(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.plots["stems_ha"].tolist()
    [200.0, 100.0]
    """

def stand_structure(
    plots: Source | None = None,
    trees: Source = ...,
    class_start: float = 5.0,
    class_width: float = 10.0,
    *,
    more_trees: Sequence[Source] | None = None,
    plot_area: float | None = None,
    forest_type: str = 'evergreen',
    equations: str = 'auto',
    density_table: Source | None = None,
    fill_height: bool = True,
    fill_density: bool = True,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
    plot_key: str | None = None,
    plot_id: str | None = None,
    plot_area_field: str | None = None,
    forest_type_field: str | None = None,
    plot_ecoregion: str | None = None,
    plot_status: str | None = None,
    x_field: str | None = None,
    y_field: str | None = None,
    tree_plot_id: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    species: str | None = None,
    family: str | None = None,
    count: str | None = None,
    tree_area: str | None = None,
    status: str | None = None,
    age: str | None = None,
    subplot: str | None = None,
    tree_id: str | None = None,
    per_ha: str | None = None,
    dbh_second: str | None = None,
    dbh_fallback: str | None = None,
    more_stems: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    area_unit: str = 'auto',
    crs: Crs = None,
    plot_radius: float | None = None,
    nested: Sequence[tuple[float, float]] | None = None,
    subplots: int | None = None,
    min_dbh: float | None = None,
    name_table: Source | None = None,
    ecoregions: Source | None = None,
    ecoregion_field: str | None = None,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    plot_heights: bool = True,
    common_names: bool = True,
    height_curve: str = 'none',
    volume_equation: str = 'form-factor',
    form_factor: float = 0.5,
    carbon_fraction: float = 0.47,
    root_shoot: float | None = None,
    equation_error: float | None = None,
    site_error: float | None = None,
    dbh_error: float = 2.0,
    language: str = 'auto',
    progress: Progress | None = None,
    findings: Findings | None = None,
) -> StandStructure:
    """Sums each plot by diameter class, species and family. The default classes are those of Dung et al. (2012), Table
    3-5.

    Parameters
    ----------
    plots : Source | None, default None
        Plots. Give points, polygons or a table with coordinates. Leave this empty if the tree table contains the
        coordinates.
    trees : Source
        Trees. Give one row for each tree. You can use a layer, or a CSV, TXT, XLSX, XLS or ODS file without
        converting it.
    class_start : float, default 5.0
        First class starts at (cm). Trees with a smaller diameter are put in a separate class.
    class_width : float, default 10.0
        Diameter class width (cm). A diameter exactly on the limit between two classes belongs to the upper class.
    more_trees : Sequence[Source] | None, default None
        More trees. Add more files or layers of trees, such as those of other field crews. Each one is read using
        its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or
        from the plot polygons.
    forest_type : str, default 'evergreen'
        Forest type. This type is used for plots that have no forest type in a column. One of evergreen,
        dipterocarp, bamboo, acacia, mangrove.
    equations : str, default 'auto'
        Equations. With "auto", the recommended set of allometric equations is used for each forest type. The manual
        explains how to choose a set. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Give your own table of tree names and wood densities, or the Global Wood Density
        Database as published. If this is left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Estimate missing heights from curves. If a plot has at least 15 measured heights, a height curve is fitted
        to them. Otherwise, the curve is fitted to the heights of the plot's eco-region or forest type.
    fill_density : bool, default True
        Estimate wood density from tree names. A missing wood density is looked up by species, genus or family. If
        none is found, the mean of the plot is used.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".
    plot_key : str | None, default None
        Additional columns of the plot id. If plot numbers restart for each value of some columns, list their
        headers, separated by semicolons. Examples are "site" and "cluster; strip".
    plot_id : str | None, default None
        Plots: id. Each plot needs a unique id. If this is left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. The areas are read as hectares, unless the header or `area_unit` says square metres. If this is
        left empty, the column is found by its header.
    forest_type_field : str | None, default None
        Plots: forest type. The forest type can be written in English or Vietnamese, or as an official forest status
        code such as TXG. If this is left empty, the column is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. The values are eco-region codes or names. They take priority over the plot's location. If
        this is left empty, the column is found by its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is not used in any estimate. If this
        is left empty, the column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. The ids 01, 1 and 1.0 are read as the same plot. If this is left empty, the column is found
        by its header.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    species : str | None, default None
        Trees: species. The values are scientific names. For local names, also give `name_table`. If this is left
        empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without a family column, the family is looked up from the genus. If this is left empty, the
        column is found by its header.
    count : str | None, default None
        Trees: number of stems. Use this for a tally, in which one row represents several stems. If this is left
        empty, the column is found by its header.
    tree_area : str | None, default None
        Trees: sampled area. Use this for nested plots, if each row gives the area of the subplot in which the tree
        was sampled. If this is left empty, the column is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out of the stocks, but their number is reported. If this is left
        empty, the column is found by its header.
    age : str | None, default None
        Trees: age. The age is in years, or is a bamboo age class (I, II or III). If this is left empty, the column
        is found by its header.
    subplot : str | None, default None
        Trees: subplot. This column is used to check `subplots`. If this is left empty, the column is found by its
        header.
    tree_id : str | None, default None
        Trees: number. The tree number is used to detect repeated censuses and duplicate rows. If this is left
        empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. This column gives the number of trees per hectare that each row represents. With
        this column, no plot area is needed. If this is left empty, the column is found by its header.
    dbh_second : str | None, default None
        Trees: second diameter reading. The second reading is taken at a right angle to the first. The two readings
        are averaged. If this is left empty, the column is found by its header.
    dbh_fallback : str | None, default None
        Trees: alternative diameter. This column is used where the main diameter is empty. An example is the
        diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of additional stems. List the headers, separated by semicolons, such as dbh2; dbh3. Each
        value is the diameter of one more stem of the same tree.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For circular plots, you can give the radius instead of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give one row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. If you enter a number, every given area is read as the area of one subplot. Include
        the subplots that have no trees.
    min_dbh : float | None, default None
        Minimum diameter measured (cm). Trees with a smaller diameter are reported, but they are still counted.
    name_table : Source | None, default None
        Table of local names. Give a table with two columns: the local name and the scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Give your own eco-region polygons to use instead of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. The values are eco-region codes or names. If this is left empty, the column is found by
        its header.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few measured heights for its own height curve
        uses a pooled curve. With this option, the pooled curve is moved up or down to fit the heights measured in
        the plot.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. The list is used for names that are not in your table of
        names. The list was made by an AI model and not checked by a person, so the rows that use it are flagged.
    height_curve : str, default 'none'
        Published height curve. The published curve is used for trees that have no fitted height curve. Each
        published curve comes from one site in the North Central Coast. One of none, dung2012-H-00, dung2012-H-01,
        dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. Stem volume is computed either with the form factor or with a volume
        equation from one site in the North Central Coast. One of form-factor, dung2012-V-00, dung2012-V-01,
        dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    carbon_fraction : float, default 0.47
        Carbon fraction. This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha
        and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-
        ground biomass. Enter 0 to leave out below-ground biomass.
    equation_error : float | None, default None
        Minimum error of an equation (%). All the trees that use one allometric equation have the same systematic
        error. This error is 3 to 27%, depending on the number of sites where the equation's trees were
        destructively sampled. Enter a value to raise any smaller error to that value.
    site_error : float | None, default None
        Error between sites (%). An allometric equation tends to overestimate, or underestimate, all the trees at
        one site. Measuring more trees there does not reduce this error. If this is left empty, the error is 17 to
        27%, depending on the equation. Enter 0 to leave out this error.
    dbh_error : float, default 2.0
        Diameter measurement error (%). This is the standard deviation of one diameter measurement, as a percentage
        of the diameter.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    findings : Findings | None, default None
        A record that the run fills as it goes. It shows how the tables were read even if the run stops.

    Returns
    -------
    StandStructure
        `classes`, `species` and `families` have the stems, basal area and biomass per hectare of each plot.

    Examples
    --------
    >>> from forest_carbon import stand_structure
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": ["A", "A", "B"], "dbh": [12.5, 31, 24], "height": [11, 21, 18]})
    >>> result = stand_structure(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.classes["d_from"].tolist()
    [5.0, 25.0, 15.0]
    """

def compare_equations(
    plots: Source | None = None,
    trees: Source = ...,
    sets: Sequence[str] = ('auto', 'huy2016-national', 'huy2014', 'chave2014', 'brown1997'),
    progress: Progress | None = None,
    *,
    more_trees: Sequence[Source] | None = None,
    plot_area: float | None = None,
    forest_type: str = 'evergreen',
    density_table: Source | None = None,
    fill_height: bool = True,
    fill_density: bool = True,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
    plot_key: str | None = None,
    plot_id: str | None = None,
    plot_area_field: str | None = None,
    forest_type_field: str | None = None,
    plot_ecoregion: str | None = None,
    plot_status: str | None = None,
    x_field: str | None = None,
    y_field: str | None = None,
    tree_plot_id: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    species: str | None = None,
    family: str | None = None,
    count: str | None = None,
    tree_area: str | None = None,
    status: str | None = None,
    age: str | None = None,
    subplot: str | None = None,
    tree_id: str | None = None,
    per_ha: str | None = None,
    dbh_second: str | None = None,
    dbh_fallback: str | None = None,
    more_stems: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    area_unit: str = 'auto',
    crs: Crs = None,
    plot_radius: float | None = None,
    nested: Sequence[tuple[float, float]] | None = None,
    subplots: int | None = None,
    min_dbh: float | None = None,
    name_table: Source | None = None,
    ecoregions: Source | None = None,
    ecoregion_field: str | None = None,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    plot_heights: bool = True,
    common_names: bool = True,
    height_curve: str = 'none',
    volume_equation: str = 'form-factor',
    form_factor: float = 0.5,
    carbon_fraction: float = 0.47,
    root_shoot: float | None = None,
    equation_error: float | None = None,
    site_error: float | None = None,
    dbh_error: float = 2.0,
    language: str = 'auto',
) -> Comparison:
    """Computes the plots with several equation sets. An `equation_file` is one more set, and comes first.

    Parameters
    ----------
    plots : Source | None, default None
        Plots. Give points, polygons or a table with coordinates. Leave this empty if the tree table contains the
        coordinates.
    trees : Source
        Trees. Give one row for each tree. You can use a layer, or a CSV, TXT, XLSX, XLS or ODS file without
        converting it.
    sets : Sequence[str], default ('auto', 'huy2016-national', 'huy2014', 'chave2014', 'brown1997')
        Equation sets. The other equation sets are compared with the first set. One of auto, huy2016,
        huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family,
        huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon,
        dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003,
        chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    more_trees : Sequence[Source] | None, default None
        More trees. Add more files or layers of trees, such as those of other field crews. Each one is read using
        its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or
        from the plot polygons.
    forest_type : str, default 'evergreen'
        Forest type. This type is used for plots that have no forest type in a column. One of evergreen,
        dipterocarp, bamboo, acacia, mangrove.
    density_table : Source | None, default None
        Table of wood densities. Give your own table of tree names and wood densities, or the Global Wood Density
        Database as published. If this is left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Estimate missing heights from curves. If a plot has at least 15 measured heights, a height curve is fitted
        to them. Otherwise, the curve is fitted to the heights of the plot's eco-region or forest type.
    fill_density : bool, default True
        Estimate wood density from tree names. A missing wood density is looked up by species, genus or family. If
        none is found, the mean of the plot is used.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".
    plot_key : str | None, default None
        Additional columns of the plot id. If plot numbers restart for each value of some columns, list their
        headers, separated by semicolons. Examples are "site" and "cluster; strip".
    plot_id : str | None, default None
        Plots: id. Each plot needs a unique id. If this is left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. The areas are read as hectares, unless the header or `area_unit` says square metres. If this is
        left empty, the column is found by its header.
    forest_type_field : str | None, default None
        Plots: forest type. The forest type can be written in English or Vietnamese, or as an official forest status
        code such as TXG. If this is left empty, the column is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. The values are eco-region codes or names. They take priority over the plot's location. If
        this is left empty, the column is found by its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is not used in any estimate. If this
        is left empty, the column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. The ids 01, 1 and 1.0 are read as the same plot. If this is left empty, the column is found
        by its header.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    species : str | None, default None
        Trees: species. The values are scientific names. For local names, also give `name_table`. If this is left
        empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without a family column, the family is looked up from the genus. If this is left empty, the
        column is found by its header.
    count : str | None, default None
        Trees: number of stems. Use this for a tally, in which one row represents several stems. If this is left
        empty, the column is found by its header.
    tree_area : str | None, default None
        Trees: sampled area. Use this for nested plots, if each row gives the area of the subplot in which the tree
        was sampled. If this is left empty, the column is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out of the stocks, but their number is reported. If this is left
        empty, the column is found by its header.
    age : str | None, default None
        Trees: age. The age is in years, or is a bamboo age class (I, II or III). If this is left empty, the column
        is found by its header.
    subplot : str | None, default None
        Trees: subplot. This column is used to check `subplots`. If this is left empty, the column is found by its
        header.
    tree_id : str | None, default None
        Trees: number. The tree number is used to detect repeated censuses and duplicate rows. If this is left
        empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. This column gives the number of trees per hectare that each row represents. With
        this column, no plot area is needed. If this is left empty, the column is found by its header.
    dbh_second : str | None, default None
        Trees: second diameter reading. The second reading is taken at a right angle to the first. The two readings
        are averaged. If this is left empty, the column is found by its header.
    dbh_fallback : str | None, default None
        Trees: alternative diameter. This column is used where the main diameter is empty. An example is the
        diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of additional stems. List the headers, separated by semicolons, such as dbh2; dbh3. Each
        value is the diameter of one more stem of the same tree.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For circular plots, you can give the radius instead of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give one row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. If you enter a number, every given area is read as the area of one subplot. Include
        the subplots that have no trees.
    min_dbh : float | None, default None
        Minimum diameter measured (cm). Trees with a smaller diameter are reported, but they are still counted.
    name_table : Source | None, default None
        Table of local names. Give a table with two columns: the local name and the scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Give your own eco-region polygons to use instead of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. The values are eco-region codes or names. If this is left empty, the column is found by
        its header.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few measured heights for its own height curve
        uses a pooled curve. With this option, the pooled curve is moved up or down to fit the heights measured in
        the plot.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. The list is used for names that are not in your table of
        names. The list was made by an AI model and not checked by a person, so the rows that use it are flagged.
    height_curve : str, default 'none'
        Published height curve. The published curve is used for trees that have no fitted height curve. Each
        published curve comes from one site in the North Central Coast. One of none, dung2012-H-00, dung2012-H-01,
        dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. Stem volume is computed either with the form factor or with a volume
        equation from one site in the North Central Coast. One of form-factor, dung2012-V-00, dung2012-V-01,
        dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    carbon_fraction : float, default 0.47
        Carbon fraction. This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha
        and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-
        ground biomass. Enter 0 to leave out below-ground biomass.
    equation_error : float | None, default None
        Minimum error of an equation (%). All the trees that use one allometric equation have the same systematic
        error. This error is 3 to 27%, depending on the number of sites where the equation's trees were
        destructively sampled. Enter a value to raise any smaller error to that value.
    site_error : float | None, default None
        Error between sites (%). An allometric equation tends to overestimate, or underestimate, all the trees at
        one site. Measuring more trees there does not reduce this error. If this is left empty, the error is 17 to
        27%, depending on the equation. Enter 0 to leave out this error.
    dbh_error : float, default 2.0
        Diameter measurement error (%). This is the standard deviation of one diameter measurement, as a percentage
        of the diameter.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.

    Returns
    -------
    Comparison
        `sets` compares each set with the first. `plots` has a field of biomass for each set, and `table` a row for each
        plot and set. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import compare_equations
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": ["A", "A", "B"], "dbh": [12.5, 31, 24], "height": [11, 21, 18]})
    >>> result = compare_equations(trees=trees, sets=["huy2016-national", "brown1997"], plot_area=0.01)
    >>> result.sets["set"].tolist()
    ['huy2016-national', 'brown1997']
    """

def height_curves(
    plots: Source | None = None,
    trees: Source = ...,
    *,
    more_trees: Sequence[Source] | None = None,
    plot_area: float | None = None,
    forest_type: str = 'evergreen',
    equations: str = 'auto',
    density_table: Source | None = None,
    fill_density: bool = True,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
    plot_key: str | None = None,
    plot_id: str | None = None,
    plot_area_field: str | None = None,
    forest_type_field: str | None = None,
    plot_ecoregion: str | None = None,
    plot_status: str | None = None,
    x_field: str | None = None,
    y_field: str | None = None,
    tree_plot_id: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    species: str | None = None,
    family: str | None = None,
    count: str | None = None,
    tree_area: str | None = None,
    status: str | None = None,
    age: str | None = None,
    subplot: str | None = None,
    tree_id: str | None = None,
    per_ha: str | None = None,
    dbh_second: str | None = None,
    dbh_fallback: str | None = None,
    more_stems: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    area_unit: str = 'auto',
    crs: Crs = None,
    plot_radius: float | None = None,
    nested: Sequence[tuple[float, float]] | None = None,
    subplots: int | None = None,
    min_dbh: float | None = None,
    name_table: Source | None = None,
    ecoregions: Source | None = None,
    ecoregion_field: str | None = None,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    plot_heights: bool = True,
    common_names: bool = True,
    height_curve: str = 'none',
    volume_equation: str = 'form-factor',
    form_factor: float = 0.5,
    carbon_fraction: float = 0.47,
    root_shoot: float | None = None,
    equation_error: float | None = None,
    site_error: float | None = None,
    dbh_error: float = 2.0,
    language: str = 'auto',
    progress: Progress | None = None,
    findings: Findings | None = None,
) -> HeightCurves:
    """Gives the height–diameter curves from which `plot_carbon` estimates missing heights.

    Parameters
    ----------
    plots : Source | None, default None
        Plots. Give points, polygons or a table with coordinates. Leave this empty if the tree table contains the
        coordinates.
    trees : Source
        Trees. Give one row for each tree. You can use a layer, or a CSV, TXT, XLSX, XLS or ODS file without
        converting it.
    more_trees : Sequence[Source] | None, default None
        More trees. Add more files or layers of trees, such as those of other field crews. Each one is read using
        its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or
        from the plot polygons.
    forest_type : str, default 'evergreen'
        Forest type. This type is used for plots that have no forest type in a column. One of evergreen,
        dipterocarp, bamboo, acacia, mangrove.
    equations : str, default 'auto'
        Equations. With "auto", the recommended set of allometric equations is used for each forest type. The manual
        explains how to choose a set. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Give your own table of tree names and wood densities, or the Global Wood Density
        Database as published. If this is left empty, the table in the provider's settings is used.
    fill_density : bool, default True
        Estimate wood density from tree names. A missing wood density is looked up by species, genus or family. If
        none is found, the mean of the plot is used.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".
    plot_key : str | None, default None
        Additional columns of the plot id. If plot numbers restart for each value of some columns, list their
        headers, separated by semicolons. Examples are "site" and "cluster; strip".
    plot_id : str | None, default None
        Plots: id. Each plot needs a unique id. If this is left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. The areas are read as hectares, unless the header or `area_unit` says square metres. If this is
        left empty, the column is found by its header.
    forest_type_field : str | None, default None
        Plots: forest type. The forest type can be written in English or Vietnamese, or as an official forest status
        code such as TXG. If this is left empty, the column is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. The values are eco-region codes or names. They take priority over the plot's location. If
        this is left empty, the column is found by its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is not used in any estimate. If this
        is left empty, the column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. The ids 01, 1 and 1.0 are read as the same plot. If this is left empty, the column is found
        by its header.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    species : str | None, default None
        Trees: species. The values are scientific names. For local names, also give `name_table`. If this is left
        empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without a family column, the family is looked up from the genus. If this is left empty, the
        column is found by its header.
    count : str | None, default None
        Trees: number of stems. Use this for a tally, in which one row represents several stems. If this is left
        empty, the column is found by its header.
    tree_area : str | None, default None
        Trees: sampled area. Use this for nested plots, if each row gives the area of the subplot in which the tree
        was sampled. If this is left empty, the column is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out of the stocks, but their number is reported. If this is left
        empty, the column is found by its header.
    age : str | None, default None
        Trees: age. The age is in years, or is a bamboo age class (I, II or III). If this is left empty, the column
        is found by its header.
    subplot : str | None, default None
        Trees: subplot. This column is used to check `subplots`. If this is left empty, the column is found by its
        header.
    tree_id : str | None, default None
        Trees: number. The tree number is used to detect repeated censuses and duplicate rows. If this is left
        empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. This column gives the number of trees per hectare that each row represents. With
        this column, no plot area is needed. If this is left empty, the column is found by its header.
    dbh_second : str | None, default None
        Trees: second diameter reading. The second reading is taken at a right angle to the first. The two readings
        are averaged. If this is left empty, the column is found by its header.
    dbh_fallback : str | None, default None
        Trees: alternative diameter. This column is used where the main diameter is empty. An example is the
        diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of additional stems. List the headers, separated by semicolons, such as dbh2; dbh3. Each
        value is the diameter of one more stem of the same tree.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For circular plots, you can give the radius instead of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give one row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. If you enter a number, every given area is read as the area of one subplot. Include
        the subplots that have no trees.
    min_dbh : float | None, default None
        Minimum diameter measured (cm). Trees with a smaller diameter are reported, but they are still counted.
    name_table : Source | None, default None
        Table of local names. Give a table with two columns: the local name and the scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Give your own eco-region polygons to use instead of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. The values are eco-region codes or names. If this is left empty, the column is found by
        its header.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few measured heights for its own height curve
        uses a pooled curve. With this option, the pooled curve is moved up or down to fit the heights measured in
        the plot.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. The list is used for names that are not in your table of
        names. The list was made by an AI model and not checked by a person, so the rows that use it are flagged.
    height_curve : str, default 'none'
        Published height curve. The published curve is used for trees that have no fitted height curve. Each
        published curve comes from one site in the North Central Coast. One of none, dung2012-H-00, dung2012-H-01,
        dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. Stem volume is computed either with the form factor or with a volume
        equation from one site in the North Central Coast. One of form-factor, dung2012-V-00, dung2012-V-01,
        dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    carbon_fraction : float, default 0.47
        Carbon fraction. This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha
        and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-
        ground biomass. Enter 0 to leave out below-ground biomass.
    equation_error : float | None, default None
        Minimum error of an equation (%). All the trees that use one allometric equation have the same systematic
        error. This error is 3 to 27%, depending on the number of sites where the equation's trees were
        destructively sampled. Enter a value to raise any smaller error to that value.
    site_error : float | None, default None
        Error between sites (%). An allometric equation tends to overestimate, or underestimate, all the trees at
        one site. Measuring more trees there does not reduce this error. If this is left empty, the error is 17 to
        27%, depending on the equation. Enter 0 to leave out this error.
    dbh_error : float, default 2.0
        Diameter measurement error (%). This is the standard deviation of one diameter measurement, as a percentage
        of the diameter.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    findings : Findings | None, default None
        A record that the run fills as it goes. It shows how the tables were read even if the run stops.

    Returns
    -------
    HeightCurves
        `table` has a row for each curve and form, with its formula and its AIC. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import height_curves, sample_inventory
    >>> sample = sample_inventory(clusters=20)
    >>> curves = height_curves(sample.plots, sample.trees).table
    >>> sorted(set(curves["form"]))[0]
    'logarithmic'
    """

def plantation_carbon(
    stands: Source,
    *,
    age: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    volume: str | None = None,
    stems: str | None = None,
    model: str = '12',
    factor: float | None = None,
    equation_file: Source | None = None,
    mean_density: float | None = None,
    wood_density: str | None = None,
    stand_ecoregion: str | None = None,
    stand_area: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    area_unit: str = 'auto',
    volume_unit: str = 'auto',
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
    crs: Crs = None,
    form_factor: float = 0.5,
    carbon_fraction: float = 0.47,
    root_shoot: float | None = None,
    volume_error: float = 15.0,
    site_error: float | None = None,
    confidence: float = 95.0,
    language: str = 'auto',
    progress: Progress | None = None,
) -> PlantationCarbon:
    """Computes the biomass, carbon and CO2e of stands, as their volume times an expansion factor.

    Parameters
    ----------
    stands : Source
        Stands. Give polygons, points or a table, with one row for each stand.
    age : str | None, default None
        Age. The age of the stand, in years. If this is left empty, the column is found by its header.
    dbh : str | None, default None
        Mean diameter. The mean diameter of the stand at 1.3 m. Use the quadratic mean diameter if possible. If this
        is left empty, the column is found by its header.
    height : str | None, default None
        Mean height. The mean total height of the trees in the stand. If this is left empty, the column is found by
        its header.
    volume : str | None, default None
        Volume (m³/ha). The stem volume over bark. Give the volume per hectare, not the volume of the whole stand.
        If this is left empty, the column is found by its header.
    stems : str | None, default None
        Stems per hectare. The number of stems is used to estimate the volume of stands that have no volume. If this
        is left empty, the column is found by its header.
    model : str, default '12'
        Expansion factor. Choices 1 to 12 are the acacia models of Ngoan et al. (2023). The choices with a name are
        for natural forest, except "own", which uses your own factor. One of 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
        huy2014-evergreen, huy2014-deciduous, dung2012-bcef, dung2012-bef, own.
    factor : float | None, default None
        Your own factor (t/m³). Enter the biomass per cubic metre of stem volume. It is used when the expansion
        factor is set to "own".
    equation_file : Source | None, default None
        Your own equation file. The biomass expansion factor (BEF) formulas in this file are used instead of the
        chosen model.
    mean_density : float | None, default None
        Mean wood density (g/cm³). This value is used if the expansion factor needs a wood density and the stand has
        none.
    wood_density : str | None, default None
        Wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the column is
        found by its header.
    stand_ecoregion : str | None, default None
        Eco-region. The values are eco-region codes or names. They take priority over the stand's location. If this
        is left empty, the column is found by its header.
    stand_area : str | None, default None
        Area (ha). The area of each polygon is measured, unless a column is chosen here. If this is left empty, the
        column is found by its header.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    volume_unit : str, default 'auto'
        Unit of volume. With "m3", the value is the volume of the whole stand. With "auto", the value is read as
        volume per hectare, and the plugin asks you if that seems wrong. One of auto, m3/ha, m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    carbon_fraction : float, default 0.47
        Carbon fraction. This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha
        and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-
        ground biomass. Enter 0 to leave out below-ground biomass.
    volume_error : float, default 15.0
        Error of the volumes (%). This is the systematic error of the volumes: a standard error that is common to
        all stands. The default is only an assumption, so enter your own value.
    site_error : float | None, default None
        Error between sites (%). This is how much the expansion factor of one stand may differ from the published
        factor. If this is left empty, 15% is used.
    confidence : float, default 95.0
        Confidence level (%). This level is used for all confidence intervals.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.

    Returns
    -------
    PlantationCarbon
        `stands` has a row for each stand. If the stands have areas, `numbers` has the totals and their confidence
        interval.

    Examples
    --------
    >>> from forest_carbon import plantation_carbon
    >>> import pandas as pd
    >>> stands = pd.DataFrame({"volume_m3ha": [80, 120], "area_ha": [2, 3]})
    >>> round(plantation_carbon(stands, model="own", factor=0.9).numbers["AGB_T"])
    468
    """

def regional_carbon(
    plots: Source,
    strata: Source | None = None,
    progress: Progress | None = None,
    *,
    stratum_field: str | None = None,
    cluster: str | None = None,
    regions: Source | None = None,
    region_field: str | None = None,
    bundled_regions: str = 'auto',
    title: str | None = None,
    language: str = 'auto',
    stratum_area: str | None = None,
    area_unit: str = 'auto',
    total_area: float | None = None,
    stratum_region: str | None = None,
    plot_stratum: str | None = None,
    plot_region: str | None = None,
    region_estimator: str = 'auto',
    agb_field: str | None = None,
    by_ecoregion: bool = False,
    confidence: float = 95.0,
    target: float = 10.0,
    interval: str = 'analytic',
    draws: int = 10000,
    seed: int = 1,
    plot_problems: Source | None = None,
    plot_columns: Source | None = None,
    plot_trees: Source | None = None,
    answers: str | None = None,
    crs: Crs = None,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
) -> RegionalCarbon:
    """Estimates the means and totals of each stratum, each region and the study area, with their confidence intervals.

    Parameters
    ----------
    plots : Source
        Plots with carbon. Give the plot output of Plot carbon.
    strata : Source | None, default None
        Strata. Give a forest map, or a table of strata and their areas.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    stratum_field : str | None, default None
        Strata: name. This can be the forest status, for example. If this is left empty, the column is found by its
        header.
    cluster : str | None, default None
        Plots: cluster. Plots in the same cluster form one sampling unit. If this is left empty, the column is found
        by its header.
    regions : Source | None, default None
        Regions. Give any polygons for which you want separate results.
    region_field : str | None, default None
        Regions: name. Polygons with the same name form one region. If this is left empty, the column is found by
        its header.
    bundled_regions : str, default 'auto'
        Or bundled regions. With "auto", the eco-regions are used, unless you give other regions. The 34 provinces
        are the provinces that have existed since July 2025. One of auto, ecoregions, provinces-34, provinces-63,
        none.
    title : str | None, default None
        Title of the report. For example, write the name of the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    stratum_area : str | None, default None
        Strata: area (ha). If this is left empty, the areas of the polygons are measured on the ellipsoid.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    total_area : float | None, default None
        Size of the study area (ha). Without `strata`, give the hectares of forest here to get a total. All the
        plots are then one stratum. With `strata`, this is needed only if the strata are given as proportions.
    stratum_region : str | None, default None
        Strata: region. Choose a column that gives the regions, if you do not give them as polygons.
    plot_stratum : str | None, default None
        Plots: stratum. If this is left empty, each plot is assigned to the stratum in which it lies.
    plot_region : str | None, default None
        Plots: region. Choose the column that gives each plot's region. If this is left empty, each plot is assigned
        to the region in which it lies. If you chose no regions, Regional carbon accepts any column here, and
        reports a mean per hectare for each of its values.
    region_estimator : str, default 'auto'
        Estimator for regions. With "auto", the plots inside a region are used to correct that region's estimate.
        With "strata", every region gets the stratum means of the study area, and the confidence interval is too
        narrow if the regions differ. One of auto, strata.
    agb_field : str | None, default None
        Plots: biomass (t/ha). This is needed only for plots that were not calculated by Plot carbon.
    by_ecoregion : bool, default False
        Divide the strata by eco-region. Each stratum then needs plots in each eco-region.
    confidence : float, default 95.0
        Confidence level (%). This level is used for all confidence intervals.
    target : float, default 10.0
        Target precision (%). The target is the half-width of the confidence interval. The report shows how many
        plots are needed to reach this target.
    interval : str, default 'analytic'
        Confidence interval method. Some standards require the Monte Carlo method. The two methods give similar
        results. One of analytic, monte-carlo.
    draws : int, default 10000
        Monte Carlo draws. More draws give more stable confidence limits.
    seed : int, default 1
        Random seed. The same seed gives the same result.
    plot_problems : Source | None, default None
        Problems found in the plots. Give the table of problems that Plot carbon wrote. The problems are listed in
        the report.
    plot_columns : Source | None, default None
        Columns of the field sheets. Give the table of columns that Plot carbon wrote. The report then shows how
        each column was read.
    plot_trees : Source | None, default None
        Trees with biomass. Give the table of trees that Plot carbon wrote. The workbook then lists the trees.
    answers : str | None, default None
        Questions and answers. This text is added to the report. The panel enters it automatically.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".

    Returns
    -------
    RegionalCarbon
        `numbers` has the headline figures, such as `CO2E_T`. `strata` and `regions` have a row for each. `html()` gives
        the report, and `write_workbook` saves its tables. Give the result to `land_emissions` as `stocks`. With
        `plot_region`, `groups` has a mean per hectare for each value of that column.

    Examples
    --------
    >>> from forest_carbon import regional_carbon
    >>> import pandas as pd
    >>> plots = pd.DataFrame({"stratum": ["rich", "rich", "poor", "poor"], "agb_tha": [190, 210, 70, 90]})
    >>> strata = pd.DataFrame({"stratum": ["rich", "poor"], "area_ha": [100, 300]})
    >>> round(regional_carbon(plots, strata).numbers["AGB_THA"])
    110
    """

def carbon_map(
    plots: Source,
    rasters: Sequence[Source],
    forest: Source | None = None,
    progress: Progress | None = None,
    *,
    stock: str = 'agb',
    stratum_field: str | None = None,
    cluster: str | None = None,
    regions: Source | None = None,
    region_field: str | None = None,
    bundled_regions: str = 'auto',
    title: str | None = None,
    language: str = 'auto',
    area_unit: str = 'auto',
    stratum_region: str | None = None,
    plot_stratum: str | None = None,
    agb_field: str | None = None,
    confidence: float = 95.0,
    target: float = 10.0,
    interval: str = 'analytic',
    draws: int = 10000,
    seed: int = 1,
    plot_problems: Source | None = None,
    plot_columns: Source | None = None,
    plot_trees: Source | None = None,
    answers: str | None = None,
    crs: Crs = None,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
    census: str | None = None,
    census_value: str | None = None,
    plot_area: float | None = None,
    form: str = 'best',
) -> CarbonMap:
    """Fits the biomass of the plots to one or more rasters, and makes a map and estimates. It needs GDAL.

    Parameters
    ----------
    plots : Source
        Plots with carbon. Give the plot output of Plot carbon.
    rasters : Sequence[Source]
        Rasters. Give one to five rasters, such as canopy height and canopy cover. The map uses the grid of the
        first raster.
    forest : Source | None, default None
        Forest map. Give the area to be mapped. If the layer has a column of strata, the strata are used to weight
        the plots. If this is left empty, every cell with data is mapped.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    stock : str, default 'agb'
        Stock. Choose what the map shows: above-ground biomass, below-ground biomass, carbon or CO2e. One of agb,
        bgb, c, co2e.
    stratum_field : str | None, default None
        Strata: name. This can be the forest status, for example. If this is left empty, the column is found by its
        header.
    cluster : str | None, default None
        Plots: cluster. Plots in the same cluster form one sampling unit. If this is left empty, the column is found
        by its header.
    regions : Source | None, default None
        Regions. Give any polygons for which you want separate results.
    region_field : str | None, default None
        Regions: name. Polygons with the same name form one region. If this is left empty, the column is found by
        its header.
    bundled_regions : str, default 'auto'
        Or bundled regions. With "auto", the eco-regions are used, unless you give other regions. The 34 provinces
        are the provinces that have existed since July 2025. One of auto, ecoregions, provinces-34, provinces-63,
        none.
    title : str | None, default None
        Title of the report. For example, write the name of the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    stratum_region : str | None, default None
        Strata: region. Choose a column that gives the regions, if you do not give them as polygons.
    plot_stratum : str | None, default None
        Plots: stratum. If this is left empty, each plot is assigned to the stratum in which it lies.
    agb_field : str | None, default None
        Plots: biomass (t/ha). This is needed only for plots that were not calculated by Plot carbon.
    confidence : float, default 95.0
        Confidence level (%). This level is used for all confidence intervals.
    target : float, default 10.0
        Target precision (%). The target is the half-width of the confidence interval. The report shows how many
        plots are needed to reach this target.
    interval : str, default 'analytic'
        Confidence interval method. Some standards require the Monte Carlo method. The two methods give similar
        results. One of analytic, monte-carlo.
    draws : int, default 10000
        Monte Carlo draws. More draws give more stable confidence limits.
    seed : int, default 1
        Random seed. The same seed gives the same result.
    plot_problems : Source | None, default None
        Problems found in the plots. Give the table of problems that Plot carbon wrote. The problems are listed in
        the report.
    plot_columns : Source | None, default None
        Columns of the field sheets. Give the table of columns that Plot carbon wrote. The report then shows how
        each column was read.
    plot_trees : Source | None, default None
        Trees with biomass. Give the table of trees that Plot carbon wrote. The workbook then lists the trees.
    answers : str | None, default None
        Questions and answers. This text is added to the report. The panel enters it automatically.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_value : str | None, default None
        Census to use. Enter a value from the census column, a year if that column contains dates, or "latest".
    plot_area : float | None, default None
        Plot area (ha). This area is used for plots that are points and have no area. The raster values are averaged
        over a circle of this area.
    form : str, default 'best'
        Form. With "best", the plugin chooses the model form that most accurately predicts plots that were left out
        of the fit. One of best, linear, log, power.

    Returns
    -------
    CarbonMap
        It has everything that the result of `regional_carbon` has. `write_map` and `write_error` save the GeoTIFFs, and
        `plots` has the prediction for each plot.

    Examples
    --------
    >>> from forest_carbon import carbon_map, plot_carbon, sample_inventory
    >>> sample = sample_inventory(clusters=20)
    >>> sample.write_canopy("canopy.tif")
    >>> result = carbon_map(plot_carbon(sample.plots, sample.trees), "canopy.tif", sample.forest_map)
    >>> result.write_map("biomass.tif")
    >>> round(result.numbers["MAP_THA"] / result.numbers["AGB_THA"], 3)
    1.0
    """

def stock_change(
    plots: Source | None = None,
    trees: Source = ...,
    progress: Progress | None = None,
    *,
    trees_later: Source | None = None,
    years: float | None = None,
    plot_area: float | None = None,
    forest_type: str = 'evergreen',
    strata: Source | None = None,
    regions: Source | None = None,
    columns: str | Mapping[str, str | None] | None = None,
    codes: str | None = None,
    accept: str | None = None,
    corrections: Source | None = None,
    census: str | None = None,
    census_from: str | None = None,
    census_to: str | None = None,
    dbh_later: str | None = None,
    years_field: str | None = None,
    stratum_field: str | None = None,
    cluster: str | None = None,
    region_field: str | None = None,
    bundled_regions: str = 'auto',
    title: str | None = None,
    language: str = 'auto',
    stratum_area: str | None = None,
    strata_unit: str = 'auto',
    total_area: float | None = None,
    stratum_region: str | None = None,
    plot_stratum: str | None = None,
    plot_region: str | None = None,
    region_estimator: str = 'auto',
    by_ecoregion: bool = False,
    confidence: float = 95.0,
    answers: str | None = None,
    more_trees: Sequence[Source] | None = None,
    equations: str = 'auto',
    density_table: Source | None = None,
    fill_height: bool = True,
    fill_density: bool = True,
    ignore: str | None = None,
    plot_key: str | None = None,
    plot_id: str | None = None,
    plot_area_field: str | None = None,
    forest_type_field: str | None = None,
    plot_ecoregion: str | None = None,
    plot_status: str | None = None,
    x_field: str | None = None,
    y_field: str | None = None,
    tree_plot_id: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    species: str | None = None,
    family: str | None = None,
    count: str | None = None,
    tree_area: str | None = None,
    status: str | None = None,
    age: str | None = None,
    subplot: str | None = None,
    tree_id: str | None = None,
    per_ha: str | None = None,
    dbh_second: str | None = None,
    dbh_fallback: str | None = None,
    more_stems: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    area_unit: str = 'auto',
    crs: Crs = None,
    plot_radius: float | None = None,
    nested: Sequence[tuple[float, float]] | None = None,
    subplots: int | None = None,
    min_dbh: float | None = None,
    name_table: Source | None = None,
    ecoregions: Source | None = None,
    ecoregion_field: str | None = None,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    plot_heights: bool = True,
    common_names: bool = True,
    height_curve: str = 'none',
    volume_equation: str = 'form-factor',
    form_factor: float = 0.5,
    carbon_fraction: float = 0.47,
    root_shoot: float | None = None,
    equation_error: float | None = None,
    site_error: float | None = None,
    dbh_error: float = 2.0,
) -> StockChange:
    """Computes the yearly change of remeasured plots and its components, with confidence intervals. A gain is positive.

    Parameters
    ----------
    plots : Source | None, default None
        Plots. Give points, polygons or a table with coordinates. Leave this empty if the tree table contains the
        coordinates.
    trees : Source
        Trees. Give the trees of both censuses, in separate rows or in columns side by side. If the second census
        has its own table, give only the first census here.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    trees_later : Source | None, default None
        Trees at the second census. This is needed only if the second census is in a separate table.
    years : float | None, default None
        Years between the censuses. Leave this empty if the tree table or the plot table has dates, years or a
        column of census intervals.
    plot_area : float | None, default None
        Area of each plot (ha). For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or
        from the plot polygons.
    forest_type : str, default 'evergreen'
        Forest type. This type is used for plots that have no forest type in a column. One of evergreen,
        dipterocarp, bamboo, acacia, mangrove.
    strata : Source | None, default None
        Strata. Give the forest map at the first census, or a table of strata and their areas. If this is left
        empty, no total is calculated.
    regions : Source | None, default None
        Regions. Give any polygons for which you want separate results.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    census : str | None, default None
        Census column. The column identifies each census by a year, a date or a number. If this is left empty, the
        column is found by its header.
    census_from : str | None, default None
        First census. Enter a value from the census column, or a year if that column contains dates. If this is left
        empty, the last two censuses of each plot are used.
    census_to : str | None, default None
        Second census. Enter a value from the census column, or a year if that column contains dates. If this is
        left empty, the last two censuses of each plot are used.
    dbh_later : str | None, default None
        Trees: diameter at the second census. Use this if each row contains both censuses and the headers do not
        give their years. `dbh` is then the diameter at the first census. If this is left empty, the column is found
        by its header.
    years_field : str | None, default None
        Plots: years between the censuses. The values are numbers of years, such as 5.2. If this is left empty, the
        column is found by its header.
    stratum_field : str | None, default None
        Strata: name. This can be the forest status, for example. If this is left empty, the column is found by its
        header.
    cluster : str | None, default None
        Plots: cluster. Plots in the same cluster form one sampling unit. If this is left empty, the column is found
        by its header.
    region_field : str | None, default None
        Regions: name. Polygons with the same name form one region. If this is left empty, the column is found by
        its header.
    bundled_regions : str, default 'auto'
        Or bundled regions. With "auto", the eco-regions are used, unless you give other regions. The 34 provinces
        are the provinces that have existed since July 2025. One of auto, ecoregions, provinces-34, provinces-63,
        none.
    title : str | None, default None
        Title of the report. For example, write the name of the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    stratum_area : str | None, default None
        Strata: area (ha). If this is left empty, the areas of the polygons are measured on the ellipsoid.
    strata_unit : str, default 'auto'
        Strata: unit of area. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, ha, m2.
    total_area : float | None, default None
        Size of the study area (ha). Without `strata`, give the hectares of forest here to get a total. All the
        plots are then one stratum. With `strata`, this is needed only if the strata are given as proportions.
    stratum_region : str | None, default None
        Strata: region. Choose a column that gives the regions, if you do not give them as polygons.
    plot_stratum : str | None, default None
        Plots: stratum. If this is left empty, each plot is assigned to the stratum in which it lies.
    plot_region : str | None, default None
        Plots: region. Choose the column that gives each plot's region. If this is left empty, each plot is assigned
        to the region in which it lies. If you chose no regions, Regional carbon accepts any column here, and
        reports a mean per hectare for each of its values.
    region_estimator : str, default 'auto'
        Estimator for regions. With "auto", the plots inside a region are used to correct that region's estimate.
        With "strata", every region gets the stratum means of the study area, and the confidence interval is too
        narrow if the regions differ. One of auto, strata.
    by_ecoregion : bool, default False
        Divide the strata by eco-region. Each stratum then needs plots in each eco-region.
    confidence : float, default 95.0
        Confidence level (%). This level is used for all confidence intervals.
    answers : str | None, default None
        Questions and answers. This text is added to the report. The panel enters it automatically.
    more_trees : Sequence[Source] | None, default None
        More trees. Add more files or layers of trees, such as those of other field crews. Each one is read using
        its own headers.
    equations : str, default 'auto'
        Equations. With "auto", the recommended set of allometric equations is used for each forest type. The manual
        explains how to choose a set. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Give your own table of tree names and wood densities, or the Global Wood Density
        Database as published. If this is left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Estimate missing heights from curves. If a plot has at least 15 measured heights, a height curve is fitted
        to them. Otherwise, the curve is fitted to the heights of the plot's eco-region or forest type.
    fill_density : bool, default True
        Estimate wood density from tree names. A missing wood density is looked up by species, genus or family. If
        none is found, the mean of the plot is used.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    plot_key : str | None, default None
        Additional columns of the plot id. If plot numbers restart for each value of some columns, list their
        headers, separated by semicolons. Examples are "site" and "cluster; strip".
    plot_id : str | None, default None
        Plots: id. Each plot needs a unique id. If this is left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. The areas are read as hectares, unless the header or `area_unit` says square metres. If this is
        left empty, the column is found by its header.
    forest_type_field : str | None, default None
        Plots: forest type. The forest type can be written in English or Vietnamese, or as an official forest status
        code such as TXG. If this is left empty, the column is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. The values are eco-region codes or names. They take priority over the plot's location. If
        this is left empty, the column is found by its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is not used in any estimate. If this
        is left empty, the column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. The values are degrees (decimal, or with minutes and seconds) or metres. For metres,
        also give `crs`. If this is left empty, the column is found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. The ids 01, 1 and 1.0 are read as the same plot. If this is left empty, the column is found
        by its header.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    species : str | None, default None
        Trees: species. The values are scientific names. For local names, also give `name_table`. If this is left
        empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without a family column, the family is looked up from the genus. If this is left empty, the
        column is found by its header.
    count : str | None, default None
        Trees: number of stems. Use this for a tally, in which one row represents several stems. If this is left
        empty, the column is found by its header.
    tree_area : str | None, default None
        Trees: sampled area. Use this for nested plots, if each row gives the area of the subplot in which the tree
        was sampled. If this is left empty, the column is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out of the stocks, but their number is reported. If this is left
        empty, the column is found by its header.
    age : str | None, default None
        Trees: age. The age is in years, or is a bamboo age class (I, II or III). If this is left empty, the column
        is found by its header.
    subplot : str | None, default None
        Trees: subplot. This column is used to check `subplots`. If this is left empty, the column is found by its
        header.
    tree_id : str | None, default None
        Trees: number. The tree number is used to detect repeated censuses and duplicate rows. If this is left
        empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. This column gives the number of trees per hectare that each row represents. With
        this column, no plot area is needed. If this is left empty, the column is found by its header.
    dbh_second : str | None, default None
        Trees: second diameter reading. The second reading is taken at a right angle to the first. The two readings
        are averaged. If this is left empty, the column is found by its header.
    dbh_fallback : str | None, default None
        Trees: alternative diameter. This column is used where the main diameter is empty. An example is the
        diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of additional stems. List the headers, separated by semicolons, such as dbh2; dbh3. Each
        value is the diameter of one more stem of the same tree.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For circular plots, you can give the radius instead of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give one row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. If you enter a number, every given area is read as the area of one subplot. Include
        the subplots that have no trees.
    min_dbh : float | None, default None
        Minimum diameter measured (cm). Trees with a smaller diameter are reported, but they are still counted.
    name_table : Source | None, default None
        Table of local names. Give a table with two columns: the local name and the scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Give your own eco-region polygons to use instead of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. The values are eco-region codes or names. If this is left empty, the column is found by
        its header.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few measured heights for its own height curve
        uses a pooled curve. With this option, the pooled curve is moved up or down to fit the heights measured in
        the plot.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. The list is used for names that are not in your table of
        names. The list was made by an AI model and not checked by a person, so the rows that use it are flagged.
    height_curve : str, default 'none'
        Published height curve. The published curve is used for trees that have no fitted height curve. Each
        published curve comes from one site in the North Central Coast. One of none, dung2012-H-00, dung2012-H-01,
        dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. Stem volume is computed either with the form factor or with a volume
        equation from one site in the North Central Coast. One of form-factor, dung2012-V-00, dung2012-V-01,
        dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    carbon_fraction : float, default 0.47
        Carbon fraction. This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha
        and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-
        ground biomass. Enter 0 to leave out below-ground biomass.
    equation_error : float | None, default None
        Minimum error of an equation (%). All the trees that use one allometric equation have the same systematic
        error. This error is 3 to 27%, depending on the number of sites where the equation's trees were
        destructively sampled. Enter a value to raise any smaller error to that value.
    site_error : float | None, default None
        Error between sites (%). An allometric equation tends to overestimate, or underestimate, all the trees at
        one site. Measuring more trees there does not reduce this error. If this is left empty, the error is 17 to
        27%, depending on the equation. Enter 0 to leave out this error.
    dbh_error : float, default 2.0
        Diameter measurement error (%). This is the standard deviation of one diameter measurement, as a percentage
        of the diameter.

    Returns
    -------
    StockChange
        `numbers` has the headline figures, such as `NET_THAY`. `plots`, `trees`, `strata` and `regions` have a row for
        each. `html()` gives the report, and `write_workbook` saves its tables.

    Examples
    --------
    >>> from forest_carbon import stock_change
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": "A", "tree": [1, 2, 1, 2], "year": [2018, 2018, 2023, 2023], "dbh": [20, 30, 22, 33]})
    >>> result = stock_change(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.trees["fate"].tolist()
    ['survived', 'survived']
    """

def land_emissions(
    progress: Progress | None = None,
    *,
    stocks: Source | None = None,
    map_from: Source | None = None,
    map_to: Source | None = None,
    raster_from: Source | None = None,
    raster_to: Source | None = None,
    years: float | None = None,
    activity: Source | None = None,
    standard: str = 'none',
    regions: Source | None = None,
    regrowth_years: float = 20.0,
    class_from: str | None = None,
    class_to: str | None = None,
    stock_class: str | None = None,
    stock_field: str | None = None,
    stock_error: str | None = None,
    region_field: str | None = None,
    bundled_regions: str = 'none',
    sliver_width: float = 10.0,
    confidence: float = 90.0,
    draws: int = 100000,
    seed: int = 1,
    title: str | None = None,
    language: str = 'auto',
    area_unit: str = 'auto',
    crs: Crs = None,
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
) -> LandEmissions:
    """Computes the yearly emissions and removals from land-cover change. An emission is positive.

    With a reference period, it also gives the reduction. Rasters need GDAL.

    Parameters
    ----------
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    stocks : Source | None, default None
        Stocks of the classes. Give the strata output of Regional carbon, or a table with the columns class, c_tha
        (t C/ha) and c_se (its standard error). Leave this empty only if each row of the activity data has its own
        emission factor.
    map_from : Source | None, default None
        Earlier map. Give a polygon layer with a column for the class of each polygon.
    map_to : Source | None, default None
        Later map. This can be the same layer as the earlier map, if another column gives the later class.
    raster_from : Source | None, default None
        Or: earlier raster. The cell values are the classes. The result uses the grid of this raster.
    raster_to : Source | None, default None
        And: later raster. If this raster has a different grid, it is aligned with the earlier raster by nearest-
        neighbour resampling.
    years : float | None, default None
        Years between the maps. For example, enter 5 for maps from 2015 and 2020.
    activity : Source | None, default None
        Or: table of activity data. Give a table with the columns period, type (reference or monitoring),
        year_start, year_end, from, to, area_ha and area_se. You can also give a transition matrix, with the area
        that changed from each class to each other class.
    standard : str, default 'none'
        Deduction for uncertainty. The deduction follows the rules of FCPF (Forest Carbon Partnership Facility), ART
        TREES or the CDM (Clean Development Mechanism). It needs a reference period. One of none, fcpf, trees, cdm.
    regions : Source | None, default None
        Regions. Give any polygons for which you want separate results.
    regrowth_years : float, default 20.0
        Years of regrowth. A carbon gain is divided over this number of years. IPCC (2006) uses 20 years. With 0,
        the whole gain is counted in the period of the change.
    class_from : str | None, default None
        Earlier class. This can be the forest status, for example. If this is left empty, the column is found by its
        header.
    class_to : str | None, default None
        Later class. This can be the forest status, for example. If this is left empty, the column is found by its
        header.
    stock_class : str | None, default None
        Stocks: class. The class names in this column must match the class names in the maps. If this is left empty,
        the column is found by its header.
    stock_field : str | None, default None
        Stocks: carbon. The values are read as t C/ha, unless the header says CO2e or biomass. If this is left
        empty, the column is found by its header.
    stock_error : str | None, default None
        Stocks: error. The values are read as standard errors, unless the header says % or CI 95 (a 95% confidence
        interval). If this is left empty, the column is found by its header.
    region_field : str | None, default None
        Regions: name. Polygons with the same name form one region. If this is left empty, the column is found by
        its header.
    bundled_regions : str, default 'none'
        Or bundled regions. The 34 provinces are the provinces that have existed since July 2025. One of none,
        ecoregions, provinces-34, provinces-63.
    sliver_width : float, default 10.0
        Width of a sliver (m). Changed areas that are narrower than this width are reported as slivers. They are
        still counted.
    confidence : float, default 90.0
        Confidence level (%). This level is used for all confidence intervals.
    draws : int, default 100000
        Monte Carlo draws. More draws give more stable confidence limits.
    seed : int, default 1
        Random seed. The same seed gives the same result.
    title : str | None, default None
        Title of the report. For example, write the name of the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    area_unit : str, default 'auto'
        Unit of areas in columns. With "auto", the unit is read from the column header. If the header has no unit,
        the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. This is needed for coordinates in metres, such as VN-2000, if they are in
        columns or in a layer that has no CRS.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    codes : str | None, default None
        Meanings of your codes. Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-
        forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other
        status.

    Returns
    -------
    LandEmissions
        `numbers` has the headline figures, such as `NET_TY`. `table` has a row for each period and transition, and
        `regions` a row for each region. `change_map` has the changed polygons, and `write_map` saves the map of two
        rasters. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import land_emissions
    >>> import pandas as pd
    >>> activity = pd.DataFrame({"from": ["forest"], "to": ["crops"], "area_ha": [50]})
    >>> stocks = pd.DataFrame({"class": ["forest", "crops"], "c_tha": [65, 5]})
    >>> round(land_emissions(activity=activity, stocks=stocks, years=5).numbers["NET_TY"])
    2200
    """

def export_equations(
    path: Path | str,
    equations: str = 'auto',
    *,
    language: str = 'auto',
    progress: Progress | None = None,
) -> None:
    """Saves a bundled equation set as an equation file that you can edit.

    Parameters
    ----------
    path : Path | str
        The file to write.
    equations : str, default 'auto'
        Equations. Choose the equation set that you want to start from. One of auto, huy2016, huy2016-national,
        huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp,
        huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo,
        dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist,
        chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005, huy2014-evergreen, huy2014-deciduous,
        dung2012-bcef, dung2012-bef.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.

    Returns
    -------
    None
        The file is written to `path`. Give it to `plot_carbon` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import export_equations
    >>> import pandas as pd
    >>> export_equations("mangroves.csv", equations="komiyama2005")
    >>> pd.read_csv("mangroves.csv")["formula"][0]
    'AGB = 0.251 * WD * D^2.46'
    """

def calibrate_equation(
    trees: Source,
    inventory: Source | None = None,
    *,
    equations: str = 'auto',
    forest_type: str = 'auto',
    ecoregion: str | None = None,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    response: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    language: str = 'auto',
    species: str | None = None,
    density_table: Source | None = None,
    form_factor: float = 0.5,
    title: str | None = None,
    progress: Progress | None = None,
) -> Calibration:
    """Calibrates an equation set for one site, with a few destructively sampled trees.

    Parameters
    ----------
    trees : Source
        Trees sampled destructively. Give one row for each tree that was destructively sampled at your site, with
        its diameter and its oven-dry above-ground mass. Add its height, and its wood density or species, if you
        have them.
    inventory : Source | None, default None
        Inventory that the equation will be used on. Give the tree list of your plots, or the tree output of Plot
        carbon. The list shows which tree sizes contain most of the biomass. For nested plots, give the tree output
        of Plot carbon.
    equations : str, default 'auto'
        Equations. Choose the set of allometric equations to calibrate. With "auto", the recommended equation set
        for the forest type is used. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005.
    forest_type : str, default 'auto'
        Forest type. With "auto", the forest type is inferred from the species. If the species do not show the type,
        evergreen forest is assumed. One of auto, evergreen, dipterocarp, bamboo, acacia, mangrove.
    ecoregion : str | None, default None
        Eco-region. Write the name of the eco-region, or its code as in the field “ecoregion” of Plot carbon: NW
        (Northwest), NE (Northeast), RRD (Red River Delta), NCC (North Central Coast), SCC (South Central Coast), CH
        (Central Highlands), SE (Southeast) or MRD (Mekong River Delta). If this is left empty, the eco-region
        column of the tree table is used. If there is no such column, the national coefficients are used.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    response : str | None, default None
        Weighed mass or volume. The values are dry mass in kg, or volume in m³. If this is left empty, the column is
        found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    species : str | None, default None
        Trees: species. The species is used to look up the wood density of trees that have no measured value. If
        this is left empty, the column is found by its header.
    density_table : Source | None, default None
        Table of wood densities. Give your own table of tree names and wood densities, or the Global Wood Density
        Database as published. If this is left empty, the table in the provider's settings is used.
    form_factor : float, default 0.5
        Form factor. The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter
        and height. The biomass of acacia is proportional to the form factor.
    title : str | None, default None
        Title of the report. For example, write the name of the area and the year.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.

    Returns
    -------
    Calibration
        `numbers` has `FACTOR` and its standard error, `ERROR_PCT`. `write` saves the equation file, and `html()` gives
        the report. Give the result to `plot_carbon` or `stock_change` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import calibrate_equation
    >>> import pandas as pd
    >>> weighed = pd.DataFrame({
    ...     "dbh": [6, 8, 11, 13, 16, 19, 22, 26, 30, 35, 41, 48],
    ...     "agb": [12, 17, 49, 58, 121, 148, 262, 301, 559, 655, 1190, 1410],
    ... })  # synthetic
    >>> result = calibrate_equation(weighed, ecoregion="NCC")
    >>> round(result.numbers["FACTOR"], 1)
    1.1
    """

def fit_equation(
    trees: Source,
    form: str = 'best',
    random: str = 'auto',
    splits: int = 200,
    test_share: float = 20.0,
    seed: int = 1,
    name: str | None = None,
    progress: Progress | None = None,
    *,
    response: str | None = None,
    group: str | None = None,
    quantity: str = 'auto',
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    by_density_class: bool = False,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    language: str = 'auto',
) -> FittedEquation:
    """Fits an allometric equation to destructively sampled trees by maximum likelihood, and cross-validates it.

    Parameters
    ----------
    trees : Source
        Trees sampled destructively. Give one row for each tree that was measured and weighed.
    form : str, default 'best'
        Form. With "best", all the forms that your columns allow are fitted and ranked. Forms whose names start with
        "log" are fitted on a logarithmic scale. d: a * D^b; d2h: a * ((D/100)^2 * H)^b; dh: a * D^b * H^c; dw: a *
        D^b * WD; dwc: a * D^b * WD^c; d2w: a * (D^2 * WD)^b; d2hw: a * ((D/100)^2 * H * WD * 1000)^b; dhw: a * D^b
        * H^c * WD^d; poly2: a + b * D + c * D^2; poly3: a + b * D + c * D^2 + d * D^3. One of best, d, d2h, dh, dw,
        dwc, d2w, d2hw, dhw, poly2, poly3, log-d, log-dh, log-d2h, log-dw.
    random : str, default 'auto'
        Random effect. Choose which coefficients differ between groups. With "auto", the coefficient "a" differs if
        there are groups. One of auto, none, a, b, ab.
    splits : int, default 200
        Random splits. The trees are split at random this many times for cross-validation. Enter 0 to skip cross-
        validation.
    test_share : float, default 20.0
        Trees tested in each split (%). The other trees are used to fit the equation.
    seed : int, default 1
        Random seed. The same seed gives the same result.
    name : str | None, default None
        Name of the equation. This name appears in the results that use the equation.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    response : str | None, default None
        Weighed mass or volume. The values are dry mass in kg, or volume in m³. If this is left empty, the column is
        found by its header.
    group : str | None, default None
        Group. The group can be the site, the eco-region or the family, for example.
    quantity : str, default 'auto'
        What was weighed. With "auto", the quantity is read from the column header. If the header does not name it,
        above-ground biomass (AGB) is assumed. BGB is below-ground biomass, and V is stem volume. One of auto, AGB,
        BGB, BOLE, BRANCH, LEAF, V.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    by_density_class : bool, default False
        Group by wood density class. The three classes are up to 0.40, from 0.40 to 0.60, and above 0.60 g/cm³.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.

    Returns
    -------
    FittedEquation
        `numbers` has the coefficients, `ranking` the forms that were tried, and `trees` the predictions. `write` saves
        the equation file, and `html()` gives the report. Give the result to `plot_carbon` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import fit_equation
    >>> import pandas as pd
    >>> weighed = pd.DataFrame({
    ...     "dbh": [6, 8, 11, 13, 16, 19, 22, 26, 30, 35, 41, 48],
    ...     "agb": [12, 17, 49, 58, 121, 148, 262, 301, 559, 655, 1190, 1410],
    ... })  # synthetic
    >>> result = fit_equation(weighed, form="d", splits=0)
    >>> round(float(result.numbers["B"]), 1)
    2.4
    """

def validate_equations(
    trees: Source,
    sets: Sequence[str] = ('auto', 'huy2016-national', 'huy2014', 'chave2014', 'brown1997'),
    equation_file: Source | None = None,
    equation_set: str | None = None,
    forest_type: str = 'evergreen',
    class_width: float = 10.0,
    progress: Progress | None = None,
    *,
    response: str | None = None,
    group: str | None = None,
    quantity: str = 'auto',
    dbh: str | None = None,
    height: str | None = None,
    wood_density: str | None = None,
    by_density_class: bool = False,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    density_unit: str = 'auto',
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    language: str = 'auto',
    tree_ecoregion: str | None = None,
    species: str | None = None,
    family: str | None = None,
) -> Validation:
    """Tests how well equation sets predict the mass of destructively sampled trees. Nothing missing is estimated.

    Parameters
    ----------
    trees : Source
        Trees sampled destructively. Give one row for each tree that was measured and weighed.
    sets : Sequence[str], default ('auto', 'huy2016-national', 'huy2014', 'chave2014', 'brown1997')
        Equation sets. Each tree is tested with the allometric equation that Plot carbon would choose for it.
        Missing values are not estimated. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005.
    equation_file : Source | None, default None
        Your own equation file. Give a CSV file or a workbook in the same format as the bundled allometric
        equations.
    equation_set : str | None, default None
        Equation set in that file. This is needed only if your equation file contains several equation sets.
    forest_type : str, default 'evergreen'
        Forest type. The forest type decides which equations the equation set "auto" uses. One of evergreen,
        dipterocarp, bamboo, acacia, mangrove.
    class_width : float, default 10.0
        Diameter class width (cm). A diameter exactly on the limit between two classes belongs to the upper class.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    response : str | None, default None
        Weighed mass or volume. The values are dry mass in kg, or volume in m³. If this is left empty, the column is
        found by its header.
    group : str | None, default None
        Group. The group can be the site, the eco-region or the family, for example.
    quantity : str, default 'auto'
        What was weighed. With "auto", the quantity is read from the column header. If the header does not name it,
        above-ground biomass (AGB) is assumed. BGB is below-ground biomass, and V is stem volume. One of auto, AGB,
        BGB, BOLE, BRANCH, LEAF, V.
    dbh : str | None, default None
        Trees: diameter or girth. The stem is measured at 1.3 m above the ground. If this is left empty, the column
        is found by its header.
    height : str | None, default None
        Trees: total height. An empty cell or 0 means that the height was not measured. If this is left empty, the
        column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Wood density is oven-dry mass divided by fresh volume. If this is left empty, the
        column is found by its header.
    by_density_class : bool, default False
        Group by wood density class. The three classes are up to 0.40, from 0.40 to 0.60, and above 0.60 g/cm³.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. With "auto", the unit is read from the column header. If the header has no unit, the
        first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One
        of auto, g/cm3, kg/m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    tree_ecoregion : str | None, default None
        Trees: eco-region. Without an eco-region column, the national coefficients are tested. If this is left
        empty, the column is found by its header.
    species : str | None, default None
        Trees: species. The species is needed for equations that apply to one species or genus. If this is left
        empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without a family column, the family is looked up from the genus. If this is left empty, the
        column is found by its header.

    Returns
    -------
    Validation
        `overall` has a row for each set. `table` also has rows by diameter class and by group. `html()` gives the
        report.

    Examples
    --------
    >>> from forest_carbon import validate_equations
    >>> import pandas as pd
    >>> weighed = pd.DataFrame({
    ...     "dbh": [6, 8, 11, 13, 16, 19, 22, 26, 30, 35, 41, 48],
    ...     "agb": [12, 17, 49, 58, 121, 148, 262, 301, 559, 655, 1190, 1410],
    ... })  # synthetic
    >>> result = validate_equations(weighed, sets=["huy2016-national", "brown1997"])
    >>> result.overall["n_trees"].tolist()
    [12, 12]
    """

def fit_expansion(
    stands: Source,
    *,
    factor_field: str | None = None,
    biomass: str | None = None,
    age: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    volume: str | None = None,
    dbh_unit: str = 'auto',
    height_unit: str = 'auto',
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    language: str = 'auto',
    progress: Progress | None = None,
) -> FittedFactors:
    """Fits the twelve forms of Ngoan et al. (2023) to stands whose biomass and volume were measured.

    Parameters
    ----------
    stands : Source
        Stands. Give one row for each stand or sample tree whose biomass and volume were measured.
    factor_field : str | None, default None
        Expansion factor (t/m³). The expansion factor is dry biomass divided by stem volume. If this is left empty,
        the column is found by its header.
    biomass : str | None, default None
        Above-ground biomass (t/ha). Instead of an expansion factor, you can give the biomass together with the
        volume. If this is left empty, the column is found by its header.
    age : str | None, default None
        Age. The age of the stand, in years. If this is left empty, the column is found by its header.
    dbh : str | None, default None
        Mean diameter. The mean diameter of the stand at 1.3 m. Use the quadratic mean diameter if possible. If this
        is left empty, the column is found by its header.
    height : str | None, default None
        Mean height. The mean total height of the trees in the stand. If this is left empty, the column is found by
        its header.
    volume : str | None, default None
        Volume (m³/ha). The stem volume over bark. Give the volume per hectare, not the volume of the whole stand.
        If this is left empty, the column is found by its header.
    dbh_unit : str, default 'auto'
        Unit of diameter. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. With "auto", the unit is read from the column header. If the header has no unit, the first
        unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area. One of
        auto, m, dm, cm, ft.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. If the plugin reads a column wrongly or is unsure, state the meaning of the column
        here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm;
        Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. Give a table with the columns table, line, column, was, now and reason. Each row changes one
        cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not
        changed.
    accept : str | None, default None
        Questions answered with “as given”. To keep your data as given, enter the short name shown in the question,
        such as one_plot. Separate several names with semicolons.
    ignore : str | None, default None
        Columns to ignore. List the headers of columns that the plugin must not detect and use, even if they look
        suitable. Separate the headers with semicolons.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.

    Returns
    -------
    FittedFactors
        `ranking` has a row for each form, the chosen one first. `write` saves the equation file, and `html()` gives the
        report. Give the result to `plantation_carbon` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import fit_expansion
    >>> import pandas as pd
    >>> stands = pd.DataFrame({
    ...     "dbh": [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16],
    ...     "bef": [1.72, 1.5, 1.41, 1.27, 1.22, 1.12, 1.09, 1.01, 0.99, 0.93, 0.92, 0.85],
    ... })  # synthetic
    >>> int(fit_expansion(stands).ranking["form"][0])
    1
    """

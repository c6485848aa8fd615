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
        Seed. The same seed gives the same result.
    clusters : int, default 90
        Number of clusters. Each has three plots.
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
        Plots. Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the
        coordinates.
    trees : Source
        Trees. A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.
    more_trees : Sequence[Source] | None, default None
        More trees. Further files or layers, such as other crews'. Each is read by its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). 500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.
    forest_type : str, default 'evergreen'
        Forest type. For plots that have no forest type in a column. One of evergreen, dipterocarp, bamboo, acacia,
        mangrove.
    equations : str, default 'auto'
        Equations. auto takes the recommended set of each forest type. The manual has a guide to choosing. One of
        auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family,
        huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon,
        dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003,
        chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Your own table of names and densities, or the Global Wood Density Database as
        published. Left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Fill missing heights from curves. A curve is fitted to the plot's own heights if there are 15, else to those
        of its eco-region or forest type.
    fill_density : bool, default True
        Fill wood density from names. From the species, genus or family; else the mean of the plot.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.
    plot_key : str | None, default None
        Further columns of the plot id. Headers, parted by semicolons, under which plot numbers restart, such as
        site or cluster; strip.
    plot_id : str | None, default None
        Plots: id. Each plot needs its own. Left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. In hectares, unless the header or area_unit says square metres. Left empty, the column is found
        by its header.
    forest_type_field : str | None, default None
        Plots: forest type. In English or Vietnamese, or an official status code such as TXG. Left empty, the column
        is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. A code or a name. It comes before the plot's location. Left empty, the column is found by
        its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is in no estimate. Left empty, the
        column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. 01, 1 and 1.0 are the same plot. Left empty, the column is found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    species : str | None, default None
        Trees: species. Scientific names, or local ones with name_table. Left empty, the column is found by its
        header.
    family : str | None, default None
        Trees: family. Without it, the family comes from the genus. Left empty, the column is found by its header.
    count : str | None, default None
        Trees: number of stems. For a tally, where a row stands for several stems. Left empty, the column is found
        by its header.
    tree_area : str | None, default None
        Trees: area searched. For nested plots, where each row has the area of its subplot. Left empty, the column
        is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out and counted. Left empty, the column is found by its header.
    age : str | None, default None
        Trees: age. In years, or a bamboo age class I, II or III. Left empty, the column is found by its header.
    subplot : str | None, default None
        Trees: subplot. It serves to check subplots. Left empty, the column is found by its header.
    tree_id : str | None, default None
        Trees: number. It serves to find visits and repeated rows. Left empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. What each row stands for. It needs no area. Left empty, the column is found by its
        header.
    dbh_second : str | None, default None
        Trees: second diameter reading. Across the first. The two are averaged. Left empty, the column is found by
        its header.
    dbh_fallback : str | None, default None
        Trees: diameter where that is empty. Such as the diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of further stems. Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more
        stem.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For round plots, in place of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give a row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. On one line, write it like 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. Every area given is then that of one subplot. Count the subplots without trees too.
    min_dbh : float | None, default None
        Smallest diameter measured (cm). Thinner trees are reported, and still counted.
    name_table : Source | None, default None
        Table of local names. Two columns: local name and scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Your own polygons, in place of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. A code or a name. Left empty, the column is found by its header.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few heights for a curve of its own still moves
        the pooled one up or down.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. For names that your table of names lacks. The list is model-
        made, and its rows are flagged.
    height_curve : str, default 'none'
        Published height curve. For trees that no fitted curve reaches. Each is from one site of the North Central
        Coast. One of none, dung2012-H-00, dung2012-H-01, dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. The form factor, or the equation of one site of the North Central Coast. One
        of form-factor, dung2012-V-00, dung2012-V-01, dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    carbon_fraction : float, default 0.47
        Carbon fraction. Of dry biomass; 0.47 after IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root
        equation for mangroves. 0 leaves roots out.
    equation_error : float | None, default None
        Least error of an equation (%). What all the trees of one equation share: 3 to 27%, by the number of sites
        behind it. Raise it here.
    site_error : float | None, default None
        Error between sites (%). The trees of one site err together. Left empty: 17 to 27%, by the equation. 0
        leaves it out.
    dbh_error : float, default 2.0
        Error of a diameter (%). The standard deviation of one measurement.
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
        Plots. Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the
        coordinates.
    trees : Source
        Trees. A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    findings : Findings | None, default None
        A record that the run fills as it goes. It shows how the tables were read even if the run stops.
    more_trees : Sequence[Source] | None, default None
        More trees. Further files or layers, such as other crews'. Each is read by its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). 500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.
    forest_type : str, default 'evergreen'
        Forest type. For plots that have no forest type in a column. One of evergreen, dipterocarp, bamboo, acacia,
        mangrove.
    equations : str, default 'auto'
        Equations. auto takes the recommended set of each forest type. The manual has a guide to choosing. One of
        auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family,
        huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon,
        dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003,
        chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Your own table of names and densities, or the Global Wood Density Database as
        published. Left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Fill missing heights from curves. A curve is fitted to the plot's own heights if there are 15, else to those
        of its eco-region or forest type.
    fill_density : bool, default True
        Fill wood density from names. From the species, genus or family; else the mean of the plot.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.
    plot_key : str | None, default None
        Further columns of the plot id. Headers, parted by semicolons, under which plot numbers restart, such as
        site or cluster; strip.
    plot_id : str | None, default None
        Plots: id. Each plot needs its own. Left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. In hectares, unless the header or area_unit says square metres. Left empty, the column is found
        by its header.
    forest_type_field : str | None, default None
        Plots: forest type. In English or Vietnamese, or an official status code such as TXG. Left empty, the column
        is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. A code or a name. It comes before the plot's location. Left empty, the column is found by
        its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is in no estimate. Left empty, the
        column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. 01, 1 and 1.0 are the same plot. Left empty, the column is found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    species : str | None, default None
        Trees: species. Scientific names, or local ones with name_table. Left empty, the column is found by its
        header.
    family : str | None, default None
        Trees: family. Without it, the family comes from the genus. Left empty, the column is found by its header.
    count : str | None, default None
        Trees: number of stems. For a tally, where a row stands for several stems. Left empty, the column is found
        by its header.
    tree_area : str | None, default None
        Trees: area searched. For nested plots, where each row has the area of its subplot. Left empty, the column
        is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out and counted. Left empty, the column is found by its header.
    age : str | None, default None
        Trees: age. In years, or a bamboo age class I, II or III. Left empty, the column is found by its header.
    subplot : str | None, default None
        Trees: subplot. It serves to check subplots. Left empty, the column is found by its header.
    tree_id : str | None, default None
        Trees: number. It serves to find visits and repeated rows. Left empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. What each row stands for. It needs no area. Left empty, the column is found by its
        header.
    dbh_second : str | None, default None
        Trees: second diameter reading. Across the first. The two are averaged. Left empty, the column is found by
        its header.
    dbh_fallback : str | None, default None
        Trees: diameter where that is empty. Such as the diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of further stems. Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more
        stem.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For round plots, in place of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give a row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. On one line, write it like 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. Every area given is then that of one subplot. Count the subplots without trees too.
    min_dbh : float | None, default None
        Smallest diameter measured (cm). Thinner trees are reported, and still counted.
    name_table : Source | None, default None
        Table of local names. Two columns: local name and scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Your own polygons, in place of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. A code or a name. Left empty, the column is found by its header.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few heights for a curve of its own still moves
        the pooled one up or down.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. For names that your table of names lacks. The list is model-
        made, and its rows are flagged.
    height_curve : str, default 'none'
        Published height curve. For trees that no fitted curve reaches. Each is from one site of the North Central
        Coast. One of none, dung2012-H-00, dung2012-H-01, dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. The form factor, or the equation of one site of the North Central Coast. One
        of form-factor, dung2012-V-00, dung2012-V-01, dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    carbon_fraction : float, default 0.47
        Carbon fraction. Of dry biomass; 0.47 after IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root
        equation for mangroves. 0 leaves roots out.
    equation_error : float | None, default None
        Least error of an equation (%). What all the trees of one equation share: 3 to 27%, by the number of sites
        behind it. Raise it here.
    site_error : float | None, default None
        Error between sites (%). The trees of one site err together. Left empty: 17 to 27%, by the equation. 0
        leaves it out.
    dbh_error : float, default 2.0
        Error of a diameter (%). The standard deviation of one measurement.
    parts : bool, default False
        Add volume, bole, branches and leaves. The parts have equations of their own, and don't add up to the
        biomass.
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
        Plots. Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the
        coordinates.
    trees : Source
        Trees. A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.
    class_start : float, default 5.0
        First class starts at (cm). Thinner trees get a class of their own.
    class_width : float, default 10.0
        Width of a class (cm). A limit belongs to the class above it.
    more_trees : Sequence[Source] | None, default None
        More trees. Further files or layers, such as other crews'. Each is read by its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). 500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.
    forest_type : str, default 'evergreen'
        Forest type. For plots that have no forest type in a column. One of evergreen, dipterocarp, bamboo, acacia,
        mangrove.
    equations : str, default 'auto'
        Equations. auto takes the recommended set of each forest type. The manual has a guide to choosing. One of
        auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family,
        huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon,
        dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003,
        chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Your own table of names and densities, or the Global Wood Density Database as
        published. Left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Fill missing heights from curves. A curve is fitted to the plot's own heights if there are 15, else to those
        of its eco-region or forest type.
    fill_density : bool, default True
        Fill wood density from names. From the species, genus or family; else the mean of the plot.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.
    plot_key : str | None, default None
        Further columns of the plot id. Headers, parted by semicolons, under which plot numbers restart, such as
        site or cluster; strip.
    plot_id : str | None, default None
        Plots: id. Each plot needs its own. Left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. In hectares, unless the header or area_unit says square metres. Left empty, the column is found
        by its header.
    forest_type_field : str | None, default None
        Plots: forest type. In English or Vietnamese, or an official status code such as TXG. Left empty, the column
        is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. A code or a name. It comes before the plot's location. Left empty, the column is found by
        its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is in no estimate. Left empty, the
        column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. 01, 1 and 1.0 are the same plot. Left empty, the column is found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    species : str | None, default None
        Trees: species. Scientific names, or local ones with name_table. Left empty, the column is found by its
        header.
    family : str | None, default None
        Trees: family. Without it, the family comes from the genus. Left empty, the column is found by its header.
    count : str | None, default None
        Trees: number of stems. For a tally, where a row stands for several stems. Left empty, the column is found
        by its header.
    tree_area : str | None, default None
        Trees: area searched. For nested plots, where each row has the area of its subplot. Left empty, the column
        is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out and counted. Left empty, the column is found by its header.
    age : str | None, default None
        Trees: age. In years, or a bamboo age class I, II or III. Left empty, the column is found by its header.
    subplot : str | None, default None
        Trees: subplot. It serves to check subplots. Left empty, the column is found by its header.
    tree_id : str | None, default None
        Trees: number. It serves to find visits and repeated rows. Left empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. What each row stands for. It needs no area. Left empty, the column is found by its
        header.
    dbh_second : str | None, default None
        Trees: second diameter reading. Across the first. The two are averaged. Left empty, the column is found by
        its header.
    dbh_fallback : str | None, default None
        Trees: diameter where that is empty. Such as the diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of further stems. Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more
        stem.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For round plots, in place of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give a row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. On one line, write it like 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. Every area given is then that of one subplot. Count the subplots without trees too.
    min_dbh : float | None, default None
        Smallest diameter measured (cm). Thinner trees are reported, and still counted.
    name_table : Source | None, default None
        Table of local names. Two columns: local name and scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Your own polygons, in place of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. A code or a name. Left empty, the column is found by its header.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few heights for a curve of its own still moves
        the pooled one up or down.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. For names that your table of names lacks. The list is model-
        made, and its rows are flagged.
    height_curve : str, default 'none'
        Published height curve. For trees that no fitted curve reaches. Each is from one site of the North Central
        Coast. One of none, dung2012-H-00, dung2012-H-01, dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. The form factor, or the equation of one site of the North Central Coast. One
        of form-factor, dung2012-V-00, dung2012-V-01, dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    carbon_fraction : float, default 0.47
        Carbon fraction. Of dry biomass; 0.47 after IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root
        equation for mangroves. 0 leaves roots out.
    equation_error : float | None, default None
        Least error of an equation (%). What all the trees of one equation share: 3 to 27%, by the number of sites
        behind it. Raise it here.
    site_error : float | None, default None
        Error between sites (%). The trees of one site err together. Left empty: 17 to 27%, by the equation. 0
        leaves it out.
    dbh_error : float, default 2.0
        Error of a diameter (%). The standard deviation of one measurement.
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
        Plots. Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the
        coordinates.
    trees : Source
        Trees. A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.
    sets : Sequence[str], default ('auto', 'huy2016-national', 'huy2014', 'chave2014', 'brown1997')
        Sets of equations. The others are compared with the first. One of auto, huy2016, huy2016-national,
        huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp,
        huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo,
        dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist,
        chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    more_trees : Sequence[Source] | None, default None
        More trees. Further files or layers, such as other crews'. Each is read by its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). 500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.
    forest_type : str, default 'evergreen'
        Forest type. For plots that have no forest type in a column. One of evergreen, dipterocarp, bamboo, acacia,
        mangrove.
    density_table : Source | None, default None
        Table of wood densities. Your own table of names and densities, or the Global Wood Density Database as
        published. Left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Fill missing heights from curves. A curve is fitted to the plot's own heights if there are 15, else to those
        of its eco-region or forest type.
    fill_density : bool, default True
        Fill wood density from names. From the species, genus or family; else the mean of the plot.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.
    plot_key : str | None, default None
        Further columns of the plot id. Headers, parted by semicolons, under which plot numbers restart, such as
        site or cluster; strip.
    plot_id : str | None, default None
        Plots: id. Each plot needs its own. Left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. In hectares, unless the header or area_unit says square metres. Left empty, the column is found
        by its header.
    forest_type_field : str | None, default None
        Plots: forest type. In English or Vietnamese, or an official status code such as TXG. Left empty, the column
        is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. A code or a name. It comes before the plot's location. Left empty, the column is found by
        its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is in no estimate. Left empty, the
        column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. 01, 1 and 1.0 are the same plot. Left empty, the column is found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    species : str | None, default None
        Trees: species. Scientific names, or local ones with name_table. Left empty, the column is found by its
        header.
    family : str | None, default None
        Trees: family. Without it, the family comes from the genus. Left empty, the column is found by its header.
    count : str | None, default None
        Trees: number of stems. For a tally, where a row stands for several stems. Left empty, the column is found
        by its header.
    tree_area : str | None, default None
        Trees: area searched. For nested plots, where each row has the area of its subplot. Left empty, the column
        is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out and counted. Left empty, the column is found by its header.
    age : str | None, default None
        Trees: age. In years, or a bamboo age class I, II or III. Left empty, the column is found by its header.
    subplot : str | None, default None
        Trees: subplot. It serves to check subplots. Left empty, the column is found by its header.
    tree_id : str | None, default None
        Trees: number. It serves to find visits and repeated rows. Left empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. What each row stands for. It needs no area. Left empty, the column is found by its
        header.
    dbh_second : str | None, default None
        Trees: second diameter reading. Across the first. The two are averaged. Left empty, the column is found by
        its header.
    dbh_fallback : str | None, default None
        Trees: diameter where that is empty. Such as the diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of further stems. Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more
        stem.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For round plots, in place of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give a row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. On one line, write it like 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. Every area given is then that of one subplot. Count the subplots without trees too.
    min_dbh : float | None, default None
        Smallest diameter measured (cm). Thinner trees are reported, and still counted.
    name_table : Source | None, default None
        Table of local names. Two columns: local name and scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Your own polygons, in place of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. A code or a name. Left empty, the column is found by its header.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few heights for a curve of its own still moves
        the pooled one up or down.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. For names that your table of names lacks. The list is model-
        made, and its rows are flagged.
    height_curve : str, default 'none'
        Published height curve. For trees that no fitted curve reaches. Each is from one site of the North Central
        Coast. One of none, dung2012-H-00, dung2012-H-01, dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. The form factor, or the equation of one site of the North Central Coast. One
        of form-factor, dung2012-V-00, dung2012-V-01, dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    carbon_fraction : float, default 0.47
        Carbon fraction. Of dry biomass; 0.47 after IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root
        equation for mangroves. 0 leaves roots out.
    equation_error : float | None, default None
        Least error of an equation (%). What all the trees of one equation share: 3 to 27%, by the number of sites
        behind it. Raise it here.
    site_error : float | None, default None
        Error between sites (%). The trees of one site err together. Left empty: 17 to 27%, by the equation. 0
        leaves it out.
    dbh_error : float, default 2.0
        Error of a diameter (%). The standard deviation of one measurement.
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
        Plots. Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the
        coordinates.
    trees : Source
        Trees. A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.
    more_trees : Sequence[Source] | None, default None
        More trees. Further files or layers, such as other crews'. Each is read by its own headers.
    plot_area : float | None, default None
        Area of each plot (ha). 500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.
    forest_type : str, default 'evergreen'
        Forest type. For plots that have no forest type in a column. One of evergreen, dipterocarp, bamboo, acacia,
        mangrove.
    equations : str, default 'auto'
        Equations. auto takes the recommended set of each forest type. The manual has a guide to choosing. One of
        auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family,
        huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon,
        dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003,
        chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Your own table of names and densities, or the Global Wood Density Database as
        published. Left empty, the table in the provider's settings is used.
    fill_density : bool, default True
        Fill wood density from names. From the species, genus or family; else the mean of the plot.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.
    plot_key : str | None, default None
        Further columns of the plot id. Headers, parted by semicolons, under which plot numbers restart, such as
        site or cluster; strip.
    plot_id : str | None, default None
        Plots: id. Each plot needs its own. Left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. In hectares, unless the header or area_unit says square metres. Left empty, the column is found
        by its header.
    forest_type_field : str | None, default None
        Plots: forest type. In English or Vietnamese, or an official status code such as TXG. Left empty, the column
        is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. A code or a name. It comes before the plot's location. Left empty, the column is found by
        its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is in no estimate. Left empty, the
        column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. 01, 1 and 1.0 are the same plot. Left empty, the column is found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    species : str | None, default None
        Trees: species. Scientific names, or local ones with name_table. Left empty, the column is found by its
        header.
    family : str | None, default None
        Trees: family. Without it, the family comes from the genus. Left empty, the column is found by its header.
    count : str | None, default None
        Trees: number of stems. For a tally, where a row stands for several stems. Left empty, the column is found
        by its header.
    tree_area : str | None, default None
        Trees: area searched. For nested plots, where each row has the area of its subplot. Left empty, the column
        is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out and counted. Left empty, the column is found by its header.
    age : str | None, default None
        Trees: age. In years, or a bamboo age class I, II or III. Left empty, the column is found by its header.
    subplot : str | None, default None
        Trees: subplot. It serves to check subplots. Left empty, the column is found by its header.
    tree_id : str | None, default None
        Trees: number. It serves to find visits and repeated rows. Left empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. What each row stands for. It needs no area. Left empty, the column is found by its
        header.
    dbh_second : str | None, default None
        Trees: second diameter reading. Across the first. The two are averaged. Left empty, the column is found by
        its header.
    dbh_fallback : str | None, default None
        Trees: diameter where that is empty. Such as the diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of further stems. Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more
        stem.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For round plots, in place of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give a row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. On one line, write it like 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. Every area given is then that of one subplot. Count the subplots without trees too.
    min_dbh : float | None, default None
        Smallest diameter measured (cm). Thinner trees are reported, and still counted.
    name_table : Source | None, default None
        Table of local names. Two columns: local name and scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Your own polygons, in place of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. A code or a name. Left empty, the column is found by its header.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few heights for a curve of its own still moves
        the pooled one up or down.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. For names that your table of names lacks. The list is model-
        made, and its rows are flagged.
    height_curve : str, default 'none'
        Published height curve. For trees that no fitted curve reaches. Each is from one site of the North Central
        Coast. One of none, dung2012-H-00, dung2012-H-01, dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. The form factor, or the equation of one site of the North Central Coast. One
        of form-factor, dung2012-V-00, dung2012-V-01, dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    carbon_fraction : float, default 0.47
        Carbon fraction. Of dry biomass; 0.47 after IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root
        equation for mangroves. 0 leaves roots out.
    equation_error : float | None, default None
        Least error of an equation (%). What all the trees of one equation share: 3 to 27%, by the number of sites
        behind it. Raise it here.
    site_error : float | None, default None
        Error between sites (%). The trees of one site err together. Left empty: 17 to 27%, by the equation. 0
        leaves it out.
    dbh_error : float, default 2.0
        Error of a diameter (%). The standard deviation of one measurement.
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
        Stands. Polygons, points or a table, with a row for each stand.
    age : str | None, default None
        Age. In years. Left empty, the column is found by its header.
    dbh : str | None, default None
        Mean diameter. Best the quadratic mean, at 1.3 m. Left empty, the column is found by its header.
    height : str | None, default None
        Mean height. Total height. Left empty, the column is found by its header.
    volume : str | None, default None
        Volume (m³/ha). Of the stems, over bark, per hectare and not for the whole stand. Left empty, the column is
        found by its header.
    stems : str | None, default None
        Stems per hectare. For stands without a volume. Left empty, the column is found by its header.
    model : str, default '12'
        Expansion factor. 1 to 12 are the acacia models of Ngoan et al. (2023). The named ones are for natural
        forest. One of 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, huy2014-evergreen, huy2014-deciduous, dung2012-bcef,
        dung2012-bef, own.
    factor : float | None, default None
        Own factor (t/m³). Biomass for each cubic metre, for the model "own".
    equation_file : Source | None, default None
        Your own equation file. Its BEF formulas take the model's place.
    mean_density : float | None, default None
        Mean wood density (g/cm³). For factors that need one, where the stand has none.
    wood_density : str | None, default None
        Wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    stand_ecoregion : str | None, default None
        Eco-region. A code or a name. It comes before the location. Left empty, the column is found by its header.
    stand_area : str | None, default None
        Area (ha). Polygons are measured, unless a column is chosen here. Left empty, the column is found by its
        header.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    volume_unit : str, default 'auto'
        Unit of volume. m3 is the volume of the whole stand. auto is per hectare, and asks where it seems not to be.
        One of auto, m3/ha, m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    carbon_fraction : float, default 0.47
        Carbon fraction. Of dry biomass; 0.47 after IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root
        equation for mangroves. 0 leaves roots out.
    volume_error : float, default 15.0
        Error of the volumes (%). The standard error that all the stands' volumes share. The default is assumed:
        give your own.
    site_error : float | None, default None
        Error between sites (%). How far the factor of one stand may lie from the published one. Left empty: 15%.
    confidence : float, default 95.0
        Confidence (%). Of the intervals.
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
        Plots with carbon. The output of Plot carbon.
    strata : Source | None, default None
        Strata. A forest map, or a table of strata and their areas.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    stratum_field : str | None, default None
        Strata: name. Such as the forest status. Left empty, the column is found by its header.
    cluster : str | None, default None
        Plots: cluster. Plots of one cluster are one sampling unit. Left empty, the column is found by its header.
    regions : Source | None, default None
        Regions. Any polygons to report by.
    region_field : str | None, default None
        Regions: name. Polygons of one name are one region. Left empty, the column is found by its header.
    bundled_regions : str, default 'auto'
        Or bundled regions. auto takes the eco-regions, unless other regions are given. 34 provinces are those since
        July 2025. One of auto, ecoregions, provinces-34, provinces-63, none.
    title : str | None, default None
        Title of the report. Such as the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    stratum_area : str | None, default None
        Strata: area (ha). Left empty, polygons are measured on the ellipsoid.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    total_area : float | None, default None
        Area of the whole (ha). Only where the strata are given as shares.
    stratum_region : str | None, default None
        Strata: region. A column that gives the regions, in place of polygons.
    plot_stratum : str | None, default None
        Plots: stratum. Left empty, a plot takes the stratum in which it lies.
    plot_region : str | None, default None
        Plots: region. For regions that come from a table. Left empty, a plot takes the region in which it lies.
    region_estimator : str, default 'auto'
        Estimator for regions. auto lets a region's own plots correct its figure. strata gives every region the
        means of the whole area, and an interval that is too narrow where regions differ. One of auto, strata.
    agb_field : str | None, default None
        Plots: biomass (t/ha). Only for plots that Plot carbon did not compute.
    by_ecoregion : bool, default False
        Cross the strata with the eco-regions. Each stratum then needs plots in each eco-region.
    confidence : float, default 95.0
        Confidence (%). Of the intervals.
    target : float, default 10.0
        Target precision (%). The report counts the plots that this half-width would need.
    interval : str, default 'analytic'
        Kind of interval. Some standards ask for Monte Carlo. The two differ little. One of analytic, monte-carlo.
    draws : int, default 10000
        Monte Carlo draws. More draws give steadier limits.
    seed : int, default 1
        Seed. The same seed gives the same result.
    plot_problems : Source | None, default None
        Problems of the plots. The table that Plot carbon wrote, to be listed in the report.
    answers : str | None, default None
        Questions and answers. Text for the report. The dock fills it in.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.

    Returns
    -------
    RegionalCarbon
        `numbers` has the headline figures, such as `CO2E_T`. `strata` and `regions` have a row for each. `html()` gives
        the report, and `write_workbook` saves its tables. Give the result to `land_emissions` as `stocks`.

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
        Plots with carbon. The output of Plot carbon.
    rasters : Sequence[Source]
        Rasters. One to five, such as canopy height and cover. The first gives the map its grid.
    forest : Source | None, default None
        Forest map. The ground to map. A column of strata weights the plots. Left empty: every cell with data.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    stock : str, default 'agb'
        Stock. What the map shows: above-ground biomass, roots, carbon or CO2e. One of agb, bgb, c, co2e.
    stratum_field : str | None, default None
        Strata: name. Such as the forest status. Left empty, the column is found by its header.
    cluster : str | None, default None
        Plots: cluster. Plots of one cluster are one sampling unit. Left empty, the column is found by its header.
    regions : Source | None, default None
        Regions. Any polygons to report by.
    region_field : str | None, default None
        Regions: name. Polygons of one name are one region. Left empty, the column is found by its header.
    bundled_regions : str, default 'auto'
        Or bundled regions. auto takes the eco-regions, unless other regions are given. 34 provinces are those since
        July 2025. One of auto, ecoregions, provinces-34, provinces-63, none.
    title : str | None, default None
        Title of the report. Such as the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    stratum_region : str | None, default None
        Strata: region. A column that gives the regions, in place of polygons.
    plot_stratum : str | None, default None
        Plots: stratum. Left empty, a plot takes the stratum in which it lies.
    agb_field : str | None, default None
        Plots: biomass (t/ha). Only for plots that Plot carbon did not compute.
    confidence : float, default 95.0
        Confidence (%). Of the intervals.
    target : float, default 10.0
        Target precision (%). The report counts the plots that this half-width would need.
    interval : str, default 'analytic'
        Kind of interval. Some standards ask for Monte Carlo. The two differ little. One of analytic, monte-carlo.
    draws : int, default 10000
        Monte Carlo draws. More draws give steadier limits.
    seed : int, default 1
        Seed. The same seed gives the same result.
    plot_problems : Source | None, default None
        Problems of the plots. The table that Plot carbon wrote, to be listed in the report.
    answers : str | None, default None
        Questions and answers. Text for the report. The dock fills it in.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_value : str | None, default None
        Visit to take. A value of that column, a year for a column of dates, or latest.
    plot_area : float | None, default None
        Plot area (ha). For points that carry none. The raster is averaged over a circle of this area.
    form : str, default 'best'
        Form. best takes the form that best predicts plots left out of the fit. One of best, linear, log, power.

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
    columns: str | Mapping[str, str | None] | None = None,
    corrections: Source | None = None,
    accept: str | None = None,
    ignore: str | None = None,
    codes: str | None = None,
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
        Plots. Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the
        coordinates.
    trees : Source
        Trees. Both visits, under each other or side by side; or the first visit alone.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    trees_later : Source | None, default None
        Trees at the second visit. Only where it has a table of its own.
    years : float | None, default None
        Years between the visits. Leave it empty if the trees or the plots have dates, years or a column of
        intervals.
    plot_area : float | None, default None
        Area of each plot (ha). 500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.
    forest_type : str, default 'evergreen'
        Forest type. For plots that have no forest type in a column. One of evergreen, dipterocarp, bamboo, acacia,
        mangrove.
    strata : Source | None, default None
        Strata. The forest map of the first visit, or a table of strata and their areas. Left empty, there is no
        total.
    regions : Source | None, default None
        Regions. Any polygons to report by.
    census : str | None, default None
        Column of visits. A year, a date or a number. Left empty, the column is found by its header.
    census_from : str | None, default None
        First visit. A value of the column of visits, or a year for a column of dates. Left empty: each plot's last
        two.
    census_to : str | None, default None
        Second visit. A value of the column of visits, or a year for a column of dates. Left empty: each plot's last
        two.
    dbh_later : str | None, default None
        Trees: diameter at the second visit. Where a row holds both visits, and the headers don't give their years.
        dbh is then the first. Left empty, the column is found by its header.
    years_field : str | None, default None
        Plots: years between the visits. Such as 5.2. Left empty, the column is found by its header.
    stratum_field : str | None, default None
        Strata: name. Such as the forest status. Left empty, the column is found by its header.
    cluster : str | None, default None
        Plots: cluster. Plots of one cluster are one sampling unit. Left empty, the column is found by its header.
    region_field : str | None, default None
        Regions: name. Polygons of one name are one region. Left empty, the column is found by its header.
    bundled_regions : str, default 'auto'
        Or bundled regions. auto takes the eco-regions, unless other regions are given. 34 provinces are those since
        July 2025. One of auto, ecoregions, provinces-34, provinces-63, none.
    title : str | None, default None
        Title of the report. Such as the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    stratum_area : str | None, default None
        Strata: area (ha). Left empty, polygons are measured on the ellipsoid.
    strata_unit : str, default 'auto'
        Strata: unit of area. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, ha, m2.
    total_area : float | None, default None
        Area of the whole (ha). Only where the strata are given as shares.
    stratum_region : str | None, default None
        Strata: region. A column that gives the regions, in place of polygons.
    plot_stratum : str | None, default None
        Plots: stratum. Left empty, a plot takes the stratum in which it lies.
    plot_region : str | None, default None
        Plots: region. For regions that come from a table. Left empty, a plot takes the region in which it lies.
    region_estimator : str, default 'auto'
        Estimator for regions. auto lets a region's own plots correct its figure. strata gives every region the
        means of the whole area, and an interval that is too narrow where regions differ. One of auto, strata.
    by_ecoregion : bool, default False
        Cross the strata with the eco-regions. Each stratum then needs plots in each eco-region.
    confidence : float, default 95.0
        Confidence (%). Of the intervals.
    answers : str | None, default None
        Questions and answers. Text for the report. The dock fills it in.
    more_trees : Sequence[Source] | None, default None
        More trees. Further files or layers, such as other crews'. Each is read by its own headers.
    equations : str, default 'auto'
        Equations. auto takes the recommended set of each forest type. The manual has a guide to choosing. One of
        auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family,
        huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon,
        dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003,
        chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    density_table : Source | None, default None
        Table of wood densities. Your own table of names and densities, or the Global Wood Density Database as
        published. Left empty, the table in the provider's settings is used.
    fill_height : bool, default True
        Fill missing heights from curves. A curve is fitted to the plot's own heights if there are 15, else to those
        of its eco-region or forest type.
    fill_density : bool, default True
        Fill wood density from names. From the species, genus or family; else the mean of the plot.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.
    plot_key : str | None, default None
        Further columns of the plot id. Headers, parted by semicolons, under which plot numbers restart, such as
        site or cluster; strip.
    plot_id : str | None, default None
        Plots: id. Each plot needs its own. Left empty, the column is found by its header.
    plot_area_field : str | None, default None
        Plots: area. In hectares, unless the header or area_unit says square metres. Left empty, the column is found
        by its header.
    forest_type_field : str | None, default None
        Plots: forest type. In English or Vietnamese, or an official status code such as TXG. Left empty, the column
        is found by its header.
    plot_ecoregion : str | None, default None
        Plots: eco-region. A code or a name. It comes before the plot's location. Left empty, the column is found by
        its header.
    plot_status : str | None, default None
        Plots: measured or not. A plot that was not measured has no result, and is in no estimate. Left empty, the
        column is found by its header.
    x_field : str | None, default None
        Plots: longitude or X. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    y_field : str | None, default None
        Plots: latitude or Y. Degrees, also with minutes and seconds, or metres with crs. Left empty, the column is
        found by its header.
    tree_plot_id : str | None, default None
        Trees: plot id. 01, 1 and 1.0 are the same plot. Left empty, the column is found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    species : str | None, default None
        Trees: species. Scientific names, or local ones with name_table. Left empty, the column is found by its
        header.
    family : str | None, default None
        Trees: family. Without it, the family comes from the genus. Left empty, the column is found by its header.
    count : str | None, default None
        Trees: number of stems. For a tally, where a row stands for several stems. Left empty, the column is found
        by its header.
    tree_area : str | None, default None
        Trees: area searched. For nested plots, where each row has the area of its subplot. Left empty, the column
        is found by its header.
    status : str | None, default None
        Trees: live or dead. Dead stems are left out and counted. Left empty, the column is found by its header.
    age : str | None, default None
        Trees: age. In years, or a bamboo age class I, II or III. Left empty, the column is found by its header.
    subplot : str | None, default None
        Trees: subplot. It serves to check subplots. Left empty, the column is found by its header.
    tree_id : str | None, default None
        Trees: number. It serves to find visits and repeated rows. Left empty, the column is found by its header.
    per_ha : str | None, default None
        Trees: trees per hectare. What each row stands for. It needs no area. Left empty, the column is found by its
        header.
    dbh_second : str | None, default None
        Trees: second diameter reading. Across the first. The two are averaged. Left empty, the column is found by
        its header.
    dbh_fallback : str | None, default None
        Trees: diameter where that is empty. Such as the diameter above the buttress.
    more_stems : str | None, default None
        Trees: columns of further stems. Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more
        stem.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    plot_radius : float | None, default None
        Radius of each plot (m). For round plots, in place of the area.
    nested : Sequence[tuple[float, float]] | None, default None
        Nested plots. Give a row for each diameter class, with its minimum diameter in cm and its sampled area in
        hectares. On one line, write it like 6,0.01,22,0.05.
    subplots : int | None, default None
        Subplots in each plot. Every area given is then that of one subplot. Count the subplots without trees too.
    min_dbh : float | None, default None
        Smallest diameter measured (cm). Thinner trees are reported, and still counted.
    name_table : Source | None, default None
        Table of local names. Two columns: local name and scientific name.
    ecoregions : Source | None, default None
        Eco-regions. Your own polygons, in place of the bundled map.
    ecoregion_field : str | None, default None
        Eco-regions: name. A code or a name. Left empty, the column is found by its header.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    plot_heights : bool, default True
        Adjust a pooled height curve to each plot. A plot with too few heights for a curve of its own still moves
        the pooled one up or down.
    common_names : bool, default True
        Use the list of common Vietnamese tree names. For names that your table of names lacks. The list is model-
        made, and its rows are flagged.
    height_curve : str, default 'none'
        Published height curve. For trees that no fitted curve reaches. Each is from one site of the North Central
        Coast. One of none, dung2012-H-00, dung2012-H-01, dung2012-H-02, dung2012-H-03.
    volume_equation : str, default 'form-factor'
        Stem volume of evergreen trees. The form factor, or the equation of one site of the North Central Coast. One
        of form-factor, dung2012-V-00, dung2012-V-01, dung2012-V-02, dung2012-V-03.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    carbon_fraction : float, default 0.47
        Carbon fraction. Of dry biomass; 0.47 after IPCC (2006).
    root_shoot : float | None, default None
        Root-to-shoot ratio. Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root
        equation for mangroves. 0 leaves roots out.
    equation_error : float | None, default None
        Least error of an equation (%). What all the trees of one equation share: 3 to 27%, by the number of sites
        behind it. Raise it here.
    site_error : float | None, default None
        Error between sites (%). The trees of one site err together. Left empty: 17 to 27%, by the equation. 0
        leaves it out.
    dbh_error : float, default 2.0
        Error of a diameter (%). The standard deviation of one measurement.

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
        Stocks of the classes. The strata that Regional carbon wrote, or a table with the columns class, c_tha (t
        C/ha) and c_se. Leave it empty only if each row of the activity data has its own emission factor.
    map_from : Source | None, default None
        Earlier map. Polygons with a class.
    map_to : Source | None, default None
        Later map. It may be the same layer, with another column.
    raster_from : Source | None, default None
        Or: earlier raster. Its values are classes. It gives the result its grid.
    raster_to : Source | None, default None
        And: later raster. Another grid is aligned by the nearest cell.
    years : float | None, default None
        Years between the maps. From 2015 to 2020 is 5.
    activity : Source | None, default None
        Or: table of activity data. The columns period, type (reference or monitoring), year_start, year_end, from,
        to, area_ha and area_se; or a matrix of the areas from each class to each other.
    standard : str, default 'none'
        Deduction for uncertainty. By FCPF, ART TREES or the CDM. It needs a reference period. One of none, fcpf,
        trees, cdm.
    regions : Source | None, default None
        Regions. Any polygons to report by.
    regrowth_years : float, default 20.0
        Years of regrowth. A gain of carbon is spread over these years; 20 after IPCC (2006). 0 counts it within its
        period.
    class_from : str | None, default None
        Earlier class. Such as the forest status. Left empty, the column is found by its header.
    class_to : str | None, default None
        Later class. Such as the forest status. Left empty, the column is found by its header.
    stock_class : str | None, default None
        Stocks: class. Its values are those of the maps. Left empty, the column is found by its header.
    stock_field : str | None, default None
        Stocks: carbon. In t C/ha, unless the header says CO2e or biomass. Left empty, the column is found by its
        header.
    stock_error : str | None, default None
        Stocks: error. A standard error, unless the header says % or CI 95. Left empty, the column is found by its
        header.
    region_field : str | None, default None
        Regions: name. Polygons of one name are one region. Left empty, the column is found by its header.
    bundled_regions : str, default 'none'
        Or bundled regions. 34 provinces are those since July 2025. One of none, ecoregions, provinces-34,
        provinces-63.
    sliver_width : float, default 10.0
        Width of a sliver (m). Changed pieces that are narrower are reported, and still counted.
    confidence : float, default 90.0
        Confidence (%). Of the intervals.
    draws : int, default 100000
        Monte Carlo draws. More draws give steadier limits.
    seed : int, default 1
        Seed. The same seed gives the same result.
    title : str | None, default None
        Title of the report. Such as the area and the year.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    area_unit : str, default 'auto'
        Unit of areas in columns. auto takes the unit in the header; without one, the second choice of this list.
        One of auto, ha, m2.
    crs : Crs, default None
        Coordinate system of X and Y. For coordinates in metres, such as VN-2000, in columns or in a layer that has
        no CRS.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    codes : str | None, default None
        Meanings of your codes. Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before
        the built-in words, and * is every other status.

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
        Equations. The set to start from. One of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family,
        huy2014, huy2014-national, huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus,
        huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age,
        ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003, chave2005-moist, chave2005-dry, chave2014,
        basuki2009, basuki2009-genus, komiyama2005, huy2014-evergreen, huy2014-deciduous, dung2012-bcef,
        dung2012-bef.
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
        Felled trees. A row for each tree that was felled at your site, with its diameter and its oven-dry above-
        ground mass. Add its height, and its wood density or species, if you have them.
    inventory : Source | None, default None
        Inventory that the equation will be used on. The tree list of your plots, or the trees that Plot carbon
        wrote. It tells which sizes of tree hold the biomass. For nested plots, give the trees that Plot carbon
        wrote.
    equations : str, default 'auto'
        Equations. The equation set to calibrate. With auto, it is the recommended set of the forest type. One of
        auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national, huy2014-family,
        huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012, dung2012-taxon,
        dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997, ipcc2003,
        chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    forest_type : str, default 'auto'
        Forest type. With auto, the forest type is taken from the species. If they do not tell, it is evergreen
        forest. One of auto, evergreen, dipterocarp, bamboo, acacia, mangrove.
    ecoregion : str | None, default None
        Eco-region. Write NW, NE, RRD, NCC, SCC, CH, SE or MRD, as in the field “ecoregion” of Plot carbon, or the
        name of the eco-region. If it is empty, a column of the trees is used, or else the national coefficients.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    response : str | None, default None
        Weighed mass or volume. Dry mass in kg, or volume in m³. Left empty, the column is found by its header.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    species : str | None, default None
        Trees: species. It gives a wood density to trees without one. Left empty, the column is found by its header.
    density_table : Source | None, default None
        Table of wood densities. Your own table of names and densities, or the Global Wood Density Database as
        published. Left empty, the table in the provider's settings is used.
    form_factor : float, default 0.5
        Form factor. Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is
        proportional to it.
    title : str | None, default None
        Title of the report. Such as the area and the year.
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
        Felled trees. A row for each tree that was measured and weighed.
    form : str, default 'best'
        Form. best ranks all that the columns allow. Those named log are fitted on logarithms. d: a * D^b; d2h: a *
        ((D/100)^2 * H)^b; dh: a * D^b * H^c; dw: a * D^b * WD; dwc: a * D^b * WD^c; d2w: a * (D^2 * WD)^b; d2hw: a
        * ((D/100)^2 * H * WD * 1000)^b; dhw: a * D^b * H^c * WD^d; poly2: a + b * D + c * D^2; poly3: a + b * D + c
        * D^2 + d * D^3. One of best, d, d2h, dh, dw, dwc, d2w, d2hw, dhw, poly2, poly3, log-d, log-dh, log-d2h,
        log-dw.
    random : str, default 'auto'
        Random effect. The coefficients that differ between groups. auto is a if there are groups. One of auto,
        none, a, b, ab.
    splits : int, default 200
        Random splits. For the cross-validation; 0 skips it.
    test_share : float, default 20.0
        Trees tested in each split (%). The rest are fitted.
    seed : int, default 1
        Seed. The same seed gives the same result.
    name : str | None, default None
        Name of the equation. It appears in the results that use it.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    response : str | None, default None
        Weighed mass or volume. Dry mass in kg, or volume in m³. Left empty, the column is found by its header.
    group : str | None, default None
        Group. Such as the site, the eco-region or the family.
    quantity : str, default 'auto'
        What was weighed. auto goes by the header, else it is AGB. BGB is the roots, V the stem volume. One of auto,
        AGB, BGB, BOLE, BRANCH, LEAF, V.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    by_density_class : bool, default False
        Group by class of wood density. Up to 0.40, up to 0.60, and above.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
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
        Felled trees. A row for each tree that was measured and weighed.
    sets : Sequence[str], default ('auto', 'huy2016-national', 'huy2014', 'chave2014', 'brown1997')
        Sets of equations. Each tree takes the equation that Plot carbon would give it, without filled values. One
        of auto, huy2016, huy2016-national, huy2016-wdclass, huy2016-family, huy2014, huy2014-national,
        huy2014-family, huy2016-dipterocarp, huy2016-dipterocarp-genus, huy2016-dipterocarp-genus-all, dung2012,
        dung2012-taxon, dung2012-bamboo, dung2012-bamboo-age, ngoan2023-acacia, hung2012, hung2012-wd, brown1997,
        ipcc2003, chave2005-moist, chave2005-dry, chave2014, basuki2009, basuki2009-genus, komiyama2005.
    equation_file : Source | None, default None
        Your own equation file. A CSV file or workbook in the format of the bundled equations.
    equation_set : str | None, default None
        Set in that file. Needed only if the file has several sets.
    forest_type : str, default 'evergreen'
        Forest type. It decides the equations of the set auto. One of evergreen, dipterocarp, bamboo, acacia,
        mangrove.
    class_width : float, default 10.0
        Width of a class (cm). A limit belongs to the class above it.
    progress : Progress | None, default None
        A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run.
    response : str | None, default None
        Weighed mass or volume. Dry mass in kg, or volume in m³. Left empty, the column is found by its header.
    group : str | None, default None
        Group. Such as the site, the eco-region or the family.
    quantity : str, default 'auto'
        What was weighed. auto goes by the header, else it is AGB. BGB is the roots, V the stem volume. One of auto,
        AGB, BGB, BOLE, BRANCH, LEAF, V.
    dbh : str | None, default None
        Trees: diameter or girth. At 1.3 m above the ground. Left empty, the column is found by its header.
    height : str | None, default None
        Trees: total height. Empty or 0 is not measured. Left empty, the column is found by its header.
    wood_density : str | None, default None
        Trees: wood density. Oven-dry mass over fresh volume. Left empty, the column is found by its header.
    by_density_class : bool, default False
        Group by class of wood density. Up to 0.40, up to 0.60, and above.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    density_unit : str, default 'auto'
        Unit of wood density. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, g/cm3, kg/m3.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
    language : str, default 'auto'
        The language of the messages and reports: auto, en, vi.
    tree_ecoregion : str | None, default None
        Trees: eco-region. Without it, the national coefficients are tested. Left empty, the column is found by its
        header.
    species : str | None, default None
        Trees: species. For equations by species or genus. Left empty, the column is found by its header.
    family : str | None, default None
        Trees: family. Without it, the family comes from the genus. Left empty, the column is found by its header.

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
        Stands. A row for each stand or sample tree whose biomass and volume were measured.
    factor_field : str | None, default None
        Expansion factor (t/m³). Dry biomass over stem volume. Left empty, the column is found by its header.
    biomass : str | None, default None
        Above-ground biomass (t/ha). With the volume, in place of the factor. Left empty, the column is found by its
        header.
    age : str | None, default None
        Age. In years. Left empty, the column is found by its header.
    dbh : str | None, default None
        Mean diameter. Best the quadratic mean, at 1.3 m. Left empty, the column is found by its header.
    height : str | None, default None
        Mean height. Total height. Left empty, the column is found by its header.
    volume : str | None, default None
        Volume (m³/ha). Of the stems, over bark, per hectare and not for the whole stand. Left empty, the column is
        found by its header.
    dbh_unit : str, default 'auto'
        Unit of diameter. auto takes the unit in the header; without one, the second choice of this list. One of
        auto, cm, mm, m, girth_cm, girth_mm, girth_m, inch.
    height_unit : str, default 'auto'
        Unit of height. auto takes the unit in the header; without one, the second choice of this list. One of auto,
        m, dm, cm, ft.
    columns : str | Mapping[str, str | None] | None, default None
        Meanings of columns. Say here what a column is, where the plugin is wrong or unsure. Write the header, an
        equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column
        with an empty role is not used. The manual lists the roles.
    corrections : Source | None, default None
        Corrections. A table with the columns table, line, column, was, now and reason. Each row changes one cell
        for this run, or leaves a row out if its column is empty. Your own files are not changed.
    accept : str | None, default None
        Questions answered with “as given”. The short names that the questions give, parted by semicolons, such as
        one_plot.
    ignore : str | None, default None
        Columns to ignore. Headers, parted by semicolons, that must not be found and used although they look right.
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

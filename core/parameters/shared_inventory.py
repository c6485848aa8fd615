"""The inputs that every algorithm on plots and trees shares. Each is the option of its name in `core/options.py`."""

from __future__ import annotations

from ..equations.set_names import COMPARED, sets_offered_for
from ..vocabulary import options
from ..vocabulary.language import tr
from . import spec as p


def inventory(equations: p.Parameter | None = None) -> list[p.Parameter]:
    """In the order of the form: what most users set, then the rest under "advanced"."""
    usual = [
        p.table(
            "PLOTS",
            tr("Plots"),
            tr(
                "Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the coordinates."
            ),
            optional=True,
        ),
        p.table(
            "TREES", tr("Trees"), tr("A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.")
        ),
        p.number(
            "PLOT_AREA",
            tr("Area of each plot (ha)"),
            tr("500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas."),
        ),
        p.choice(
            "FOREST_TYPE",
            tr("Forest type"),
            options.FOREST_TYPES,
            tr("For plots that have no forest type in a column."),
        ),
        equations
        or p.choice(
            "EQUATIONS",
            tr("Equations"),
            sets_offered_for("trees"),
            tr("auto takes the recommended set of each forest type. The manual has a guide to choosing."),
        ),
        density_table(),
    ]
    fills = [
        p.switch(
            "FILL_HEIGHT",
            tr("Fill missing heights from curves"),
            tr(
                "A curve is fitted to the plot's own heights if there are 15, else to those of its eco-region or forest type."
            ),
            True,
        ),
        p.switch(
            "FILL_DENSITY",
            tr("Fill wood density from names"),
            tr("From the species, genus or family; else the mean of the plot."),
            True,
        ),
    ]
    further = p.tables(
        "MORE_TREES",
        tr("More trees"),
        tr("Further files or layers, such as other crews'. Each is read by its own headers."),
    )
    rare = [*answers("TREES"), _plot_key(), *_plot_columns(), *_tree_columns(), *_design(), *_methods()]
    return [*usual[:2], further, *usual[2:], *p.advanced(*fills, *rare, *pools(), *_errors())]


def answers(visits_of: str | None = None, codes: bool = True) -> list[p.Parameter]:
    """What answers a run's questions. `visits_of` is the table whose columns the form offers as CENSUS."""
    found = [
        p.mapping(
            "COLUMNS",
            tr("Meanings of columns"),
            tr(
                "Say here what a column is, where the plugin is wrong or unsure. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles."
            ),
        ),
        p.table(
            "CORRECTIONS",
            tr("Corrections"),
            tr(
                "A table with the columns table, line, column, was, now and reason. Each row changes one cell for this run, or leaves a row out if its column is empty. Your own files are not changed."
            ),
            optional=True,
        ),
        p.text(
            "ACCEPT",
            tr("Questions answered with “as given”"),
            tr("The short names that the questions give, parted by semicolons, such as one_plot."),
        ),
        p.text(
            "IGNORE",
            tr("Columns to ignore"),
            tr("Headers, parted by semicolons, that must not be found and used although they look right."),
        ),
    ]
    if codes:
        about = tr(
            "Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before the built-in words, and * is every other status."
        )
        found.append(p.text("CODES", tr("Meanings of your codes"), about))
    if visits_of:
        found += columns_of(visits_of, ("CENSUS", tr("Column of visits"), tr("A year, a date or a number.")))
        about = tr("A value of that column, a year for a column of dates, or latest.")
        found.append(p.text("CENSUS_VALUE", tr("Visit to take"), about))
    return found


def _plot_key() -> p.Parameter:
    about = tr("Headers, parted by semicolons, under which plot numbers restart, such as site or cluster; strip.")
    return p.text("PLOT_KEY", tr("Further columns of the plot id"), about)


def density_table() -> p.Parameter:
    about = tr(
        "Your own table of names and densities, or the Global Wood Density Database as published. Left empty, the table in the provider's settings is used."
    )
    return p.table("DENSITY_TABLE", tr("Table of wood densities"), about, optional=True)


def columns_of(table: str, *columns: tuple[str, str, str]) -> list[p.Parameter]:
    """Each is a name, a label and its help."""
    found = tr("Left empty, the column is found by its header.")
    return [p.column(name, label, table, f"{about} {found}") for name, label, about in columns]


def _plot_columns() -> list[p.Parameter]:
    return columns_of(
        "PLOTS",
        ("PLOT_ID", tr("Plots: id"), tr("Each plot needs its own.")),
        (
            "PLOT_AREA_FIELD",
            tr("Plots: area"),
            tr("In hectares, unless the header or AREA_UNIT says square metres."),
        ),
        (
            "FOREST_TYPE_FIELD",
            tr("Plots: forest type"),
            tr("In English or Vietnamese, or an official status code such as TXG."),
        ),
        ("PLOT_ECOREGION", tr("Plots: eco-region"), tr("A code or a name. It comes before the plot's location.")),
        (
            "PLOT_STATUS",
            tr("Plots: measured or not"),
            tr("A plot that was not measured has no result, and is in no estimate."),
        ),
        ("X_FIELD", tr("Plots: longitude or X"), tr("Degrees, also with minutes and seconds, or metres with CRS.")),
        ("Y_FIELD", tr("Plots: latitude or Y"), tr("Degrees, also with minutes and seconds, or metres with CRS.")),
    )


def _tree_columns() -> list[p.Parameter]:
    by_header = columns_of(
        "TREES",
        ("TREE_PLOT_ID", tr("Trees: plot id"), tr("01, 1 and 1.0 are the same plot.")),
        ("DBH", tr("Trees: diameter or girth"), tr("At 1.3 m above the ground.")),
        ("HEIGHT", tr("Trees: total height"), tr("Empty or 0 is not measured.")),
        ("WOOD_DENSITY", tr("Trees: wood density"), tr("Oven-dry mass over fresh volume.")),
        ("SPECIES", tr("Trees: species"), tr("Scientific names, or local ones with NAME_TABLE.")),
        ("FAMILY", tr("Trees: family"), tr("Without it, the family comes from the genus.")),
        ("COUNT", tr("Trees: number of stems"), tr("For a tally, where a row stands for several stems.")),
        (
            "TREE_AREA",
            tr("Trees: area searched"),
            tr("For nested plots, where each row has the area of its subplot."),
        ),
        ("STATUS", tr("Trees: live or dead"), tr("Dead stems are left out and counted.")),
        ("AGE", tr("Trees: age"), tr("In years, or a bamboo age class I, II or III.")),
        ("SUBPLOT", tr("Trees: subplot"), tr("It serves to check SUBPLOTS.")),
        ("TREE_ID", tr("Trees: number"), tr("It serves to find visits and repeated rows.")),
        ("PER_HA", tr("Trees: trees per hectare"), tr("What each row stands for. It needs no area.")),
        ("DBH_SECOND", tr("Trees: second diameter reading"), tr("Across the first. The two are averaged.")),
    )
    return [
        *by_header,
        p.column(
            "DBH_FALLBACK",
            tr("Trees: diameter where that is empty"),
            "TREES",
            tr("Such as the diameter above the buttress."),
        ),
        p.text(
            "MORE_STEMS",
            tr("Trees: columns of further stems"),
            tr("Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more stem."),
        ),
    ]


def units(*names: str) -> list[p.Parameter]:
    labels = {
        "DBH_UNIT": tr("Unit of diameter"),
        "HEIGHT_UNIT": tr("Unit of height"),
        "DENSITY_UNIT": tr("Unit of wood density"),
        "AREA_UNIT": tr("Unit of areas in columns"),
    }
    about = tr("auto takes the unit in the header; without one, the second choice of this list.")
    return [p.choice(name, labels[name], options.UNIT_CHOICES[name.lower()], about) for name in names or labels]


def coordinate_system() -> p.Parameter:
    return p.crs(
        "CRS",
        tr("Coordinate system of X and Y"),
        tr("For coordinates in metres, such as VN-2000, in columns or in a layer that has no CRS."),
    )


def _design() -> list[p.Parameter]:
    return [
        *units(),
        coordinate_system(),
        p.number("PLOT_RADIUS", tr("Radius of each plot (m)"), tr("For round plots, in place of the area.")),
        p.number_table(
            "NESTED",
            tr("Nested plots"),
            [tr("From diameter (cm)"), tr("Area (ha)")],
            tr(
                "Give a row for each diameter class, with its minimum diameter in cm and its sampled area in hectares. On one line, write it like 6,0.01,22,0.05."
            ),
        ),
        p.number(
            "SUBPLOTS",
            tr("Subplots in each plot"),
            tr("Every area given is then that of one subplot. Count the subplots without trees too."),
            whole=True,
        ),
        p.number(
            "MIN_DBH", tr("Smallest diameter measured (cm)"), tr("Thinner trees are reported, and still counted.")
        ),
        p.table(
            "NAME_TABLE", tr("Table of local names"), tr("Two columns: local name and scientific name."), optional=True
        ),
        p.table(
            "ECOREGIONS",
            tr("Eco-regions"),
            tr("Your own polygons, in place of the bundled map."),
            optional=True,
            kind=p.POLYGONS,
        ),
        *columns_of("ECOREGIONS", ("ECOREGION_FIELD", tr("Eco-regions: name"), tr("A code or a name."))),
    ]


def equation_file() -> list[p.Parameter]:
    return [
        p.file(
            "EQUATION_FILE",
            tr("Your own equation file"),
            tr("A CSV file or workbook in the format of the bundled equations."),
        ),
        p.text("EQUATION_SET", tr("Set in that file"), tr("Needed only if the file has several sets.")),
    ]


def form_factor() -> p.Parameter:
    return p.number(
        "FORM_FACTOR",
        tr("Form factor"),
        tr(
            "Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is proportional to it."
        ),
        options.FORM_FACTOR,
    )


def _methods() -> list[p.Parameter]:
    return [
        *equation_file(),
        p.switch(
            "PLOT_HEIGHTS",
            tr("Adjust a pooled height curve to each plot"),
            tr("A plot with too few heights for a curve of its own still moves the pooled one up or down."),
            True,
        ),
        p.switch(
            "COMMON_NAMES",
            tr("Use the list of common Vietnamese tree names"),
            tr("For names that your table of names lacks. The list is model-made, and its rows are flagged."),
            True,
        ),
        p.choice(
            "HEIGHT_CURVE",
            tr("Published height curve"),
            options.HEIGHT_CURVES,
            tr("For trees that no fitted curve reaches. Each is from one site of the North Central Coast."),
        ),
        p.choice(
            "VOLUME_EQUATION",
            tr("Stem volume of evergreen trees"),
            options.VOLUME_EQUATIONS,
            tr("The form factor, or the equation of one site of the North Central Coast."),
        ),
        form_factor(),
    ]


def pools() -> list[p.Parameter]:
    return [
        p.number(
            "CARBON_FRACTION",
            tr("Carbon fraction"),
            tr("Of dry biomass; 0.47 after IPCC (2006)."),
            options.CARBON_FRACTION,
        ),
        p.number(
            "ROOT_SHOOT",
            tr("Root-to-shoot ratio"),
            tr(
                "Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root equation for mangroves. 0 leaves roots out."
            ),
        ),
    ]


def _errors() -> list[p.Parameter]:
    return [
        p.number(
            "EQUATION_ERROR",
            tr("Least error of an equation (%)"),
            tr("What all the trees of one equation share: 3 to 27%, by the number of sites behind it. Raise it here."),
        ),
        p.number(
            "SITE_ERROR",
            tr("Error between sites (%)"),
            tr("The trees of one site err together. Left empty: 17 to 27%, by the equation. 0 leaves it out."),
        ),
        p.number(
            "DBH_ERROR",
            tr("Error of a diameter (%)"),
            tr("The standard deviation of one measurement."),
            options.DBH_ERROR_PCT,
        ),
    ]


def sets_to_compare(about: str) -> p.Parameter:
    return p.choice("SETS", tr("Sets of equations"), sets_offered_for("trees"), about, list(COMPARED))


def stand_columns() -> list[p.Parameter]:
    return columns_of(
        "STANDS",
        ("AGE", tr("Age"), tr("In years.")),
        ("DBH", tr("Mean diameter"), tr("Best the quadratic mean, at 1.3 m.")),
        ("HEIGHT", tr("Mean height"), tr("Total height.")),
        ("VOLUME", tr("Volume (m³/ha)"), tr("Of the stems, over bark, per hectare and not for the whole stand.")),
    )

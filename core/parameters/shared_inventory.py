"""The inputs that every algorithm on plots and trees shares. Each is the option of its name in `core/options.py`."""

from __future__ import annotations

from ..equations.set_names import COMPARED, sets_offered_for
from ..vocabulary import options
from ..vocabulary.language import tr
from . import spec as p

# COLUMNS replaces these. The dialogs keep the diameter, the height, the trees' plot id and the census, which a newcomer
# most often has to choose, and the units that apply to several columns at once.
_FOR_SCRIPTS = (
    *("IGNORE", "PLOT_KEY", "PLOT_ID", "PLOT_AREA_FIELD", "FOREST_TYPE_FIELD", "PLOT_ECOREGION", "PLOT_STATUS"),
    *("X_FIELD", "Y_FIELD", "WOOD_DENSITY", "SPECIES", "FAMILY", "COUNT", "TREE_AREA", "STATUS", "AGE", "SUBPLOT"),
    *(
        "TREE_ID",
        "PER_HA",
        "DBH_SECOND",
        "DBH_FALLBACK",
        "MORE_STEMS",
        "HEIGHT_UNIT",
        "DENSITY_UNIT",
        "ECOREGION_FIELD",
    ),
)


def inventory(equations: p.Parameter | None = None) -> list[p.Parameter]:
    """In the order of the form: what most users set, then the rest under "advanced"."""
    usual = [
        p.table(
            "PLOTS",
            tr("Plots"),
            tr(
                "Give points, polygons or a table with coordinates. Leave this empty if the tree table "
                "contains the coordinates."
            ),
            optional=True,
        ),
        p.table(
            "TREES",
            tr("Trees"),
            tr(
                "Give one row for each tree. You can use a layer, or a CSV, TXT, XLSX, XLS or ODS file "
                "without converting it."
            ),
        ),
        p.number(
            "PLOT_AREA",
            tr("Area of each plot (ha)"),
            tr(
                "For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or from "
                "the plot polygons."
            ),
        ),
        p.choice(
            "FOREST_TYPE",
            tr("Forest type"),
            options.FOREST_TYPES,
            tr("This type is used for plots that have no forest type in a column."),
        ),
        equations
        or p.choice(
            "EQUATIONS",
            tr("Equations"),
            sets_offered_for("trees"),
            tr(
                'With "auto", the recommended set of allometric equations is used for each forest type. The '
                "manual explains how to choose a set."
            ),
        ),
        density_table(),
    ]
    fills = [
        p.switch(
            "FILL_HEIGHT",
            tr("Estimate missing heights from curves"),
            tr(
                "If a plot has at least 15 measured heights, a height curve is fitted to them. Otherwise, "
                "the curve is fitted to the heights of the plot's eco-region or forest type."
            ),
            True,
        ),
        p.switch(
            "FILL_DENSITY",
            tr("Estimate wood density from tree names"),
            tr(
                "A missing wood density is looked up by species, genus or family. If none is found, the mean "
                "of the plot is used."
            ),
            True,
        ),
    ]
    further = p.tables(
        "MORE_TREES",
        tr("More trees"),
        tr(
            "Add more files or layers of trees, such as those of other field crews. Each one is read using "
            "its own headers."
        ),
    )
    rare = [*answers("TREES"), _plot_key(), *_plot_columns(), *_tree_columns(), *_design(), *_methods()]
    return [*usual[:2], further, *usual[2:], *p.hiding(_FOR_SCRIPTS, p.advanced(*fills, *rare, *pools(), *_errors()))]


def answers(visits_of: str | None = None, codes: bool = True) -> list[p.Parameter]:
    """What answers a run's questions. `visits_of` is the table whose columns the form offers as CENSUS."""
    found = [
        p.mapping(
            "COLUMNS",
            tr("Meanings of columns"),
            tr(
                "If the plugin reads a column wrongly or is unsure, state the meaning of the column here. "
                "Write the header, an equals sign, the role and, after a colon, the unit, such as "
                "CAP=dbh:girth_cm; Parcela=plot; old_d=. A column with an empty role is not used. The manual "
                "lists the roles."
            ),
        ),
        p.table(
            "CORRECTIONS",
            tr("Corrections"),
            tr(
                "Give a table with the columns table, line, column, was, now and reason. Each row changes "
                'one cell of your data for this run. If "column" is empty, the whole line is left out. Your '
                "own files are not changed."
            ),
            optional=True,
        ),
        p.text(
            "ACCEPT",
            tr("Questions answered with “as given”"),
            tr(
                "To keep your data as given, enter the short name shown in the question, such as one_plot. "
                "Separate several names with semicolons."
            ),
        ),
        p.text(
            "IGNORE",
            tr("Columns to ignore"),
            tr(
                "List the headers of columns that the plugin must not detect and use, even if they look "
                "suitable. Separate the headers with semicolons."
            ),
        ),
    ]
    if codes:
        about = tr(
            "Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-forest; "
            "3=not-visited. Your codes take priority over the built-in words. The sign * means every other "
            "status."
        )
        found.append(p.text("CODES", tr("Meanings of your codes"), about))
    if visits_of:
        found += columns_of(
            visits_of,
            ("CENSUS", tr("Census column"), tr("The column identifies each census by a year, a date or a number.")),
        )
        about = tr('Enter a value from the census column, a year if that column contains dates, or "latest".')
        found.append(p.text("CENSUS_VALUE", tr("Census to use"), about))
    return found


def _plot_key() -> p.Parameter:
    about = tr(
        "If plot numbers restart for each value of some columns, list their headers, separated by "
        'semicolons. Examples are "site" and "cluster; strip".'
    )
    return p.text("PLOT_KEY", tr("Additional columns of the plot id"), about)


def density_table() -> p.Parameter:
    about = tr(
        "Give your own table of tree names and wood densities, or the Global Wood Density Database as "
        "published. If this is left empty, the table in the provider's settings is used."
    )
    return p.table("DENSITY_TABLE", tr("Table of wood densities"), about, optional=True)


def columns_of(table: str, *columns: tuple[str, str, str]) -> list[p.Parameter]:
    """Each is a name, a label and its help."""
    found = tr("If this is left empty, the column is found by its header.")
    return [p.column(name, label, table, f"{about} {found}") for name, label, about in columns]


def _plot_columns() -> list[p.Parameter]:
    return columns_of(
        "PLOTS",
        ("PLOT_ID", tr("Plots: id"), tr("Each plot needs a unique id.")),
        (
            "PLOT_AREA_FIELD",
            tr("Plots: area"),
            tr("The areas are read as hectares, unless the header or AREA_UNIT says square metres."),
        ),
        (
            "FOREST_TYPE_FIELD",
            tr("Plots: forest type"),
            tr(
                "The forest type can be written in English or Vietnamese, or as an official forest status "
                "code such as TXG."
            ),
        ),
        (
            "PLOT_ECOREGION",
            tr("Plots: eco-region"),
            tr("The values are eco-region codes or names. They take priority over the plot's location."),
        ),
        (
            "PLOT_STATUS",
            tr("Plots: measured or not"),
            tr("A plot that was not measured has no result, and is not used in any estimate."),
        ),
        (
            "X_FIELD",
            tr("Plots: longitude or X"),
            tr("The values are degrees (decimal, or with minutes and seconds) or metres. For metres, also give CRS."),
        ),
        (
            "Y_FIELD",
            tr("Plots: latitude or Y"),
            tr("The values are degrees (decimal, or with minutes and seconds) or metres. For metres, also give CRS."),
        ),
    )


def _tree_columns() -> list[p.Parameter]:
    by_header = columns_of(
        "TREES",
        ("TREE_PLOT_ID", tr("Trees: plot id"), tr("The ids 01, 1 and 1.0 are read as the same plot.")),
        ("DBH", tr("Trees: diameter or girth"), tr("The stem is measured at 1.3 m above the ground.")),
        ("HEIGHT", tr("Trees: total height"), tr("An empty cell or 0 means that the height was not measured.")),
        ("WOOD_DENSITY", tr("Trees: wood density"), tr("Wood density is oven-dry mass divided by fresh volume.")),
        (
            "SPECIES",
            tr("Trees: species"),
            tr("The values are scientific names. For local names, also give NAME_TABLE."),
        ),
        ("FAMILY", tr("Trees: family"), tr("Without a family column, the family is looked up from the genus.")),
        ("COUNT", tr("Trees: number of stems"), tr("Use this for a tally, in which one row represents several stems.")),
        (
            "TREE_AREA",
            tr("Trees: sampled area"),
            tr("Use this for nested plots, if each row gives the area of the subplot in which the tree was sampled."),
        ),
        (
            "STATUS",
            tr("Trees: live or dead"),
            tr("Dead stems are left out of the stocks, but their number is reported."),
        ),
        ("AGE", tr("Trees: age"), tr("The age is in years, or is a bamboo age class (I, II or III).")),
        ("SUBPLOT", tr("Trees: subplot"), tr("This column is used to check SUBPLOTS.")),
        ("TREE_ID", tr("Trees: number"), tr("The tree number is used to detect repeated censuses and duplicate rows.")),
        (
            "PER_HA",
            tr("Trees: trees per hectare"),
            tr(
                "This column gives the number of trees per hectare that each row represents. With this column, "
                "no plot area is needed."
            ),
        ),
        (
            "DBH_SECOND",
            tr("Trees: second diameter reading"),
            tr("The second reading is taken at a right angle to the first. The two readings are averaged."),
        ),
    )
    return [
        *by_header,
        p.column(
            "DBH_FALLBACK",
            tr("Trees: alternative diameter"),
            "TREES",
            tr("This column is used where the main diameter is empty. An example is the diameter above the buttress."),
        ),
        p.text(
            "MORE_STEMS",
            tr("Trees: columns of additional stems"),
            tr(
                "List the headers, separated by semicolons, such as dbh2; dbh3. Each value is the diameter "
                "of one more stem of the same tree."
            ),
        ),
    ]


def units(*names: str) -> list[p.Parameter]:
    labels = {
        "DBH_UNIT": tr("Unit of diameter"),
        "HEIGHT_UNIT": tr("Unit of height"),
        "DENSITY_UNIT": tr("Unit of wood density"),
        "AREA_UNIT": tr("Unit of areas in columns"),
    }
    about = tr(
        'With "auto", the unit is read from the column header. If the header has no unit, the first unit in '
        "this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area."
    )
    return [p.choice(name, labels[name], options.UNIT_CHOICES[name.lower()], about) for name in names or labels]


def coordinate_system() -> p.Parameter:
    return p.crs(
        "CRS",
        tr("Coordinate system of X and Y"),
        tr(
            "This is needed for coordinates in metres, such as VN-2000, if they are in columns or in a layer "
            "that has no CRS."
        ),
    )


def _design() -> list[p.Parameter]:
    return [
        *units(),
        coordinate_system(),
        p.number(
            "PLOT_RADIUS",
            tr("Radius of each plot (m)"),
            tr("For circular plots, you can give the radius instead of the area."),
        ),
        p.number_table(
            "NESTED",
            tr("Nested plots"),
            [tr("Minimum diameter (cm)"), tr("Area (ha)")],
            tr(
                "Give one row for each diameter class, with its minimum diameter in cm and its sampled area "
                "in hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05."
            ),
        ),
        p.number(
            "SUBPLOTS",
            tr("Subplots in each plot"),
            tr(
                "If you enter a number, every given area is read as the area of one subplot. Include the "
                "subplots that have no trees."
            ),
            whole=True,
        ),
        p.number(
            "MIN_DBH",
            tr("Minimum diameter measured (cm)"),
            tr("Trees with a smaller diameter are reported, but they are still counted."),
        ),
        p.table(
            "NAME_TABLE",
            tr("Table of local names"),
            tr("Give a table with two columns: the local name and the scientific name."),
            optional=True,
        ),
        p.table(
            "ECOREGIONS",
            tr("Eco-regions"),
            tr("Give your own eco-region polygons to use instead of the bundled map."),
            optional=True,
            kind=p.POLYGONS,
        ),
        *columns_of(
            "ECOREGIONS", ("ECOREGION_FIELD", tr("Eco-regions: name"), tr("The values are eco-region codes or names."))
        ),
    ]


def equation_file() -> list[p.Parameter]:
    return [
        p.file(
            "EQUATION_FILE",
            tr("Your own equation file"),
            tr("Give a CSV file or a workbook in the same format as the bundled allometric equations."),
        ),
        p.text(
            "EQUATION_SET",
            tr("Equation set in that file"),
            tr("This is needed only if your equation file contains several equation sets."),
        ),
    ]


def form_factor() -> p.Parameter:
    return p.number(
        "FORM_FACTOR",
        tr("Form factor"),
        tr(
            "The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter "
            "and height. The biomass of acacia is proportional to the form factor."
        ),
        options.FORM_FACTOR,
    )


def _methods() -> list[p.Parameter]:
    return [
        *equation_file(),
        p.switch(
            "PLOT_HEIGHTS",
            tr("Adjust a pooled height curve to each plot"),
            tr(
                "A plot with too few measured heights for its own height curve uses a pooled curve. With "
                "this option, the pooled curve is moved up or down to fit the heights measured in the plot."
            ),
            True,
        ),
        p.switch(
            "COMMON_NAMES",
            tr("Use the list of common Vietnamese tree names"),
            tr(
                "The list is used for names that are not in your table of names. The list was made by an AI "
                "model and not checked by a person, so the rows that use it are flagged."
            ),
            True,
        ),
        p.choice(
            "HEIGHT_CURVE",
            tr("Published height curve"),
            options.HEIGHT_CURVES,
            tr(
                "The published curve is used for trees that have no fitted height curve. Each published "
                "curve comes from one site in the North Central Coast."
            ),
        ),
        p.choice(
            "VOLUME_EQUATION",
            tr("Stem volume of evergreen trees"),
            options.VOLUME_EQUATIONS,
            tr(
                "Stem volume is computed either with the form factor or with a volume equation from one site "
                "in the North Central Coast."
            ),
        ),
        form_factor(),
    ]


def pools() -> list[p.Parameter]:
    return [
        p.number(
            "CARBON_FRACTION",
            tr("Carbon fraction"),
            tr("This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006)."),
            options.CARBON_FRACTION,
        ),
        p.number(
            "ROOT_SHOOT",
            tr("Root-to-shoot ratio"),
            tr(
                "If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha and "
                "0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation "
                "for below-ground biomass. Enter 0 to leave out below-ground biomass."
            ),
        ),
    ]


def _errors() -> list[p.Parameter]:
    return [
        p.number(
            "EQUATION_ERROR",
            tr("Minimum error of an equation (%)"),
            tr(
                "All the trees that use one allometric equation have the same systematic error. This error "
                "is 3 to 27%, depending on the number of sites where the equation's trees were destructively "
                "sampled. Enter a value to raise any smaller error to that value."
            ),
        ),
        p.number(
            "SITE_ERROR",
            tr("Error between sites (%)"),
            tr(
                "An allometric equation tends to overestimate, or underestimate, all the trees at one site. "
                "Measuring more trees there does not reduce this error. If this is left empty, the error is "
                "17 to 27%, depending on the equation. Enter 0 to leave out this error."
            ),
        ),
        p.number(
            "DBH_ERROR",
            tr("Diameter measurement error (%)"),
            tr("This is the standard deviation of one diameter measurement, as a percentage of the diameter."),
            options.DBH_ERROR_PCT,
        ),
    ]


def sets_to_compare(about: str) -> p.Parameter:
    return p.choice("SETS", tr("Equation sets"), sets_offered_for("trees"), about, list(COMPARED))


def stand_columns() -> list[p.Parameter]:
    return columns_of(
        "STANDS",
        ("AGE", tr("Age"), tr("The age of the stand, in years.")),
        (
            "DBH",
            tr("Mean diameter"),
            tr("The mean diameter of the stand at 1.3 m. Use the quadratic mean diameter if possible."),
        ),
        ("HEIGHT", tr("Mean height"), tr("The mean total height of the trees in the stand.")),
        (
            "VOLUME",
            tr("Volume (m³/ha)"),
            tr("The stem volume over bark. Give the volume per hectare, not the volume of the whole stand."),
        ),
    )

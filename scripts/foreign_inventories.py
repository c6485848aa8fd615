"""A second family of seeded inventories: files in other languages and shapes, and faults that no known header reveals."""

from __future__ import annotations

import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from xml.sax.saxutils import escape

import numpy as np
import pandas as pd
from odd_inventories import SPECIES, STANDS, pick

LANGUAGES = ("English", "Spanish", "Portuguese", "French", "Indonesian")
HEADERS = {
    "plot": ("Plot", "Parcela", "Parcela", "Placette", "Petak"),
    "subplot": ("Subplot", "Subparcela", "Subparcela", "Sous-placette", "Sub petak"),
    "tree": ("Tree no", "Árbol", "Árvore", "N° arbre", "No pohon"),
    "species": ("Species", "Especie", "Espécie", "Espèce", "Jenis"),
    "dbh": ("DBH", "DAP", "DAP", "Diamètre", "Diameter"),
    "height": ("Height", "Altura total", "Altura", "Hauteur", "Tinggi"),
    "from": ("DBH from", "DAP desde", "DAP inferior", "Diamètre min", "Diameter batas bawah"),
    "to": ("DBH to", "DAP hasta", "DAP superior", "Diamètre max", "Diameter batas atas"),
    "count": ("Number of trees", "Número de árboles", "Número de árvores", "Effectif", "Jumlah pohon"),
    "baf": ("BAF", "FAB", "Fator de área basal", "Facteur de surface terrière", "BAF"),
    "area": ("Area (ha)", "Superficie (ha)", "Área (ha)", "Surface (ha)", "Luas (ha)"),
    "length": ("Length (m)", "Largo (m)", "Comprimento (m)", "Longueur (m)", "Panjang (m)"),
    "width": ("Width (m)", "Ancho (m)", "Largura (m)", "Largeur (m)", "Lebar (m)"),
    "lon": ("Longitude", "Longitud", "Longitude", "Longitude", "Bujur"),
    "lat": ("Latitude", "Latitud", "Latitude", "Latitude", "Lintang"),
    "grade": ("Quality", "Calidad de fuste", "Qualidade do fuste", "Qualité", "Kualitas"),
    "crown": ("Crown class", "Clase de copa", "Posição sociológica", "Statut social", "Kelas tajuk"),
    "azimuth": ("Azimuth", "Azimut", "Azimute", "Azimut", "Azimut"),
    "distance": ("Distance (m)", "Distancia (m)", "Distância (m)", "Distance (m)", "Jarak (m)"),
    "crew": ("Crew", "Brigada", "Equipe", "Équipe", "Regu"),
    "note": ("Notes", "Observaciones", "Observações", "Remarques", "Keterangan"),
    "tag": ("Tag", "Placa", "Plaqueta", "Étiquette", "Label"),
    "unit": ("Unit", "Unidad", "Unidade", "Unité", "Satuan"),
    "Trees": ("Trees", "Árboles", "Árvores", "Arbres", "Pohon"),
    "Plots": ("Plots", "Parcelas", "Parcelas", "Placettes", "Petak"),
    "Subplots": ("Subplots", "Subparcelas", "Subparcelas", "Sous-placettes", "Sub petak"),
}
SHAPES = ("typed area", "table of plots", "plot sides", "class limits", "angle counts", "linked sheets")
NOTES = ("liana", "inclinado", "bifurcada", "écorce abîmée", "berlubang", "dead branch")
MANGROVES = ("Rhizophora apiculata", "Avicennia marina", "Bruguiera gymnorhiza", "Sonneratia alba", "Đước", "Mắm trắng")
_SUBPLOTS = 4


@dataclass(frozen=True)
class Survey:
    """The tables have the keys of HEADERS for columns, until they are written."""

    language: int
    shape: str
    trees: pd.DataFrame
    plots: pd.DataFrame | None
    truth: pd.DataFrame  # plot, dbh in cm and per_ha of each live row
    options: dict[str, object]
    units: dict[str, str]  # that the headers state
    subplots: pd.DataFrame | None = None
    note: str = ""  # above the trees
    clues: tuple[str, ...] = ()  # a warning about the fault has one of these
    plain: Survey | None = field(default=None, repr=False)  # without a fault that leaves the basal areas as they are

    @property
    def basal_areas(self) -> list[float]:
        each = np.pi / 40_000 * self.truth["dbh"] ** 2 * self.truth["per_ha"]
        return sorted(each.groupby(self.truth["plot"]).sum())

    def header(self, name: str) -> str:
        own = HEADERS[name][self.language] if name in HEADERS else name
        return f"{own} ({self.units[name]})" if name in self.units else own

    def _rows(self, table: pd.DataFrame, note: str = "") -> list[list[str]]:
        mark = "." if LANGUAGES[self.language] == "English" else ","

        def text(cell: object) -> str:
            return "" if pd.isna(cell) else f"{cell:.10g}".replace(".", mark) if isinstance(cell, float) else str(cell)

        above = [[note] + [""] * (table.shape[1] - 1)] if note else []
        return [*above, [*map(self.header, table)], *([*map(text, row)] for row in table.astype(object).to_numpy())]

    def written(self, folder: Path) -> tuple[Path | None, Path]:
        """The files of the plots and of the trees."""
        tables = {"Plots": self.plots, "Subplots": self.subplots, "Trees": self.trees}
        sheets = {
            name: self._rows(table, self.note if name == "Trees" else "")
            for name, table in tables.items()
            if table is not None
        }
        if self.subplots is not None:
            return None, _workbook(folder / "survey.ods", {self.header(name): rows for name, rows in sheets.items()})
        separator = "," if LANGUAGES[self.language] == "English" else ";"
        for name, rows in sheets.items():
            pd.DataFrame(rows).to_csv(folder / f"{name}.csv", sep=separator, header=False, index=False)
        return None if self.plots is None else folder / "Plots.csv", folder / "Trees.csv"


def _workbook(path: Path, sheets: dict[str, list[list[str]]]) -> Path:
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = ""
    for name, rows in sheets.items():
        lines = ("".join(cell.format(escape(text)) for text in row) for row in rows)
        filled = "".join(f"<table:table-row>{line}</table:table-row>" for line in lines)
        body += f'<table:table table:name="{name}">{filled}</table:table>'
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    content = f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f"<office:document-content {spaces}>{content}</office:document-content>")
    return path


def _trees(random: np.random.Generator, stand: str, plot: int) -> pd.DataFrame:
    area, density, least, mean, shape, tall, _ = STANDS[stand]
    size = max(random.poisson(area * density * random.uniform(0.6, 1.4)), 6)
    dbh = least + random.gamma(shape, (mean - least) / shape * random.uniform(0.8, 1.2), size)
    dbh = np.minimum(dbh, 220).round(1)
    height = (tall * dbh**0.59 * random.lognormal(0, 0.13, size)).clip(1.5, 65).round(1)
    species = random.choice(["Dendrocalamus barbatus"] if stand == "bamboo" else SPECIES, size)
    return pd.DataFrame({"plot": plot, "tree": np.arange(size) + 1, "species": species, "dbh": dbh, "height": height})


def _with_harmless_columns(trees: pd.DataFrame, random: np.random.Generator, area: float) -> pd.DataFrame:
    size, rank = len(trees), trees["dbh"].rank(pct=True).to_numpy()
    classes = np.array(pick(random, [("D", "C", "I", "S"), ("1", "2", "3", "4"), ("D", "CD", "I", "S")]))
    extra = {
        "grade": random.choice(pick(random, [("A", "B", "C"), ("1", "2", "3"), ("A", "B", "C", "D")]), size),
        "crown": classes[((1 - rank) * 4 + random.normal(0, 0.6, size)).clip(0, 3).astype(int)],
        "azimuth": random.integers(0, 360, size),
        "distance": np.sqrt(random.random(size) * area * 10_000 / np.pi).round(1),
        "crew": np.array(pick(random, [("A", "B"), ("L", "D"), ("MV", "JS"), ("1", "2")]))[trees["plot"] // 3 % 2],
        "note": np.where(random.random(size) < 0.1, random.choice(NOTES, size), ""),
        "tag": int(random.integers(1, 5000)) + np.arange(size),
    }
    kept = {name for name in extra if random.random() < 0.5}
    kept = kept | {"distance"} if "azimuth" in kept else kept - {"distance"}
    return trees.assign(**{name: values for name, values in extra.items() if name in kept})


def _in_classes(trees: pd.DataFrame, width: int) -> pd.DataFrame:
    lower = (trees["dbh"] // width * width).astype(int).rename("from")
    tally = trees.groupby(["plot", lower]).size().rename("count").reset_index()
    return tally.assign(to=tally["from"] + width)[["plot", "from", "to", "count"]]


def sound_survey(seed: int) -> Survey:
    random = np.random.default_rng([seed, 2])
    language, shape, count = int(random.integers(len(LANGUAGES))), pick(random, SHAPES), int(random.integers(1, 9))
    of_timber = shape in ("class limits", "angle counts")
    stand = pick(random, [name for name in STANDS if not (of_timber and name in ("saplings", "bamboo"))])
    area, ids = STANDS[stand][0], np.arange(count) + 1
    trees = pd.concat([_trees(random, stand, plot) for plot in ids], ignore_index=True)
    trees["height"] = trees["height"].where(random.random(len(trees)) < pick(random, [1, 0.5, 0.25]))
    trees = trees.drop(columns=[name for name in ("tree", "species", "height") if random.random() < 0.25])
    trees = _with_harmless_columns(trees, random, area)
    plots = pd.DataFrame({"plot": ids, "lon": 108 + ids / 50, "lat": 13 + ids / 100, "area": area})
    units = dict.fromkeys(["dbh", "from", "to"], "cm") | {"height": "m"} if random.random() < 0.6 else {}
    options: dict[str, object] = {} if STANDS[stand][6] == "evergreen" else {"forest_type": STANDS[stand][6]}
    survey = Survey(language, shape, trees, plots, trees[["plot", "dbh"]].assign(per_ha=1 / area), options, units)
    return _shaped(survey, plots, area, random)


def _shaped(survey: Survey, plots: pd.DataFrame, area: float, random: np.random.Generator) -> Survey:
    trees, places = survey.trees, plots.drop(columns="area")
    if survey.shape == "typed area":
        return replace(
            survey, plots=None, options={**survey.options, "plot_area": area, "equations": "huy2016-national"}
        )
    if survey.shape == "plot sides":
        width = 5 if area < 0.02 else 10 if area < 0.05 else 20 if area < 0.5 else 50
        return replace(survey, plots=places.assign(length=area * 10_000 / width, width=width))
    if survey.shape == "class limits":
        tally = _in_classes(trees, pick(random, [2, 5]))
        truth = tally.assign(dbh=(tally["from"] + tally["to"]) / 2, per_ha=tally["count"] / area)
        return replace(survey, trees=tally, truth=truth)
    if survey.shape == "angle counts":
        factor = pick(random, [1, 2, 4])
        each = np.pi / 40_000 * trees["dbh"] ** 2
        counted = (random.random(len(trees)) < each / area / factor) | (trees.groupby("plot").cumcount() < 2)
        trees, truth = trees[counted], survey.truth.assign(per_ha=factor / each)[counted]
        if random.random() < 0.5:
            return replace(survey, trees=trees.assign(baf=factor), plots=places, truth=truth)
        return replace(survey, trees=trees, plots=places.assign(baf=factor), truth=truth)
    if survey.shape == "linked sheets":
        parents = np.repeat(plots["plot"].to_numpy(), _SUBPLOTS)
        names = [f"{plot}-{'ABCD'[position % _SUBPLOTS]}" for position, plot in enumerate(parents)]
        subplots = pd.DataFrame({"subplot": names, "plot": parents, "area": area / _SUBPLOTS})
        own = trees["plot"].astype(str) + "-" + random.choice(list("ABCD"), len(trees))
        trees = trees.assign(plot=own).rename(columns={"plot": "subplot"})
        return replace(survey, trees=trees, plots=places, subplots=subplots)
    return survey


def _dead_under_unknown_header(survey: Survey, random: np.random.Generator) -> Survey | None:
    header, live, dead = pick(
        random,
        [
            *(("health", "L", "D"), ("stem_state", "alive", "dead"), ("sanidad", "V", "M"), ("fito", "viva", "morta")),
            *(("VM", "vivant", "mort"), ("keadaan", "hidup", "mati"), ("snag", "", "x"), ("mort", "0", "1")),
        ],
    )
    gone = (random.random(len(survey.trees)) < 0.15) & survey.truth["plot"].duplicated().to_numpy()
    if "dbh" not in survey.trees or not gone.any():
        return None
    trees = survey.trees.assign(**{header: np.where(gone, dead, live)})
    return replace(survey, trees=trees, truth=survey.truth[~gone], clues=(f'"{header}"',))


def _in_another_unit(survey: Survey, random: np.random.Generator) -> tuple[Survey, str]:
    unit, factor = pick(random, [("mm", 10), ("mm", 10), ("m", 0.01), ("inches", 1 / 2.54)])
    if unit == "inches" and survey.shape == "angle counts":  # beside inches, a factor is rightly taken as ft²/acre
        unit, factor = "mm", 10
    trees = survey.trees.assign(dbh=(survey.trees["dbh"] * factor).round(4))
    units = {name: own for name, own in survey.units.items() if name != "dbh"}
    return replace(survey, trees=trees, units=units, clues=("unit", "unlike a forest")), unit


def _unit_in_note(survey: Survey, random: np.random.Generator) -> Survey | None:
    if "dbh" not in survey.trees:
        return None
    survey, unit = _in_another_unit(survey, random)
    unit = ("inches", "pulgadas", "polegadas", "pouces", "inci")[survey.language] if unit == "inches" else unit
    forms = ("Diameters in {}", "DAP en {}", "DAP em {}", "Diamètres en {}", "Diameter dalam {}")
    return replace(survey, note=pick(random, [forms[survey.language], survey.header("dbh") + ": {}"]).format(unit))


def _unit_in_column(survey: Survey, random: np.random.Generator) -> Survey | None:
    if "dbh" not in survey.trees:
        return None
    survey, unit = _in_another_unit(survey, random)
    header = pick(random, ["unit", f"{survey.header('unit')} {survey.header('dbh')}"])
    survey.trees.insert(survey.trees.columns.get_loc("dbh") + 1, header, unit)
    return survey


def _square_metres_as_hectares(survey: Survey, random: np.random.Generator) -> Survey | None:
    survey = replace(survey, clues=("m²", "square metres", "Check the area"))
    if isinstance(area := survey.options.get("plot_area"), float):
        return replace(survey, options={**survey.options, "plot_area": area * 10_000})
    if survey.plots is None or "area" not in survey.plots:
        return None
    return replace(survey, plots=survey.plots.assign(area=survey.plots["area"] * 10_000))


def _sum_under_unknown_label(survey: Survey, random: np.random.Generator) -> Survey | None:
    trees, label = survey.trees, pick(random, ["All stems", "Sumatoria", "Somatório", "Ensemble", "Keseluruhan"])
    if "plot" not in trees:
        return None
    summed = [name for name in ("dbh", "height", "count") if name in trees]
    named = next((name for name in ("species", "tree", "from") if name in trees), None)
    if named and random.random() < 0.5:
        sums = trees.groupby("plot", as_index=False)[summed].sum().round(1).assign(**{named: label})
        trees = pd.concat([trees.astype(object), sums]).sort_values("plot", kind="stable")
    else:
        trees = pd.concat([trees.astype(object), trees[summed].sum().round(1).to_frame().T.assign(plot=label)])
    return replace(survey, trees=trees, clues=(label, " sum", "total"))


def _girths_under_unknown_header(survey: Survey, random: np.random.Generator) -> Survey | None:
    if "dbh" not in survey.trees:
        return None
    header = pick(random, ["tape (cm)", "cinta", "rodo (cm)", "tour", "lilit (cm)"])
    trees = survey.trees.assign(dbh=(survey.trees["dbh"] * np.pi).round(3)).rename(columns={"dbh": header})
    return replace(survey, trees=trees, clues=("girth",))


def _heights_under_unknown_header(survey: Survey, random: np.random.Generator) -> Survey | None:
    if "height" not in survey.trees or survey.trees["height"].count() < 3:
        return None
    header = pick(random, ["vertex", "alt_m", "porte", "HTm", "tg (m)"])
    return replace(survey, trees=survey.trees.rename(columns={"height": header}), clues=(f'"{header}"',), plain=survey)


def _counts_under_unknown_header(survey: Survey, random: np.random.Generator) -> Survey | None:
    header = pick(random, ["qty", "cantidad", "qtde", "tiges", "banyaknya"])
    if "count" not in survey.trees or (survey.trees["count"] == 1).all():
        return None
    trees = survey.trees.rename(columns={"count": header})
    if random.random() < 0.5:
        trees = trees.assign(to=survey.truth["dbh"]).drop(columns="from").rename(columns={"to": "dbh"})
    return replace(survey, trees=trees, clues=(f'"{header}"',))


def _mangroves(survey: Survey, random: np.random.Generator) -> Survey | None:
    if "forest_type" in survey.options or "dbh" not in survey.trees:
        return None
    survey = replace(survey, trees=survey.trees.assign(species=random.choice(MANGROVES, len(survey.trees))))
    return replace(
        survey, clues=("mangrove",), plain=replace(survey, options={**survey.options, "forest_type": "mangrove"})
    )


# Each gives the survey with the fault, or None where this survey can't have it.
FAULTS: dict[str, Callable[[Survey, np.random.Generator], Survey | None]] = {
    "dead under an unknown header": _dead_under_unknown_header,
    "unit in a note": _unit_in_note,
    "unit in a column": _unit_in_column,
    "m² typed as hectares": _square_metres_as_hectares,
    "sum under an unknown label": _sum_under_unknown_label,
    "girths under an unknown header": _girths_under_unknown_header,
    "heights under an unknown header": _heights_under_unknown_header,
    "counts under an unknown header": _counts_under_unknown_header,
    "mangroves as evergreen forest": _mangroves,
}


def faulty_survey(seed: int) -> tuple[str, Survey]:
    """The faults take turns. Where the seed's own survey can't have its fault, another is drawn."""
    name, random = list(FAULTS)[seed % len(FAULTS)], np.random.default_rng([seed, 3])
    while not (faulty := FAULTS[name](sound_survey(seed), random)):
        seed = int(random.integers(2**31))
    return name, faulty

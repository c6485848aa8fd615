"""The forest type of each plot and tree: from the plot's class, and where that is a plantation, from its species."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from ..reading.cells import categories
from ..reading.column import Column
from ..reading.columns import Columns
from ..vocabulary.flags import Flag
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import FOREST_TYPES
from ..vocabulary.questions import Answer
from ..vocabulary.resources import bundled_rows
from ..vocabulary.row_flags import Flags
from ..vocabulary.taxa import BAMBOO_FAMILY, Taxon, parse_name
from ..vocabulary.words import fold
from .forest_classes import (
    ANY_FOREST,
    NON_FOREST,
    PLANTATION,
    forest_kind_names,
    land_classes,
    report_ambiguous_classes,
)
from .tree_species import Names

# Without their accents these are other trees: Trám and Trâm, Cáu, Cò ke, Bản xe, Sụ, Dung, Đáng.
_NEED_ACCENTS = ("tràm", "cọ", "bần", "sú", "đưng", "đâng", "dừa", "mắm", "mấm")
_NO_MARK = ("thông nàng", "thông tre", "keo dậu", "keo giậu", "bần khẩu", "cau rừng", "cọ phèn", "cọ khẹt", "cọ mai")
_MAX_EXAMPLES_LISTED = 3  # keeps the messages short


@dataclass(frozen=True)
class Classes:
    column: Column | None
    kind: np.ndarray  # a forest type, another kind of ground, or "" where the class is not understood
    stated: np.ndarray


def read_classes(columns: Columns, names: pd.Categorical, default: str, flags: Flags) -> Classes:
    """Without a column of classes, CODES may give a plot its forest type by its id, which is in `names`."""
    column, codes = _class_column(columns, default), columns.findings.codes
    if column is None:
        own = (
            [codes.of(name, FOREST_TYPES) for name in names.categories]
            if any(map(codes.gives, FOREST_TYPES))
            else [None] * len(names.categories)
        )
        kind = np.array([one or default for one in own], dtype=object)[names.codes]
        return Classes(
            None, kind, np.array([bool(one) or default != FOREST_TYPES[0] for one in own], dtype=bool)[names.codes]
        )
    typed, kinds = column.record_use("forest_type").texts(), land_classes(column, trusted=True)
    report_ambiguous_classes(column, kinds)
    kind = np.array([kinds.get(text) or "" for text in typed.categories], dtype=object)[typed.codes]
    unknown = (kind == "") & np.asarray(typed != "")
    problem = tr(
        "This forest type is not recognised. Under CODES, assign it to one of these types: {types}.",
        types=", ".join(FOREST_TYPES),
    )
    assumed = np.asarray(typed == "") | (kind == ANY_FOREST)
    if column.role == "forest_type":
        column.report(
            unknown,
            "unknown_type",
            problem,
            tr("Only equations that apply to all forest types are used for the trees of this plot."),
        )
    else:
        column.report(unknown, "unknown_type", problem, tr("The default forest type was used."))
        assumed |= unknown
    flags.add(assumed, Flag.type_assumed)
    return Classes(column, np.where(assumed, default, kind), np.asarray(typed != "") & ~(assumed & unknown))


def _class_column(columns: Columns, default: str) -> Column | None:
    """ "Forest type: pine" must not pass for evergreen; a looser header counts only by its values."""
    column = columns.find("forest_type", parameter="FOREST_TYPE_FIELD")
    if column is not None and (column.named or column.is_plain() or any(land_classes(column).values())):
        return column
    if column is not None and (column.texts() != "").any():
        column.remark(
            tr(
                "none of the values was recognised, so the column was not used as {parameter}.",
                parameter="FOREST_TYPE_FIELD",
            )
        )
    found = [other for other in columns.spare() if not other.mentions("species", "note") and _holds_classes(other)]
    headed = [other for other in found if other.mentions("forest_class")]
    if headed and default == FOREST_TYPES[0]:
        return columns.column(headed[0].header, "forest_class")
    for other in found:
        if others := [text for text, kind in land_classes(other).items() if kind not in (None, default, NON_FOREST)]:
            sentence = tr(
                "this column was not used, but it seems to contain forest types, such as {values}.",
                values=quoted(others, _MAX_EXAMPLES_LISTED),
            )
            other.suggest(sentence, {"FOREST_TYPE_FIELD": str(other.header)})
    return None


def _holds_classes(column: Column) -> bool:
    kinds = land_classes(column)
    if not any(kinds.values()):
        return False
    typed = column.texts()
    known = np.array([bool(kinds.get(text)) for text in typed.categories])[typed.codes]
    return 2 * int(known.sum()) > int((typed != "").sum())


@cache
def _groups() -> tuple[dict[str, str], list[tuple[re.Pattern[str], str]]]:
    rows = bundled_rows("taxa/groups.csv")
    local = []
    for row in rows:
        for name in (name.strip() for name in row["local_names"].split(";")):
            spellings = {name} if name in _NEED_ACCENTS else {name, fold(name)}
            local.append((re.compile(rf"(cây |cay )?({'|'.join(spellings)})\b"), row["group"]))
    return {taxon: row["group"] for row in rows for taxon in row["taxa"].split()}, local


def group_of(taxon: Taxon) -> str:
    """The kind of forest that a species marks; "other" for any other that has a name, and "" for none."""
    by_taxon, local = _groups()
    if taxon.family == BAMBOO_FAMILY:
        return "bamboo"
    if found := by_taxon.get(taxon.genus) or by_taxon.get(taxon.family):
        return found
    if taxon.family or taxon.name.startswith(_NO_MARK):
        return "other"
    found = next((group for name, group in local if name.match(taxon.name)), "")
    return found or ("other" if not taxon.name.isascii() and not taxon.placeholder else "")


def suits_group(is_for: Callable[[str], bool], group: str) -> bool:
    """Whether an equation suits a species of this group. `is_for` tells the forest types of the equation."""
    mixed = any(map(is_for, ("evergreen", "dipterocarp", "bamboo")))
    return group in ("", "bamboo") or is_for(group) or (group == "other" and mixed)


def dominant_species_groups(names: Names, plot: np.ndarray, basal_area: np.ndarray, plots: int) -> np.ndarray:
    """The group that holds more than half of each plot's basal area; "" for none."""
    codes, groups = pd.factorize(np.array([group_of(taxon) for taxon in names.taxa], dtype=object))
    if list(groups) == [""]:
        return np.full(plots, "", dtype=object)
    size = (plots + 1) * len(groups)
    sums = np.bincount(plot * len(groups) + codes[names.codes], basal_area, size).reshape(plots + 1, -1)[:-1]
    return np.where(2 * sums.max(axis=1) > sums.sum(axis=1), np.asarray(groups, dtype=object)[sums.argmax(axis=1)], "")


def resolve_forest_types(
    classes: Classes, columns: Columns, leading: np.ndarray, default: str, flags: Flags
) -> np.ndarray:
    """The kind of each plot's forest. Those that no equation covers are flagged."""
    kind = classes.kind.copy()
    planted = kind == PLANTATION
    if planted.any():
        for column in columns.all("species", "local_name")[:1]:  # the plots' own table may name what was planted
            typed = column.record_use("species").texts()
            own = np.array([group_of(parse_name(text)) for text in typed.categories], dtype=object)[typed.codes]
            leading = np.where(leading == "", own, leading)
        unnamed = PLANTATION if default == FOREST_TYPES[0] else default
        kind[planted] = np.where(leading == "", unnamed, np.where(leading == "other", PLANTATION, leading))[planted]
    flags.add(kind == NON_FOREST, Flag.non_forest)
    return kind


def ask_for_mangroves(classes: Classes, ids: Column, leading: np.ndarray, has_trees: np.ndarray) -> np.ndarray:
    """Gives the plots to go on with as mangrove forest. The evergreen equations put mangroves about 30% too low."""
    found = (leading == "mangrove") & ~classes.stated & has_trees
    if not found.any():
        return found
    names = np.asarray(ids.texts(), dtype=object)[found]
    sentence = tr(
        "{table}: in {count:,} of the {total:,} plots with trees, such as {plots}, most trees are mangroves. "
        "These plots have no forest type, so the allometric equations for evergreen forest would be used.",
        table=ids.table.name,
        count=len(names),
        total=int(has_trees.sum()),
        plots=quoted(names, _MAX_EXAMPLES_LISTED),
    )
    by_id = classes.column is None and (has_trees & ~found & np.isin(leading, ["", "mangrove"], invert=True)).any()
    parameters = {"CODES": "; ".join(f"{name}=mangrove" for name in names)} if by_id else {"FOREST_TYPE": "mangrove"}
    accepted = ids.findings.ask(
        "species", sentence, Answer(tr("These plots are mangrove forest"), parameters), table=ids.table.name
    )
    return found & (not accepted)


def report_types_without_equation(column: Column, kind: np.ndarray, has_trees: np.ndarray, flags: Flags) -> None:
    uncovered = has_trees & ~np.isin(kind, ["", NON_FOREST, *FOREST_TYPES])
    flags.add(uncovered, Flag.uncovered_forest)
    problems = [
        tr(
            "No bundled allometric equation was fitted for {kind}. Give an EQUATION_FILE, or assign another "
            "forest type under CODES.",
            kind=forest_kind_names()[name],
        )
        for name in kind[uncovered]
    ]
    column.report(
        uncovered,
        "uncovered_forest",
        problems,
        tr("Only equations that apply to all forest types are used for the trees of this plot."),
    )


def tree_forest_types(forest: np.ndarray, names: Names, plot: np.ndarray, flags: Flags) -> pd.Categorical:
    """The plot's forest type; but bamboo is bamboo anywhere, and a timber tree is no culm."""
    types = ["", *FOREST_TYPES]
    codes = np.array([*map(types.index, forest), 0], dtype=np.int8)[plot]
    bamboo = types.index("bamboo")
    culm = np.array([taxon.family == BAMBOO_FAMILY for taxon in names.taxa])[names.codes]
    woody = np.array([taxon.family not in ("", BAMBOO_FAMILY) for taxon in names.taxa])[names.codes]
    culm, woody = culm & (codes != bamboo), woody & (codes == bamboo)
    flags.add(culm, Flag.bamboo_culm)
    flags.add(woody, Flag.tree_in_bamboo)
    codes[culm], codes[woody] = bamboo, types.index("evergreen")
    return categories(codes, types)

"""Trees that reach their plot through a key or through a sheet of subplots, as in exports of ODK and KoboToolbox."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from ..reading import cells, headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.table import Table
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.roles import ROLES, role_of_header_key
from ..vocabulary.table_reading import HEADER, VALUES
from . import ids
from .area_sources import area_column, read_areas
from .census_evidence import combined
from .column_roles import trees_kind

# The column of a row's parent, and that of the parent's own key: in ODK Central and Briefcase, and in KoboToolbox.
_LINKS = {"PARENT_KEY": "KEY", "_parent_index": "_index"}
# What the server adds to an export. Its "Status" is that of the submission.
_OF_THE_SERVER = re.compile(
    r"_(id|uuid|status|notes|tags|submitted_by|validation_status|submission_\w+|parent_table_name|_version__)|meta[-/].*"
    r"|SubmissionDate|Submitter(ID|Name)|Attachments(Present|Expected)|Status|ReviewState|DeviceID|Edits|FormVersion"
    r"|start|end|today|deviceid|SET-OF-.*|.*[-_](?i:altitude|accuracy|precision)"
)


def subplots_kind() -> Kind:
    roles = ("subplot", "plot", "plot_area", "tree_area", "radius", "length", "width", "link")
    of_plants = ("dbh", "girth", "species")  # a sheet of seedlings names subplots too
    return Kind(tr("Subplots"), (*roles, *of_plants), ("subplot",), unless=of_plants, id="subplots")


def read_form_headers(table: Table, kind: Kind, findings: Findings) -> None:
    """In the export of a form, a header is the question's name after those of its groups: "tree/size/dbh_cm"."""
    if not any(header in table.frame for pair in _LINKS.items() for header in pair):
        return
    columns = Columns(table, findings.scratch_copy())
    taken = {role_of_header_key(role) for role in kind.roles if columns.all(role)}
    for header in (str(header) for header in table.frame if header not in columns.given):
        name = re.sub(r"^.*[-/]|^_.*_(?=l(at|ong)itude$)", "", header)
        roles = [role_of_header_key(role) for role in kind.roles if name != header and headers.rank(name, role)]
        if _OF_THE_SERVER.fullmatch(header) or header in _LINKS.values():
            findings.reading.settle(table.id, header, "", HEADER)
            findings.reading.of(table.id, table.name).harmless.add(header)
        elif roles and roles[0] in ROLES.keys() - taken:
            findings.reading.settle(table.id, header, roles[0], HEADER)
            taken.add(roles[0])


def with_plot_ids(
    trees: Table, plots: Table | None, subplots: Table | None, options: Options, findings: Findings
) -> Table:
    """The trees, with a column of plot ids if they had none and a link gives one."""
    if (
        _plot_ids(trees, trees_kind(options).named["TREE_PLOT_ID"] or options.plot_id, findings) is not None
        or options.tree_plot_id
    ):
        return trees
    if subplots is not None and (rows := _parents(trees, subplots, findings)) is not None:
        subplots = with_plot_ids(subplots, plots, None, replace(options, tree_plot_id=None), findings)
        if (own := _plot_ids(subplots, None, findings)) is not None:
            return _with_column(trees, own, rows, findings)
    if plots is not None and (rows := _parents(trees, plots, findings)) is not None:
        own = _plot_ids(plots, options.plot_id, findings) or Columns(plots, findings.scratch_copy()).find("id")
        key = next(key for link, key in _LINKS.items() if link in trees.frame and key in plots.frame)
        if own is None:
            findings.reading.settle(plots.id, key, "plot", HEADER)
        return _with_column(trees, own or Columns(plots, findings).column(key), rows, findings)
    return trees


def _plot_ids(table: Table, named: str | None, findings: Findings) -> Column | None:
    columns = Columns(table, findings.scratch_copy())
    return columns.column(named) if named in table.frame else next(iter(columns.all("plot")), None)  # type: ignore[arg-type]


def _parents(children: Table, parents: Table, findings: Findings) -> np.ndarray | None:
    """Each row's position among the parents, or -1; None where nothing links the two tables."""
    pairs = [(link, key) for link, key in _LINKS.items() if link in children.frame and key in parents.frame]
    named = [Columns(table, findings.scratch_copy()).all("subplot", "link") for table in (children, parents)]
    if not pairs and parents.id == "subplots" and all(named):
        pairs = [(named[0][0].header, named[1][0].header)]
    for link, key in pairs:
        keys = parents.texts(key)
        rows = ids.match(list(keys), children.texts(link))
        if len(keys.unique()) == len(keys) and (rows >= 0).any():
            for table, header in ((children, link), (parents, key)):
                Column(table, header, "link", False, findings).record_use("link")
            return np.maximum(rows, -1)
    return None


def _with_column(table: Table, of_parents: Column, rows: np.ndarray, findings: Findings) -> Table:
    header = str(of_parents.header) if of_parents.header not in table.frame else f"{of_parents.header} (plot)"
    findings.reading.settle(table.id, header, "plot", HEADER)
    frame = table.frame.copy(deep=False)
    frame.insert(0, header, cells.categories(rows, [*of_parents.texts(), ""]))
    return replace(table, frame=frame)


def with_subplot_areas(
    trees: Table, plots: Table | None, subplots: Table, options: Options, findings: Findings
) -> tuple[Table, Table | None]:
    """A sheet of subplots lists those without trees too. It gives each plot its area, or its number of subplots."""
    subplots = with_plot_ids(subplots, plots, None, replace(options, tree_plot_id=None), findings)
    target, columns = trees if plots is None else plots, Columns(subplots, findings)
    own, named = (
        _plot_ids(subplots, None, findings),
        _plot_ids(target, options.tree_plot_id if plots is None else options.plot_id, findings),
    )
    if own is None or named is None:
        return trees, plots
    plot, number = (
        ids.unify_spellings(columns.column(own.header).record_use("plot").texts()),
        (columns.all("subplot") or columns.all("link"))[0].record_use("subplot"),
    )
    once = (
        ~pd.Series(combined([plot.codes, number.texts().codes])).duplicated().to_numpy()
    )  # it may list several visits
    rows = ids.match(list(plot.categories), named.texts())
    has_own = [area_column(Columns(table, findings.scratch_copy())) for table in (trees, target)]
    column = None if any(has_own) else columns.find("tree_area") or area_column(columns)
    if Columns(trees, findings.scratch_copy()).all("tree_area") or options.nested:
        role, header, sums = "subplots", tr("number of subplots"), np.bincount(plot.codes, once)
    elif column is not None and options.plot_area is None and options.plot_radius is None and not options.subplots:
        role, header = "area", tr("area of the subplots (ha)")
        sums = np.bincount(plot.codes[once], read_areas(column, options)[0][once], len(plot.categories))
    else:
        return trees, plots
    findings.reading.settle(target.id, header, role, VALUES, "ha" if role == "area" else "")
    target = replace(target, frame=target.frame.assign(**{header: np.append(sums, np.nan)[np.maximum(rows, -1)]}))
    return (target, None) if plots is None else (trees, target)

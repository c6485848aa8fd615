"""A plot's standard error, to first order, with the plot's own errors and the shared ones kept apart."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import chain

import numpy as np
import pandas as pd

from ..arithmetic.blocks import apply_in_blocks
from ..arithmetic.group_codes import ranked
from ..arithmetic.sums import Groups, ratio
from ..arithmetic.threads import run_concurrently
from ..equations.model_errors import FORM_FACTOR_ERROR, EquationErrors, fitted_site_count
from ..equations.selection import result
from ..imputation.densities import SOURCES as DENSITY_SOURCES
from ..imputation.heights import SOURCES as HEIGHT_SOURCES
from ..imputation.shared_errors import SystematicError
from ..regions.maps import ecoregion_names
from ..vocabulary.flags import Flag
from ..vocabulary.options import Options
from .error_terms import SITE, SITE_EXPONENT, source_code, write_terms
from .pools import ROOT_RATIOS, ROOT_THRESHOLD_THA, USER_ROOT_RATIO_ERROR
from .stocks import Stocks
from .tree_biomass import Stems

_STEP = 1e-5
_Terms = list[tuple[pd.DataFrame, list[str]]]  # each is `plot`, `source` and `tha`, with the codes of its sources


def plot_errors(stems: Stems, stocks: Stocks, options: Options) -> dict[str, np.ndarray]:
    responses = _sensitivities(stems, stocks.tree_tha)
    own, (table, codes, of_plot, common) = run_concurrently(
        partial(_independent_variance, stems, stocks, options, *responses),
        partial(_systematic_errors, stems, stocks, options, *responses),
    )
    own, total = own + of_plot, stocks.columns["agb_tha"]
    table["share"] = np.nan_to_num(ratio(table["tha"].to_numpy(), total[table["plot"].to_numpy()]))
    variances = {"agb_se": own + common, "se_indep": own, "se_shared": common}
    fields = {name: np.where(np.isnan(total), np.nan, np.sqrt(squares)) for name, squares in variances.items()}
    return {**fields, "se_terms": write_terms(table, codes, len(total))}


def _independent_variance(
    stems: Stems, stocks: Stocks, options: Options, by_height: np.ndarray, by_density: np.ndarray
) -> np.ndarray:
    """The variance of each plot that comes from the errors that each tree has alone."""
    agb, heights, mass = stems.choices["AGB"], stems.heights, stocks.tree_tha
    by_diameter = _sensitivity(stems, "D")
    by_diameter *= mass
    filled = np.flatnonzero(heights.source > HEIGHT_SOURCES.index("measured"))
    by_diameter[filled] += by_height[filled] * 0.5  # a filled height follows the diameter, about as its square root
    independent = [
        (mass, agb.per_tree([equation.residual for equation in agb.equations], 0.0)),
        (by_diameter, options.dbh_error / 100),
        (by_height, heights.residual),
        (by_density, stems.densities.residual),
    ]
    return stocks.sum(apply_in_blocks(_variance, stems.inventory.trees.count, *chain(*independent)))


def errors_of_change(stems: Stems, stocks: Stocks, options: Options) -> pd.DataFrame:
    """What one standard deviation of each `source` does to each `plot`, in `tha`. The first census has negative masses."""
    table, codes, _, _ = _systematic_errors(stems, stocks, options, *_sensitivities(stems, stocks.tree_tha))
    table = table.assign(source=np.array(codes, dtype=object)[table["source"].to_numpy()])
    errors = EquationErrors(stems.chosen, options.site_error, options.equation_error)
    return pd.concat([table, *_exponent_terms(stems, stocks, errors)]) if errors.by_site else table


def _exponent_terms(stems: Stems, stocks: Stocks, errors: EquationErrors) -> Iterator[pd.DataFrame]:
    """An equation may be right for the stand, but too low for small trees and too high for large ones.

    This cancels in a stock. It does not cancel in a change, where the stems that grow and those that die differ in size.
    """
    choice, inventory, mass = stems.choices["AGB"], stems.inventory, stocks.tree_tha
    plots, log_dbh = np.arange(len(inventory.plots)), np.log(inventory.trees.dbh)
    at_site = np.zeros(len(plots))
    for sample in sorted({one.sample for one in choice.equations if not one.is_calibrated}):
        own = [(one, rows) for one, rows in zip(choice.equations, choice.rows) if one.sample == sample]
        rows, counts = np.concatenate([rows for _, rows in own]), [len(rows) for _, rows in own]
        centre = np.nan_to_num(Groups(np.zeros(len(rows), np.int64), 1).mean(log_dbh[rows], np.abs(mass[rows])))
        spread = np.repeat([errors.exponent_error(one) for one, _ in own], counts)
        effect, by_plot = spread * mass[rows] * (log_dbh[rows] - centre), Groups(inventory.plot[rows], len(plots))
        at_site += by_plot.sum(effect)
        shared = by_plot.sum(effect / np.sqrt(np.repeat([fitted_site_count(one) for one, _ in own], counts)))
        yield pd.DataFrame({"plot": plots, "source": source_code("e", f"{sample} exponent"), "tha": shared})[
            shared != 0
        ]
    yield pd.DataFrame({"plot": plots, "source": SITE_EXPONENT, "tha": at_site})[at_site != 0]


def _sensitivities(stems: Stems, mass: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The change in each row's t/ha when its height doubles, and when its density does, were the equation straight."""

    def by(name: str, filled: object) -> np.ndarray:
        return _sensitivity(stems, name) * mass if filled else np.zeros(len(mass))

    return run_concurrently(partial(by, "H", stems.heights.shared), partial(by, "WD", stems.densities.residual.any()))


def _systematic_errors(
    stems: Stems, stocks: Stocks, options: Options, by_height: np.ndarray, by_density: np.ndarray
) -> tuple[pd.DataFrame, list[str], np.ndarray, np.ndarray]:
    """The errors that trees share: their table and its sources; the variance that is each plot's own, and the rest."""
    inventory, agb, densities, mass = stems.inventory, stems.choices["AGB"], stems.densities, stocks.tree_tha
    from_mean = densities.source == DENSITY_SOURCES.index("plot")
    if from_mean.any():  # the trees that took the plot's mean inherit the errors of the taxon means behind it
        inherited = stocks.groups.sum(np.where(from_mean, by_density / densities.values, 0.0))[inventory.plot]
        by_density = by_density + inherited * densities.weight * np.nan_to_num(densities.values)

    errors = EquationErrors(stems.chosen, options.site_error, options.equation_error)
    shared = [("e", _of_equations(stems, "AGB", errors), mass), ("w", densities.shared, by_density)]
    if errors.by_site:
        shared += [
            ("e", error, mass)
            for error in (
                *_extrapolation_errors(stems, errors),
                *_borrowed_equation_errors(stems, errors),
                *_off_calibration(stems, errors),
            )
        ]
    shared += [("h", error, by_height) for error in stems.heights.shared]
    if any("V" in equation.needs for equation in agb.equations):  # the form factor is assumed, not fitted
        rows = np.flatnonzero(mass)
        assumed = SystematicError(
            rows, np.zeros(len(rows), dtype=np.int64), np.full(len(rows), FORM_FACTOR_ERROR), ["form factor"]
        )
        shared.append(("e", assumed, _sensitivity(stems, "FF") * mass))
    # The variance between plots cannot show the equation's bias at their site, so an estimate needs this term too.
    site = stocks.sum(mass * agb.per_tree(map(errors.site_sd, agb.equations), 0.0))
    terms: _Terms = []
    own, common = site**2, np.zeros(len(site))
    for kind, error, response in shared:
        found = _by_plot(error, response, inventory.plot)
        squares = Groups(found["plot"].to_numpy(), len(own)).sum(found["tha"] ** 2)
        if error.names is None:
            own += squares
        else:
            common += squares
            terms.append((found, [source_code(kind, name) for name in error.names]))
    terms.append((pd.DataFrame({"plot": np.arange(len(site)), "source": 0, "tha": site})[site != 0], [SITE]))
    terms += _root_terms(stems, stocks, options, errors)

    codes = sorted({code for _, names in terms for code in names})
    index = pd.Index(codes, dtype=object)
    table = pd.concat(
        [
            found.assign(source=index.get_indexer(names)[found["source"].to_numpy()])
            for found, names in terms
            if len(found)
        ]
        or [terms[0][0]]
    )
    return table, codes, own, common


def _variance(count: np.ndarray, *pairs: np.ndarray) -> np.ndarray:
    """Of each row. Each response is followed by its error."""
    squares = sum((response * error) ** 2 for response, error in zip(pairs[::2], pairs[1::2]))
    # The stems of a tally err one by one. Less than a whole stem is a weight, not a tally.
    return squares / np.maximum(count, 1)


def _sensitivity(stems: Stems, name: str) -> np.ndarray:
    """The percent by which each tree's mass grows with one percent more of a variable."""
    variables, changed = {**stems.variables, name: stems.variables[name] * (1 + _STEP)}, {name}
    for quantity in ("V", "BEF", "AGB"):
        if stems.choices[quantity].rows:
            variables[quantity] = stems.choices[quantity].again(variables, changed)
            changed.add(quantity)
    response = apply_in_blocks(lambda after, before: (after / before - 1) / _STEP, variables["AGB"], stems.agb_kg)
    response[~np.isfinite(response)] = 0.0
    return response


def _of_equations(stems: Stems, quantity: str, errors: EquationErrors) -> SystematicError:
    choice = stems.choices[quantity]
    names = sorted({equation.sample for equation in choice.equations})
    counts = np.array([len(rows) for rows in choice.rows], dtype=np.int64)
    source = np.array([names.index(equation.sample) for equation in choice.equations], dtype=np.int16)
    size = np.array([errors.shared(equation) for equation in choice.equations])
    return SystematicError(
        np.concatenate([counts[:0], *choice.rows]), source.repeat(counts), size.repeat(counts), names
    )


def _extrapolation_errors(stems: Stems, errors: EquationErrors) -> list[SystematicError]:
    choice, parts = stems.choices["AGB"], []
    for equation, rows in zip(choice.equations, choice.rows):
        if len(rows := rows[choice.flags.has(Flag.dbh_range)[rows]]):
            parts.append(
                (
                    f"{equation.sample} range",
                    rows,
                    errors.extrapolation_error(equation, stems.inventory.trees.dbh[rows]),
                )
            )
    return _gathered(parts)


def _off_calibration(stems: Stems, errors: EquationErrors) -> list[SystematicError]:
    """A calibration sets an equation's level at one diameter. Its exponent still has the error of any new site."""
    choice, parts = stems.choices["AGB"], []
    for equation, rows in zip(choice.equations, choice.rows):
        if equation.is_calibrated:
            distance = np.log(stems.inventory.trees.dbh[rows] / equation.calibrated_at)
            parts.append((f"{equation.sample} exponent", rows, errors.exponent_error(equation) * distance))
    return _gathered(parts)


def _borrowed_equation_errors(stems: Stems, errors: EquationErrors) -> list[SystematicError]:
    """A region without coefficients may lie as far from those that it borrows as the regions that have their own."""
    choice, parts = stems.choices["AGB"], []
    regions = {*ecoregion_names(), *stems.region.categories} - {""}
    for equation, rows in zip(choice.equations, choice.rows):
        rows = rows[choice.flags.has(Flag.borrowed_coefficients)[rows]]
        if len(rows) and (peers := errors.peers(equation, regions)):
            values = {name: np.broadcast_to(stems.variables[name], len(choice.values))[rows] for name in equation.needs}
            squares = sum((result(peer, values) / choice.values[rows] - 1) ** 2 for peer in peers)
            size, codes = np.nan_to_num(np.sqrt(squares / len(peers))), stems.region.codes[rows]
            for code in np.unique(codes):
                parts.append((f"borrowed by {stems.region.categories[code]}", rows[codes == code], size[codes == code]))
    return _gathered(parts)


def _gathered(parts: list[tuple[str, np.ndarray, np.ndarray]]) -> list[SystematicError]:
    """Each part is a source's name, its rows and their errors."""
    if not parts:
        return []
    labels, rows, sizes = zip(*parts)
    names = sorted(set(labels))
    source = np.repeat([names.index(label) for label in labels], [len(part) for part in rows])
    return [SystematicError(np.concatenate(rows), source, np.concatenate(sizes), names)]


def _by_plot(error: SystematicError, response: np.ndarray, plot: np.ndarray) -> pd.DataFrame:
    """What one standard deviation of each source does to each plot, in t/ha."""
    sources = int(error.source.max(initial=0)) + 1
    codes, pairs = ranked(plot[error.rows] * sources + error.source)
    tha = Groups(codes, len(pairs)).sum(response[error.rows] * error.size)
    return pd.DataFrame({"plot": pairs // sources, "source": pairs % sources, "tha": tha})


def _root_terms(stems: Stems, stocks: Stocks, options: Options, errors: EquationErrors) -> _Terms:
    agb, by_ratio, terms = stocks.columns["agb_tha"], stocks.columns["bgb_tha"], []
    if "BGB" in stems.choices and stems.choices["BGB"].rows:
        error, mass = (
            _of_equations(stems, "BGB", errors),
            np.nan_to_num(stems.choices["BGB"].values) * stems.per_ha / 1000,
        )
        terms.append(
            (_by_plot(error, mass, stems.inventory.plot), [source_code("r", name) for name in error.names or ()])
        )
        by_ratio = by_ratio - stocks.sum(mass)
    if options.root_shoot is None:
        names, source = list(ROOT_RATIOS), (agb > ROOT_THRESHOLD_THA).astype(np.int64)
        size = np.array([error / value for value, error in ROOT_RATIOS.values()])[source]
    else:
        names, source, size = (
            [f"ratio {options.root_shoot:g}"],
            np.zeros(len(agb), dtype=np.int64),
            USER_ROOT_RATIO_ERROR,
        )
    found = pd.DataFrame({"plot": np.arange(len(agb)), "source": source, "tha": by_ratio * size})
    return [*terms, (found[found["tha"].abs() > 0], [source_code("r", name) for name in names])]

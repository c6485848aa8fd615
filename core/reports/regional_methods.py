"""The report's methods, written from what the plots and the estimate really used."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

import pandas as pd

from ..equations.catalogue import bundled
from ..equations.model_errors import SITE_HA, fitted_site_count
from ..equations.set_names import set_in_words
from ..estimates.regional_tables import RegionalTables
from ..estimates.small_area import OWN_PLOTS, SHRUNK, STRATA
from ..estimates.small_sample import ENOUGH_SAMPLING_UNITS
from ..plots.pools import CARBON_FRACTION_ERROR
from ..reading.cells import number
from ..vocabulary.flags import Flag
from ..vocabulary.language import figure, tr
from ..vocabulary.questions import acceptable_questions


def equations_used(result: RegionalTables) -> pd.DataFrame:
    """A row for each equation, in the catalogue's order."""
    counts = Counter(name for cell in result.sample.texts("equations")[result.used] for name in cell.split(";") if name)
    # An equation file may reuse a bundled name for an edited formula.
    own = any(run.get("equations") == "file" for run in _runs(result))
    known = {} if own else bundled()
    rows = []
    for name in [*(name for name in known if name in counts), *sorted(counts.keys() - known.keys() - {"+"})]:
        described: tuple[str, str, float | None] = ("", tr("Your own equation file"), None)
        if name in known:
            described = (known[name].cells["formula"], known[name].citation, fitted_site_count(known[name]))
        rows.append((name, *described, counts[name]))
    headers = [tr("Equation"), tr("Formula"), tr("Source"), tr("Sites of felled trees"), tr("Plots")]
    return pd.DataFrame(rows, columns=headers).astype({headers[3]: "Int64"})


def estimator_names(result: RegionalTables) -> dict[str, str]:
    if result.assisted:
        return {
            OWN_PLOTS: tr("the map and its own plots"),
            SHRUNK: tr("the map and its few plots"),
            STRATA: tr("the map"),
        }
    return {OWN_PLOTS: tr("its own plots"), SHRUNK: tr("its few plots and the strata"), STRATA: tr("the strata")}


def region_sentences(result: RegionalTables) -> list[str]:
    """What the regions' figures rest on."""
    served = set(result.region_table["estimator"])
    sentences = [tr("A region's figure starts from the areas of its strata, times the means of those strata.")]
    if result.assisted:
        sentences = [tr("A region's figure starts from the map's means in it, corrected by all the plots.")]
    if OWN_PLOTS in served:
        sentences.append(
            tr(
                "A region with {count} sampling units or more is corrected by how far its own plots lie from those means.",
                count=ENOUGH_SAMPLING_UNITS,
            )
        )
    if SHRUNK in served:
        sentences.append(
            tr(
                "A region with few plots is corrected part of the way, and its interval allows for how much the regions differ."
            )
        )
    if served & {OWN_PLOTS, SHRUNK}:
        sentences.append(tr("The regions are scaled to add up to the whole."))
    if result.settings.region_estimator == "auto" and (result.region_table["n_plots"] == 0).any():
        sentences.append(
            tr("A region without plots is not corrected, and its interval spans the spread between regions.")
        )
    return sentences


def _runs(result: RegionalTables) -> list[dict[str, str]]:
    cells = sorted(set(result.sample.texts("method")[result.used]) - {""})
    return [dict(part.partition("=")[::2] for part in cell.split(";")) for cell in cells]


def method_lines(result: RegionalTables, inputs: Mapping[str, str]) -> list[tuple[str, str]]:
    """Paragraphs, each with its heading."""
    runs = _runs(result)
    plots = [_plots(result, run) for run in runs] or [
        tr("The plots' biomass was given; how it was computed is not recorded.")
    ]
    named = "; ".join(f"{what}: {name}" for what, name in inputs.items())
    return [
        *((tr("Plots"), text) for text in plots),
        (tr("Estimator"), _estimator(result)),
        (tr("Uncertainty"), _uncertainty(result, runs)),
        *[(tr("Inputs"), f"{named}.")] * bool(named),
    ]


def _plots(result: RegionalTables, run: dict[str, str]) -> str:
    flags, name = result.sample.flags()[result.used].counts(), run.get("equations", "?")
    sentences = [
        tr(
            "Forest Carbon {version} gave each live tree the first equation of the set “{set}” that its measurements allowed.",
            version=run.get("version", "?"),
            set=tr("equation file") if name == "file" else set_in_words(name),
        )
    ]
    if "census" in run:
        sentences.append(tr("The visit that was taken is: {value}.", value=run["census"]))
    if accepted := [
        acceptable_questions()[name] for name in run.get("accept", "").split(",") if name in acceptable_questions()
    ]:
        sentences += [tr("Asked about the data, the user answered:"), *accepted]
    if Flag.height_filled in flags:
        sentences.append(
            tr("Missing heights come from curves fitted in the plot, else in its eco-region or forest type.")
        )
    if Flag.common_name in flags:
        sentences.append(tr("Vietnamese tree names were matched to taxa by a model-made list."))
    if "height_curve" in run:
        sentences.append(
            tr("Where too few were measured, the published curve {curve} was used.", curve=run["height_curve"])
        )
    if Flag.density_filled in flags or Flag.density_plot in flags:
        sentences.append(
            tr(
                "Missing wood densities are the mean of the species, genus or family, else of the plot, from Huy (2014), Huy et al. (2016), Dung et al. (2012) and Zanne et al. (2009)."
            )
        )
        if run.get("density_table") == "1":
            sentences.append(tr("A table of densities given by the user came before those."))
    if "form_factor" in run:
        sentences.append(tr("Stem volume takes a form factor of {factor:g}.", factor=number(run["form_factor"])))
    if "root_shoot" in run:
        sentences.append(tr("Roots are {ratio:g} times the above-ground biomass.", ratio=number(run["root_shoot"])))
    else:
        sentences.append(
            tr(
                "Roots are 0.205 times the above-ground biomass up to 125 t/ha and 0.235 times above (Mokany et al. 2006), unless a root equation is listed below."
            )
        )
    fraction = number(run.get("carbon_fraction", ""))
    cited = figure(fraction) + " (IPCC 2006)" * (fraction == 0.47)
    sentences.append(
        tr(
            "The carbon fraction is {fraction}, and CO2e is carbon × 44/12. Dead wood, litter and soil are not counted.",
            fraction=cited,
        )
    )
    return " ".join(sentences)


def _estimator(result: RegionalTables) -> str:
    settings, strata = result.settings, result.stratum_table
    sentences = [
        tr(
            "Plots: {plots:,}; strata with plots: {strata:,}. A stratum's mean is the mean of its plots, and strata combine by their areas, which are taken as exact.",
            plots=int(result.used.sum()),
            strata=int((strata["n_plots"] > 0).sum()),
        ),
        tr("The variance is the ratio estimator's, with clusters as the sampling units.")
        if result.clustered
        else tr("Each plot is a sampling unit."),
        tr(
            "The plots are taken to be a random or systematic sample of their stratum, without a finite-population correction."
        ),
    ]
    if result.assisted:
        sentences[0] = tr(
            "In each stratum, the estimate is the model's mean over all cells plus the plots' mean residual: the generalised regression estimator. Its variance comes from the residuals of plots left out of the fit. Roots and carbon keep the ratio to the biomass that the plots give them."
        )
    if result.by_region:
        sentences += region_sentences(result)
    if settings.by_ecoregion:
        sentences.append(tr("The strata are crossed with the eco-regions."))
    if result.areas.patches.outlines is not None and not settings.stratum_area:
        sentences.append(tr("Areas are measured on the WGS 84 ellipsoid."))
    if result.areas.region_map is not None and result.areas.region_map.bundled:
        sentences.append(
            tr("The regions' outlines are from Natural Earth. They are coarse, and no statement on any border.")
        )
    return " ".join(sentences)


def _uncertainty(result: RegionalTables, runs: list[dict[str, str]]) -> str:
    settings = result.settings
    if settings.interval == "monte-carlo":
        first = tr(
            "The {confidence:g}% intervals are percentiles of {draws:,} Monte Carlo draws (seed {seed}): sampling error from Student's t, and each kind of model error as a lognormal factor.",
            confidence=settings.confidence,
            draws=settings.draws,
            seed=settings.seed,
        )
    else:
        first = tr(
            "The {confidence:g}% intervals use Student's t, with sampling units minus strata as the degrees of freedom.",
            confidence=settings.confidence,
        )
    if result.stratum_table["n_units"].between(1, ENOUGH_SAMPLING_UNITS - 1).any():
        first += " " + tr(
            "Where a stratum has fewer than {count} units, its spread is moderated by that of the others, and the degrees of freedom are Satterthwaite's.",
            count=ENOUGH_SAMPLING_UNITS,
        )
    if result.sample.terms is None:
        return first + " " + tr("The plots carry no model errors, so the interval holds the sampling error alone.")
    sentences = [
        first,
        tr(
            "Model error is what plots share, propagated to first order: the equations, the height curves, the mean wood densities, the root ratio and the carbon fraction ({error:.1f}%). Errors of single trees are already in the spread between plots.",
            error=100 * CARBON_FRACTION_ERROR,
        ),
    ]
    for stated in sorted({run.get("site_error", "0") for run in runs}):
        if number(stated) == 0:
            sentences.append(
                tr(
                    "An equation's own error is its RMSPE over the root of the number of felled trees. That is a floor, since those trees came from few sites."
                )
            )
        else:
            sentences.append(
                tr(
                    "An equation's error is √(RMSPE²/n + s²/m), for n trees felled at m sites, with a spread s of {spread}% between sites. The bias in the study area adds s/√k, for k sites. A site is assumed to cover {area:,.0f} ha; without a forest area, k is the number of such squares that contain plots. Borrowed coefficients and trees beyond an equation's range add more.",
                    area=SITE_HA,
                    spread="17–27" if stated == "auto" else figure(number(stated)),
                )
            )
    if result.sample.flags()[result.used].has(Flag.calibrated).any():
        sentences.append(
            tr("An equation that was calibrated with local trees has the error of its calibration in place of these.")
        )
    for least in sorted({run["equation_error"] for run in runs if "equation_error" in run}):
        sentences.append(tr("Here it was raised to at least {error:g}%.", error=number(least)))
    return " ".join(sentences)

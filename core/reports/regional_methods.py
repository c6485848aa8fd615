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
from ..vocabulary.flags import Flag, explanations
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
    headers = [tr("Equation"), tr("Formula"), tr("Source"), tr("Destructive sampling sites"), tr("Plots")]
    return pd.DataFrame(rows, columns=headers).astype({headers[3]: "Int64"})


def estimator_names(result: RegionalTables) -> dict[str, str]:
    if result.assisted:
        return {
            OWN_PLOTS: tr("map, own plots"),
            SHRUNK: tr("map, few plots"),
            STRATA: tr("map only"),
        }
    return {
        OWN_PLOTS: tr("own plots"),
        SHRUNK: tr("strata, few plots"),
        STRATA: tr("strata only"),
    }


def region_sentences(result: RegionalTables) -> list[str]:
    """What the regions' figures rest on."""
    served = set(result.region_table["estimator"])
    sentences = [
        tr(
            "The estimate for a region starts from the area of each stratum in the region, multiplied by the "
            "mean of that stratum."
        )
    ]
    if result.assisted:
        sentences = [
            tr(
                "The estimate for a region starts from the map's mean values in the region, corrected using all "
                "the plots."
            )
        ]
    if OWN_PLOTS in served:
        sentences.append(
            tr(
                "If a region has {count} or more sampling units, its estimate is corrected by the difference "
                "between the region's own plots and those means.",
                count=ENOUGH_SAMPLING_UNITS,
            )
        )
    if SHRUNK in served:
        sentences.append(
            tr(
                "If a region has few plots, its estimate is only partly corrected, and its confidence "
                "interval includes the variation between regions."
            )
        )
    if served & {OWN_PLOTS, SHRUNK}:
        sentences.append(tr("The regions' estimates are scaled so that they add up to the total of the study area."))
    if result.settings.region_estimator == "auto" and (result.region_table["n_plots"] == 0).any():
        sentences.append(
            tr(
                "The estimate of a region without plots is not corrected, and its confidence interval "
                "includes the variation between regions."
            )
        )
    return sentences


def _runs(result: RegionalTables) -> list[dict[str, str]]:
    cells = sorted(set(result.sample.texts("method")[result.used]) - {""})
    return [dict(part.partition("=")[::2] for part in cell.split(";")) for cell in cells]


def method_lines(result: RegionalTables, inputs: Mapping[str, str]) -> list[tuple[str, str]]:
    """Paragraphs, each with its heading."""
    runs = _runs(result)
    plots = [_plots(result, run) for run in runs] or [
        tr("The biomass of the plots was given as input. There is no record of how it was computed.")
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
            "For each live tree, Forest Carbon {version} used the first allometric equation in the equation "
            "set “{set}” for which the tree had the required measurements.",
            version=run.get("version", "?"),
            set=tr("equation file") if name == "file" else set_in_words(name),
        )
    ]
    if "census" in run:
        sentences.append(tr("The census used is: {value}.", value=run["census"]))
    if accepted := [
        acceptable_questions()[name] for name in run.get("accept", "").split(",") if name in acceptable_questions()
    ]:
        sentences += [tr("The user gave these answers to questions about the data:"), *accepted]
    if Flag.height_filled in flags:
        sentences.append(
            tr(
                "Missing heights were estimated from height curves fitted in the same plot, or otherwise in "
                "the plot's eco-region or forest type."
            )
        )
    if Flag.common_name in flags:
        sentences.append(
            tr(
                "Vietnamese tree names were matched to scientific names with a list that was made by an AI model "
                "and not checked by a person."
            )
        )
    if "height_curve" in run:
        sentences.append(
            tr(
                "Where too few heights were measured, the published height curve {curve} was used.",
                curve=run["height_curve"],
            )
        )
    if Flag.density_filled in flags or Flag.density_plot in flags:
        sentences.append(
            tr(
                "A missing wood density was estimated as the mean of the species, genus or family, or "
                "otherwise as the mean of the plot. The densities come from Huy (2014), Huy et al. (2016), "
                "Dung et al. (2012) and Zanne et al. (2009)."
            )
        )
        if run.get("density_table") == "1":
            sentences.append(tr("A table of wood densities given by the user had priority over those sources."))
    if "form_factor" in run:
        sentences.append(
            tr("Stem volume was computed with a form factor of {factor:g}.", factor=number(run["form_factor"]))
        )
    if "root_shoot" in run:
        sentences.append(
            tr("Below-ground biomass is {ratio:g} times the above-ground biomass.", ratio=number(run["root_shoot"]))
        )
    else:
        sentences.append(
            tr(
                "Below-ground biomass is 0.205 times the above-ground biomass where above-ground biomass is "
                "up to 125 t/ha, and 0.235 times where it is higher (Mokany et al. 2006). These ratios do "
                "not apply where an equation for below-ground biomass, listed below, was used."
            )
        )
    fraction = number(run.get("carbon_fraction", ""))
    cited = figure(fraction) + " (IPCC 2006)" * (fraction == 0.47)
    sentences.append(
        tr(
            "The carbon fraction is {fraction}, and CO2e is carbon × 44/12. Dead wood, litter and soil are "
            "not counted.",
            fraction=cited,
        )
    )
    return " ".join(sentences)


def _estimator(result: RegionalTables) -> str:
    settings, strata = result.settings, result.stratum_table
    sentences = [
        tr(
            "Plots: {plots:,}; strata with plots: {strata:,}. The mean of a stratum is the mean of its "
            "plots. The strata are weighted by their areas, which are assumed to be exact.",
            plots=int(result.used.sum()),
            strata=int((strata["n_plots"] > 0).sum()),
        ),
        tr("The variance is computed with the ratio estimator, with clusters as the sampling units.")
        if result.clustered
        else tr("Each plot is a sampling unit."),
        tr(
            "The plots are assumed to be a random or systematic sample of their stratum. No "
            "finite-population correction is applied."
        ),
    ]
    if result.assisted:
        sentences[0] = tr(
            "In each stratum, the estimate is the model's mean prediction over all raster cells plus the "
            "mean residual of the plots. This is the generalised regression estimator. Its variance is "
            "computed from the residuals of plots that were left out when the model was fitted. Below-ground "
            "biomass and carbon have the same ratio to above-ground biomass as in the plots."
        )
    elif settings.strata is None:
        sentences[0] = " ".join([tr("Plots: {plots:,}.", plots=int(result.used.sum())), *result.about_mean()])
    if result.areas.is_typed:
        sentences.append(tr("The area of the forest was given as TOTAL_AREA, and is assumed to be exact."))
    if result.group_table is not None:
        sentences.append(
            tr(
                "In the mean of a group, each plot has the same weight as in the overall mean. The sampling error "
                "of a group is computed from the group's own sampling units."
            )
        )
    if result.by_region:
        sentences += region_sentences(result)
    if settings.by_ecoregion:
        sentences.append(tr("Each stratum is divided by eco-region."))
    if result.has_area and result.areas.patches.outlines is not None and not settings.stratum_area:
        sentences.append(tr("Areas are measured on the WGS 84 ellipsoid."))
    if result.areas.region_map is not None and result.areas.region_map.bundled:
        sentences.append(
            tr(
                "The boundaries of the regions come from Natural Earth. They are approximate, and do not "
                "express a position on any border."
            )
        )
    return " ".join(sentences)


def _uncertainty(result: RegionalTables, runs: list[dict[str, str]]) -> str:
    settings = result.settings
    if not result.has_interval:
        first = result.about_no_interval()
    elif settings.interval == "monte-carlo":
        first = tr(
            "The {confidence:g}% confidence intervals are percentiles of {draws:,} Monte Carlo draws (seed "
            "{seed}). The sampling error is drawn from Student's t distribution, and each kind of model "
            "error is drawn as a lognormal factor.",
            confidence=settings.confidence,
            draws=settings.draws,
            seed=settings.seed,
        )
    else:
        first = tr(
            "The {confidence:g}% confidence intervals use Student's t distribution. The degrees of freedom "
            "are the number of sampling units minus the number of strata.",
            confidence=settings.confidence,
        )
    if result.borrows_variation:
        first += " " + tr(
            "Where a stratum has fewer than {count} sampling units, its coefficient of variation (CV) is "
            "adjusted towards the CV of the other strata, and the degrees of freedom are computed by "
            "Satterthwaite's method.",
            count=ENOUGH_SAMPLING_UNITS,
        )
    if result.sample.terms is None:
        return f"{first} {explanations()[Flag.no_model_error]}"
    sentences = [
        first,
        tr(
            "Model error is the systematic error that is common to the plots, propagated to first order. It "
            "comes from the allometric equations, the height curves, the mean wood densities, the "
            "root-to-shoot ratio and the carbon fraction ({error:.1f}%). The independent errors of single "
            "trees are already included in the variation between plots.",
            error=100 * CARBON_FRACTION_ERROR,
        ),
    ]
    for stated in sorted({run.get("site_error", "0") for run in runs}):
        if number(stated) == 0:
            sentences.append(
                tr(
                    "The error of an allometric equation is its RMSPE (root mean square percentage error) "
                    "divided by the square root of the number of destructively sampled trees. This is a "
                    "minimum, because those trees came from only a few sites."
                )
            )
        else:
            sentences.append(
                tr(
                    "The error of an allometric equation is √(RMSPE²/n + s²/m), where n trees were "
                    "destructively sampled at m sites, and the standard deviation s between sites is "
                    "{spread}%. The equation's bias in the study area adds an error of s/√k, where k is the "
                    "number of sites in the study area. A site is assumed to cover {area:,.0f} ha. If no "
                    "forest area is given, k is the number of squares of that size that contain plots. The "
                    "error is larger where coefficients are borrowed, and where trees are extrapolated "
                    "beyond the equation's range.",
                    area=SITE_HA,
                    spread="17–27" if stated == "auto" else figure(number(stated)),
                )
            )
    if result.sample.flags()[result.used].has(Flag.calibrated).any():
        sentences.append(
            tr(
                "For an equation that was calibrated with local trees, the error of the calibration is used "
                "instead of these errors."
            )
        )
    for least in sorted({run["equation_error"] for run in runs if "equation_error" in run}):
        sentences.append(
            tr("In this run, the error of each equation was set to at least {error:g}%.", error=number(least))
        )
    return " ".join(sentences)

"""Every output field, declared once: layers, aliases and the manual all come from here."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from .language import tr

NAME_LENGTH, TEXT_LENGTH = 10, 254  # the most that a shapefile holds


@dataclass(frozen=True)
class Field:
    name: str
    type: type
    alias: str


def fields() -> dict[str, Field]:
    declared = [
        Field("ecoregion", str, tr("Eco-region")),
        Field("name", str, tr("Name")),
        Field("forest", str, tr("Forest type")),
        Field("n_plots", int, tr("Plots with a result (number)")),
        Field("n_trees", int, tr("Stems used (number)")),
        Field("n_dead", int, tr("Dead stems left out (number)")),
        Field("n_skipped", int, tr("Stems not computed (number)")),
        Field("stems_ha", float, tr("Stems (per ha)")),
        Field("ba_m2ha", float, tr("Basal area (m²/ha)")),
        Field("agb_tha", float, tr("Above-ground biomass (t/ha)")),
        Field("agb_se", float, tr("Standard error of above-ground biomass (t/ha)")),
        Field("bgb_tha", float, tr("Below-ground biomass (t/ha)")),
        Field("c_tha", float, tr("Carbon, above and below ground (t/ha)")),
        Field("co2e_tha", float, tr("CO2e, above and below ground (t/ha)")),
        Field("range_pct", float, tr("Biomass extrapolated beyond the equation's range (%)")),
        Field("vol_m3ha", float, tr("Stem volume, without bamboo (m³/ha)")),
        Field("bole_tha", float, tr("Bole biomass (t/ha)")),
        Field("branch_tha", float, tr("Branch biomass (t/ha)")),
        Field("leaf_tha", float, tr("Leaf biomass (t/ha)")),
        Field("se_indep", float, tr("Independent part of the standard error (t/ha)")),
        Field("se_shared", float, tr("Systematic part of the standard error (t/ha)")),
        Field("se_terms", str, tr("Systematic errors by source, for regional estimates")),
        Field("equations", str, tr("Equations used")),
        Field("method", str, tr("Settings used")),
        Field("inputs", str, tr("Files read, with their rows and SHA-256")),
        Field("settings", str, tr("Parameters that differ from their defaults")),
        Field("vol_m3", float, tr("Volume of one stem (m³)")),
        Field("bole_kg", float, tr("Bole biomass of one stem (kg)")),
        Field("branch_kg", float, tr("Branch biomass of one stem (kg)")),
        Field("leaf_kg", float, tr("Leaf biomass of one stem (kg)")),
        Field("parts_eq", str, tr("Equations of volume, bole, branches and leaves")),
        Field("stake_tha", float, tr("Plot biomass that may be affected (t/ha)")),
        Field("equation", str, tr("Equation")),
        Field("d_used", float, tr("Diameter used (cm)")),
        Field("h_used", float, tr("Height used (m)")),
        Field("h_source", str, tr("Source of the height")),
        Field("wd_used", float, tr("Wood density used (g/cm³)")),
        Field("wd_source", str, tr("Source of the wood density")),
        Field("wd_table", str, tr("Table that gave the wood density")),
        Field("per_ha", float, tr("Stems that the row represents (per ha)")),
        Field("agb_kg", float, tr("Above-ground biomass of one stem (kg)")),
        Field("bgb_kg", float, tr("Below-ground biomass of one stem (kg)")),
        Field("c_kg", float, tr("Carbon of one stem, above and below ground (kg)")),
        Field("co2e_kg", float, tr("CO2e of one stem, above and below ground (kg)")),
        Field("flags", str, tr("Flags")),
        Field("plot_ref", str, tr("Plot id, as matched")),
        Field("clust_ref", str, tr("Cluster, as read")),
        Field("surveyed", str, tr("Date of measurement")),
        Field("taxon", str, tr("Species")),
        Field("family", str, tr("Family")),
        Field("d_from", float, tr("Diameter from (cm)")),
        Field("d_to", float, tr("Diameter below (cm)")),
        Field("n_pct", float, tr("Share of the stems (%)")),
        Field("ba_pct", float, tr("Share of the basal area (%)")),
        Field("agb_pct", float, tr("Share of the biomass (%)")),
        Field("iv_pct", float, tr("Importance value (%)")),
        Field("set", str, tr("Equation set")),
        Field("agb_min", float, tr("Minimum biomass of the equation sets (t/ha)")),
        Field("agb_max", float, tr("Maximum biomass of the equation sets (t/ha)")),
        Field("spread_pct", float, tr("Difference between maximum and minimum (% of minimum)")),
        Field("bef", float, tr("Expansion factor (t/m³)")),
        Field("vol_used", float, tr("Stem volume used (m³/ha)")),
        Field("area_used", float, tr("Area used (ha)")),
        Field("region", str, tr("Region")),
        Field("stratum", str, tr("Stratum")),
        Field("area_ha", float, tr("Area (ha)")),
        Field("unsamp_ha", float, tr("Additional area without plots, not in totals (ha)")),
        Field("n_units", int, tr("Sampling units (number)")),
        Field("pred_tha", float, tr("Predicted biomass (t/ha)")),
        Field("resid_tha", float, tr("Biomass minus predicted biomass (t/ha)")),
        Field("estimator", str, tr("Estimator")),
        Field("df", int, tr("Degrees of freedom")),
        Field("need_samp", int, tr("Plots needed, for sampling error alone")),
        Field("need_all", int, tr("Plots needed, with model errors")),
        *_of_stock("agb", tr("Above-ground biomass")),
        *_of_stock("bgb", tr("Below-ground biomass")),
        *_of_stock("c", tr("Carbon, above and below ground")),
        *_of_stock("co2e", tr("CO2e, above and below ground")),
        *_of_sampling("agb", tr("Above-ground biomass")),
        *_of_sampling("co2e", tr("CO2e, above and below ground")),
        Field("co2e_lo", float, tr("CO2e: lower limit (t/ha)")),
        Field("co2e_hi", float, tr("CO2e: upper limit (t/ha)")),
        Field("agb1_tha", float, tr("Above-ground biomass at the first census (t/ha)")),
        Field("agb2_tha", float, tr("Above-ground biomass at the second census (t/ha)")),
        Field("years", float, tr("Years between the two dates")),
        Field("net_thay", float, tr("Net change of above-ground biomass (t/ha/yr)")),
        Field("grow_thay", float, tr("Growth of surviving stems (t/ha/yr)")),
        Field("new_thay", float, tr("Recruitment (t/ha/yr)")),
        Field("died_thay", float, tr("Mortality (t/ha/yr)")),
        Field("cut_thay", float, tr("Harvest (t/ha/yr)")),
        Field("lost_thay", float, tr("Missing trees (t/ha/yr)")),
        Field("co2e_thay", float, tr("Net change of CO2e, above and below ground (t/ha/yr)")),
        Field("net_se_s", float, tr("Net change: sampling error (t/ha/yr)")),
        Field("net_se_m", float, tr("Net change: model error (t/ha/yr)")),
        Field("net_lo", float, tr("Net change: lower limit (t/ha/yr)")),
        Field("net_hi", float, tr("Net change: upper limit (t/ha/yr)")),
        Field("net_s_lo", float, tr("Net change: lower limit, sampling error only (t/ha/yr)")),
        Field("net_s_hi", float, tr("Net change: upper limit, sampling error only (t/ha/yr)")),
        Field("c_ty", float, tr("Carbon per year, above and below ground (t)")),
        Field("co2e_ty", float, tr("CO2e per year (t)")),
        Field("co2e_ty_lo", float, tr("CO2e per year: lower limit (t)")),
        Field("co2e_ty_hi", float, tr("CO2e per year: upper limit (t)")),
        Field("tree_ref", str, tr("Tree number")),
        Field("fate", str, tr("What happened to the stem")),
        Field("oddity", str, tr("What is unusual")),
        Field("d1_cm", float, tr("Diameter at the first census (cm)")),
        Field("d2_cm", float, tr("Diameter at the second census (cm)")),
        Field("h1_m", float, tr("Height used at the first census (m)")),
        Field("h2_m", float, tr("Height used at the second census (m)")),
        Field("agb1_kg", float, tr("Above-ground biomass at the first census (kg)")),
        Field("agb2_kg", float, tr("Above-ground biomass at the second census (kg)")),
        Field("line1", int, tr("Line of the first census")),
        Field("line2", int, tr("Line of the second census")),
        Field("c_terms", str, tr("Systematic errors of carbon by source, for emission factors")),
        Field("period", str, tr("Period")),
        Field("from", str, tr("Earlier class")),
        Field("to", str, tr("Later class")),
        Field("area_se", float, tr("Standard error of the area (ha)")),
        Field("ef_tco2e", float, tr("Emission factor (t CO2e/ha)")),
        Field("emit_thay", float, tr("Emission (t CO2e/ha/yr)")),
        Field("sliver", int, tr("Sliver (1 is yes)")),
        Field("change_ha", float, tr("Area that changed class (ha)")),
        Field("emit_ty", float, tr("Emissions (t CO2e/yr)")),
        Field("remove_ty", float, tr("Removals, as a negative number (t CO2e/yr)")),
        Field("refer_ty", float, tr("Reference level (t CO2e/yr)")),
        Field("reduce_ty", float, tr("Reduction (t CO2e/yr)")),
        Field("source", str, tr("Source")),
        Field("se_pct", float, tr("Standard error (% of the CO2e)")),
        Field("by", str, tr("Grouped by")),
        Field("subset", str, tr("Trees")),
        Field("n_outside", int, tr("Trees beyond the equation's range (number)")),
        Field("s_pct", float, tr("S% (+ is too high)")),
        Field("ef", float, tr("Efficiency, EF")),
        Field("bias_pct", float, tr("Percent bias (+ is an underestimate)")),
        Field("rmspe", float, "RMSPE (%)"),
        Field("mape", float, "MAPE = MAE (%)"),
        Field("weighed_kg", float, tr("Weighed mass (kg)")),
        Field("before_kg", float, tr("Predicted before the calibration (kg)")),
        Field("after_kg", float, tr("Predicted after the calibration (kg)")),
        Field("diff_pct", float, tr("Weighed mass minus calibrated prediction (%)")),
        Field("curve", str, tr("Curve")),
        Field("form", str, tr("Form")),
        Field("chosen", int, tr("Chosen (1 is yes)")),
        Field("formula", str, tr("Formula")),
        Field("aic_diff", float, tr("AIC minus the minimum AIC")),
        Field("d_min", float, tr("Minimum diameter fitted (cm)")),
        Field("d_max", float, tr("Maximum diameter fitted (cm)")),
        Field("resid_pct", float, tr("Residual error of the curve (%)")),
        Field("n_filled", int, tr("Heights estimated (number)")),
        Field("table", str, tr("Table")),
        Field("line", int, tr("Line")),
        Field("plot", str, tr("Plot")),
        Field("column", str, tr("Column")),
        Field("value", str, tr("Value")),
        Field("problem", str, tr("What is wrong")),
        Field("action", str, tr("What was done")),
        Field("kind", str, tr("Kind of problem")),
        Field("role", str, tr("Role")),
        Field("unit", str, tr("Unit")),
        Field("basis", str, tr("Decided by")),
        Field("examples", str, tr("Examples")),
        Field("sheet", str, tr("Sheets that have this column (empty if every sheet has it)")),
        Field("was", str, tr("Was")),
        Field("now", str, tr("Now")),
        Field("reason", str, tr("Reason")),
    ]
    return {field.name: field for field in declared}


def _of_stock(name: str, stock: str) -> list[Field]:
    return [
        Field(f"{name}_se_s", float, tr("{stock}: sampling error (t/ha)", stock=stock)),
        Field(f"{name}_se_m", float, tr("{stock}: model error (t/ha)", stock=stock)),
        Field(f"{name}_t", float, f"{stock} (t)"),
        Field(f"{name}_t_lo", float, tr("{stock}: lower limit (t)", stock=stock)),
        Field(f"{name}_t_hi", float, tr("{stock}: upper limit (t)", stock=stock)),
        Field(f"{name}_half", float, tr("{stock}: half-width of the confidence interval (%)", stock=stock)),
        Field(f"{name}_var", float, tr("{stock}: share of the variance (%)", stock=stock)),
    ]


def _of_sampling(name: str, stock: str) -> list[Field]:
    return [
        Field(f"{name}_s_lo", float, tr("{stock}: lower limit, from sampling error alone (t)", stock=stock)),
        Field(f"{name}_s_hi", float, tr("{stock}: upper limit, from sampling error alone (t)", stock=stock)),
        Field(f"{name}_s_pct", float, tr("{stock}: half-width, from sampling error alone (%)", stock=stock)),
    ]


def kept_names(inputs: Iterable[str], taken: Iterable[str]) -> list[str]:
    """Names for the input columns beside the output fields: `AGB_kg` becomes `AGB_kg_in`.

    Formats ignore letter case, and a shapefile cuts names short, so either makes two names the same.
    """
    inputs = list(inputs)
    reserved = {name.casefold() for name in taken}
    wanted = {str(name).casefold() for name in inputs}
    names: list[str] = []
    used: set[str] = set()
    for name in inputs:
        new, attempt = str(name), 0
        while (
            new[:NAME_LENGTH].casefold() in reserved
            or new.casefold() in used
            or (attempt > 0 and new.casefold() in wanted)
        ):
            attempt += 1
            suffix = "_in" if attempt == 1 else f"_in{attempt}"
            new = str(name)[: NAME_LENGTH - len(suffix)] + suffix
        used.add(new.casefold())
        names.append(new if attempt else name)
    return names

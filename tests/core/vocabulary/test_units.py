"""The grammar of units. Sizes are in metres, hectares, cubic metres and tonnes."""

import random

import pytest

from forest_carbon.core.vocabulary.units import error_kind, is_yearly, parse_unit, units_in


def parts(unit):
    return unit.quantity, pytest.approx(unit.size), unit.per_area, unit.per_year


@pytest.mark.parametrize(
    ("texts", "right"),
    [
        ("ha|hectáreas|héc ta", ("area", 1, False, False)),
        ("1000 ha|'000 ha|1.000 ha|kha|nghìn ha|miles de hectáreas|ribu ha", ("area", 1000, False, False)),
        ("Mha|triệu ha|millones de ha", ("area", 1e6, False, False)),
        ("m2|m²|metre^2|sq m|mét vuông", ("area", 1e-4, False, False)),
        ("km2|square kilometres", ("area", 100, False, False)),
        ("acres", ("area", 0.40468564, False, False)),
        ("900 m2", ("area", 0.09, False, False)),
        ("ha/yr|ha per year|ha yr-1|ha/năm|ha/año|ha/an|ha/thn|ha_per_yr", ("area", 1, False, True)),
        ("pixels|điểm ảnh", ("pixels", 1, False, False)),
        ("t/ha|Mg ha-1|Mg ha⁻¹|tấn/ha", ("mass", 1, True, False)),
        ("tC/ha|Mg C ha-1|tấn các bon/ha|ton C/ha|tonC/ha", ("carbon", 1, True, False)),
        ("kg C/m2", ("carbon", 10, True, False)),
        ("g C m-2", ("carbon", 0.01, True, False)),
        ("tCO2e/ha|tấn CO2/ha|t CO₂-eq ha-1|teqCO2/ha|tCO2tđ/ha", ("co2e", 1, True, False)),
        ("tCO2e/ha/yr|t CO2 ha-1 yr-1", ("co2e", 1, True, True)),
        ("MtCO2e", ("co2e", 1e6, False, False)),
        ("Gg CO2", ("co2e", 1000, False, False)),
        ("t d.m./ha|tdm/ha|tMS/ha|t m.s./ha|tấn chất khô/ha", ("biomass", 1, True, False)),
        ("m3/ha|m³ ha-1", ("volume", 1, True, False)),
        ("kg/m3", ("density", 0.001, False, False)),
        ("girth_cm", ("girth", 0.01, False, False)),
    ],
)
def test_spellings_of_a_unit(texts, right):
    for text in texts.split("|"):
        assert parse_unit(text) and parts(parse_unit(text)) == right, text


def test_every_unit_of_the_grammar_has_the_product_of_its_parts_and_reads_back():
    scales = {"": 1, "1000 ": 1e3, "thousand ": 1e3, "nghìn ": 1e3, "million ": 1e6}
    masses = {"t": 1, "tonnes": 1, "Mg": 1, "tấn": 1, "kg": 1e-3, "g": 1e-6}
    substances = {"": "mass", " C": "carbon", " CO2e": "co2e", " CO2": "co2e", " d.m.": "biomass"}
    areas = {"": 1, "/ha": 1, " per hectare": 1, " ha-1": 1, "/m2": 1e-4, "/km2": 100}
    years = ["", "/yr", " per year", " yr-1", "/năm"]
    choose = random.Random(1).choice
    for _ in range(400):
        scale, mass, substance, area, year = (choose(list(own)) for own in (scales, masses, substances, areas, years))
        text = scale + mass + substance + area + year
        right = substances[substance], scales[scale] * masses[mass] / areas[area], bool(area), bool(year)
        unit = parse_unit(text)
        assert unit and parts(unit) == parts(parse_unit(unit.text)) == right, text
        assert units_in(f"Stock ({text})") == [unit], text


@pytest.mark.parametrize(
    ("header", "right"),
    [
        ("95% CI (ha)", ["ha"]),
        ("Trees ≥ 5 cm", []),
        ("Diện tích ha năm 2020", ["ha"]),
        ("Annual loss (ha)", ["ha/yr"]),
        ("Annual crops (ha)", ["ha"]),
    ],
)
def test_only_the_unit_of_the_values_is_found_in_a_header(header, right):
    assert [unit.text for unit in units_in(header)] == right


def test_a_text_that_says_more_is_no_unit():
    assert [parse_unit(text) for text in ("hat", "ha of forest", "1000", "girth_ha")] == [None] * 4


def test_a_report_or_a_crop_is_annual_but_its_figures_are_not():
    assert all(map(is_yearly, ["Mean annual loss", "Mất rừng hàng năm", "Deforestación anual"]))
    assert not any(map(is_yearly, ["Annual report 2020", "Đất trồng cây hàng năm", "Informe anual", "Year"]))


@pytest.mark.parametrize(
    ("texts", "right"),
    [
        ("SE|c_se|Std. error|Sai số chuẩn|Erro padrão|Erreur-type|Galat baku", ("se", None)),
        ("SD|CV (%)|Độ lệch chuẩn|Desviación estándar|Écart-type|Simpangan baku", ("sd", None)),
        ("95% CI|ci95|IC 95%|U95|± 95%", ("ci", 95)),
        ("Incertitude 90%|Uncertainty (90%)|Incerteza 90", ("ci", 90)),
        ("Lower 95% CI|LCL95|Límite inferior 95%", ("lower", 95)),
        ("Cận trên|Upper", ("upper", None)),
        ("Area 1995|Sector|Use", ("", None)),
    ],
)
def test_kinds_of_error(texts, right):
    assert {text: error_kind(text) for text in texts.split("|")} == dict.fromkeys(texts.split("|"), right)

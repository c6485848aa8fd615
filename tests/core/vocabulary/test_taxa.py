import pandas as pd
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.vocabulary.resources import bundled_rows
from forest_carbon.core.vocabulary.taxa import by_common_name, family_name, genus_families, parse_name
from support import one_plot


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("SHOREA OBTUSA ", ("Dipterocarpaceae", "Shorea", "Shorea obtusa")),
        ("shorea_obtusa", ("Dipterocarpaceae", "Shorea", "Shorea obtusa")),
        ("Xylia xylocarpa (Roxb.) Taub.", ("Fabaceae", "Xylia", "Xylia xylocarpa")),
        ("Shorea cf. obtusa", ("Dipterocarpaceae", "Shorea", "Shorea obtusa")),
        ("Syzygium sp.2", ("Myrtaceae", "Syzygium", "")),
        ("Ficus Wall.", ("Moraceae", "Ficus", "")),
        ("Dẻ gai (Castanopsis indica)", ("Fagaceae", "Castanopsis", "Castanopsis indica")),
        ("Leguminosae", ("Fabaceae", "", "")),
        ("Mimosaceae sp.", ("Fabaceae", "", "")),
        ("Luồng", ("Poaceae", "", "")),
        ("Giáng hương", ("", "", "")),
        ("Khongbiet", ("", "", "")),
        ("Macchilus sp", ("", "Macchilus", "")),
    ],
)
def test_names_match_through_case_authors_and_old_families(typed, expected):
    taxon = parse_name(typed)
    assert (taxon.family, taxon.genus, taxon.species) == expected


def test_the_list_of_genera_agrees_with_the_plant_list(shared):
    oracle = pd.read_csv(shared / "wood-density" / "genus-family.csv").groupby("genus")["family"].agg(set)
    differing = {
        genus for genus, family in genus_families().items() if family not in map(family_name, oracle.get(genus, ()))
    }
    assert len(genus_families()) > 450
    assert differing == {"Annamocarya", "Crypteronia"}  # a synonym of Carya; a family that APG III keeps apart


def test_near_misses_and_placeholders_are_reported_once_and_never_changed():
    result = one_plot(
        [20, 21, 22, 23], columns={"species": ["Macchilus sp", "Macchilus sp", "Khongbiet", "Ebennaceae"]}
    )
    assert list(result.problems["kind"]) == ["spelling", "placeholder", "spelling"]
    assert 'Did you mean "Machilus"? (rows: 2)' in result.problems["problem"][0]
    assert set(result.trees["wd_source"]) == {"none"}


def test_a_table_maps_local_names_to_scientific_ones():
    names = pd.DataFrame(
        {"Tên địa phương": ["Cà chít", "Dẻ", "Dè"], "Tên khoa học": ["Shorea obtusa", "Quercus", "Litsea"]}
    )
    trees = one_plot([20, 21, 22, 23], columns={"Tên loài": ["CÀ CHÍT", "Ca chit", "Dè", "De"]}, name_table=names).trees
    assert list(trees["wd_source"]) == ["species", "species", "family", "plot"]
    assert list(trees["wd_used"][:3]) == pytest.approx([0.7724, 0.7724, 0.524767])
    with pytest.raises(InputError, match=r"line 3.*two scientific names"):
        one_plot(20, columns={"species": "Dẻ"}, name_table=names.assign(**{"Tên địa phương": "Dẻ"}))


def test_every_common_name_is_listed_once_and_has_a_family():
    rows = bundled_rows("taxa/common-names.csv")
    names = [name for row in rows for name in row["names_model_made"].split(";")]
    assert len(set(names)) == len(names) and [name for name in names if not by_common_name(name).family] == []


def test_the_common_names_agree_with_the_crews_of_three_national_plots(shared):
    table = pd.read_csv(shared / "vietnam" / "tree-names.csv")
    pairs = [
        (by_common_name(local), parse_name(name)) for local, name in zip(table["name_vi"], table["scientific_name"])
    ]
    known = [(ours, theirs) for ours, theirs in pairs if ours]
    assert len(known) >= 46 and all(ours.family == theirs.family for ours, theirs in known)
    # Amoora is now Aglaia, and Engelhardia has two spellings.
    other = {theirs.genus for ours, theirs in known if ours.genus and theirs.genus and ours.genus != theirs.genus}
    assert other == {"Amoora", "Engelhardia"}

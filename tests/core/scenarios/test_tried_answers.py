"""A run asks once, offers only answers that give a forest, and stops at a result that no forest could have."""

import pickle
from functools import reduce
from math import pi

import pytest

from forest_carbon.core import InputError, check_inventory, plantation_carbon, plot_carbon
from support import equation_file
from support.sheets import answer, basal_area, carbon, questions, saved, stems

EARLIER, LATER = [20, 31, 14, 44, 9, 17], [21.5, 33, 15.2, 45, 9.8, 18]
DIAMETERS = (12, 31, 18, 24, 15, 40)
ONE_PLOT = "|".join(["plot,dbh", *(f"A,{dbh}" for dbh in DIAMETERS)])
MANGROVES = "plot,species,dbh|A,Rhizophora apiculata,14|A,Avicennia marina,20|A,Rhizophora apiculata,17"
COAST = "plot,lon,lat,area_ha|A,105.6,9.8,0.01"


def test_an_answer_brings_its_unit_along(tmp_path):
    trees = "|".join(["plot,d_mess", *(f"A,{250 + 7 * tree}" for tree in range(30))])
    assert answer(questions(carbon, tmp_path, trees)["column"]) == {"dbh": "d_mess", "dbh_unit": "mm"}


def test_all_questions_come_together_and_the_check_lists_them(tmp_path):
    rows = [f"A,{year},{n},{10 * dbh},{'LI' if n else 'DS'}" for year in (2016, 2021) for n, dbh in enumerate(LATER)]
    path = saved(tmp_path, "|".join(["plot,year,tag,dbh,status", *rows]))
    with pytest.raises(InputError) as stopped:
        plot_carbon(None, path, plot_area=0.1)
    names = ["census", "units", "status", "ecoregion"]
    assert [question.name for question in pickle.loads(pickle.dumps(stopped.value)).questions] == names
    parameters = {}
    for question in stopped.value.questions:
        parameters = question.answers[0].applied_to(parameters)
    result = plot_carbon(None, path, plot_area=0.1, **{name.lower(): value for name, value in parameters.items()})
    assert result.plots["ba_m2ha"][0] == basal_area(*LATER[1:])
    check = check_inventory(None, path, plot_area=0.1)
    assert list(check.problems["kind"][:4]) == [f"question:{name}" for name in names]
    assert "DBH_UNIT=mm" in check.html()


def stop(*arguments, **options):
    with pytest.raises(InputError) as stopped:
        carbon(*arguments, **options)
    return stopped.value.questions


def first_answers(asked):
    merged = reduce(lambda earlier, question: question.answers[0].applied_to(earlier), asked, {})
    return {name.lower(): value for name, value in merged.items()}


def test_one_stop_asks_for_all_the_missing_columns(tmp_path):
    rows = [f"{plot},{dbh + shift}" for plot, shift in (("K1", 0.4), ("K2", 1.7)) for dbh in DIAMETERS]
    trees = "|".join(["koeala,läpimitta", *rows])
    answers = first_answers(stop(tmp_path, trees, plot_area=0.02))
    assert answers == {"tree_plot_id": "koeala", "dbh": "läpimitta"}
    assert stems(carbon(tmp_path, trees, plot_area=0.02, **answers)) == {"K1": 300, "K2": 300}


def test_the_same_stop_asks_for_the_area(tmp_path):
    asked = stop(tmp_path, ONE_PLOT.replace("dbh", "läpimitta"), plot_area=None)
    assert sorted(question.name for question in asked) == ["area", "column"]


def test_a_candidate_that_gives_no_forest_is_not_offered(tmp_path):
    trees = "|".join(["plot,yy,zz", *(f"A,{91_000 + 37 * dbh},{dbh}.5" for dbh in DIAMETERS)])
    (asked,) = stop(tmp_path, trees, plot_area=0.02)
    assert [one.parameters for one in asked.answers if one.parameters] == [{"DBH": "zz"}]


def test_each_answer_shows_its_result_and_the_likeliest_is_first(tmp_path):
    trees = "|".join(["plot,dbh,height", *(f"A,{10 * dbh},{2.7 * dbh**0.59:.1f}" for dbh in DIAMETERS)])
    (asked,) = stop(tmp_path, trees, plot_area=0.02)
    assert answer(asked) == {"dbh_unit": "mm"}
    assert f"{sum(pi * (dbh / 200) ** 2 for dbh in DIAMETERS) / 0.02:.1f} m²/ha" in asked.answers[0].label
    assert answer(asked, -1) == {"accept": "units"}


def test_girths_are_offered_before_a_unit_that_contradicts_the_header(tmp_path):
    girths = (34, 43, 37, 50, 39, 46, 36, 59, 45, 41)
    trees = "|".join(["plot,tape (cm),height (m)", *(f"A,{girth},{2.3 + girth / 12.5:.1f}" for girth in girths)])
    options = {"plot_area": 0.008, "dbh": "tape (cm)"}
    result = carbon(tmp_path, trees, **options, **first_answers(stop(tmp_path, trees, **options)))
    assert result.plots["ba_m2ha"][0] == basal_area(*(girth / pi for girth in girths), area=0.008)


def test_square_metres_typed_as_hectares_stop_the_run(tmp_path):
    trees = "plot,dbh|A,8|A,12|A,9|A,14|A,10"
    asked = questions(carbon, tmp_path, trees, plot_area=25)["units"]
    assert stems(carbon(tmp_path, trees, **{"plot_area": 25, **answer(asked)})) == {"A": 2000}
    assert stems(carbon(tmp_path, trees, plot_area=25, accept="units")) == {"A": 0.2}


def test_an_impossible_basal_area_stops_the_run(tmp_path):
    asked = questions(carbon, tmp_path, ONE_PLOT, plot_area=0.0002)["units"]
    assert "1,504.0 m²/ha" in asked.seen  # the squares add up to 3,830 cm²
    assert stems(carbon(tmp_path, ONE_PLOT, plot_area=0.0002, accept="units")) == {"A": 30_000}


def test_a_run_that_computes_no_tree_stops_and_offers_other_equations(tmp_path):
    asked = questions(carbon, tmp_path, ONE_PLOT, equations="chave2014")["no_result"]
    assert carbon(tmp_path, ONE_PLOT, **answer(asked)).trees["agb_kg"].notna().all()
    assert carbon(tmp_path, ONE_PLOT, equations="chave2014", accept="no_result").plots["agb_tha"].isna().all()


def test_plots_of_dead_trees_are_a_result(tmp_path):
    assert list(carbon(tmp_path, "plot,dbh,status|A,20,dead|A,30,dead").plots["agb_tha"]) == [0]


def test_mangroves_without_a_forest_type_are_a_question(tmp_path):
    asked = questions(carbon, tmp_path, MANGROVES, COAST, equations="auto")["species"]
    assert answer(asked) == {"forest_type": "mangrove"}
    for options, kind in ((answer(asked), "mangrove"), ({"accept": "species"}, "evergreen")):
        assert list(carbon(tmp_path, MANGROVES, COAST, equations="auto", **options).plots["forest"]) == [kind]


def test_the_answer_for_mangroves_leaves_the_other_plots_alone(tmp_path):
    trees, plots = MANGROVES + "|B,Vatica odorata,20|B,Schima wallichii,25", COAST + "|B,108.2,12.7,0.01"
    asked = questions(carbon, tmp_path, trees, plots, equations="auto")["species"]
    result = carbon(tmp_path, trees, plots, equations="auto", **answer(asked))
    assert list(result.plots["forest"]) == ["mangrove", "evergreen"]


def test_mangroves_are_no_question_where_the_equations_are_the_users_own(tmp_path):
    result = carbon(tmp_path, MANGROVES, COAST, equation_file=equation_file(tmp_path, "AGB = 10 * D"))
    assert result.plots["agb_tha"][0] == pytest.approx(0.51 / 0.01)


@pytest.mark.parametrize("species", ["Pinus kesiya", "Cao su"])
def test_stands_of_other_species_than_acacia_are_a_question(species, tmp_path):
    stands = saved(tmp_path, f"stand,species,age,dbh,height,volume|1,Keo lai,6,11,14,90|2,{species},6,11,14,110")
    asked = questions(plantation_carbon, stands)["species"]
    assert species in asked.seen and "55%" in asked.seen
    accepted = plantation_carbon(stands, model="1", accept="species").stands
    assert list(accepted["agb_tha"]) == pytest.approx([volume * 3.41282 * 11**-0.50041 for volume in (90, 110)])
    assert list(accepted["flags"].str.contains("other_forest")) == [False, True]


def test_girths_are_offered_for_an_unknown_header(tmp_path):
    girths = (170.3, 202.9, 145.1, 155.8, 173.7, 178.8, 131.2, 140.4, 250.3, 160.2)
    assert "girth_cm" in str(
        stop(tmp_path, "|".join(["plot,zz", *(f"A,{girth}" for girth in girths)]), plot_area=0.15)[0]
    )


def test_a_distance_is_not_offered_as_the_diameter(tmp_path):
    trees = "plot,zz,Azimuth,Distance (m)|A,41.8,1,10.6|A,42.1,331,8.1|A,49.3,183,9.3|A,48.1,190,8.9|A,53.1,262,7.2|A,42.7,90,6|A,60.2,45,3.1|A,35.5,288,4.4"
    assert "DBH=Distance" not in str(stop(tmp_path, trees, plot_area=0.008)[0])


def test_a_typed_area_in_square_metres_has_an_answer(tmp_path):
    asked = questions(carbon, tmp_path, "plot,dbh|A,20|A,30", plot_area=400)
    assert {"PLOT_AREA": 0.04} in [one.parameters for question in asked.values() for one in question.answers]

from forest_carbon.core.parameters.choices import choice_labels
from forest_carbon.core.parameters.registry import ENTRIES, inputs_of

SYMBOLS = {"cm", "mm", "m", "dm", "ha"}


def test_every_choice_has_a_label_of_its_own():
    for parameter in (one for entry in ENTRIES for one in inputs_of(entry) if one.kind == "choice"):
        labels = choice_labels(parameter)
        assert tuple(labels) == parameter.choices
        assert len(set(labels.values())) == len(labels), parameter.name
        assert {code for code, label in labels.items() if code == label} <= SYMBOLS, parameter.name


def test_one_code_has_different_labels_in_different_parameters():
    own = {one.name: choice_labels(one) for one in inputs_of("plot_carbon")}
    assert own["FOREST_TYPE"]["evergreen"] == "Evergreen broadleaf forest"
    assert own["EQUATIONS"]["auto"] == "Recommended for each forest type"
    assert own["EQUATIONS"]["chave2014"] == "chave2014: Pan-tropical forest"
    assert own["DBH_UNIT"]["auto"] == "Read from the column header"
    assert own["NESTED"] == {}

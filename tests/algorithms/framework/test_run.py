"""What a run refuses before it calculates."""

import pytest
from qgis.core import QgsProcessingException

from support import FIELD_FILES
from support.layers import MEMORY, run

pytestmark = pytest.mark.usefixtures("qgis")
NO_BIOMASS = str(FIELD_FILES / "plots-clean.csv")  # the calculation would refuse it


@pytest.mark.parametrize(
    ("algorithm", "inputs", "output", "file", "ending"),
    [
        ("regionalcarbon", {"PLOTS": NO_BIOMASS, "OUTPUT": MEMORY}, "OUTPUT_REPORT", "r.pdf", ".html"),
        ("regionalcarbon", {"PLOTS": NO_BIOMASS, "OUTPUT": MEMORY}, "OUTPUT_WORKBOOK", "w.csv", ".xlsx"),
        ("exportequations", {}, "OUTPUT", "e.xlsx", ".csv"),
        ("carbonlayout", {}, "OUTPUT", "m.jpg", ".pdf or .png"),
    ],
)
def test_a_wrong_ending_is_refused(tmp_path, algorithm, inputs, output, file, ending):
    with pytest.raises(QgsProcessingException, match=f"End the name with {ending}"):
        run(algorithm, **inputs, **{output: str(tmp_path / file)})
    assert not list(tmp_path.iterdir())

import re
import shlex

import pandas as pd
import pytest

from forest_carbon.core import plot_carbon
from forest_carbon.core.terminal.program import main
from support import ROOT, trees_of

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_reference_pages_are_up_to_date(qgis):
    import write_reference

    for name, text in write_reference.PAGES.items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text(), "Run `make docs`."


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for name, _, anchor in (link.partition("#") for link in re.findall(r"\]\(([^)]+)\)", page.read_text("utf-8"))):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.+)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def example(page, language):
    return re.search(rf"(?s)```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"))[1]


def test_the_examples_for_python_and_the_command_line_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text, names = (ROOT / "docs" / "python.md").read_text("utf-8"), {}
    for block in re.findall(r"(?s)```python\n(.*?)```", text):
        exec(block, names)
    assert names["estimate"].regions["co2e_t"].sum() == pytest.approx(names["estimate"].numbers["CO2E_T"])
    assert names["result"].trees["d_used"][0] == 12 and names["trees"]["agb_kg"].notna().all()
    (tmp_path / "report.html").unlink()
    assert [main(shlex.split(line)) for line in re.findall(r"(?m)^forest-carbon (.*)", text)] == [0, 0, 0]
    assert "</html>" in (tmp_path / "report.html").read_text("utf-8")


def test_the_example_of_an_equation_file_serves_its_own_regions(tmp_path):
    (tmp_path / "own.csv").write_text(example("equations.md", "csv"))
    plots = pd.DataFrame({"plot": ["A"], "region": "South", "area_ha": 1})
    found = plot_carbon(plots, trees_of(10.0, height=32.0), equation_file=tmp_path / "own.csv")
    assert found.trees["agb_kg"][0] == pytest.approx(0.05 * 100 * 16)


def test_the_sheets_of_the_tutorial_are_read(tmp_path):
    tables = re.findall(r"(?m)(?:^\|.*\n)+", (ROOT / "docs" / "tutorial.md").read_text("utf-8"))
    for name, table in zip(("plots", "trees"), tables):
        rows = ("\t".join(line.split("|")[1:-1]) for line in table.splitlines() if "---" not in line)
        (tmp_path / name).write_text("\n".join(rows), encoding="utf-8")
    found = plot_carbon(tmp_path / "plots", tmp_path / "trees").plots
    assert found[["ecoregion", "forest", "stems_ha"]].to_numpy().tolist() == [
        ["NCC", "evergreen", 20],
        ["CH", "dipterocarp", 10],
    ]

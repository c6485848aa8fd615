"""The old Vietnamese fonts."""

import pandas as pd
import pytest

from forest_carbon.core.reading import fonts
from support.sheets import carbon, said, stems
from support.workbooks import write_sheets

OLD = {
    "TCVN3": "¤TC,Tªn loµi,§\xadêng kÝnh,T×nh tr¹ng|1,DÎ,20,sèng|1,Tr©m,40,chÕt|1,Tr\xadêng,9,sèng",
    "VNI": "OÂTC,Teân loaøi,Ñöôøng kính,Tình traïng|1,Deû,20,soáng|1,Traâm,40,cheát|1,Tröôøng,9,soáng",
}


@pytest.mark.parametrize("font", OLD)
@pytest.mark.parametrize("form", ["latin-1", "utf-8", "xlsx", "frame"])
def test_the_old_fonts_are_read(tmp_path, font, form):
    rows, source = [row.split(",") for row in OLD[font].split("|")], tmp_path / "trees.xlsx"
    if form == "frame":
        source = pd.DataFrame(rows[1:], columns=rows[0])
    elif form == "xlsx":
        write_sheets(source, {"1": rows})
    else:
        source.write_bytes(OLD[font].replace("|", "\n").encode(form))
    result = carbon(tmp_path, source)
    assert list(result.trees["Tên loài"]) == ["Dẻ", "Trâm", "Trường"] and stems(result) == {"1": 20}
    assert f"old Vietnamese font {font}" in said(result)


def test_other_languages_and_unicode_cells_stay_as_they_are():
    assert (
        fonts.detect_legacy_font(["Müller", "forêt", "São Tomé", "Jatobá", "Bär", "20×25 m²", "µm", "Trâm", "Cà phê"])
        is None
    )
    assert fonts.decoded(["Tr©m", "Dẻ gai", "Trâm", "Bứa"], "TCVN3") == ["Trâm", "Dẻ gai", "Trâm", "Bứa"]


def test_every_letter_of_the_old_fonts(shared):
    table = pd.read_csv(shared / "vietnam" / "legacy-fonts.csv", keep_default_na=False)
    assert list(table["vni"].map(fonts.FONTS["VNI"])) == list(table["letter"])
    table = table[table["tcvn3_decodes"] == "yes"]
    assert list(table["tcvn3"].map(fonts.FONTS["TCVN3"])) == list(table["letter"])

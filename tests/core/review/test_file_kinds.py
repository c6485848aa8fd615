import pytest

from forest_carbon.core.review.file_kinds import sheets_of
from support.reviews import written


@pytest.mark.parametrize(
    ("lines", "kind"),
    [
        (["plot,dbh", "A,20"], "TREES"),
        (["plot,stemsize", *["A,20"] * 6], "TREES"),
        (["plot,lon,lat", "A,107,16", "B,107,17"], "PLOTS"),
        (["plot,agb_t_ha", *["A,200"] * 6], "PLOTS"),
        (["class,c_tha", "forest,60"], "STOCKS"),
        (["from,to,area_ha", "forest,crops,5"], "ACTIVITY"),
        (["stratum,area_ha", "rich,500"], "STRATA"),
    ],
)
def test_a_table_is_known_by_its_headers_and_its_rows(tmp_path, lines, kind):
    assert list(sheets_of(written(tmp_path / "t.csv", *lines))) == [kind]

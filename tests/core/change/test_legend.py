import pytest

ACTIVITY = "from,to,area_ha|20051,2010,100|2002,2010,10"


def test_the_page_and_the_log_show_names_and_the_table_keeps_the_codes(emissions):
    found = emissions(ACTIVITY, "code,name,c_tha|20051,Swamp forest,90|2010,Estate crops,0|2002,Dry forest,")
    assert found.table[["from", "to"]].to_numpy().tolist() == [["20051", "2010"]]
    assert found.with_names(found.table)[["from", "to"]].to_numpy().tolist() == [["Swamp forest", "Estate crops"]]
    assert '<th class="right">Estate crops</th>' in found.html() and '"Dry forest (2002)"' in " ".join(found.warnings)


@pytest.mark.parametrize(
    ("header", "texts", "names"),
    [
        ("Tên trạng thái", "Giàu,Nương,Nghèo", ["Giàu", "Nương"]),
        ("description", "Rich,Crops,Poor", ["Rich", "Crops"]),
        ("name", "Wood,Crops,Wood", ["Wood (20051)", "Crops"]),
        ("type", "Wood,Crops,Wood", ["20051", "2010"]),
        ("source", "Smith,Jones,Huy", ["20051", "2010"]),
        ("source name", "Smith,Jones,Huy", ["20051", "2010"]),
    ],
)
def test_only_a_column_of_names_gives_names(emissions, header, texts, names):
    stocks = "code,{},c_tha|20051,{},90|2010,{},0|2002,{},30".format(header, *texts.split(","))
    assert list(map(emissions(ACTIVITY, stocks).stocks.legend.name, ["20051", "2010"])) == names

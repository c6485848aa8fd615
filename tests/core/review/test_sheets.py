from support.reviews import reviewed, written

LINES = (
    "Survey 2025",
    "plot,dbh,status,crew",
    "A,20,live,x",
    "A,30,dead,x",
    "Total,50,,",
    "B,broken,live,y",
    "B,25,live,y",
)


def test_every_row_is_shown_with_its_line_and_the_reason_why_it_is_left_out(tmp_path):
    (sheet,) = reviewed(written(tmp_path / "t.csv", *LINES)).sheets
    assert sheet.lines.tolist() == [3, 4, 5, 6, 7] and sheet.left_out.tolist() == [False, True, True, True, False]
    assert [sheet.cell(row, "dbh") for row in range(5)] == ["20", "30", "50", "broken", "25"]
    assert "dead" in sheet.note(1) and "total" in sheet.note(2) and sheet.note(0) == ""
    assert sheet.doubtful_headers(3) == ["dbh"] and sheet.plot.tolist() == [0, 0, -1, 1, 1]
    assert (sheet.use_of("dbh").unit, sheet.use_of("dbh").basis, sheet.use_of("crew")) == ("cm", "assumed", None)


def test_a_run_that_stops_still_shows_its_rows(tmp_path):
    review = reviewed(written(tmp_path / "t.csv", "plot,colour", "A,red", "A,blue"))
    assert review.sheets[0].headers == ["plot", "colour"] and review.plots is None


def test_a_problem_is_marked_in_its_own_file_although_the_lines_are_the_same(tmp_path):
    first = written(tmp_path / "a.csv", "plot,dbh", "A,20", "A,21")
    second = written(tmp_path / "b.csv", "plot,D (cm)", "B,20", "B,broken")
    review = reviewed(first, more_trees=[second])
    assert [sheet.left_out.tolist() for sheet in review.sheets] == [[False, False], [False, True]]
    assert review.problems[0].place == (review.sheets[1], 1) and review.problems[0].header == "D (cm)"
    assert "Tree rows used: 3; not used: 1." in review.summary

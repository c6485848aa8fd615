"""Several files as one table."""

import numpy as np
import pandas as pd
import pytest

from support.sheets import carbon, saved


def test_each_further_file_is_read_by_its_own_headers_and_units(tmp_path):
    second = saved(
        tmp_path, "Chiều cao (dm);Chu vi (cm);ÔTC;Ghi chú|150;62,832;B;|90;x;B;|90;40;B;Cây chết", "crew2.csv"
    )
    third = pd.DataFrame({"Plot_ID": ["C"], "Diameter": [30.0], "H": [18.0]})
    result = carbon(tmp_path, "plot,dbh (cm),height|A,10,9", more_trees=[second, third, second])
    used = result.trees.dropna(subset=["agb_kg"])
    assert used[["d_used", "h_used"]].to_numpy() == pytest.approx(np.array([[10, 9], [20, 15], [30, 18]]), abs=1e-3)
    assert result.problems.query("kind == 'bad_dbh'")[["table", "line", "column", "value"]].to_numpy().tolist() == [
        ["Trees (crew2.csv)", 3, "Chu vi (cm)", "x"]
    ]

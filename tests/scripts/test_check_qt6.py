import pytest
from check_qt6 import faults


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ("from qgis.PyQt.QtCore import Qt\nQt.AlignRight", 1),
        ("from qgis.PyQt.QtCore import Qt\nQt.AlignmentFlag.AlignRight", 0),
        ("from qgis.PyQt.QtWidgets import QFrame\nQFrame.NoFrame", 1),
        ("from PyQt5.QtCore import Qt", 1),
        ("from qgis.PyQt import sip", 0),
        ("dialog.exec_()", 1),
        ("from qgis.PyQt.QtCore import QVariant\nQVariant.Int", 1),
    ],
)
def test_what_qt_6_lacks_is_found(source, count):
    assert len(list(faults(source))) == count

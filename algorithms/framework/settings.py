"""The provider's settings, under Settings > Options > Processing."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from ...core.vocabulary.language import tr

DENSITY_TABLE = "FORESTCARBON_DENSITY_TABLE"


def remembered_density_table() -> str:
    return QgsSettings().value(f"Processing/Configuration/{DENSITY_TABLE}", "", type=str)


def remember_density_table(path: str) -> None:
    QgsSettings().setValue(f"Processing/Configuration/{DENSITY_TABLE}", path)
    with suppress(ImportError, KeyError):  # the page of settings keeps a copy
        from processing.core.ProcessingConfig import ProcessingConfig

        ProcessingConfig.settings[DENSITY_TABLE].read()


def add_settings(group: str, icon: QIcon) -> None:
    with suppress(ImportError):  # a script without the Processing plugin has no page of settings
        from processing.core.ProcessingConfig import ProcessingConfig, Setting

        ProcessingConfig.settingIcons[group] = icon
        setting = Setting(group, DENSITY_TABLE, tr("Table of wood densities"), "", valuetype=Setting.FILE)
        ProcessingConfig.addSetting(setting)
        setting.read()


def remove_settings() -> None:
    with suppress(ImportError, KeyError):
        from processing.core.ProcessingConfig import ProcessingConfig

        ProcessingConfig.removeSetting(DENSITY_TABLE)

"""The files that ship with the plugin."""

from __future__ import annotations

import configparser
import csv
from pathlib import Path

RESOURCES = Path(__file__).resolve().parents[2] / "resources"


def bundled_rows(name: str) -> list[dict[str, str]]:
    with (RESOURCES / name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(RESOURCES.parent / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]

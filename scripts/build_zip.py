"""Builds the ZIP that QGIS installs: `python3 scripts/build_zip.py dist/forest_carbon.zip`."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PARTS = (
    "__init__.py",
    "__main__.py",
    "plugin.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "algorithms",
    "core",
    "ui",
    "resources",
    "docs",
)


def build(target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for part in PARTS:
            for path in [ROOT / part, *sorted((ROOT / part).rglob("*"))]:
                if path.is_file() and "__pycache__" not in path.parts:
                    archive.write(path, Path("forest_carbon") / path.relative_to(ROOT))


if __name__ == "__main__":
    zip_file = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist" / "forest_carbon.zip"
    build(zip_file)
    print("Wrote", zip_file)

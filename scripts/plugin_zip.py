"""Build the zip that QGIS installs, with compiled translations and the manual as HTML."""

from __future__ import annotations

import argparse
import configparser
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from markdown import markdown

ROOT = Path(__file__).resolve().parent.parent
SHIPPED = (
    "metadata.txt",
    "LICENSE",
    "README.md",
    "icon.svg",
    "__init__.py",
    "plugin.py",
    "example_town.py",
    "processing_provider/*.py",
    "diskmc_core/**/*.py",
    "docs/**/*.*",
    "examples/*.model3",
)
#: The QGIS plugin repository asks for these; they depend on where the project is published.
CONTACTS = "email", "repository", "tracker", "homepage"


def build(folder: Path, contacts: dict[str, str]) -> Path:
    """Write the zip into `folder`, with `contacts` filled in to its metadata, and return its path."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.optionxform = str  # type: ignore[assignment, method-assign]
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata["general"].update(contacts)
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"diskmc-{metadata['general']['version']}.zip"
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or "lrelease"
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        files = {path.relative_to(ROOT).as_posix(): path for pattern in SHIPPED for path in ROOT.glob(pattern)}
        files["metadata.txt"] = Path(scratch, "metadata.txt")
        with files["metadata.txt"].open("w", encoding="utf-8") as file:
            metadata.write(file, space_around_delimiters=False)
        for catalogue in ROOT.glob("i18n/*.ts"):
            compiled = files[f"i18n/{catalogue.stem}.qm"] = Path(scratch, f"{catalogue.stem}.qm")
            subprocess.run([lrelease, "-silent", catalogue, "-qm", compiled], check=True)
        for page in ROOT.glob("docs/*.md"):
            archive.writestr(f"diskmc/docs/{page.stem}.html", _as_html(page.read_text(encoding="utf-8")))
        for name, path in sorted(files.items()):
            archive.write(path, f"diskmc/{name}")
    return target


def _as_html(text: str) -> str:
    """Return a page of the manual, with links to the other pages and the anchors that they expect."""

    def anchor(heading: str, separator: str) -> str:
        return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", separator)

    text = re.sub(r"(]\([\w-]+)\.md", r"\1.html", text)
    body = markdown(text, extensions=["tables", "fenced_code", "toc"], extension_configs={"toc": {"slugify": anchor}})
    return f'<!DOCTYPE html><meta charset="utf-8"><title>DiskMC</title><link rel="stylesheet" href="manual.css">{body}'


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, default=ROOT / "dist")
    for contact in CONTACTS:
        parser.add_argument(f"--{contact}", help="for metadata.txt; needed to upload to the plugin repository")
    arguments = vars(parser.parse_args())
    print(build(arguments["folder"], {name: arguments[name] for name in CONTACTS if arguments[name]}))

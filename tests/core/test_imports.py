"""Imports follow the flow of data."""

import ast
from importlib.util import resolve_name

import pytest
from support.paths import ROOT


def imported_by(module):
    path = ROOT / module.replace(".", "/")
    files = list(path.rglob("*.py")) if path.is_dir() else [path.with_suffix(".py")]
    for file in files:
        package = ".".join(("diskmc", *file.relative_to(ROOT).parts[:-1]))
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield from (resolve_name("." * node.level + (node.module or ""), package).split("."))


@pytest.mark.parametrize(
    ("module", "later"),
    [
        ("diskmc_core.verification", {"optimiser", "published", "outputs"}),
        ("diskmc_core.feasibility", {"optimiser", "published", "outputs"}),
        ("diskmc_core.outputs", {"optimiser", "published", "baseline"}),
        ("diskmc_core.optimiser.model", {"bound", "search", "schedule"}),
        ("diskmc_core.optimiser.bound", {"search", "areas", "schedule"}),
        ("diskmc_core.optimiser.search", {"areas", "schedule"}),
        ("diskmc_core.optimiser.schedule", {"partial"}),
        ("diskmc_core.optimiser", {"placement"}),
        ("diskmc_core.terrain", {"verification", "optimiser", "inputs"}),
        ("diskmc_core.terrain.clearance", {"rays", "viewsheds"}),
        ("processing_provider.job", {"algorithm"}),
    ],
)
def test_nothing_imports_what_comes_after_it(module, later):
    imported = set(imported_by(module))
    assert "diskmc_core" in imported
    assert not imported & later

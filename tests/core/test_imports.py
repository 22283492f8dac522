"""Imports run one way."""

import ast
from importlib.util import resolve_name

import pytest
from support.paths import ROOT

#: In each package, a module may import only those before it.
ORDERS = {
    "diskmc_core": """
        arrays limits messages operators threads monitor plan settings equipment stations earth terrain reach roads
        radio released problem study verification feasibility published optimiser baseline placement inputs rasters
        solve place allocation tradeoff service coverage_map outputs findings runs frames""",
    "diskmc_core.optimiser": "tuning model bound search areas schedule partial",
    "diskmc_core.placement": """
        margins tuning sites problem sample matrix incumbent peaks context radius bound given free feasibility
        schedule""",
    "diskmc_core.reach": "base geodesic masked",
}


def imported_by(module):
    """Return the full names of all that a module or a package imports from the project."""
    path, names = ROOT / module.replace(".", "/"), set()
    for file in path.rglob("*.py") if path.is_dir() else [path.with_suffix(".py")]:
        package = ".".join(("diskmc", *file.relative_to(ROOT).parts[:-1]))
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                source = resolve_name("." * node.level + (node.module or ""), package)
                names |= {f"{source}.{alias.name}.".removeprefix("diskmc.") for alias in node.names}
    return names


def uses(module, others):
    return sorted(name for name in imported_by(module) if name.startswith(tuple(f"{other}." for other in others)))


@pytest.mark.parametrize("package", ORDERS)
def test_nothing_imports_what_comes_after_it(package):
    order = [f"{package}.{name}" for name in ORDERS[package].split()]
    assert uses(order[-1], order[:-1])
    assert not [(module, later) for at, module in enumerate(order) if (later := uses(module, order[at + 1 :]))]


@pytest.mark.parametrize("package", [package for package in ORDERS if not package.endswith("reach")])
def test_every_module_has_its_place_in_the_order(package):
    files = (ROOT / package.replace(".", "/")).glob("[a-z]*")
    modules = {path.stem for path in files if path.suffix == ".py" or (path / "__init__.py").exists()}
    assert modules == set(ORDERS[package].split())


@pytest.mark.parametrize("module", ["verification", "feasibility", "optimiser", "placement", "published"])
def test_no_solver_or_check_knows_of_terrain(module):
    assert not uses(f"diskmc_core.{module}", ["diskmc_core.terrain", "diskmc_core.reach.masked"])


@pytest.mark.parametrize(
    ("module", "others"),
    [
        ("diskmc_core.outputs", ["diskmc_core.optimiser", "diskmc_core.published", "diskmc_core.baseline"]),
        ("diskmc_core.terrain.clearance", ["diskmc_core.terrain.rays", "diskmc_core.terrain.viewsheds"]),
        ("diskmc_core.roads.tracing", ["diskmc_core.roads.routing"]),
        ("processing_provider.job", ["processing_provider.algorithm"]),
    ],
)
def test_what_must_stand_apart_does(module, others):
    assert imported_by(module) and not uses(module, others)

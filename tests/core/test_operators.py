"""Every heuristic on the list has rows that measure it, and a figure in the manual."""

import re

from support.paths import ROOT

from benchmarks.ablation import ROWS
from diskmc_core.operators import Operator


def test_each_operator_is_measured_and_documented():
    table = (ROOT / "docs" / "benchmarks.md").read_text(encoding="utf-8").partition("## Operators")[2]
    assert set(ROWS) == set(Operator)
    assert re.findall(r"^\| `(\w+)` \|", table, re.MULTILINE) == [operator.name for operator in Operator]

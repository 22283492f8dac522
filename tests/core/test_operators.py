"""Every heuristic on the list has rows that measure it, and a figure in the manual."""

import re

from support.paths import ROOT
from support.problems import needs_milp

from diskmc_core.operators import Operator


@needs_milp
def test_each_operator_has_rows_in_the_ablation():
    from benchmarks.ablation import ROWS

    assert set(ROWS) == set(Operator)


def test_the_manual_says_what_each_operator_is_worth():
    table = (ROOT / "docs" / "benchmarks.md").read_text(encoding="utf-8").partition("## Operators")[2]
    assert re.findall(r"^\| `(\w+)` \|", table, re.MULTILINE) == [operator.name for operator in Operator]

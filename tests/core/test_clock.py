"""Work is counted in checks, which no machine's speed changes."""

import pytest

from diskmc_core.monitor import Clock, Monitor, OutOfTime


def test_a_part_ends_after_its_checks_and_the_whole_counts_them():
    whole, checks = Clock(Monitor()), 0
    part = whole.for_work(50).for_work(1000)
    with pytest.raises(OutOfTime):
        while True:
            part.check()
            checks += 1
    whole.check()
    assert 45 <= checks <= 50 <= whole.work() <= 55

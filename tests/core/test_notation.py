"""A column, or a list of equipment, has one notation."""

import numpy as np
import pandas as pd
import pytest
from support.notes import Notes

from diskmc_core.inputs.catalogue import read_catalogue
from diskmc_core.inputs.layer import Layer
from diskmc_core.inputs.values import read_numbers
from diskmc_core.messages import InputError


def read(cells, rows=None):
    notes, layer = Notes(), Layer("towns", None, range(len(cells)), [], {"people": cells})
    rows = np.arange(len(cells)) if rows is None else np.array(rows)
    return read_numbers(layer, "people", rows, 1e50, notes).tolist(), "\n".join(notes.warnings)


def equipment(given):
    notes = Notes()
    return [figure for item in read_catalogue(given, 1, notes) for figure in item[1:]], "\n".join(notes.warnings)


def forms(*cells):
    rows = [list(cells[start : start + 3]) for start in range(0, len(cells), 3)]
    return [",".join(cells), [",".join(cells)], [",".join(row) for row in rows], list(cells), rows, pd.DataFrame(rows)]


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        (["126.677", "1.204.300", "850"], [126_677, 1_204_300, 850]),
        (["126,677", "1,204,300", 2.5], [126_677, 1_204_300, 2.5]),
        (["1.500", "1.234,5"], [1500, 1234.5]),
        (["1,500", "12,34,567"], [1500, 1_234_567]),
        (["1,500", "2,5"], [1.5, 2.5]),
        (["1,500", "0,750"], [1.5, 0.75]),
        (["1.500", "2.25", "1 000"], [1.5, 2.25, 1000]),
    ],
)
def test_one_value_settles_its_column(cells, numbers):
    assert read(cells) == (numbers, "")


def test_rows_that_are_not_used_settle_it_too():
    assert read(["126.677", "1.204.300", "unknown"], [0, 0]) == ([126_677] * 2, "")


@pytest.mark.parametrize(
    ("cells", "numbers", "warning"),
    [
        (["1.500", "850"], [1.5, 850], 'values like "1.500". Their points are read as decimal points'),
        (["1.500", "2,5"], [1500, 2.5], 'has "2,5", so "1.500" is read as 1500'),
        (["1.5", "2,5"], [1.5, 2.5], '"1.5" takes a point for decimals, but "2,5" takes a comma'),
    ],
)
def test_a_doubtful_reading_is_a_warning(cells, numbers, warning):
    found, warnings = read(cells)
    assert found == numbers and warning in warnings


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["2.5", "1.204.300", "126.677"], r'feature 2 has "126\.677".*"2\.5" takes a point.*"1\.204\.300" takes a'),
        (["1.500", "2,500"], 'feature 1 has "2,500".*decimals or thousands'),
        ([1, 10**400], "not a number"),
    ],
)
def test_what_the_column_cannot_settle_is_refused(cells, message):
    with pytest.raises(InputError, match=message):
        read(cells)


@pytest.mark.parametrize(
    ("cells", "figures", "warning"),
    [
        ("small 800 950 large 1600 2.400", [800, 950, 1600, 2400], '"2.400" is read as 2400'),
        ("small 800 950 large 1.600 2400", [800, 950, 1600, 2400], '"1.600" is read as 1600'),
        ("small 800 950 large 1.600 2.400", [800, 950, 1.6, 2.4], "read as decimal points"),
        ("small 1.500 10 large 3 5", [1.5, 10, 3, 5], "read as decimal points"),
        ("small 800 950 large 1600 2.4000", [800, 950, 1600, 2.4], ""),
        ("small 0.8 950 large 1.500 2400", [0.8, 950, 1.5, 2400], ""),
        ("small 800 950.000 large 1.600 1.200.000", [800, 950_000, 1600, 1_200_000], ""),
        ("100 800 950 200 1600 2400", [800, 950, 1600, 2400], ""),
    ],
)
def test_equipment_in_every_form(cells, figures, warning):
    for given in forms(*cells.split()):
        found, warnings = equipment(given)
        assert found == figures and warning in warnings and bool(warning) == bool(warnings)


@pytest.mark.parametrize(
    "text", ["small,800,12,000,large,1600,25,000", "small,800,950,large,1,600,2400", "a,1,5,10", "a,1,200,12,000,000"]
)
def test_a_comma_that_splits_a_number_is_named(text):
    for given in (text, text.split(",")):
        with pytest.raises(InputError, match="A comma starts a new cell"):
            equipment(given)


def test_a_split_number_that_leaves_whole_rows_is_a_warning():
    assert "A comma starts a new cell" in equipment("a,1,200,12,500,500")[1]


def test_commas_within_cells():
    assert equipment(["a", "800", "12,000", "b", "1,600", "1,250,000"]) == ([800, 12_000, 1600, 1_250_000], "")
    with pytest.raises(InputError, match=r'price "12,000"\. Its comma may mark decimals or thousands'):
        equipment([["a", 800, "12,000"]])
    with pytest.raises(InputError, match=r'"0\.5" takes a point for decimals, but "2,5" takes a comma'):
        equipment([["a", "0.5", "2,5"], ["b", "1.600", "9"]])

"""Find the fields by which people know their stations."""

from __future__ import annotations

import re
from collections.abc import Sequence

_NAME = re.compile(
    r"(?:^|[^a-z])(?:name?|nom|nombre|nome|naam|navn|namn|naziv|nazwa|ime|label|title|libell?[eé])|name$"
)
_ID = re.compile(r"(?:^|[^a-z])(?:id|ref|code|no|num|number)(?:$|[^a-z])|id$")
_NUMBER = re.compile(r"[-+]?[\d.,]+(?:e[-+]?\d+)?|true|false")


def naming_fields(fields: Sequence[str], rows: Sequence[Sequence[str]]) -> list[int]:
    """Return the positions of the fields that can name a row, the likeliest first.

    Those called a name come first, then other text that tells rows apart, then ids.
    """
    ranks = {}
    for position, field in enumerate(field.lower() for field in fields):
        texts = [row[position] for row in rows if row[position]]
        is_text = not all(_NUMBER.fullmatch(text.lower()) for text in texts)
        if texts and _NAME.search(field):
            ranks[position] = 0, len(field)
        elif texts and (is_text or _ID.search(field)) and field != "fid":
            ranks[position] = 2 - is_text + 2 * (len(set(texts)) < 0.8 * len(texts)), 0
    return sorted(ranks, key=ranks.__getitem__)

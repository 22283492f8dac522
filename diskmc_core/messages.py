"""Words for users: a hook for translation, and the errors that carry them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

#: The one Qt translation context of the core and the plugin.
CONTEXT = "DiskMC"
MOST_NAMED = 10

_translate: Callable[[str], str] = str


class DiskMCError(Exception):
    """Any failure that comes with a message for the user."""


class InputError(DiskMCError, ValueError):
    """The layers or options cannot be used; the message says which, and what to do."""


class NoCoverError(InputError):
    """No choice of radii covers the demand."""


class VerificationError(DiskMCError):
    """A method returned a plan that verification refused."""


def set_translator(translate: Callable[[str], str]) -> None:
    """Pass every later message through `translate`; `str` restores English."""
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill in its {placeholders}."""
    return _translate(template).format(**values)


def listed(names: Sequence[object]) -> str:
    """Join the first few names."""
    shown = ", ".join(str(name) for name in names[:MOST_NAMED])
    return shown if len(names) <= MOST_NAMED else f"{shown}, …"


def readable(value: float, largest: float | None = None) -> str:
    """Show a number with its thousands set apart. Those of one column pass its `largest`, and so look alike."""
    size = abs(value if largest is None else largest)
    if size and not 1e-3 <= size < 1e15:
        return f"{value:.4e}"
    decimals = 0 if size >= 10_000 else 2 if size >= 10 else 5
    text = f"{value:,.{decimals}f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    return text.rstrip("0").rstrip(".") if decimals and largest is None else text


def figure(value: float) -> str:
    """Show a cost or a length in seven digits."""
    return f"{value:.7g}"


def ticks(low: float, high: float, most: int = 7) -> list[float]:
    """Return round values in a range, which they cut into so many steps at most."""
    power = 10 ** math.floor(math.log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if (high - low) / (power * factor) <= most)
    return [step * index for index in range(math.ceil(low / step), math.floor(high / step) + 1)]

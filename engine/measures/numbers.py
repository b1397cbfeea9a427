"""Numbers in print: significant digits and the decimal comma."""

import math
from functools import lru_cache

from engine.measures import units

DIGITS = 5


@lru_cache(maxsize=2048)
def split(value: float, digits: int = DIGITS) -> tuple[str, int]:
    """The printed digits, with a decimal point, and the power of ten that follows them (0 for none).

    Whole digits are never rounded away, and trailing zeros are dropped.
    """
    if value == 0:
        return "0", 0
    magnitude = math.floor(math.log10(abs(value)))
    if -4 <= magnitude < 9:
        text, power = f"{value:.{max(digits - 1 - magnitude, 0)}f}", "0"
    else:
        text, power = f"{value:.{digits - 1}e}".split("e")
    return text.rstrip("0").rstrip(".") if "." in text else text, int(power)


def rounded(value: float, digits: int = DIGITS) -> float:
    """The value that a reader takes from the print."""
    text, power = split(value, digits)
    return float(f"{text}e{power}")


def with_comma(digits: str) -> str:
    return digits.replace(".", ",").replace("-", "−")


def number(value: float, digits: int = DIGITS) -> str:
    text, power = split(value, digits)
    return with_comma(text) + (f" × 10{units.superscript(power)}" if power else "")


def unit_suffix(unit: str) -> str:
    """What follows a number: a no-break space and the unit, or a bare degree sign."""
    text = units.printed(unit)
    return text if text in ("", "°") else f"\u00a0{text}"


def quantity(value: float | str, unit: str = "", digits: int = DIGITS) -> str:
    """A value with its unit, for prose and tables: `10,263 m/s`, `Rp 12.500`. Text stays as it is."""
    if isinstance(value, str):
        return value
    if unit.startswith("Rp"):
        # Cents matter in a small sum and in a price by the unit: Rp 1.444,7/kWh.
        decimals = len(split(value, digits)[0].partition(".")[2]) if abs(value) < 100 or unit != "Rp" else 0
        return f"Rp\u00a0{value:,.{decimals}f}".translate(str.maketrans(",.", ".,")) + units.printed(unit).removeprefix(
            "Rp"
        )
    return number(value, digits) + unit_suffix(unit)


def typed(value: float, unit: str = "") -> str:
    """A value as text for an input field, which reads back the same whatever the field's usual range."""
    text = f"{value:.10g}".replace(".", ",")
    if len(text.partition(",")[2]) == 3 and not text.lstrip("-").startswith("0") and "e" not in text:
        text += "0"  # three decimals would also read as thousands
    return f"{text} {unit}".rstrip()

"""Sizes that the PDF and Word share, in points."""

import numpy as np
from numpy.typing import NDArray

from designer.report.document import Cell, Page, Rich, Table
from designer.typeset.equation_plate import Setter
from designer.typeset.figure_plate import figure_plate
from designer.typeset.plate import Face, Measure, Plate
from engine.formulas.notation import Symbol
from engine.sketching.drawing import Drawing

INDENT = 24
"""Of a step's lines, past its number."""
NUMBER_WIDTH = 44
"""Kept free at the right of a formula for its number."""
LABEL_WIDTH = 46
"""Of "dimana:" and "Syarat:"."""
TABLE_SIZE = 10.5
SHORT_TABLE = 9
"""A table of up to this many rows stays on one page."""
COMPACT_TABLE_SIZE = 10
COMPACT_SHORT_TABLE = 4
COMPACT_DRAWING = 0.75
"""The scale of drawings in a compact document, at which their labels are 7.5 pt."""
SCRIPT = 0.7
"""The size of subscripts and powers in a line of text."""
LOGO_HEIGHT = 26
CELL_PADDING = 5
COMPACT_CELL_PADDING = 3
_RAGGED = 1.08
_INCREMENTS = (4, 8, 16, 32, 64)


def page_number_gaps(page: Page) -> tuple[float, float]:
    """From the text to a page number above it and to one below it, in cm."""
    return min(page.top / 3, 1.2), min(page.bottom / 4, 0.9)


def header_gap(page: Page) -> float:
    """From the text to the running header, in cm: level with the page number where the margin has the room."""
    return round(min(page_number_gaps(page)[0], page.top - 1.25), 2)


def figure_room(page: Page) -> tuple[float, float]:
    """The largest figure, with room left on its page for a heading and a long caption."""
    return page.text_width, page.text_height - 130


def drawing_plate(drawing: Drawing, measure: Measure, page: Page, compact: bool) -> Plate:
    plate = figure_plate(drawing, measure)
    width, height = figure_room(page)
    return plate.within(min(width, plate.width * COMPACT_DRAWING) if compact else width, height)


def is_short(table: Table, compact: bool) -> bool:
    return len(table.rows) <= (COMPACT_SHORT_TABLE if compact else SHORT_TABLE)


def stays_with_next(table: Table, number: int, *, compact: bool) -> bool:
    """Whether no page may end after the row of this number: a band, or one that would leave a lone row."""
    band = len(table.rows[number - 1]) == 1 < len(table.headings)
    return band or is_short(table, compact) or number in (1, len(table.rows) - 1)


def column_widths(table: Table, measure: Measure, room: float, compact: bool = False) -> list[float]:
    """Share the width so that as few cells as can be wrap, and a word is cut only when nothing else helps."""
    size = COMPACT_TABLE_SIZE if compact else TABLE_SIZE
    spare = 2 * (COMPACT_CELL_PADDING if compact else CELL_PADDING) + 2
    setter = Setter(measure, size)

    def extent(cell: Cell) -> tuple[float, float]:
        if isinstance(cell.content, Symbol):
            return (setter.width([cell.content]),) * 2
        face: Face = "bold" if cell.strong else "regular"
        text = str(cell.content)
        spans = cell.content.spans if isinstance(cell.content, Rich) else ()
        scripts = sum(measure(each.text, face) for each in spans if each.style in ("sub", "sup"))
        whole = measure(text, face) - (1 - SCRIPT) * scripts
        return min(max(measure(word, face) for word in text.split(" ")), whole) * size, whole * size

    rows = [[Cell(text, strong=True) for text in table.headings]]
    rows += [list(row) for row in table.rows if len(row) == len(table.headings)]
    extents = [[extent(cell) for cell in column] for column in zip(*rows, strict=True)]
    texts = [[whole for _, whole in column] for column in extents]
    widths = [min(max(word for word, _ in column), room / 3) + spare for column in extents]
    if sum(whole := [max(column) + spare for column in texts]) <= room:
        widths = whole
    widths = _widened(widths, np.array(texts), room, spare, compact)
    return [width * room / sum(widths) for width in widths]


def _widened(least: list[float], texts: NDArray[np.float64], room: float, spare: float, compact: bool) -> list[float]:
    """Gives width, a little at a time, to the column in which it saves the most lines. `texts` is by column and row."""
    widths = list(least)
    offers = [(column, more) for column in range(len(widths)) for more in _INCREMENTS]
    # The first trial adds nothing, and each of the others takes up one offer.
    additions = np.array([[more * (at == column) for at in range(len(widths))] for column, more in [(0, 0), *offers]])
    while True:
        shares = texts / np.maximum(widths + additions - spare, 1)[:, :, None]
        if compact:
            # A row is as high as its fullest cell. The fraction shows the way while no line is saved yet.
            fullest = shares.max(1)
            lines = np.where(fullest <= 1 + 1e-9, 1, np.ceil(fullest * _RAGGED) + fullest / 2).sum(1)
        else:
            lines = np.ceil(shares - 1e-9).sum((1, 2))
        savings, used = (lines[0] - lines[1:]).tolist(), sum(widths)
        worth = [
            (saved / more, column, more)
            for saved, (column, more) in zip(savings, offers, strict=True)
            if saved and used + more <= room
        ]
        if not worth:
            return widths
        _, column, more = max(worth)
        widths[column] += more

"""The PDF's HTML, in which steps and drawings are plates."""

from base64 import b64encode
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from html import escape

from designer.report import measures
from designer.report.document import (
    EQUALS,
    Block,
    Calculation,
    Document,
    Figure,
    Header,
    Heading,
    Item,
    Meaning,
    Page,
    Part,
    Table,
    Verdict,
    Working,
)
from designer.report.markup import Markup, table_caption, table_note, table_rows
from designer.report.pdf_text import TextSetter, needs_shaping, table_plates
from designer.report.photos import logo, photo
from designer.typeset.breaking import chain_rows
from designer.typeset.equation_plate import Setter
from designer.typeset.pdf_ink import Ink
from designer.typeset.plate import Plate, stacked, wrap
from engine.formulas.notation import Line

_SQUEEZE = 1.22
_CAPTION = 40
_CLOSE_BEHIND = 6
"""Blocks."""
_KEPT_TOGETHER = 0.35
"""The share of a page's height up to which the rows of a step stay together."""


def anchor(number: str) -> str:
    return f"gambar-{escape(number)}"


def opening_figures(blocks: Iterable[Block]) -> set[str]:
    """The numbers of those in the first section, before any table."""
    numbers, sections = set(), 0
    for block in blocks:
        sections += isinstance(block, Heading) and block.level == 2
        if sections > 1 or isinstance(block, Table):
            break
        if isinstance(block, Figure):
            numbers.add(block.number)
    return numbers


class PdfMarkup(Markup):
    def __init__(self, page: Page, pictures: Mapping[str, bytes], ink: Ink, compact: bool = False) -> None:
        self._page, self._pictures, self._ink = page, pictures, ink
        self._setter = Setter(ink.measure)
        self._text = TextSetter(ink.measure, 12, 1.15)
        self._room = page.text_width - measures.INDENT
        self._pitch = 13.8 * page.spacing
        self._compact = compact
        self.floating: set[str] = set()
        """The numbers of the figures that go to the foot of a page, while the text runs on."""
        self.held: set[str] = set()
        """The numbers of those that may not, as they would drift too far from their text."""
        self._written: dict[int, tuple[Block, str]] = {}

    def _block(self, block: Block) -> str:
        """A chapter is laid out again until its figures have settled, and only they change."""
        if isinstance(block, Figure) or id(block) not in self._written:
            self._written[id(block)] = block, super()._block(block)  # held, so that its id stays its own
        return self._written[id(block)][1]

    def _part(self, part: Part, index: int) -> str:
        return super()._part(part, index).replace("<section", f'<section id="part-{index}"', 1)

    def figure(self, block: Figure) -> str:
        html = super().figure(block)
        if block.number in self.floating:
            return f'<div class="call" id="call-{anchor(block.number)}"><div class="floating">{html}</div></div>'
        return f'<div class="call" id="before-{anchor(block.number)}"></div>{html}' if self._compact else html

    def float_figures(self, document: Document, misplaced: Collection[str] = ()) -> None:
        """Also those that could leave a third of a page empty, and those so close behind that they would overtake.

        The figures that open the chapter are its subject, and keep their places if they can.
        """
        since, opening = _CLOSE_BEHIND, opening_figures(document.blocks())
        for block in document.blocks():
            since += 1
            if isinstance(block, Figure) and (
                since <= _CLOSE_BEHIND
                or block.number in misplaced
                or (block.number not in opening and self._is_tall(block))
            ):
                self.floating.add(block.number)
                since = 0
        self.floating -= self.held

    def _is_tall(self, block: Figure) -> bool:
        if isinstance(block.content, str):
            height = photo(block, self._pictures, self._page)[2]
        else:
            height = block.content.bounds()[3] * measures.COMPACT_DRAWING
        return height + _CAPTION > self._page.text_height / 3

    def header(self, header: Header | None) -> str:
        if not header:
            return ""
        image = ""
        if header.logo:
            content, width, height = logo(header.logo, self._pictures)
            image = f'<td style="width: {width + 6:.1f}pt">{_picture(content, width, height)}</td>'
        return f'<div class="running"><table><tr>{image}<td>{escape(header.text)}</td></tr></table></div>'

    def item(self, block: Item) -> str:
        if self._compact and block.item and not block.fails:  # a plate has no red
            plate = self._numbered(block.item, [self._text.paragraph(block.text, self._room)])
            if self._may_show([plate], [block.text]):
                return self._plate(plate, "line")
        return super().item(block)

    def worked_step(self, block: Working) -> str:
        if self._compact:
            lead, *where = (self._text.paragraph(each, self._room) for each in (block.lead, block.where) if each.spans)
            plate = self._numbered(block.item, [lead, *self._equation(block), *where])
            if self._may_show([plate], [block.lead, block.where]):
                return self._plate(plate, "line")
        return super().worked_step(block)

    def _numbered(self, number: int, rows: Sequence[Plate]) -> Plate:
        plate = self._setter.text(f"{number}. ").within(measures.INDENT)
        plate.place(stacked(rows), measures.INDENT)
        return plate

    def _may_show(self, plates: Iterable[Plate], texts: Iterable[object]) -> bool:
        """Else the text is left to WeasyPrint, which can break it across pages and shape any script."""
        return all(each.height < self._page.text_height / 2 for each in plates) and not needs_shaping(texts)

    def _plate(self, plate: Plate, kind: str) -> str:
        return f'<img class="{kind}" src="{self._ink.address(plate)}">'

    def working(self, block: Working) -> str:
        return "".join(self._plate(row, "row") for row in self._equation(block))

    def _equation(self, block: Working) -> list[Plate]:
        symbol = self._setter.line(block.symbol).within(self._room / 3)
        room = self._room - measures.NUMBER_WIDTH * bool(block.number)
        if not block.number or symbol.width + sum(map(self._setter.width, block.links)) <= room:
            stated, worked = self._rows(symbol, block.links, room, close=True), []
        else:
            stated = self._rows(symbol, block.links[:1], room, close=True)
            worked = self._rows(Plate(symbol.width), block.links[1:], self._room, close=True)
        if block.number:
            number = self._setter.text(f"({block.number})")
            stated[-1].place(number, self._room - number.width)
        return stated + worked

    def calculation(self, block: Calculation) -> str:
        symbol = self._setter.line(block.symbol).within(self._room / 3)
        stated = [self._spaced(self._setter.line(block.balance).within(self._room))] if block.balance else []
        if block.formula:
            stated += self._rows(symbol, [[EQUALS, *block.formula]], self._room - measures.NUMBER_WIDTH)
            number = self._setter.text(f"({block.number})")
            stated[-1].place(number, self._room - number.width)
            stated += self._meanings(block.meanings)
        return self._step(block, stated + (self._rows(symbol, block.worked, self._room) if block.worked else []))

    def conditions(self, block: Verdict) -> str:
        rows = []
        for each in block.conditions:
            for text, line in (("Syarat:", each.required), ("Hasil:", each.found)):
                label = self._setter.text(text)
                label.width = measures.LABEL_WIDTH
                rows += self._rows(label, [line], self._room)
        return self._step(block, rows)

    def image(self, block: Figure) -> str:
        if not isinstance(block.content, str):
            plate = measures.drawing_plate(block.content, self._ink.measure, self._page, self._compact)
            return f'<img id="{anchor(block.number)}" src="{self._ink.address(plate)}">'
        return _picture(*photo(block, self._pictures, self._page), f'id="{anchor(block.number)}"')

    def table(self, block: Table) -> str:
        widths = measures.column_widths(block, self._ink.measure, self._page.text_width, self._compact)
        caption = f'<p class="caption">{table_caption(block)}</p>'
        if self._compact:
            head, groups = table_plates(block, widths, self._ink.measure)
            texts = [block.note, *block.headings, *(cell.content for row in block.rows for cell in row)]
            if self._may_show([head, *groups], texts):
                top, rows = self._plate(head, "more"), "".join(self._plate(each, "more") for each in groups)
                kind = "set noted" if block.note else "set"
                return f'{caption}<table class="{kind}"><thead><tr><td>{top}</thead><tr><td>{rows}</table>'
        columns = "".join(f'<col style="width: {width:.1f}pt">' for width in widths)
        kind = "short" if measures.is_short(block, self._compact) else "long"
        return f'{caption}<table class="{kind}">{columns}{table_rows(block)}</table>{table_note(block)}'

    def _rows(self, start: Plate, links: Sequence[Line], room: float, *, close: bool = False) -> list[Plate]:
        """The lines after `start`; further rows begin under the first equals sign."""
        room -= start.width
        rows: list[Plate] = []
        for line in chain_rows(links, self._setter.width, room, _SQUEEZE):
            row = Plate()
            if not rows:
                row.append(start)
            body = self._setter.line(line).within(room, self._page.text_height / 2)
            carried = 0 if not rows or line[0] == EQUALS else min(12, room - body.width)
            row.place(body, start.width + carried)
            rows.append(self._spaced(row, close=close))
        return rows

    def _meanings(self, meanings: Sequence[Meaning]) -> Iterator[Plate]:
        setter = self._setter
        symbols = [setter.node(each.symbol).within(self._room / 4) for each in meanings]
        equals = setter.node(EQUALS)
        column = measures.LABEL_WIDTH + max(symbol.width for symbol in symbols) + equals.width
        for index, (symbol, meaning) in enumerate(zip(symbols, meanings, strict=True)):
            row = Plate() if index else setter.text("dimana:")
            row.place(symbol, measures.LABEL_WIDTH)
            row.place(equals, column - equals.width)
            for text in wrap(meaning.text, (self._room - column) / setter.size, setter.measure):
                row.place(setter.text(text), column)
                yield self._spaced(row, close=True)
                row = Plate()

    def _spaced(self, row: Plate, *, close: bool = False) -> Plate:
        """Give a row the leading of a line of text. The list of symbols is set closer, as tables are."""
        lead = (min(self._pitch, 15.9) if close else self._pitch) - 13.8
        lead = max(lead, 4) if row.height > 20 else lead  # fractions need air even at single spacing
        row.ascent = max(row.ascent + 2, 10.7) + lead / 2
        row.descent = max(row.descent + 0.5, 3.1) + lead / 2
        return row

    def _step(self, block: Calculation | Verdict, rows: Sequence[Plate]) -> str:
        """As few images as leave the page somewhere to break. The lead-in is in one with the first row."""
        lead = [self._setter.text(line) for line in wrap(block.lead, self._room / self._setter.size, self._ink.measure)]
        groups = [[*map(self._spaced, lead), *rows[:1]]]
        height = sum(row.height for row in groups[0])
        for row in rows[1:]:
            if height + row.height > self._page.text_height * _KEPT_TOGETHER:
                groups.append([])
                height = 0
            groups[-1].append(row)
            height += row.height
        html = ""
        for group in groups:
            plate = Plate() if html else self._setter.text(f"{block.item}. ").within(measures.INDENT)
            plate.place(stacked(group), measures.INDENT)
            html += self._plate(plate, "more" if html else "step")
        return html


def _picture(content: bytes, width: float, height: float, attributes: str = "") -> str:
    size = f"width: {width:.1f}pt; height: {height:.1f}pt"
    return f'<img {attributes} style="{size}" src="data:application/octet-stream;base64,{b64encode(content).decode()}">'

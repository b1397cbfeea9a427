"""The report as data. Wording, digits and numbering are settled here, so that every output has the same.

Class and field names are those of the stored form: see `stored.py` before renaming one.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from engine.formulas.notation import Atom, Line, Symbol
from engine.measures.records import record
from engine.sketching.drawing import Drawing

POINTS_PER_CM = 72 / 2.54
A4 = (21.0, 29.7)
EQUALS = Atom("operator", "=")

Align = Literal["left", "center", "right"]


@dataclass(frozen=True, slots=True)
class Page:
    """A4, with margins in cm."""

    top: float
    bottom: float
    left: float
    right: float
    spacing: float
    numbering: Literal["top", "bottom", "outer"]
    """At the top right (bottom centre where a part opens), the bottom right, or the outer corner of two-sided pages."""

    @property
    def text_width(self) -> float:
        """In points."""
        return (A4[0] - self.left - self.right) * POINTS_PER_CM

    @property
    def text_height(self) -> float:
        return (A4[1] - self.top - self.bottom) * POINTS_PER_CM


@dataclass(frozen=True, slots=True)
class TitlePage:
    title: str
    student: str
    student_number: str
    supervisor: str
    programme: str
    campus: str
    year: str
    second_supervisor: str = ""
    team: tuple[str, ...] = ()
    """A line for each member, in place of the one student."""

    @property
    def authors(self) -> str:
        return ", ".join(self.team) or self.student

    def groups(self) -> list[list[str]]:
        """The lines under the title, in the groups that stand apart."""
        author = self.team or (self.student, self.student_number)
        supervisors = (self.supervisor, self.second_supervisor)
        groups = [
            ["Disusun oleh:", *author] if any(author) else [],
            ["Dosen pembimbing:", *supervisors] if any(supervisors) else [],
            [self.programme.upper(), self.campus.upper(), self.year],
        ]
        return [list(filter(None, group)) for group in groups if any(group)]


@dataclass(frozen=True, slots=True)
class Heading:
    level: int
    """2 for 3.1, 3 for 3.1.1, 4 for 3.1.1.1."""
    number: str
    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    role: Literal["body", "remark", "aside"] = "body"
    """A remark is set in line with the steps, and an aside in smaller type."""


@record
class Span:
    text: str
    style: Literal["plain", "italic", "bold", "sub", "sup"] = "plain"


@record
class Rich:
    """Text with symbols and formulas in it."""

    spans: tuple[Span, ...]

    def __str__(self) -> str:
        return "".join(span.text for span in self.spans)


@dataclass(frozen=True, slots=True)
class Item:
    """A step or a check, told in a line of text."""

    item: int
    """0 for a line among the steps that is not counted."""
    text: Rich
    fails: bool = False


@dataclass(frozen=True, slots=True)
class Working:
    """A step as one equation: formula, numbers and result. A formula printed earlier is left out."""

    item: int
    lead: Rich
    symbol: Line
    formula: Line
    number: str
    substituted: Line
    result: Line
    where: Rich
    """Explains the symbols that are new."""

    @property
    def links(self) -> list[Line]:
        """What follows the symbol, each from its equals sign."""
        return [[EQUALS, *line] for line in (self.formula, self.substituted, self.result) if line]


@dataclass(frozen=True, slots=True)
class Meaning:
    symbol: Symbol
    text: str


@dataclass(frozen=True, slots=True)
class Calculation:
    """A step. Any of its lines may be empty: a look-up has only a result, the list of formulas has none."""

    item: int
    lead: str
    symbol: Line
    balance: Line
    """The condition of equilibrium that gives the formula."""
    formula: Line
    number: str
    meanings: tuple[Meaning, ...]
    substituted: Line
    result: Line

    @property
    def worked(self) -> list[Line]:
        """What follows the symbol once the numbers are in, each from its equals sign."""
        return [[EQUALS, *line] for line in (self.substituted, self.result) if line]


@dataclass(frozen=True, slots=True)
class Statement:
    """A step whose result is a name."""

    item: int
    lead: str
    answer: str


@dataclass(frozen=True, slots=True)
class Condition:
    required: Line
    found: Line


@dataclass(frozen=True, slots=True)
class Verdict:
    item: int
    lead: str
    conditions: tuple[Condition, ...]
    passes: bool
    finding: str
    verdict: str
    """The word that ends the finding, in bold."""
    advice: str


@record
class Cell:
    content: str | Symbol | Rich
    align: Align = "left"
    strong: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    number: str
    caption: str
    headings: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    """A row of one cell, in a table of several columns, spans them all and heads the rows below it."""
    note: str = ""

    @property
    def alignments(self) -> list[Align]:
        """A heading is aligned as the first cell below it."""
        first = next((row for row in self.rows if len(row) == len(self.headings)), None)
        return [cell.align for cell in first] if first else ["left"] * len(self.headings)


@dataclass(frozen=True, slots=True)
class Figure:
    number: str
    caption: str
    content: Drawing | str
    """A drawing, or the id of one of the project's pictures."""


@dataclass(frozen=True, slots=True)
class Reference:
    """An entry of the bibliography, with its title in italics."""

    before: str
    title: str
    after: str


Block = Heading | Paragraph | Item | Working | Calculation | Statement | Verdict | Table | Figure | Reference


@dataclass(frozen=True, slots=True)
class Part:
    """Opens a new page: the chapter, the formulas, the bibliography or the appendix."""

    label: str
    """Such as BAB III; empty for the further parts."""
    title: str
    blocks: tuple[Block, ...]


@dataclass(frozen=True, slots=True)
class Header:
    """Runs above the text of every page but the title page."""

    text: str
    logo: str
    """The id of one of the project's pictures, or empty."""


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    page: Page
    first_page: int
    """The number of the chapter's first page. The title page has none."""
    title_page: TitlePage | None
    parts: tuple[Part, ...]
    compact: bool = False
    """Steps, tables and drawings are set closer, and a tall figure goes to the foot of a page."""
    header: Header | None = None

    def blocks(self) -> Iterator[Block]:
        for part in self.parts:
            yield from part.blocks

    def picture_ids(self) -> set[str]:
        ids = {each.content for each in self.blocks() if isinstance(each, Figure) and isinstance(each.content, str)}
        return ids | {self.header.logo} if self.header and self.header.logo else ids

"""Lays an equation out from font metrics, with fractions, roots and brackets as a book has them."""

import math
from dataclasses import dataclass, field

from designer.typeset.plate import BLACK, Face, Measure, Outline, Plate, text_plate
from engine.formulas.notation import Atom, Brackets, Fraction, Line, Node, Power, Root, Symbol
from engine.sketching.drawing import Point

# In ems.
_AXIS = 0.33
"""The height of a minus sign in Times, and so of a fraction bar."""
_RULE = 0.045
_SPACES = {"·": 0.17, "×": 0.2, "+": 0.22, "−": 0.22, "/": 0.17}
_RELATION_SPACE = 0.28
_SCRIPT = 0.7
_SMALLEST = 6.5
"""Points."""


@dataclass(frozen=True, slots=True)
class Setter:
    measure: Measure
    size: float = 12
    _set: dict[tuple[int, float], tuple[Node, Plate]] = field(default_factory=dict, repr=False, compare=False)
    """Breaking a line measures each node many times. The node is kept, so that no other can take its id."""

    def line(self, line: Line) -> Plate:
        plate = Plate()
        for node in line:
            plate.append(self.node(node))
        return plate

    def width(self, line: Line) -> float:
        return sum(self.node(node).width for node in line)

    def text(self, text: str, face: Face = "regular") -> Plate:
        return text_plate(text, face, self.size, self.measure)

    def node(self, node: Node) -> Plate:
        """Shared by all who ask for it, so place it in another plate and do not change it."""
        if (known := self._set.get(key := (id(node), self.size))) is None:
            known = self._set[key] = node, self._node(node)
        return known[1]

    def _node(self, node: Node) -> Plate:
        match node:
            case Atom(kind="operator"):
                return self._padded(self.text(node.text), _SPACES.get(node.text, _RELATION_SPACE))
            case Atom():
                return self.text(node.text)
            case Symbol():
                return self._symbol(node)
            case Fraction():
                return self._fraction(node)
            case Root():
                return self._root(node)
            case Power():
                return self._power(node)
            case Brackets():
                return self._brackets(node)

    def _smaller(self, factor: float) -> "Setter":
        return Setter(self.measure, max(self.size * factor, min(self.size, _SMALLEST)), self._set)

    def _padded(self, plate: Plate, ems: float) -> Plate:
        pad = ems * self.size
        return Plate(plate.width + 2 * pad, plate.ascent, plate.descent, [(pad, 0, plate)])

    def _symbol(self, symbol: Symbol) -> Plate:
        plate = Plate()
        letters = symbol.base.lstrip("ΣΔ")
        if operator := symbol.base.removesuffix(letters):
            plate.append(self.text(operator))
        # An italic f reaches out of its cell on both sides.
        plate.append(self.text(letters, "italic"), 0.12 * self.size * letters.startswith(("f", "j")))
        if symbol.subscript:
            plate.place(self._smaller(_SCRIPT).text(symbol.subscript), plate.width + 0.02 * self.size, 0.2 * self.size)
        plate.width += (0.14 if letters.endswith("f") and not symbol.subscript else 0.04) * self.size
        return plate

    def _fraction(self, fraction: Fraction) -> Plate:
        em = self.size
        top, bottom = (self._inside(part).line(part) for part in (fraction.top, fraction.bottom))
        width, bar, gap = max(top.width, bottom.width) + 0.2 * em, -_AXIS * em, 0.14 * em
        plate = Plate()
        plate.place(top, (width - top.width) / 2, bar - gap - top.descent)
        plate.place(bottom, (width - bottom.width) / 2, bar + gap + 0.06 * em + bottom.ascent)
        plate.marks.append((0, 0, self._stroke((0, bar), (width, bar))))
        plate.width = width
        return self._padded(plate, 0.08)

    def _inside(self, part: Line) -> "Setter":
        """A fraction within a fraction is set a little smaller."""
        return self._smaller(0.9) if any(isinstance(node, Fraction) for node in part) else self

    def _root(self, root: Root) -> Plate:
        em, body = self.size, self.line(root.body)
        top, bottom = -body.ascent - 0.16 * em, body.descent
        reach = 0.55 * em + 0.06 * (bottom - top)
        hook = bottom - min(0.5 * (bottom - top), 0.9 * em)
        knee, foot = (0.17 * em, hook), (0.62 * reach, bottom)
        end = reach + body.width + 0.2 * em
        plate = Plate(end + 0.08 * em, -top + 0.08 * em, bottom)
        plate.marks.append((0, 0, self._stroke((0.04 * em, hook + 0.1 * em), knee, foot, (reach, top), (end, top))))
        plate.marks.append((0, 0, self._stroke(knee, (foot[0] - 0.02 * em, bottom - 0.08 * em), weight=1.9)))
        plate.place(body, reach + 0.1 * em)
        return plate

    def _power(self, power: Power) -> Plate:
        plate, exponent = self.line(power.base), self._smaller(_SCRIPT).line(power.exponent)
        rise = max(0.4 * self.size, plate.ascent - 0.42 * self.size, exponent.descent + 0.25 * self.size)
        match power.base:
            case [Symbol(base, subscript)] if subscript:  # above the subscript, not after it
                plate.place(exponent, self._symbol(Symbol(base, "")).width + 0.03 * self.size, -rise - 0.04 * self.size)
            case _:
                plate.place(exponent, plate.width + 0.03 * self.size, -rise)
        return plate

    def _brackets(self, brackets: Brackets) -> Plate:
        em, body = self.size, self.line(brackets.body)
        plate = Plate()
        if body.height <= 1.3 * em and brackets.pair in ("()", "[]"):
            for each in (self.text(brackets.pair[0]), body, self.text(brackets.pair[1])):
                plate.append(each)
            return plate
        top, bottom = -body.ascent - 0.06 * em, body.descent + 0.04 * em
        width = 0.3 * em + (0.04 * (bottom - top) if brackets.pair == "()" else 0)
        opening = self._fence(brackets.pair[0], width, top, bottom)
        closing = opening._replace(points=tuple((width - x, y) for x, y in opening.points))
        plate.append(Plate(width, -top, bottom, [(0, 0, opening)]))
        plate.append(body, 0.04 * em)
        plate.append(Plate(width, -top, bottom, [(0, 0, closing)]), 0.04 * em)
        return plate

    def _fence(self, kind: str, width: float, top: float, bottom: float) -> Outline:
        """An opening bracket of any height."""
        left, right = 0.09 * self.size, width - 0.02 * self.size
        if kind == "|":
            return self._stroke((width / 2, top), (width / 2, bottom))
        if kind != "(":
            corners = [(right, top), (left, top), (left, bottom), (right, bottom)]
            return self._stroke(*corners[kind == "⌊" : 4 - (kind == "⌈")], weight=1.2)

        def bow(belly: float, tip: float) -> list[Point]:
            steps = (math.sin(math.pi * (index / 16 - 0.5)) for index in range(17))
            return [(belly + (tip - belly) * abs(at) ** 2.4, (top + bottom + at * (bottom - top)) / 2) for at in steps]

        crescent = bow(left, right - 0.03 * self.size) + bow(left + 0.08 * self.size, right)[::-1]
        return Outline(tuple(crescent), closed=True, fill=BLACK)

    def _stroke(self, *points: Point, weight: float = 1) -> Outline:
        return Outline(points, stroke=BLACK, width=_RULE * self.size * weight)

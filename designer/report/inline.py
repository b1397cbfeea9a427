"""Symbols and formulas within a line of text, where they wrap as words do."""

from collections.abc import Iterable, Iterator

from designer.report.document import Rich, Span
from engine.formulas.notation import Atom, Brackets, Fraction, Line, Node, Power, Root, Symbol

Piece = str | Span | Rich | Line
_TIMES = Atom("operator", "×")
_LONGEST_UNBROKEN = 19
"""Letters of a bracket that stays on one line."""


def rich(*pieces: Piece) -> Rich:
    runs: list[Span] = []
    for span in (span for piece in pieces for span in _spans(piece) if span.text):
        if runs and runs[-1].style == span.style:
            span = Span(runs.pop().text + span.text, span.style)
        runs.append(span)
    return Rich(tuple(runs))


def joined(separator: str, pieces: Iterable[Piece]) -> Rich:
    return rich(*[each for piece in pieces for each in (separator, piece)][1:])


def chain(*lines: Line) -> Rich:
    """`a = b = c`, of those lines that there are."""
    symbol, *links = filter(None, lines)
    return rich(symbol, "\u00a0=\u00a0" * bool(links), joined(" =\u00a0", links))


def _spans(piece: Piece) -> Iterator[Span]:
    if isinstance(piece, str):
        yield Span(piece)
    elif isinstance(piece, Span):
        yield piece
    elif isinstance(piece, Rich):
        yield from piece.spans
    else:
        for node, following in zip(piece, [*piece[1:], None], strict=False):
            if node == _TIMES and isinstance(following, Power) and following.base == [Atom("number", "10")]:
                yield Span("\u00a0×\u00a0")  # 9,74 × 10⁵ is one number
                continue
            # π/4 · d² could be read as π/(4 · d²).
            factor = isinstance(node, Fraction) and isinstance(following, Atom) and following.text in ("·", "×")
            yield from _node(Brackets([node]) if factor else node)


def _node(node: Node) -> Iterator[Span]:
    match node:
        case Atom():
            yield Span(f" {node.text}\u00a0" if node.kind == "operator" else node.text)
        case Symbol():
            yield from (Span(node.base, "italic"), Span(node.subscript, "sub"))
        case Fraction():
            bare = not _is_signed(node.top) and not any(isinstance(each, Fraction) or _adds(each) for each in node.top)
            yield from rich(node.top if bare else [Brackets(node.top)], "/", _grouped(node.bottom)).spans
        case Root():
            simple = len(node.body) == 1 and isinstance(node.body[0], Atom | Symbol)
            yield from rich("√", node.body if simple else [Brackets(node.body)]).spans
        case Power():
            yield from _spans(node.base)
            parts = rich(node.exponent).spans
            raised = "".join(f"^({each.text})" if each.style == "sup" else each.text for each in parts)
            yield Span("".join(raised.split()), "sup")
        case Brackets():
            text = rich(node.pair[0], node.body, node.pair[1])
            whole = len(str(text)) <= _LONGEST_UNBROKEN
            yield from (Span(each.text.replace(" ", "\u00a0"), each.style) if whole else each for each in text.spans)


def _adds(node: Node) -> bool:
    return isinstance(node, Atom) and node.kind == "operator" and node.text in "+−"


def _grouped(line: Line) -> Line:
    match line:
        case [Atom(kind="word"), Brackets()]:  # a function
            return line
        case [node] if not (isinstance(node, Fraction) or _is_signed(line)):
            return line
    return [Brackets(line)]


def _is_signed(line: Line) -> bool:
    return isinstance(line[0], Atom) and line[0].text.startswith("−")

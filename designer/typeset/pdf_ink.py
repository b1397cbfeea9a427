"""Paints plates into WeasyPrint's pages, as real text in the document's own embedded fonts.

WeasyPrint shapes SVG text one letter at a time, at every use. Here each distinct character is shaped once, and a
plate goes into the page as ready-made operators. This is the only module that reaches past WeasyPrint's public API.
"""

import re
import threading
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import groupby
from locale import getpreferredencoding
from math import inf
from operator import itemgetter
from typing import Any, get_args

from weasyprint.css.properties import INITIAL_VALUES
from weasyprint.draw.text import draw_first_line
from weasyprint.matrix import Matrix
from weasyprint.svg.text import Style, TextBox
from weasyprint.text.ffi import ffi, fontconfig, pangoft2
from weasyprint.text.fonts import FontConfiguration
from weasyprint.text.line_break import split_first_line

from designer.typeset import fonts
from designer.typeset.plate import Face, Outline, Plate, Run

FAMILIES = ["Times New Roman", "Liberation Serif", "serif"]
_PIXELS_PER_POINT = 96 / 72
_SHAPING_SIZE = 100
_NO_KERNING = re.compile(r">(-?0(\.0)?)? <")


def _with_bundled_fonts() -> Any:
    """Added in place: @font-face would copy each of them to a temporary folder, for every PDF."""
    configuration = FontConfiguration()
    for path in sorted(fonts.FOLDER.glob("*.ttf")):
        fontconfig.FcConfigAppFontAddFile(configuration._config, str(path).encode(getpreferredencoding(), "replace"))
    pangoft2.pango_fc_font_map_config_changed(ffi.cast("PangoFcFontMap *", configuration.font_map))
    return configuration


class _Letters(dict[str, float]):
    """The width in ems of each character of a face, shaped when it is first asked for."""

    def __init__(self, configuration: Any, families: tuple[str, ...], face: Face) -> None:
        self.style = Style(INITIAL_VALUES, font_family=families, font_size=_SHAPING_SIZE, white_space="pre")
        self.style.update(
            font_style="italic" if face == "italic" else "normal", font_weight=700 if face == "bold" else 400
        )
        self.style.font_config = configuration

    def __missing__(self, letter: str) -> float:
        _, _, _, width, _, _ = split_first_line(letter, self.style, None, inf, 0)
        self[letter] = width / _SHAPING_SIZE
        return self[letter]


class _Loaded(threading.local):
    """Kept for the next PDF, as finding and loading fonts is half the work of a short one. Pango's are one thread's."""

    def __init__(self) -> None:
        self.configuration = _with_bundled_fonts()
        self.letters = cache(partial(_Letters, self.configuration))


_loaded = _Loaded()


class Ink:
    """Measures and paints for one PDF."""

    def __init__(self, families: list[str] = FAMILIES) -> None:
        self.fonts = _loaded.configuration
        self.images: dict[str, Any] = {}
        """WeasyPrint's cache of images by address, where it finds the plates."""
        self._letters = {face: _loaded.letters(tuple(families), face) for face in get_args(Face)}
        self._widths: dict[tuple[str, Face], float] = {}
        self._glyphs: dict[tuple[str, Face], list[tuple[str, str]]] = {}
        self._shown: dict[tuple[str, Face], str] = {}

    def measure(self, text: str, face: Face) -> float:
        if (width := self._widths.get((text, face))) is None:
            width = self._widths[text, face] = sum(map(self._letters[face].__getitem__, text))
        return width

    def address(self, plate: Plate) -> str:
        """The `src` of an image that shows this plate at its own size."""
        address = f"plate:{len(self.images)}"
        self.images[address] = _PlateImage(plate, self)
        return address

    def operators(self, plate: Plate, stream: Any) -> str:
        painted = [f"{_PIXELS_PER_POINT:.5f} 0 0 {_PIXELS_PER_POINT:.5f} 0 0 cm 1 j 0 g"]
        for x, y, scale, mark in plate.flat(0, plate.ascent):
            if isinstance(mark, Run):
                size = f"{mark.size * scale:.2f}"
                axes = f"0 -{size} -{size} 0" if mark.upright else f"{size} 0 0 -{size}"
                painted.append(f"BT {axes} {x:.2f} {y:.2f} Tm {self._show(mark, stream)} ET")
            elif mark.points:
                painted.append(f"q {scale:.4f} 0 0 {scale:.4f} {x:.2f} {y:.2f} cm {_outline(mark)} Q")
        return "\n".join(painted)

    def _show(self, run: Run, stream: Any) -> str:
        """One operator for all letters in a font, so that a viewer copies them as words."""
        if (run.text, run.face) not in self._shown:
            glyphs = (each for letter in run.text for each in self._glyph(letter, run.face, stream))
            self._shown[run.text, run.face] = " ".join(
                f"{font} 1 Tf [{_NO_KERNING.sub('', ' '.join(codes for _, codes in own))}] TJ"
                for font, own in groupby(glyphs, itemgetter(0))
            )
        return self._shown[run.text, run.face]

    def _glyph(self, letter: str, face: Face, stream: Any) -> list[tuple[str, str]]:
        """Have WeasyPrint draw the letter aside, which embeds its glyph, and keep the fonts and codes that show it."""
        if (letter, face) not in self._glyphs:
            style = self._letters[face].style
            # WeasyPrint skips white space that stands alone; before a zero-width space it is drawn.
            layout, *_ = split_first_line(" \u200b" if letter.isspace() else letter, style, None, inf, 0)
            layout.reactivate(style)
            aside = stream.clone()
            draw_first_line(aside, TextBox(layout, style), "none", "none", Matrix())
            font, shown = "", self._glyphs.setdefault((letter, face), [])
            for each in map(bytes.decode, aside.stream):
                if each.endswith("Tf"):
                    font = each.split()[0]
                elif each.endswith("TJ"):
                    shown.append((font, each[each.index("[") + 1 : each.rindex("]")]))
        return self._glyphs[letter, face]


@dataclass(frozen=True, slots=True, eq=False)
class _PlateImage:
    """What WeasyPrint asks of an image."""

    plate: Plate
    ink: Ink

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        width, height = self.plate.width * _PIXELS_PER_POINT, self.plate.height * _PIXELS_PER_POINT
        return width, height, width / height

    def draw(self, stream: Any, width: float, height: float, style: object) -> None:
        stream.stream.append(self.ink.operators(self.plate, stream).encode())


def _outline(outline: Outline) -> str:
    (x, y), *rest = outline.points
    path = f"{x:.2f} {y:.2f} m " + "".join(f"{x:.2f} {y:.2f} l " for x, y in rest) + "h " * outline.closed
    filled, stroked = outline.fill != "none", outline.stroke != "none"
    paint = f"{_rgb(outline.fill)} rg " if filled else ""
    if stroked:
        paint += f"{_rgb(outline.stroke)} RG {outline.width:.2f} w [{' '.join(map(str, outline.dashes))}] 0 d "
    return paint + path + ("B" if filled and stroked else "f" if filled else "S" if stroked else "n")


@lru_cache(maxsize=32)
def _rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour[1:]))

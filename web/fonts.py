"""Cut the viewer's fonts down to what a page needs. The layout is made for their widths."""

import io
import logging
import os
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

ASCII = set(range(0x20, 0x7F))
LATIN = set(range(0xA0, 0x100))
GREEK = set(range(0x391, 0x3CA))
NAMING_RECORDS = (1, 3, 4, 6, 16)
# For text, for variables, and for the signs that the first lacks.
NAMES_IF_BOLD = {
    False: ("OpenSans-Regular", "LiberationSerif-Italic", "DejaVuSans"),
    True: ("OpenSans-Semibold", "LiberationSerif-BoldItalic", "DejaVuSans-Bold"),
}


@dataclass(frozen=True)
class Face:
    family: str  # As page/fonts.js knows it.
    is_bold: bool
    woff: bytes


@cache
def find_font(name: str) -> Path:
    """The latest version: Liberation is under the GPL before version 2, and the OFL since."""
    folder = Path(os.environ.get("MRC_FONTS", "/usr/share/fonts"))
    found = sorted(folder.rglob(f"{name}.ttf"))
    if not found:
        raise SystemExit(f"{name}.ttf is not under {folder}; set MRC_FONTS to a folder with it")
    return max(found, key=lambda path: TTFont(path)["head"].fontRevision)


def files() -> list[Path]:
    return [find_font(name) for names in NAMES_IF_BOLD.values() for name in names]


def cut(font: TTFont, family: str, characters: set[int]) -> bytes:
    options = subset.Options(layout_features=["kern"], hinting=False, name_IDs=["*"])
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=characters)
    subsetter.subset(font)
    # The licences keep their fonts' names for the whole fonts.
    for record in font["name"].names:
        if record.nameID in NAMING_RECORDS:
            record.string = family
    font.flavor = "woff"
    packed = io.BytesIO()
    font.save(packed)
    return packed.getvalue()


def faces(used: set[int]) -> Iterator[Face]:
    """`used` are the viewer's own characters. Others in a user's text take the browser's fonts."""
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    for is_bold, names in NAMES_IF_BOLD.items():
        text, variable, signs = (TTFont(find_font(name), recalcTimestamp=False) for name in names)
        lacking = used - set(text.getBestCmap())
        for family, font, characters in [
            ("mrc-text", text, ASCII | LATIN | GREEK | used),
            ("mrc-variable", variable, ASCII | GREEK | used),
            ("mrc-signs", signs, lacking),
        ]:
            yield Face(family, is_bold, cut(font, family, characters))

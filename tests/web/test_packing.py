"""What the page holds besides the viewer, and what it asks of Emscripten. These need no browser."""

import html
import re

import pytest
from viewer_page import PAGE, ROOT


@pytest.fixture(scope="module")
def credited() -> dict[str, str]:
    found = re.search(r'(?s)<pre id="licences" hidden>(.*?)</pre>', PAGE.read_text("utf-8"))
    assert found
    _, *parts = re.split(r"(?m)^== (.*)\n", html.unescape(found[1]))
    return {
        name: " ".join(text.split())
        for names, text in zip(parts[::2], parts[1::2], strict=True)
        for name in names.split(", ")
    }


# Each phrase is from the part's own licence or copyright line.
MIT = "shall be included in all copies or substantial portions"
DEMANDS = {
    "mrc": [MIT],
    "Emscripten": ["Emscripten [Aa]uthors", "Joyent", MIT],
    "musl": ["Rich Felker", MIT, "Sun Microsystems", "provided that this notice is preserved"],
    "compiler-rt": ["LLVM-exception"],
    "dlmalloc": ["Doug Lea"],
    "pako": ["Vitaly Puzrin", MIT],
    "OpenSans-Regular": ["Google", "Modified", "TERMS AND CONDITIONS FOR USE, REPRODUCTION"],
    "LiberationSerif-Italic": ["Red Hat", "SIL OPEN FONT LICENSE Version 1.1"],
    "DejaVuSans": ["Bitstream", "shall be included in all copies of one or more of the Font"],
}


@pytest.mark.parametrize("part", DEMANDS)
def test_each_part_has_the_notice_that_it_demands(credited: dict[str, str], part: str) -> None:
    assert [phrase for phrase in DEMANDS[part] if not re.search(phrase, credited[part])] == []


def test_no_part_is_under_the_gpl(credited: dict[str, str]) -> None:
    """As Liberation 1 is, which Debian 12 installs beside Liberation 2."""
    assert [name for name, text in credited.items() if "General Public License" in text] == []


def test_all_that_the_script_takes_from_the_runtime_is_asked_for() -> None:
    """Debian's Emscripten exports the views of memory unasked, so there no browser would notice."""
    script = "".join(path.read_text("utf-8") for path in (ROOT / "web/page").glob("*.js"))
    used = set(re.findall(r"\bHEAP[UF]?\d+\b|(?<=\bcore\.)[A-Z]\w+", script))
    asked = re.search(r"EXPORTED_RUNTIME_METHODS=([\w,]+)", (ROOT / "web/meson.build").read_text())
    assert asked and used == set(asked[1].split(","))

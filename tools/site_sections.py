"""Parts a page that Doxygen wrote into its sections, as plain text for the search."""

import re
from collections import defaultdict
from dataclasses import dataclass
from html.parser import HTMLParser

HEADINGS = {"h1", "h2", "h3", "h4"}
WITHOUT_END = {"br", "hr", "img", "input", "link", "meta", "wbr"}
WITHIN_A_LINE = {"a", "b", "code", "em", "i", "span", "strong", "sub", "sup"}
# Tooltips and the lists of members repeat what stands elsewhere.
LEFT_OUT = {"ttc", "memberdecls", "permalink", "live"}
FORMULA = re.compile(r"\\\(.*?\\\)|\\\[.*?\\\]", re.DOTALL)


@dataclass
class Section:
    anchor: str = ""
    heading: str = ""
    text: str = ""


def plain(text: str) -> str:
    """A formula keeps its letters and names, without TeX's markup."""

    def without_markup(formula: re.Match[str]) -> str:
        return re.sub(r"\\(mathrm|text|rm|left|right|frac|q?quad)\b|\\\W|[\\{}]", "", formula[0])

    return " ".join(FORMULA.sub(without_markup, text).split())


class Page(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.title = ""
        self.sections = [Section()]
        self.open: list[tuple[str, set[str]]] = []  # The elements around here, with their classes.
        self.last_anchor = ""
        self.code: defaultdict[int, str] = defaultdict(str)  # The listings of each section.
        self.feed(html)
        self.title = plain(self.title)
        # With the listings last, an excerpt is of the prose if it can be.
        sections = (
            Section(each.anchor, plain(each.heading), plain(f"{each.text} {self.code[i]}"))
            for i, each in enumerate(self.sections)
        )
        self.sections = [section for section in sections if section.text]

    def is_in(self, classes: set[str]) -> bool:
        return any(classes & own for _, own in self.open)

    def is_in_heading(self) -> bool:
        return any(tag in HEADINGS for tag, _ in self.open)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        classes = set(attributes.get("class", "").split())
        if tag == "a" and "id" in attributes:
            self.last_anchor = attributes["id"]
            if self.is_in_heading() and not self.is_in(LEFT_OUT):
                self.sections[-1].anchor = self.last_anchor
        if tag in HEADINGS and self.is_in({"contents"}) and not self.is_in(LEFT_OUT):
            # A function's anchor stands before its heading, and a section's within it.
            self.sections.append(Section(self.last_anchor if "memtitle" in classes else ""))
        self.handle_data({"sub": "_", "sup": "^"}.get(tag, "" if tag in WITHIN_A_LINE else " "))
        if tag not in WITHOUT_END:
            self.open.append((tag, classes))

    def handle_endtag(self, tag: str) -> None:
        tags = [name for name, _ in self.open]
        if tag in tags:
            del self.open[len(tags) - 1 - tags[::-1].index(tag) :]
        self.handle_data("" if tag in WITHIN_A_LINE else " ")

    def handle_data(self, data: str) -> None:
        if self.is_in(LEFT_OUT) or any(tag == "script" for tag, _ in self.open):
            return
        if self.is_in({"headertitle"}):
            self.title += data
        elif self.is_in({"contents"}) and self.is_in_heading():
            self.sections[-1].heading += data
        elif self.is_in({"fragment"}):
            self.code[len(self.sections) - 1] += data
        elif self.is_in({"contents"}):
            self.sections[-1].text += data

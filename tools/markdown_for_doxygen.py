"""Doxygen's input filter: it turns Markdown that reads well in a repository into Doxygen's own."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INDEXES = (ROOT / "docs/README.md", ROOT / "tutorials/README.md")
CODE = re.compile(r"(^```.*?^```$|`[^`\n]+`)", re.DOTALL | re.MULTILINE)


def label_of(page: Path, anchor: str = "") -> str:
    if page == ROOT / "README.md" and not anchor:
        return "index"
    name = str(page.relative_to(ROOT).with_suffix("")).removesuffix("/README")
    return re.sub(r"\W+", "_", f"{name} {anchor}".strip().lower())


def anchor_of(heading: str) -> str:
    return re.sub(r"[^a-z0-9 -]", "", heading.lower()).replace(" ", "-")


def convert_link(link: re.Match[str], page: Path) -> str:
    is_image, text, target = link.groups()
    path, _, anchor = target.partition("#")
    if "://" in target:
        return link[0]
    file = (page.parent / path).resolve() if path else page
    if not file.exists():
        sys.exit(f"{page}: the link to {target} leads nowhere")
    if is_image:
        return f"![{text}]({file.name})"
    if file.suffix != ".md":
        return text
    is_child = page in INDEXES and not anchor and file not in INDEXES
    is_child = is_child and (file.is_relative_to(page.parent) or file.name == "CONTRIBUTING.md")
    return f'@{"subpage" if is_child else "ref"} {label_of(file, anchor)} "{text}"'


def with_scripts(line: str) -> str:
    line = re.sub(r"\bm_(RC|LSP)\b", r"m<sub>\1</sub>", line)
    return re.sub(r"(</sub>|Δm)\^(min|max)\b", r"\1<sup>\2</sup>", line)


def convert_prose(text: str, page: Path) -> str:
    text = re.sub(r"\$\$(.+?)\$\$", r"\\f[\1\\f]", text, flags=re.DOTALL)
    text = re.sub(r"\$([^$\n]+)\$", r"\\f$\1\\f$", text)
    text = re.sub(r"(!?)\[([^\]]+)\]\(([^)]+)\)", lambda link: convert_link(link, page), text)
    text = re.sub(
        r"(?m)^## (.+)$", lambda h: f"{h[0]} {{#{label_of(page, anchor_of(h[1]))}}}", text
    )
    text = re.sub(r"(?m)^(?!#|!).*$", lambda line: with_scripts(line[0]), text)
    title = "mainpage" if label_of(page) == "index" else label_of(page)
    return re.sub(r"(?m)^# .+$", lambda h: f"{h[0]} {{#{title}}}", text)


def main(page: Path) -> None:
    text = re.sub(r"(?m)^<!--.*-->\n", "", page.read_text())
    pieces = CODE.split(text)
    for i, piece in enumerate(pieces):
        # Without a language, Doxygen would colour a program's output as if it were C.
        is_plain_block = piece.startswith(("```\n", "```sh\n"))
        code = "```{.unparsed}\n" + piece.partition("\n")[2] if is_plain_block else piece
        sys.stdout.write(code if i % 2 else convert_prose(piece, page))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())

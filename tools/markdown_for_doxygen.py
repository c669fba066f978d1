"""Doxygen's input filter: it turns Markdown that reads well in a repository into Doxygen's own."""

import html
import re
import shlex
import sys
from collections import Counter
from pathlib import Path
from urllib.parse import quote, unquote

from lesson_commands import LIVE_PANEL, ROOT

INDEXES = (ROOT / "docs/README.md", ROOT / "tutorials/README.md")
# What is passed on as it is.
CODE = re.compile(r"(^```.*?^```$|^@htmlonly.*?@endhtmlonly$|`[^`\n]+`)", re.DOTALL | re.MULTILINE)
LINK = re.compile(r"(!?)\[([^\]]+)\]\(([^)]+)\)")
HEADING = re.compile(r"(?ms)^```.*?^```$|^###? ([^\n]+)$")


def label_of(page: Path, anchor: str = "") -> str:
    if page == ROOT / "README.md" and not anchor:
        return "index"
    name = str(page.relative_to(ROOT).with_suffix("")).removesuffix("/README")
    return re.sub(r"\W+", "_", quote(f"{name} {anchor}".strip().lower(), safe="/ "))


def with_labels(text: str, page: Path) -> str:
    """Labels each heading after the anchor that GitHub gives it."""
    seen: Counter[str] = Counter()

    def labelled(heading: re.Match[str]) -> str:
        if heading[1] is None:
            return heading[0]
        anchor = re.sub(r"[^\w -]", "", heading[1].lower()).replace(" ", "-")
        seen[label_of(page, anchor)] += 1
        repeats = seen[label_of(page, anchor)] - 1
        return f"{heading[0]} {{#{label_of(page, f'{anchor}-{repeats}' if repeats else anchor)}}}"

    return HEADING.sub(labelled, text)


def as_html(markup: str) -> str:
    return f"@htmlonly[block]\n{markup}\n@endhtmlonly"


def fragment_of(command: str) -> str:
    """The viewer's flags as a link: --preset tau --truth gives preset=tau&truth."""
    pairs: list[list[str]] = []
    for word in shlex.split(command)[1:]:
        if word.startswith("--"):
            pairs.append(word[2:].split("=", 1))
        elif pairs and len(pairs[-1]) == 1:
            pairs[-1].append(word)
        else:
            sys.exit(f"{command}: a live panel takes only flags, and '{word}' is none")
    return "&".join("=".join(quote(part, safe=",:") for part in pair) for pair in pairs)


def convert_live_panel(panel: re.Match[str], page: Path) -> str:
    """Only the picture. If the site has the viewer, live.js lays that over it."""
    width, height, words, path, command = panel.groups()
    picture = (page.parent / path).resolve()
    if picture.parent != ROOT / "docs/images/live" or not picture.exists():
        sys.exit(f"{page}: {path} is no picture in docs/images/live")
    return as_html(
        f'<figure class="live" data-view="{html.escape(fragment_of(command))}">'
        f'<div style="width: {width}px"><img src="live/{quote(picture.name)}" width="{width}" '
        f'height="{height}" alt="{html.escape(words)}"/></div><figcaption>On the command line: '
        f"<code>{html.escape(command)}</code></figcaption></figure>"
    )


def convert_details(line: re.Match[str]) -> str:
    """Older Doxygens do not know these tags."""
    return as_html(with_scripts(re.sub(r"`([^`]+)`", r"<code>\1</code>", line[0])))


def convert_link(link: re.Match[str], page: Path) -> str:
    is_image, text, target = link.groups()
    path, _, anchor = unquote(target).partition("#")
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
    text = " ".join(text.replace("`", "").replace('"', "").split())
    return f'@{"subpage" if is_child else "ref"} {label_of(file, anchor)} "{text}"'


def as_tags_if_needed(emphasis: re.Match[str]) -> str:
    """Doxygen's own emphasis cannot hold the tags of a subscript."""
    tag = "strong" if emphasis[1] == "**" else "em"
    return f"<{tag}>{emphasis[2]}</{tag}>" if re.search(r"m_(RC|LSP)", emphasis[2]) else emphasis[0]


def with_scripts(line: str) -> str:
    line = re.sub(r"(?<![\w*])(\*\*?)(?=\w)([^*]+)\1", as_tags_if_needed, line)
    line = re.sub(r"\bm_(RC|LSP)\b", r"m<sub>\1</sub>", line)
    return re.sub(r"(</sub>|Δm)\^(min|max)\b", r"\1<sup>\2</sup>", line)


def convert_prose(text: str, page: Path) -> str:
    text = re.sub(r"\$\$(.+?)\$\$", r"\\f[\1\\f]", text, flags=re.DOTALL)
    text = re.sub(r"\$([^$\n]+)\$", r"\\f$\1\\f$", text)
    text = LINK.sub(lambda link: convert_link(link, page), text)
    text = re.sub(r"(?m)^(?!#|!).*$", lambda line: with_scripts(line[0]), text)
    title = "mainpage" if label_of(page) == "index" else label_of(page)
    return re.sub(r"(?m)^# .+$", lambda h: f"{h[0]} {{#{title}}}", text)


def convert_links_around_code(text: str, page: Path) -> str:
    """These must go first, since the code would cut them in two."""

    def converted(found: re.Match[str]) -> str:
        link = LINK.fullmatch(found[0])
        return convert_link(link, page) if link and "`" in link[2] else found[0]

    return re.sub(rf"{CODE.pattern}|\[[^][]+\]\([^)]+\)", converted, text, flags=CODE.flags)


def convert_code(code: str) -> str:
    # Without a language, Doxygen would colour a program's output as if it were C.
    if code.startswith(("```\n", "```sh\n")):
        return "```{.unparsed}\n" + code.partition("\n")[2]
    # In a table's cell a bar is escaped, and it would show the backslash.
    if "\\|" in code and "\n" not in code:
        text = html.escape(code[1:-1].replace("\\|", "|"), quote=False)
        return "<code>" + re.sub(r"--|[|\\@#%$]", r"\\\g<0>", text) + "</code>"
    # It takes `this' for a quotation, unless the backquotes are doubled.
    return f"`{code}`" if "'" in code and "\n" not in code else code


def main(page: Path) -> None:
    text = LIVE_PANEL.sub(lambda panel: convert_live_panel(panel, page), page.read_text())
    text = re.sub(r"(?m)^<!--.*-->\n", "", text)
    text = re.sub(r"(?m)^</?(details|summary)\b.*$", convert_details, text)
    pieces = CODE.split(convert_links_around_code(with_labels(text, page), page))
    for i, piece in enumerate(pieces):
        sys.stdout.write(convert_code(piece) if i % 2 else convert_prose(piece, page))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())

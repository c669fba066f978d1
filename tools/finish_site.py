"""Adds the search and the live panels to the pages that Doxygen wrote: finish_site.py FOLDER."""

import json
import re
import shutil
import sys
from pathlib import Path

from site_sections import Page

ROOT = Path(__file__).resolve().parent.parent
# The other pages are lists of these, or the headers' text once more.
PARTS = {"index|contributing|docs": "Manual", "tutorials": "Course", "group_": "API"}


def part_of(page: Path) -> str | None:
    return next((part for start, part in PARTS.items() if re.match(start, page.stem)), None)


def write_sections(site: Path) -> None:
    """As a script, since a page that is opened from a file may not fetch data."""
    sections = []
    for path in sorted(site.glob("*.html")):
        if part := part_of(path):
            page = Page(path.read_text(encoding="utf-8"))
            sections += [
                {"file": path.name, "part": part, "page": page.title} | vars(section)
                for section in page.sections
            ]
    (site / "sections.js").write_text(f"var mrcSections = {json.dumps(sections)};\n")


def main(site: Path) -> None:
    if (ROOT / "docs/images/live").is_dir():
        shutil.copytree(ROOT / "docs/images/live", site / "live", dirs_exist_ok=True)
    scripts = []
    if (site / "lunr.min.js").exists():
        write_sections(site)
        scripts.append("search.js")
    if (site / "viewer/index.html").exists():
        scripts.append("live.js")
    for script in scripts:
        shutil.copy(ROOT / "docs/site" / script, site)
    tags = "".join(f'<script type="text/javascript" defer src="{s}"></script>\n' for s in scripts)
    for path in site.glob("*.html"):
        html = path.read_text(encoding="utf-8")
        path.write_text(html.replace("</head>", f"{tags}</head>", 1), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))

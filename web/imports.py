"""Tell Emscripten that the page defines the functions of page.h: imports.py page.h OUT.js"""

import json
import re
import sys
from pathlib import Path


def camel_case(name: str) -> str:
    first, *rest = name.split("_")
    return first + "".join(word.capitalize() for word in rest)


def main(header: Path, output: Path) -> None:
    names = re.findall(r"\bpage_(\w+)\(", header.read_text(encoding="utf-8"))
    library = {f"page_{name}": f"=Module['page']['{camel_case(name)}']" for name in names}
    output.write_text(f"mergeInto(LibraryManager.library, {json.dumps(library)});\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

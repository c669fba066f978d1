"""Put the whole viewer into one page: pack.py GLUE.js OUT.html, with GLUE.wasm beside the first."""

import base64
import gzip
import hashlib
import html
import json
import subprocess
import sys
from pathlib import Path
from string import Template

import fonts

WEB = Path(__file__).resolve().parent
CREDITED_PACKAGES = [
    "node-pako",
    "librandom123-dev",
    "fonts-open-sans",
    "fonts-liberation",
    "fonts-dejavu-core",
]


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def in_base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def characters_in_sources() -> set[int]:
    folders = [WEB.parent / name for name in ("lib", "shell", "viewer", "web")]
    text = "".join(read(path) for folder in folders for path in folder.rglob("*.[ch]"))
    return {ord(character) for character in set(text) if character > "~"}


def bundled_script() -> str:
    command = ["esbuild", "--bundle", "--minify", "--target=es2019", str(WEB / "page/main.js")]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def licences() -> str:
    texts = {"mrc": WEB.parent / "LICENSE"}
    texts |= {name: Path("/usr/share/doc", name, "copyright") for name in CREDITED_PACKAGES}
    return "\n\n".join(
        f"== {name}\n\n{read(path)}" for name, path in texts.items() if path.exists()
    )


def main(glue: Path, output: Path) -> None:
    script = read(glue) + bundled_script()
    if "</script" in script.lower() or "<!--" in script:
        raise SystemExit("the script holds markup, so it cannot stand in a page")
    payload = {
        "wasm": in_base64(gzip.compress(glue.with_suffix(".wasm").read_bytes(), mtime=0)),
        "faces": [
            {"family": face.family, "isBold": face.is_bold, "woff": in_base64(face.woff)}
            for face in fonts.faces(characters_in_sources())
        ],
    }
    page = Template(read(WEB / "page/index.html")).substitute(
        style=read(WEB / "page/style.css"),
        payload=json.dumps(payload),
        script=script,
        script_hash=in_base64(hashlib.sha256(script.encode()).digest()),
        licences=html.escape(licences(), quote=False),
    )
    output.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

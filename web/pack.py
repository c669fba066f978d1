"""Put the whole viewer into one page: pack.py GLUE.js OUT.html, with GLUE.wasm beside the first."""

import base64
import gzip
import hashlib
import html
import json
import os
import subprocess
import sys
from pathlib import Path
from string import Template

import fonts
import notices
from licences import read

WEB = Path(__file__).resolve().parent


def in_base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def characters_in_sources() -> set[int]:
    folders = [WEB.parent / name for name in ("lib", "shell", "viewer", "web")]
    text = "".join(read(path) for folder in folders for path in folder.rglob("*.[ch]"))
    return {ord(character) for character in set(text) if character > "~"}


def bundled_script() -> str:
    command = ["esbuild", "--bundle", "--minify", "--target=es2019", str(WEB / "page/main.js")]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def pako_folder() -> Path:
    folders = (Path(folder, "pako") for folder in os.environ["NODE_PATH"].split(os.pathsep))
    return next(folder for folder in folders if folder.is_dir())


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
    licences = notices.text(pako_folder(), fonts.files())
    page = Template(read(WEB / "page/index.html")).substitute(
        style=read(WEB / "page/style.css"),
        payload=json.dumps(payload),
        script=script,
        script_hash=in_base64(hashlib.sha256(script.encode()).digest()),
        licences=html.escape(licences, quote=False),
    )
    output.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

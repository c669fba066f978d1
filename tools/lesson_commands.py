"""Runs the commands of a page of the course as a student would: in order, in one shell.

They are the lines of its sh blocks and the command under each live panel. The viewer gets --export
in place of its window. A comment on the line before a block can hold it back:

    <!-- not run: REASON -->   never run here; the reason says why, or what does run it
    <!-- needs: PATTERN -->    run only if a file matches, as for data that we may not ship
"""

import os
import re
import shlex
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SH_BLOCK = re.compile(r"(?m)^(?:<!-- (not run|needs): (.*) -->\n)?```sh\n((?s:.*?))^```$")
LIVE_PANEL = re.compile(r"(?m)^<!-- live: (\d+)x(\d+) -->\n!\[(.*)\]\((.*)\)\n\nLive: `(.*)`$")
VIEWER = re.compile(r"(?m)^(?!.*--export)\s*build/mrc-view\b.*$")

# These take minutes, and .ci/run has run them already. What is left to see is that it has, or that
# the job exists.
RUN_ELSEWHERE = {
    r"(?m)^build/tutorials/([a-z-]+) build$": r"test -s build/tutorials/\1.txt",
    r"(?m)^\./run (build|check|docs|python|tutorials|web)\b.*$": r"./run help | grep '^  \1 '",
}


@dataclass(frozen=True)
class Block:
    end: int  # Its place in the page.
    commands: str


@dataclass(frozen=True)
class Transcript:
    printed: dict[int, str | None]  # By each sh block's end; None if it was not run.
    has_all_data: bool


class CommandFailed(Exception):
    pass


def without_window(commands: str, scratch: Path) -> str:
    commands = re.sub(r"\\\n\s*", "", commands)
    for pattern, replacement in RUN_ELSEWHERE.items():
        commands = re.sub(pattern, replacement, commands)
    picture = shlex.quote(str(scratch / "view.png"))
    return VIEWER.sub(lambda line: f"{line[0].split('  #')[0]} --export {picture}", commands)


def live_blocks(page: Path, text: str, draws: bool) -> list[Block]:
    blocks = []
    for panel in LIVE_PANEL.finditer(text):
        width, height, _, path, command = panel.groups()
        picture = page.parent / path
        if draws:
            command += f" --bare --size {width}x{height} --export {shlex.quote(str(picture))}"
        elif not picture.exists():
            raise CommandFailed(f"{path} is missing; run tools/literate.py --pictures")
        blocks.append(Block(panel.end(), command))
    if len(blocks) != len(re.findall(r"(?m)^Live: ", text)):
        raise CommandFailed("a live panel is not a size, a picture, an empty line and a command")
    return blocks


def run_in_one_shell(blocks: list[Block], text: str) -> dict[int, str]:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        logs = {block.end: scratch / str(block.end) for block in blocks}
        script = "".join(
            f"{{\n{without_window(b.commands, scratch)}\n}} >{shlex.quote(str(logs[b.end]))} 2>&1\n"
            for b in blocks
        )
        status = subprocess.run(
            ["bash", "-e", "-o", "pipefail", "-c", script],
            cwd=ROOT,
            env=os.environ | {"OMP_WAIT_POLICY": "passive"},
            stdin=subprocess.DEVNULL,
            check=False,
        ).returncode
        printed = {end: log.read_text() for end, log in logs.items() if log.exists()}
    if status != 0:
        end = max(printed, default=blocks[0].end)
        line = text.count("\n", 0, end) + 1
        raise CommandFailed(f"the commands that end at line {line} failed:\n{printed.get(end, '')}")
    return printed


def run_page(page: Path, text: str, draws: bool = False) -> Transcript:
    """With `draws`, the pictures of the live panels are made again."""
    blocks = live_blocks(page, text, draws)
    has_all_data = True
    for block in SH_BLOCK.finditer(text):
        is_lacking = block[1] == "needs" and not any(ROOT.glob(block[2]))
        has_all_data = has_all_data and not is_lacking
        if block[1] != "not run" and not is_lacking:
            blocks.append(Block(block.end(), block[3]))
    printed = run_in_one_shell(sorted(blocks, key=lambda block: block.end), text)
    ends = (block.end() for block in SH_BLOCK.finditer(text))
    return Transcript({end: printed.get(end) for end in ends}, has_all_data)

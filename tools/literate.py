"""Keep the Markdown true to the code: literate.py --check, --update or --pictures [PAGE...]

A code block under one of these comments is filled from its source:

    <!-- listing: PATH -->        the whole file
    <!-- listing: PATH#NAME -->   the lines between its two "[NAME]" comments, or that C function
    <!-- output: COMMAND -->      what the shell command prints
    <!-- printed -->              in the course, what the last sh block above it printed
    <!-- printed: FILTER -->      the same, piped through a shell command
    <!-- measured: FILTER -->     the same, but left as it is where the page's real data are missing

Every command of the course is run; see lesson_commands.py. --pictures updates too, draws the
pictures of the live panels, and copies FILE to each picture under <!-- drawn: FILE -->.

A bold number in the prose must be one of those printed in a block of the same section, rounded.
Commands run at the top of the project, after './run tutorials' and './run python'.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from lesson_commands import ROOT, CommandFailed, Transcript, run_page

BLOCK = re.compile(
    r"(<!-- (listing|output|printed|measured)(?:: ([^\n]*?))? -->\n```\w*\n)(.*?)(```\n)", re.DOTALL
)
DRAWN = re.compile(r"<!-- drawn: (.*) -->\n!\[.*\]\((.*)\)")
NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
BOLD_NUMBER = re.compile(r"\*\*([−-]?\d[\d,]*(?:\.\d+)?)[^*\d]{0,8}\*\*")


def listing(source: str) -> str:
    path, _, name = source.partition("#")
    lines = (ROOT / path).read_text().splitlines(keepends=True)
    marks = [i for i, line in enumerate(lines) if line.strip().endswith(f" [{name}]")]
    if marks:
        lines = lines[marks[0] + 1 : marks[1]]
    elif name:
        first = next(i for i, line in enumerate(lines) if re.match(rf"\w.*\b{name}\(", line))
        lines = lines[first : lines.index("}\n", first) + 1]
    code = "".join(x for x in lines if not re.fullmatch(r"\s*(//!?|#) \[\w+\]\n", x))
    return textwrap.dedent(code).rstrip("\n") + "\n"


def output(command: str, given: str = "") -> str:
    environment = os.environ | {"PATH": f"{ROOT / 'build'}:{os.environ['PATH']}"}
    run = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        cwd=ROOT,
        env=environment,
        input=given,
        capture_output=True,
        text=True,
        check=False,
    )
    if run.returncode != 0:
        raise CommandFailed(f"'{command}' failed:\n{run.stderr}")
    return "".join(f"{line.rstrip()}\n" for line in run.stdout.strip("\n").splitlines())


def last_digit(number: str) -> float:
    return 10.0 ** -len(number.partition(".")[2])


def says_the_same(old: str, new: str) -> bool:
    """Another machine's mathematics library may tip the last digit of a decimal."""
    pairs = zip(NUMBER.findall(old), NUMBER.findall(new), strict=False)
    return NUMBER.sub("0", old).split() == NUMBER.sub("0", new).split() and all(
        a == b or ("." in a and abs(float(a) - float(b)) < 1.5 * last_digit(a)) for a, b in pairs
    )


def printed_above(block: re.Match[str], transcript: Transcript) -> str:
    above = [printed for end, printed in transcript.printed.items() if end < block.start()]
    if not above or above[-1] is None:
        raise CommandFailed(f"'{block[1].splitlines()[0]}' follows no commands that were run")
    return above[-1]


def refreshed(block: re.Match[str], transcript: Transcript) -> str:
    head, kind, source, old, tail = block.groups()
    if kind == "listing":
        return f"{head}{listing(source)}{tail}"
    if kind == "measured" and not transcript.has_all_data:
        return block[0]
    new = output(source or "cat", "" if kind == "output" else printed_above(block, transcript))
    return f"{head}{old if says_the_same(old, new) else new}{tail}"


def unfounded_numbers(text: str) -> list[str]:
    found = []
    for section in re.split(r"(?m)^## ", text):
        outputs = " ".join(block[4] for block in BLOCK.finditer(section) if block[2] != "listing")
        printed = [float(number) for number in NUMBER.findall(outputs)]
        for bold in BOLD_NUMBER.findall(BLOCK.sub("", section)):
            plain = bold.replace(",", "").replace("−", "-")
            if not any(abs(x - float(plain)) <= 0.501 * last_digit(plain) for x in printed):
                found.append(bold)
    return found


def faults_of(page: Path, updates: bool, draws: bool) -> list[str]:
    old = page.read_text()
    is_course = page.resolve().is_relative_to(ROOT / "tutorials")
    try:
        transcript = run_page(page.resolve(), old, draws) if is_course else Transcript({}, True)
        new = BLOCK.sub(lambda block: refreshed(block, transcript), old)
    except CommandFailed as failure:
        return [str(failure)]
    if not transcript.has_all_data:
        print(f"{page}: its real data are not here, so what they print is not checked")
    elif draws:
        for made, picture in DRAWN.findall(old):
            shutil.copyfile(ROOT / made, page.parent / picture)
    faults = [f"{number} is in no output of its section" for number in unfounded_numbers(new)]
    if new != old and updates:
        page.write_text(new)
    elif new != old:
        faults.append("a listing or an output has changed; run tools/literate.py --update")
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("--check", action="store_true")
    mode.add_argument("--update", action="store_true")
    mode.add_argument("--pictures", action="store_true")
    parser.add_argument("pages", nargs="*", type=Path)
    arguments = parser.parse_args()
    everything = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("tutorials/**/*.md")]
    pages = arguments.pages or sorted(everything)

    failed = 0
    with ThreadPoolExecutor(max_workers=2) as pool:
        found = pool.map(lambda p: faults_of(p, not arguments.check, arguments.pictures), pages)
        for page, faults in zip(pages, found, strict=True):
            for fault in faults:
                print(f"{page}: {fault}")
            failed += bool(faults)
    print(f"{len(pages) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

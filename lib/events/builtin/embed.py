"""Write event files as C arrays: embed.py OUT.c FILE..., each named by its first word."""

import sys
from pathlib import Path

BYTES_PER_LINE = 32


def c_array(name: str, data: bytes) -> str:
    lines = (data[start : start + BYTES_PER_LINE] for start in range(0, len(data), BYTES_PER_LINE))
    body = ",\n".join(",".join(map(str, line)) for line in lines)
    return f"static const unsigned char {name}[] = {{\n{body}}};\n"


def main(output: Path, samples: list[Path]) -> None:
    contents = {sample.name.split(".")[0]: sample.read_bytes() for sample in samples}
    table = ", ".join(f'{{"{name}", {name}, sizeof {name}}}' for name in contents)
    output.write_text(
        '#include "events/builtin/builtin.h"\n'
        + "".join(c_array(name, data) for name, data in contents.items())
        + f"const mrc_builtin mrc_builtins[] = {{{table}}};\n"
        + f"const size_t mrc_builtin_count = {len(contents)};\n"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(argument) for argument in sys.argv[2:]])

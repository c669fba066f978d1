"""Gives a wheel the licences of the libraries that auditwheel put into it.

credit_wheel.py PLAIN REPAIRED: the folders into which it was unpacked before and after that.
"""

import re
import sys
from pathlib import Path

from licences import answer_of, licence_of, source_of

SPDX_OF_LIBRARY = {
    "libgsl": "GPL-3.0-or-later",
    "libgslcblas": "GPL-3.0-or-later",
    "libgomp": "GPL-3.0-or-later WITH GCC-exception-3.1",
    "libomp": "Apache-2.0 WITH LLVM-exception",
}


def name_of(library: Path) -> str:
    """Without its version, or the hash that auditwheel adds."""
    return re.split(r"(?:-[0-9a-f]{8})?\.so", library.name)[0]


def main(plain: Path, repaired: Path) -> None:
    linked = re.findall(r"=> (/.*) \(", answer_of("ldd", *plain.glob("mrckin/*.so")))
    originals = {name_of(path): path for path in (Path(name).resolve() for name in linked)}
    (info,) = repaired.glob("*.dist-info")
    terms, fields = set(), ""
    for library in sorted(repaired.glob("mrckin.libs/*")):
        name = name_of(library)
        if name not in SPDX_OF_LIBRARY:
            raise SystemExit(f"the wheel would carry {name}; give its licence in {__file__}")
        terms.add(SPDX_OF_LIBRARY[name])
        fields += f"\nLicense-File: {name}.txt"
        (info / "licenses" / f"{name}.txt").write_text(
            f"{library.relative_to(repaired)} is under {SPDX_OF_LIBRARY[name]}.\n"
            f"It was built from {source_of(originals[name])}, and renamed by auditwheel.\n\n"
            + licence_of(originals[name]),
            encoding="utf-8",
        )
    added = "".join(f" AND {term}" for term in sorted(terms)) + fields
    metadata = (info / "METADATA").read_text(encoding="utf-8")
    metadata, count = re.subn(r"(?m)^License-Expression: .*", rf"\g<0>{added}", metadata, count=1)
    if count == 0:
        raise SystemExit("the plain wheel has no License-Expression")
    (info / "METADATA").write_text(metadata, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

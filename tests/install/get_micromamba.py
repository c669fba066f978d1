"""Installs conda-forge's micromamba where there is no conda client: get_micromamba.py PREFIX"""

import asyncio
import sys
from importlib import import_module
from pathlib import Path


async def install(prefix: Path) -> None:
    # Only a machine without micromamba has rattler, so a type checker cannot count on it.
    rattler = import_module("rattler")
    records = await rattler.solve(
        ["conda-forge"],
        ["micromamba==2.9.0"],
        gateway=rattler.Gateway(cache_dir=prefix / "cache/index"),
        virtual_packages=rattler.VirtualPackage.detect(),
    )
    await rattler.install(records, prefix, cache_dir=prefix / "cache/packages", show_progress=False)


if __name__ == "__main__":
    asyncio.run(install(Path(sys.argv[1]).resolve()))

"""Refreshes all that derives from the public headers, the settings and the examples."""

import argparse
import sys
from pathlib import Path

from excerpts import with_excerpts
from fortran import fortran_module
from headers import ApiError, parse_api
from python_module import python_module
from reference import api_reference
from settings import parse_keys, with_options, with_tables
from version_script import version_script

ROOT = Path(__file__).resolve().parents[1]
BANNER = "Generated from the public headers by tools/refresh.py (make generate); do not edit."


def present_text(path: Path) -> str:
    return path.read_text(encoding="utf-8") if path.exists() else ""


def products() -> dict[Path, str]:
    headers = parse_api(ROOT)
    script = ROOT / "lib/vahydro.map"
    files = {
        ROOT / "include/vahydro/vahydro.f90": f"! {BANNER}\n!\n{fortran_module(headers)}",
        ROOT / "python/vahydro/raw.py": f"# {BANNER}\n{python_module(headers)}",
        ROOT / "doc/api.md": f"<!-- {BANNER} -->\n{api_reference(headers)}",
        script: f"/* {BANNER} */\n{version_script(headers, present_text(script))}",
    }
    pages = [ROOT / "README.md", *sorted(ROOT.glob("doc/*.md"))]
    keys = parse_keys(ROOT)
    files |= {page: with_options(present_text(page), keys) for page in ROOT.glob("doc/man/*.1")}
    return files | {page: with_tables(with_excerpts(ROOT, page), keys)
                    for page in pages if page not in files}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail if any is stale")
    check = parser.parse_args().check
    try:
        stale = {path: text for path, text in products().items() if text != present_text(path)}
    except (ApiError, OSError) as error:
        sys.exit(f"refresh.py: {error}")
    names = [str(path.relative_to(ROOT)) for path in stale]
    if check and stale:
        sys.exit(f"stale: {', '.join(names)}; run make generate")
    for name, (path, text) in zip(names, stale.items()):
        path.write_text(text, encoding="utf-8")
        print(f"  GEN      {name}")


if __name__ == "__main__":
    main()

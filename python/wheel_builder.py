"""The build back end for pip (PEP 517, 660): a wheel of the package and its own library.

Two environment variables steer it. VAHYDRO_CONFIGURE holds further arguments for configure, and
VAHYDRO_LIBRARY names a shared library to take in place of building one.
"""

import base64
import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sysconfig
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VERSION = re.findall(r"AC_INIT\(\[\w+\], \[(.+?)\]", (ROOT / "configure.ac").read_text("utf-8"))[0]
NAME = f"vahydro-{VERSION}"
TAG = "py3-none-" + re.sub(r"\W", "_", sysconfig.get_platform())
METADATA = f"""Metadata-Version: 2.2
Name: vahydro
Version: {VERSION}
Summary: Viscous anisotropic hydrodynamics for heavy-ion collisions
License: BSD-3-Clause AND CC-BY-4.0
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
"""
# Not the whole checkout, which may hold builds, results and virtual environments.
SOURCES = ("COPYING README.md Makefile.am Makefile.in aclocal.m4 bootstrap build-aux config.h.in "
           "configure configure.ac doc examples include lib m4 pyproject.toml python tests tools "
           "vahydro.pc.in vahydro-uninstalled.pc.in").split()
PRODUCTS = shutil.ignore_patterns("*.o", "*.lo", "*.la", ".libs", ".deps", ".dirstamp")
LIBRARY_ONLY = ("--disable-static --disable-dependency-tracking --without-hdf5 --without-mpi "
                "--without-zlib PYTHON=no").split()


def run(folder: Path, *command: str) -> None:
    try:
        subprocess.run(command, cwd=folder, check=True, env={"CFLAGS": "-O2", **os.environ})
    except (OSError, subprocess.CalledProcessError) as error:
        raise SystemExit(f"vahydro: {error}\nThe library needs a C compiler, make, autoconf, "
                         "automake, libtool, pkg-config and SUNDIALS (libsundials-dev).") from None


def configure_copy(folder: Path) -> None:
    """Works on a copy, so that the sources stay as they are."""
    for source in (ROOT / name for name in SOURCES):
        if source.is_dir():
            shutil.copytree(source, folder / source.name, ignore=PRODUCTS)
        elif source.exists():
            shutil.copy2(source, folder)
    if not (folder / "configure").exists() or (ROOT / ".git").exists():
        run(folder, "autoreconf", "-fi")
    run(folder, "./configure", *LIBRARY_ONLY, *shlex.split(os.environ.get("VAHYDRO_CONFIGURE", "")))


def build_library(folder: Path) -> Path:
    configure_copy(folder)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    jobs = [] if "MAKEFLAGS" in os.environ else [f"-j{cores or 1}"]
    run(folder, "make", *jobs, "libvahydro.la")
    name = re.findall(r"dlname='(.+)'", (folder / "libvahydro.la").read_text("utf-8"))[0]
    return Path(folder, ".libs", name)


def dist_info() -> dict[str, bytes]:
    wheel = f"Wheel-Version: 1.0\nGenerator: wheel_builder\nRoot-Is-Purelib: false\nTag: {TAG}\n"
    return {f"{NAME}.dist-info/METADATA": METADATA.encode(),
            f"{NAME}.dist-info/WHEEL": wheel.encode(),
            f"{NAME}.dist-info/COPYING": (ROOT / "COPYING").read_bytes()}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: object = None) -> str:
    for name, content in dist_info().items():
        path = Path(metadata_directory, name)
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
    return f"{NAME}.dist-info"


prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def write_wheel(wheel_directory: str, files: dict[str, bytes], library_folder: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        library = Path(os.environ.get("VAHYDRO_LIBRARY") or build_library(Path(folder)))
        files[f"{library_folder}/{library.name}"] = library.read_bytes()
    files |= {f"{library_folder}/library.txt": os.fsencode(library.name), **dist_info()}
    record = f"{NAME}.dist-info/RECORD"
    files[record] = "".join([*map(record_line, files, files.values()), f"{record},,\n"]).encode()
    wheel = f"{NAME}-{TAG}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    package = sorted(path for path in (ROOT / "python/vahydro").iterdir() if path.is_file())
    files = {f"vahydro/{path.name}": path.read_bytes() for path in package}
    return write_wheel(wheel_directory, files, "vahydro")


def build_editable(wheel_directory: str, config_settings: object = None,
                   metadata_directory: object = None) -> str:
    """The package stays in the checkout, and the library goes into the environment."""
    files = {"vahydro.pth": os.fsencode(ROOT / "python") + b"\n"}
    return write_wheel(wheel_directory, files, "vahydro.libs")


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tempfile.TemporaryDirectory() as folder:
        configure_copy(Path(folder))
        run(Path(folder), "make", "distdir", f"distdir={NAME}")
        Path(folder, NAME, "PKG-INFO").write_text(METADATA, "utf-8")
        base = Path(sdist_directory, NAME).resolve()
        return Path(shutil.make_archive(str(base), "gztar", folder, NAME)).name

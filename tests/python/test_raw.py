"""The generated layer against the headers and the C compiler, and the wheel."""

import ctypes
import os
import re
import runpy
import shlex
import subprocess
import sys
import zipfile
from pathlib import Path
from unittest import mock

import numpy as np
import vahydro
from support import ROOT, Case, close
from vahydro import _binding, raw

HEADERS = "".join(path.read_text("utf-8") for path in (ROOT / "include/vahydro").glob("*.h"))


class Raw(Case):
    def test_every_name_of_the_headers_is_there(self) -> None:
        code = re.sub(r"(?s)/\*.*?\*/", "", HEADERS)
        names = set(re.findall(r"\b(?:vahydro|VAHYDRO)_\w+\b(?<!_H)", code))
        self.assertGreater(len(names), 500)
        self.assertEqual(names, {name for name in vars(raw) if name.lower().startswith("vahydro_")})

    def test_structs_and_constants_are_the_compilers(self) -> None:
        facts = []
        for name, value in vars(raw).items():
            if isinstance(value, int):
                facts += [f"{name} == {value}"]
            elif isinstance(value, np.dtype):
                facts += [f"sizeof({name}) == {value.itemsize}"]
                facts += [f"offsetof({name}, {member}) == {layout[1]}"
                          for member, layout in (value.fields or {}).items()]
        self.assertIn("offsetof(vahydro_particle, family) == 80", facts)
        lines = ["#include <vahydro/vahydro.h>", *(f'_Static_assert({f}, "{f}");' for f in facts)]
        Path("facts.c").write_text("\n".join(lines) + "\n")
        compiler = shlex.split(os.environ.get("CC", "cc"))
        subprocess.run([*compiler, "-c", f"-I{ROOT}/include", "facts.c"], check=True)

    def test_handles_and_callbacks(self) -> None:
        medium = raw.vahydro_medium_create()
        law = raw.vahydro_temperature_function(lambda temperature, _: 2 * temperature)
        self.assertEqual(raw.vahydro_medium_set_eta_s_function(medium, law, None), raw.VAHYDRO_OK)
        close(raw.vahydro_medium_gamma(medium, 0.3), 1 / (10 * vahydro.HBARC), 1e-14)
        self.assertEqual(raw.vahydro_medium_set_dof(medium, -1), raw.VAHYDRO_ERR_DOMAIN)
        self.assertIn("-1", raw.vahydro_medium_message(medium))
        self.assertEqual(raw.vahydro_medium_set_dof(None, 1), raw.VAHYDRO_ERR_NULL)
        raw.vahydro_medium_free(medium)
        self.assertEqual(raw.vahydro_medium_dof(vahydro.Medium(dof=3)), 3)
        major = ctypes.c_int()
        raw.vahydro_version_numbers(ctypes.pointer(major), None, None)
        self.assertEqual(major.value, 1)

    def test_arguments_of_the_wrong_kind(self) -> None:
        fixed, medium = np.zeros(3), vahydro.Medium()
        fixed.flags.writeable = False
        for state, rate, cause in [(np.ones(2), np.ones(3), "3 elements"),
                                   (np.ones(6)[::2], np.ones(3), "contiguous"),
                                   (np.ones(3), fixed, "rate of .* writeable"),
                                   (np.ones(3, "f"), np.ones(3), "float64")]:
            with self.assertRaisesRegex((TypeError, ValueError), cause):
                raw.vahydro_bjorken_bulk_rhs(medium, 1, state, rate)
        with self.assertRaisesRegex(TypeError, "must be a vahydro_grid"):
            raw.vahydro_grid_advance(medium, 1)
        with self.assertRaisesRegex(TypeError, r"vahydro_r\(xi, /\)"):
            raw.vahydro_r(1, 2)
        with self.refuses("4294967298 is not from"):
            raw.vahydro_r_moment(2**32 + 2, 0, 0, 0, 1)
        with self.refuses("null character"):
            raw.vahydro_medium_read_eos(medium, "a\0b")

    def test_a_missing_library_is_named(self) -> None:
        with mock.patch.dict(os.environ, VAHYDRO_LIBRARY="/no/such.so"):
            self.assertRaisesRegex(ImportError, "/no/such.so", _binding._load)
        with self.assertRaisesRegex(ImportError, "lacks vahydro_next"):
            _binding.Function("vahydro_next", None, "")

    def test_the_wheel_stands_alone(self) -> None:
        builder = runpy.run_path(str(ROOT / "python/wheel_builder.py"))
        with mock.patch.dict(os.environ, VAHYDRO_LIBRARY=_binding.library._name):
            wheel = builder["build_wheel"](".")
        self.assertTrue(wheel.startswith(f"vahydro-{vahydro.__version__}-py3-none-"))
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall("site")
        code = "import vahydro as v; print(v.r_zero(3), v._binding.library._name)"
        alone = {**os.environ, "VAHYDRO_LIBRARY": "", "PYTHONPATH": os.path.abspath("site")}
        output = subprocess.check_output([sys.executable, "-c", code], env=alone)
        value, path = output.split(b" ", 1)
        close(float(value), 0.5, 1e-15)
        self.assertIn(b"site/vahydro/libvahydro", path)

    def test_an_editable_wheel_uses_the_checkout(self) -> None:
        builder = runpy.run_path(str(ROOT / "python/wheel_builder.py"))
        with mock.patch.dict(os.environ, VAHYDRO_LIBRARY=_binding.library._name):
            wheel = builder["build_editable"](".")
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall("editable")
        code = ("import site, sys; rest = sys.path[:]; sys.path.clear(); "
                "site.addsitedir('editable'); sys.path += rest; "
                "import vahydro as v; print(v.__file__, v._binding.library._name)")
        alone = {**os.environ, "VAHYDRO_LIBRARY": "", "PYTHONPATH": ""}
        output = subprocess.check_output([sys.executable, "-c", code], env=alone)
        self.assertIn(os.fsencode(ROOT.resolve() / "python/vahydro/__init__.py"), output)
        self.assertIn(b"editable/vahydro.libs/libvahydro", output)

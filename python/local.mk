# The Python package (doc/python.md). pip builds it with wheel_builder.py in place of these rules.
python_sources = python/vahydro/__init__.py python/vahydro/_arrays.py python/vahydro/_binding.py \
  python/vahydro/_errors.py python/vahydro/_fields.py python/vahydro/_files.py \
  python/vahydro/_flows.py python/vahydro/_functions.py python/vahydro/_gas.py \
  python/vahydro/_measurements.py \
  python/vahydro/_grid.py python/vahydro/_hadrons.py python/vahydro/_handle.py \
  python/vahydro/_initial.py python/vahydro/_medium.py python/vahydro/_names.py \
  python/vahydro/_observables.py python/vahydro/_settings.py python/vahydro/_simulation.py \
  python/vahydro/_unpacking.py \
  python/vahydro/py.typed python/vahydro/raw.py
EXTRA_DIST += pyproject.toml python/wheel_builder.py $(python_sources)
nobase_dist_doc_DATA += examples/python/fit_eta_s.py examples/python/hadrons.py \
  examples/python/many_events.py

if HAVE_PYTHON
packagedir = $(pythondir)/vahydro
package_DATA = $(python_sources)

# The package learns where its library is, and so needs no LD_LIBRARY_PATH.
install-data-local: libvahydro.la
	$(MKDIR_P) '$(DESTDIR)$(packagedir)'
	. ./libvahydro.la && echo '$(libdir)'/"$$dlname" >'$(DESTDIR)$(packagedir)/library.txt'
	chmod 644 '$(DESTDIR)$(packagedir)/library.txt'

# An empty folder would still be imported.
uninstall-hook:
	rm -rf '$(DESTDIR)$(packagedir)/library.txt' '$(DESTDIR)$(packagedir)/__pycache__'
	rmdir '$(DESTDIR)$(packagedir)' 2>/dev/null || :
endif

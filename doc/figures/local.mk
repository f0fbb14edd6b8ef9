# `make figures` draws doc/figures/NAME.gp, for each NAME in figure_names, into figures/NAME.pdf and
# a small figures/NAME.png. `make update-images` copies the latter into the manual. The tutorial's
# pictures show what its own commands write.
figure_names = pressure_ratio pressure_error temperature_error production gubser attractor event
figure_names += opacity spectra scan triangle
EXTRA_DIST += doc/figures
nobase_dist_doc_DATA += $(figure_names:%=doc/img/%.png)

PHONY_TARGETS += figures update-images
figures: $(bin_PROGRAMS) tests/boltzmann/opacity_scan$(EXEEXT)
	@command -v gnuplot >/dev/null || { echo "make figures needs gnuplot" >&2; exit 1; }
	@$(MKDIR_P) figures
	@echo "  RUN      figures/tutorial"; cd figures && PATH='$(abs_builddir)':"$$PATH" \
	  bash '$(abs_srcdir)/doc/figures/tutorial.sh' >tutorial.log 2>&1 || { cat tutorial.log; exit 1; }
	@set -e; cd figures; for name in $(figure_names); do \
	  echo "  DRAW     figures/$$name.pdf"; \
	  PATH='$(abs_builddir)':"$$PATH" GNUPLOT_LIB='$(abs_srcdir)/doc/figures' \
	    gnuplot -e "name = '$$name'" draw.gp; done

update-images: figures
	for name in $(figure_names); do cp "figures/$$name.png" '$(srcdir)/doc/img/'; done

mostlyclean-local:
	rm -rf figures

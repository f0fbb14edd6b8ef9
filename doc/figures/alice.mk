# `make alice` compares hadrons with ALICE's measurements, in the folder alice. ALICE_PERCENT scales
# the number of events, and ALICE_FLAGS go to vahydro-evolve. The manual's picture is a copy of
# alice/alice.png.
ALICE_PERCENT = 100
nobase_dist_doc_DATA += doc/img/alice.png

PHONY_TARGETS += alice
alice: $(bin_PROGRAMS)
	@command -v gnuplot >/dev/null || { echo "make alice needs gnuplot" >&2; exit 1; }
	@$(MKDIR_P) alice
	@cd alice && export PATH='$(abs_builddir)':"$$PATH" GNUPLOT_LIB='$(abs_srcdir)/doc/figures' && \
	  bash "$$GNUPLOT_LIB/alice.sh" $(ALICE_PERCENT) $(ALICE_FLAGS) && \
	  gnuplot -e "name = 'alice'" draw.gp && echo "  DRAW     alice/alice.png"

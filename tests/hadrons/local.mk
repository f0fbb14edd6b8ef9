unit_tests += tests/hadrons/test_sampler
tests_hadrons_test_sampler_SOURCES = tests/hadrons/test_sampler.c tests/hadrons/sampler_cases.h \
  tests/hadrons/sampler_handover.c tests/hadrons/sampler_observables.c \
  tests/hadrons/sampler_quadrature.c tests/hadrons/surfaces.h
unit_tests += tests/hadrons/test_decays

job_sources += lib/workers/workers.c lib/workers/workers.h

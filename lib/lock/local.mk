job_sources += lib/lock/lock.c lib/lock/lock.h

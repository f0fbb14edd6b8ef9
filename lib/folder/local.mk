library_sources += lib/folder/folder.c lib/folder/folder.h lib/folder/path.c lib/folder/path.h


#include "folder/path.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

file_path vhi_path_in(const char *folder_path, const char *name)
{
    file_path path;
    snprintf(path.text, sizeof path.text, "%.*s/%.280s", PATH_CAPACITY, folder_path, name);
    return path;
}

static void resolve(file_path *path)
{
    char *real = realpath(path->text, NULL);
    if (real) {
        snprintf(path->text, sizeof path->text, "%s", real);
    }
    free(real);
}

file_path vhi_absolute_path(const char *path)
{
    file_path result = {{path[0] == '/' ? '/' : '.'}};
    resolve(&result);
    for (size_t length; (length = strcspn(path += strspn(path, "/"), "/")) > 0; path += length) {
        size_t end = strlen(result.text);
        if (length > 1 || path[0] != '.') {
            snprintf(result.text + end, sizeof result.text - end, "/%.*s", (int)length, path);
            resolve(&result);
        }
    }
    return result;
}

bool vhi_is_regular(const char *path)
{
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISREG(facts.st_mode);
}

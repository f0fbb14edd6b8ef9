#include "simulation/remarks.h"

#include <stdarg.h>
#include <string.h>

void vhi_tell(remarks *said, unsigned kind, const char *format, ...)
{
    if (!said->with || (said->rank > 0 && !(kind & REMARK_OF_PART))) {
        return;
    }
    char text[REMARK_LENGTH] = "";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (kind & (REMARK_NOTICE | REMARK_WARNING) && said->count < MOST_REMARKS) {
        memcpy(said->kept[said->count++], text, sizeof text);
    }
    if (said->with->listen) {
        said->with->listen(said->with->listener, kind, text);
    }
}

#include "command/request_line.h"

#include "settings/config.h"

#include <signal.h>
#include <string.h>

void command_parse_request(command *line, request *asked, int argc, char **argv)
{
    const option *flags = line->options = asked->of;
    line->count = KEYS;
    line->operand = &asked->of[KEY_INPUT];
    command_parse(line, argc, argv);
    problem why;
    if (flags[KEY_CONFIG].given &&
        !vhi_read_config(asked, flags[KEY_CONFIG].text, line->role, &why)) {
        command_refuse(line, "%s", why.text);
    }
    if (!flags[KEY_INPUT].given) {
        command_refuse(line, "%.*s is missing; try --help", (int)strcspn(line->synopsis, " "),
                       line->synopsis);
    }
    if (!flags[KEY_OUTPUT].given) {
        command_refuse(line, "--output is missing; try --help");
    }
    /* A limit on the size of files then shows as an error, as a full disk does. */
    signal(SIGXFSZ, SIG_IGN);
}

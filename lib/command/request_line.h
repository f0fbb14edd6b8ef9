/* The command line of a program whose flags are the keys of a simulation. */
#ifndef VHI_COMMAND_REQUEST_LINE_H
#define VHI_COMMAND_REQUEST_LINE_H

#include "command/command.h"
#include "settings/request.h"

/* Like command_parse(). It also reads --config, and requires the input and the output. */
void command_parse_request(command *line, request *asked, int argc, char **argv);

#endif

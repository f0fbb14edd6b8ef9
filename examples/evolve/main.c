/* vahydro-evolve: the evolution of one event or of many (doc/programs.md). */
#include "command/request_line.h"
#include "evolve/display.h"
#include "jobs/jobs.h"

int main(int argc, char **argv)
{
    static vahydro_simulation
        *simulation; /* so that it is not lost if a wrong flag ends the program */
    simulation = vahydro_simulation_create();
    if (!simulation) {
        say("out of memory");
        return EXIT_FAILURE;
    }
    command line = {
        "vahydro-evolve", "INPUT --output DIR [FLAGS]",
        "Evolves a fireball with viscous anisotropic hydrodynamics, in two dimensions or three.\n"
        "INPUT is a file of TRENTo, trento3d, IP-Glasma, KoMPoST, MUSIC or superMC (text, gzipped "
        "or\n"
        "HDF5), a field table such as an earlier final.dat, a folder of events, or the word "
        "glauber\n"
        "for the built-in generator.",
        .epilogue = "DIR receives final.dat, history.dat, summary.dat, settings.txt and, with a "
                    "freeze-out\n"
                    "temperature, surface.dat. In a batch each event has a folder there, and a "
                    "rerun skips those\n"
                    "that finished."};
    command_parse_request(&line, &simulation->asked, argc, argv);
    const display shown = {progress_show, progress_break, closing_print};
    const int status = command_finish(&line, jobs_run(simulation, argv, &shown));
    vahydro_simulation_free(simulation);
    return status;
}

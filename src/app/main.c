#include "commands/commands.h"

#include <stdio.h>

int main(int argc, char **argv) {
    static bool (*const commands[COMMAND_COUNT])(const options *,
                                                 burnish_error *) = {[VIEW] = run_view,
                                                                     [RENDER] = run_render,
                                                                     [EXPORT] = run_export,
                                                                     [INFO] = run_info,
                                                                     [BENCH] = run_bench};
    argv = system_arguments(&argc, argv);
    options o;
    burnish_error error = {.kind = BURNISH_ERROR_NONE};
    if (!parse_options(argc, argv, &o, &error)) {
        report_error(&error, " (see burnish --help)");
        return 2;
    }
    bool ok = true;
    if (o.help)
        print_help(o.command);
    else if (o.version)
        puts("burnish " BURNISH_VERSION);
    else
        ok = commands[o.command](&o, &error);
    if (ok && (fflush(stdout) != 0 || ferror(stdout)))
        ok = FAIL(&error, FILE, "could not write to standard output");
    if (!ok)
        report_error(&error, "");
    return !ok;
}

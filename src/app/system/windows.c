#include "system/system.h"

#ifdef _WIN32
#include <io.h>
#include <signal.h>
#include <stdlib.h>
#include <windows.h>

#include <shellapi.h>

const char *const system_fonts[] = {"C:/Windows/Fonts/segoeui.ttf", "C:/Windows/Fonts/arial.ttf",
                                    NULL};

char **system_arguments(int *count, char **given) {
    int found = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &found);
    char **made = wide ? calloc((size_t)found + 1, sizeof *made) : NULL;
    for (int i = 0; made && i < found; i++) {
        const int size = WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, NULL, 0, NULL, NULL);
        if ((made[i] = malloc((size_t)size)) == NULL)
            return given;
        WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, made[i], size, NULL, NULL);
    }
    LocalFree(wide);
    SetConsoleOutputCP(CP_UTF8);
    *count = made ? found : *count;
    return made ? made : given;
}

double seconds_now(void) {
    LARGE_INTEGER now, rate;
    QueryPerformanceCounter(&now);
    QueryPerformanceFrequency(&rate);
    return (double)now.QuadPart / (double)rate.QuadPart;
}

bool errors_go_to_a_terminal(void) {
    return _isatty(_fileno(stderr));
}

static volatile sig_atomic_t signalled;

static BOOL WINAPI note_event(DWORD event) {
    (void)event;
    return signalled = TRUE;
}

void catch_interrupts(void) {
    SetConsoleCtrlHandler(note_event, TRUE);
}

bool interrupted(void) {
    return signalled != 0;
}

trial system_try(void (*work)(const void *user), const void *user, unsigned seconds) {
    (void)work, (void)user, (void)seconds;
    return TRIAL_ENDED;
}

/* Here the user runs the converter. */
int system_run_python(const char *module, const char *path, char **data, size_t *size) {
    (void)module, (void)path, (void)data, (void)size;
    return PYTHON_MISSING;
}
#endif

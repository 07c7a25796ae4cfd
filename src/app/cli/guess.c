#include "cli/guess.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST = 64 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool alike(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* A slip is a letter that is added, dropped or changed, or two that are swapped. */
static size_t slips_between(const char *a, size_t m, const char *b, size_t n) {
    size_t d[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= m; i++)
        for (size_t j = 0; j <= n; j++) {
            d[i][j] = i + j;
            if (i && j)
                d[i][j] = least(least(d[i - 1][j], d[i][j - 1]) + 1,
                                d[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                d[i][j] = least(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[m][n];
}

guess guess_for(const char *typed, size_t length) {
    size_t dashes = least(strspn(typed, "-"), length);
    length = least(length - dashes, LONGEST);
    return (guess){typed + dashes, NULL, length, 1 + length / 3};
}

void guess_consider(guess *g, const char *word) {
    enum { TELLING_START = 3 };
    const char *bare = word + strspn(word, "-");
    size_t slips = slips_between(g->typed, g->length, bare, least(strlen(bare), LONGEST));
    if (g->length >= TELLING_START && strncasecmp(g->typed, bare, g->length) == 0)
        slips = least(slips, 1);
    if (slips < g->slips) {
        g->slips = slips;
        g->best = word;
    }
}

bool guess_append(guess g, burnish_error *error) {
    burnish_error cause = *error;
    if (g.best)
        burnish__set_error(error, cause.kind, "%s; did you mean %s?", cause.message, g.best);
    return false;
}

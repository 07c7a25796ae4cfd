/* "Did you mean": the known word that is fewest slips from what was typed. */
#ifndef APP_CLI_GUESS_H
#define APP_CLI_GUESS_H

#include "cli/report.h"

typedef struct guess {
    const char *typed, *best; /* `best` is NULL until a word is near enough */
    size_t length, slips;
} guess;

guess guess_for(const char *typed, size_t length);
void guess_consider(guess *g, const char *word);

/* Adds any guess to an error that is already set, and is false. */
bool guess_append(guess g, burnish_error *error);

#endif

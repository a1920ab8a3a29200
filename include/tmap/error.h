/* How libtmap reports failure. It never prints, exits or keeps global state. */
#ifndef TMAP_ERROR_H
#define TMAP_ERROR_H

/* Filled in by a function that fails. Every function accepts NULL in its place. */
typedef struct {
    char message[1024]; /* the cause, in UTF-8, safe to print on a terminal */
} TmapError;

#endif

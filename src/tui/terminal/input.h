/* From bytes to events. TERM does not always name the terminal in use, so every common spelling of
 * a key is read, and a sequence that is not known is dropped whole. */
#pragma once

#include "tui/input/event.h"

/* A zeroed one is ready for use. Times are on any one clock, in seconds. */
typedef struct {
    char bytes[512];
    uint32_t count;
    double heard_at;    /* when the last of them came */
    double escape_at;   /* when a lone Esc was last taken for the key */
    double reply_until; /* a colour is expected until then */
    bool is_pasting;
} Input;

static inline uint32_t input_room(const Input *input) {
    return (uint32_t)sizeof input->bytes - 2 - input->count;
}

void input_add(Input *input, const char *bytes, uint32_t count, double now);

/* Returns false where no event is whole yet. */
bool input_next(Input *input, double now, Event *event);

/* When to stop waiting for the rest of a sequence; or INFINITY. */
double input_deadline(const Input *input);

/* Writing one YAML mapping through libyaml. A `key` is NULL for an item of a list. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <yaml.h>

/* After one failure the rest is skipped, so that only the end needs checking. */
typedef struct {
    yaml_emitter_t yaml;
    bool good;
} Emitter;

typedef enum { BLOCK, ONE_LINE } Layout;

/* Close it only where it has opened. */
bool emitter_open(Emitter *out, FILE *file);
bool emitter_close(Emitter *out);

void emit_open_mapping(Emitter *out, const char *key, Layout layout);
void emit_open_list(Emitter *out, const char *key, Layout layout);
void emit_close_mapping(Emitter *out);
void emit_close_list(Emitter *out);

/* A word is ours and written bare. A text is the user's, and quoted where it must be. */
void emit_word(Emitter *out, const char *text);
void emit_text(Emitter *out, const char *value);
void emit_number(Emitter *out, double value, int32_t decimals);

/* Writes nothing where the value is NULL. */
void emit_key_text(Emitter *out, const char *key, const char *value);
void emit_key_number(Emitter *out, const char *key, double value, int32_t decimals);
void emit_minutes(Emitter *out, const char *key, int64_t ms);
void emit_if(Emitter *out, bool is_wanted, const char *key, bool flag);

#include "formats/yaml/emitter.h"

#include "base/choice.h"
#include "base/number.h"
#include "map/map.h"

#include <string.h>

static void emit(Emitter *out, bool made, yaml_event_t *event) {
    if (made && !out->good)
        yaml_event_delete(event);
    out->good = out->good && made && yaml_emitter_emit(&out->yaml, event);
}

static void scalar(Emitter *out, const char *text, yaml_scalar_style_t style) {
    yaml_event_t event;
    emit(out,
         yaml_scalar_event_initialize(&event, NULL, NULL, (const yaml_char_t *)text, -1, 1, 1,
                                      style),
         &event);
}

void emit_word(Emitter *out, const char *text) {
    scalar(out, text, YAML_PLAIN_SCALAR_STYLE);
}

/* Quotes what another YAML reader would take for a number, a boolean or null. */
void emit_text(Emitter *out, const char *value) {
    static const char *const special[] = {"null", "true", "false", "yes", "no",
                                          "on",   "off",  "y",     "n",   NULL};
    const bool plain =
        ((*value | 0x20) >= 'a' && (*value | 0x20) <= 'z') || (uint8_t)*value >= 0x80;
    const bool quoted = !plain || choice_find(special, value) != NONE ||
                        strpbrk(value, ":,#[]{}?\n") || strstr(value, "\xE2\x80");
    scalar(out, value, quoted ? YAML_DOUBLE_QUOTED_SCALAR_STYLE : YAML_PLAIN_SCALAR_STYLE);
}

void emit_number(Emitter *out, double value, int32_t decimals) {
    emit_word(out, number_decimal(value, decimals).text);
}

void emit_open_mapping(Emitter *out, const char *key, Layout layout) {
    yaml_event_t event;
    if (key)
        emit_word(out, key);
    emit(out,
         yaml_mapping_start_event_initialize(&event, NULL, NULL, 1,
                                             layout == BLOCK ? YAML_BLOCK_MAPPING_STYLE
                                                             : YAML_FLOW_MAPPING_STYLE),
         &event);
}

void emit_open_list(Emitter *out, const char *key, Layout layout) {
    yaml_event_t event;
    if (key)
        emit_word(out, key);
    emit(out,
         yaml_sequence_start_event_initialize(&event, NULL, NULL, 1,
                                              layout == BLOCK ? YAML_BLOCK_SEQUENCE_STYLE
                                                              : YAML_FLOW_SEQUENCE_STYLE),
         &event);
}

void emit_close_mapping(Emitter *out) {
    yaml_event_t event;
    emit(out, yaml_mapping_end_event_initialize(&event), &event);
}

void emit_close_list(Emitter *out) {
    yaml_event_t event;
    emit(out, yaml_sequence_end_event_initialize(&event), &event);
}

void emit_key_text(Emitter *out, const char *key, const char *value) {
    if (!value)
        return;
    emit_word(out, key);
    emit_text(out, value);
}

void emit_key_number(Emitter *out, const char *key, double value, int32_t decimals) {
    emit_word(out, key);
    emit_number(out, value, decimals);
}

/* Five decimals of a minute keep every millisecond. */
void emit_minutes(Emitter *out, const char *key, int64_t ms) {
    if (key)
        emit_word(out, key);
    emit_number(out, (double)ms / MINUTE_MS, 5);
}

void emit_if(Emitter *out, bool is_wanted, const char *key, bool flag) {
    if (!is_wanted)
        return;
    emit_word(out, key);
    emit_word(out, flag ? "true" : "false");
}

bool emitter_open(Emitter *out, FILE *file) {
    out->good = yaml_emitter_initialize(&out->yaml);
    if (!out->good)
        return false;
    yaml_emitter_set_output_file(&out->yaml, file);
    yaml_emitter_set_unicode(&out->yaml, 1);
    yaml_emitter_set_width(&out->yaml, -1);
    yaml_event_t event;
    emit(out, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING), &event);
    emit(out, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1), &event);
    emit_open_mapping(out, NULL, BLOCK);
    return true;
}

bool emitter_close(Emitter *out) {
    yaml_event_t event;
    emit_close_mapping(out);
    emit(out, yaml_document_end_event_initialize(&event, 1), &event);
    emit(out, yaml_stream_end_event_initialize(&event), &event);
    yaml_emitter_delete(&out->yaml);
    return out->good;
}

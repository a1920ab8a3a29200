/* Building JSON with Jansson, and printing it safely. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include <jansson.h>
#include <stdbool.h>

/* These take over both values, and turn any failure into NULL, which Jansson passes upwards. */
json_t *json_appended(json_t *list, json_t *item);
json_t *json_merged(json_t *object, json_t *more);

/* Prints one line, and frees the value. Fails where there is none. */
bool json_print_line(json_t *value);

#endif

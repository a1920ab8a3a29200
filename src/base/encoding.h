/* The encodings that editors and spreadsheets save in, turned into UTF-8. */
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { ENCODING_UTF8, ENCODING_UTF16LE, ENCODING_UTF16BE, ENCODING_WINDOWS_1252 } Encoding;

/* The length of the longest start of `bytes` that is UTF-8. */
size_t encoding_valid_length(const char *bytes, size_t length);

/* UTF-16 is known by its byte order mark or its zero bytes; what is neither that nor UTF-8 is
 * taken for Windows-1252. */
Encoding encoding_guess(const char *bytes, size_t length);

/* A terminated copy for the caller to free, or NULL. Bytes that mean nothing become U+FFFD.
 * Where Windows-1252 text is mostly UTF-8, only its stray bytes are converted. */
char *encoding_to_utf8(Encoding encoding, const char *bytes, size_t length, size_t *utf8_length);

/* How many bytes of a UTF-8 byte order mark the text starts with: 3 or 0. */
size_t encoding_mark_length(const char *bytes, size_t length);

#endif

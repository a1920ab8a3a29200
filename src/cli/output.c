#include "cli/output.h"

#include "base/path.h"
#include "cli/messages.h"

#include <errno.h>
#include <string.h>

bool output_write(const char *path, FileWriter write_subject, const void *subject) {
    progress_clear();
    if (!path || strcmp(path, "-") == 0) /* main reports a failure of the stream itself */
        return write_subject(stdout, subject) ||
               (!ferror(stdout) && errno != ECANCELED &&
                refuse("cannot write the output: %s", strerror(errno)));
    return whole_file_write(path, write_subject, subject) ||
           (errno != ECANCELED && refuse("%s: cannot write it: %s", path, strerror(errno)));
}

bool output_spares(const char *path, const char *input) {
    return !path || !input || !path_same_file(path, input) ||
           refuse("%s: this is an input too, and would be lost; name another output", path);
}

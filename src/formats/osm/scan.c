#include "formats/osm/scan.h"

#include "map/limits.h"

#include <string.h>
#include <zlib.h>

const char *element_tag(const Element *element, const char *key) {
    for (uint32_t i = 0; i < element->tags.count; i++)
        if (strcmp(element->tags.items[i].key, key) == 0)
            return element->tags.items[i].value;
    return "";
}

bool scan_spend(Scan *scan, uint64_t bytes) {
    scan->unpacked += bytes;
    return scan->unpacked <= (uint64_t)LIMIT_EXTRACT_MIB << 20 ||
           error_set(
               scan->error,
               "%s: this extract is too large: the limit is %d MiB unpacked; cut a city out of it",
               scan->path, LIMIT_EXTRACT_MIB);
}

int32_t scan_read(Scan *scan, void *bytes, uint32_t room) {
    int status = Z_OK;
    const int count = gzread(scan->file, bytes, room);
    gzerror(scan->file, &status);
    progress_show(scan->progress, scan->path,
                  scan->done_before + (scan->done_after - scan->done_before) *
                                          (double)gzoffset(scan->file) / scan->file_size);
    if (count < 0 || status != Z_OK)
        error_write(scan->error, "%s: %s", scan->path,
                    status == Z_ERRNO       ? "cannot read it"
                    : status == Z_BUF_ERROR ? "it ends too soon; is the file whole?"
                                            : "its gzip data is corrupt");
    return count >= 0 && status == Z_OK && scan_spend(scan, (uint64_t)count) ? count : -1;
}

bool element_add_member(Element *relation, int64_t id, bool is_way, const char *role) {
    static const char *const words[] = {[ROLE_INNER] = "inner", "from", "to", "via"};
    MemberRole member_role = ROLE_OTHER;
    for (MemberRole i = ROLE_INNER; i <= ROLE_VIA; i++)
        member_role = strcmp(role, words[i]) == 0 ? i : member_role;
    return (!is_way && member_role != ROLE_VIA) ||
           (array_push(&relation->refs, id) &&
            array_push(&relation->roles, is_way ? member_role : ROLE_VIA_NODE));
}

#include "formats/gtfs/archive.h"

#include "base/text.h"
#include "map/limits.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <zip.h>

bool archive_names_table(const char *file_name, const char *table) {
    char stem[32];
    snprintf(stem, sizeof stem, "%.*s", (int)strcspn(table, "."), table);
    const char *ending = text_starts(file_name, stem) ? file_name + strlen(stem) : "";
    return text_same(ending, ".txt") || text_same(ending, ".csv") ||
           text_same(ending, ".txt.csv") || text_same(ending, ".txt.txt");
}

static const Packed *find(const Archive *archive, const char *table) {
    const Packed *found = NULL;
    for (uint32_t i = 0; i < archive->files.count; i++) {
        const Packed *file = &archive->files.items[i];
        if (archive_names_table(file->name, table) && (!found || text_same(file->name, table)))
            found = file;
    }
    return found;
}

bool archive_has(const Archive *archive, const char *table) {
    return find(archive, table) != NULL;
}

static bool within_limit(const Member *member, uint64_t bytes, TmapError *error) {
    return bytes <= (uint64_t)LIMIT_FEED_MIB << 20 ||
           error_set(error, "%s: %s makes the feed too large: the limit is %d MiB unpacked",
                     member->archive->path, member->name, LIMIT_FEED_MIB);
}

static bool unreadable(const Member *member, const char *cause, const char *advice,
                       TmapError *error) {
    return error_set(error, "%s: cannot read %s (%s)%s", member->archive->path, member->name, cause,
                     advice);
}

static bool cannot_unzip(const Member *member, zip_error_t *cause, TmapError *error) {
    switch (zip_error_code_zip(cause)) {
    case ZIP_ER_COMPNOTSUPP:
        return unreadable(member, "it is compressed by a method that tmap lacks, such as Deflate64",
                          "; unzip it, and import the folder", error);
    case ZIP_ER_ENCRNOTSUPP:
    case ZIP_ER_NOPASSWD:
        return unreadable(member, "it is encrypted",
                          "; unzip it with its password, and import the folder", error);
    case ZIP_ER_MEMORY:
    case ZIP_ER_READ:
        return unreadable(member, zip_error_strerror(cause), "", error);
    default:
        return unreadable(member, zip_error_strerror(cause),
                          "; the zip is corrupt, so download it again", error);
    }
}

bool member_open_file(Member *member, const Archive *archive, const Packed *file,
                      TmapError *error) {
    *member = (Member){.archive = archive, .name = file->name};
    if (file->zip) {
        zip_stat_t status;
        member->zipped = zip_stat_index(file->zip, file->index, 0, &status) == 0
                             ? zip_fopen_index(file->zip, file->index, 0)
                             : NULL;
        if (!member->zipped)
            return cannot_unzip(member, zip_get_error(file->zip), error);
        member->size = status.size;
    } else {
        struct stat status;
        member->plain = fopen(file->path, "rb");
        if (!member->plain || fstat(fileno(member->plain), &status) != 0)
            return unreadable(member, strerror(errno), "", error);
        member->size = (uint64_t)status.st_size;
    }
    return within_limit(member, member->size, error) &&
           within_limit(member, *archive->bytes_read + member->size, error);
}

bool member_open(Member *member, const Archive *archive, const char *table, TmapError *error) {
    return member_open_file(member, archive, find(archive, table), error);
}

void member_close(Member *member) {
    if (member->zipped)
        zip_fclose(member->zipped);
    if (member->plain)
        fclose(member->plain);
}

bool member_read(Member *member, Bytes *bytes, size_t size, TmapError *error) {
    if (!array_reserve(bytes, bytes->count + size + 1))
        return error_memory(error);
    char *room = array_end(bytes);
    const int64_t got = member->zipped ? zip_fread(member->zipped, room, size)
                                       : (int64_t)fread(room, 1, size, member->plain);
    if (got < 0)
        return cannot_unzip(member, zip_file_get_error(member->zipped), error);
    if (member->plain && ferror(member->plain))
        return unreadable(member, strerror(errno), "", error);
    room[got] = '\0';
    bytes->count += (uint32_t)got;
    member->bytes_read += (uint64_t)got;
    *member->archive->bytes_read += (uint64_t)got;
    /* Checked again as it is read, since a zip can lie about its sizes. */
    return within_limit(member, *member->archive->bytes_read, error);
}

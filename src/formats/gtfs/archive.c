#include "formats/gtfs/archive.h"

#include "map/limits.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zip.h>

static const uint64_t MOST_BYTES = (uint64_t)LIMIT_FEED_MIB << 20;

/* The tables are in the shallowest folder that has one of these, whatever an archiver has added. */
static void consider(Archive *archive, const char *entry) {
    const char *slash = strrchr(entry, '/');
    const char *name = slash ? slash + 1 : entry;
    const size_t length = (size_t)(name - entry);
    if (strstr(entry, "__MACOSX/") ||
        (strcasecmp(name, "stop_times.txt") != 0 && strcasecmp(name, "trips.txt") != 0))
        return;
    if (!archive->folder || length < strlen(archive->folder))
        archive->folder = pool_bytes(&archive->strings, entry, length);
}

static bool open_zip(Archive *archive, TmapError *error) {
    int code = 0;
    archive->zip = zip_open(archive->path, ZIP_RDONLY, &code);
    if (!archive->zip) {
        zip_error_t cause;
        zip_error_init_with_code(&cause, code);
        error_write(error, "%s: this zip is corrupt, or is no zip (%s); download the feed again",
                    archive->path, zip_error_strerror(&cause));
        zip_error_fini(&cause);
        return false;
    }
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive->zip, 0); i++) {
        const char *entry = zip_get_name(archive->zip, (zip_uint64_t)i, 0);
        if (entry)
            consider(archive, entry);
    }
    return true;
}

/* Looks at what lies exactly `depth` folders down. Returns false only for lack of memory. */
static bool search_folder(Archive *archive, const char *folder, uint32_t depth) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, alphasort);
    bool allocated = count >= 0 || errno != ENOMEM;
    for (int i = 0; i < count; i++) {
        const char *path = pool_format(&archive->strings, "%s/%s", folder, entries[i]->d_name);
        allocated = allocated && path;
        if (allocated && depth == 0)
            consider(archive, path);
        else if (allocated && entries[i]->d_name[0] != '.')
            allocated = search_folder(archive, path, depth - 1);
        free(entries[i]);
    }
    free((void *)entries);
    return allocated;
}

static void open_folder(Archive *archive) {
    enum { DEEPEST = 2 };
    for (uint32_t depth = 0; depth <= DEEPEST && !archive->folder; depth++)
        if (!search_folder(archive, archive->path, depth))
            return;
    if (!archive->folder)
        archive->folder = pool_format(&archive->strings, "%s/", archive->path);
}

bool archive_open(Archive *archive, const char *path, TmapError *error) {
    *archive = (Archive){.path = path};
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0)
        return error_set(error, "%s: cannot open it: %s", path, strerror(errno));
    if (S_ISDIR(status.st_mode))
        open_folder(archive);
    else if (!open_zip(archive, error))
        return false;
    else if (!archive->folder)
        archive->folder = "";
    return archive->folder || error_memory(error);
}

void archive_close(Archive *archive) {
    if (archive->zip)
        zip_discard(archive->zip);
    pool_free(&archive->strings);
    archive->zip = NULL;
}

bool archive_has(Archive *archive, const char *name) {
    const char *path = pool_format(&archive->strings, "%s%s", archive->folder, name);
    /* Without memory, say yes: opening the file will then report it. */
    return !path || (archive->zip ? zip_name_locate(archive->zip, path, ZIP_FL_NOCASE) >= 0
                                  : access(path, F_OK) == 0);
}

static bool within_limit(const Member *member, uint64_t bytes, TmapError *error) {
    return bytes <= MOST_BYTES ||
           error_set(error, "%s: %s makes the feed too large: the limit is %d MiB unpacked",
                     member->archive->path, member->name, LIMIT_FEED_MIB);
}

static bool unreadable(const Member *member, const char *cause, TmapError *error) {
    return error_set(error, "%s: cannot read %s (%s)%s", member->archive->path, member->name, cause,
                     member->archive->zip ? "; the zip is corrupt, so download it again" : "");
}

bool member_open(Member *member, Archive *archive, const char *name, TmapError *error) {
    *member = (Member){.archive = archive, .name = name};
    const char *path = pool_format(&archive->strings, "%s%s", archive->folder, name);
    if (!path)
        return error_memory(error);
    if (archive->zip) {
        zip_stat_t status;
        member->zipped = zip_stat(archive->zip, path, ZIP_FL_NOCASE, &status) == 0
                             ? zip_fopen(archive->zip, path, ZIP_FL_NOCASE)
                             : NULL;
        if (!member->zipped)
            return unreadable(member, zip_strerror(archive->zip), error);
        member->size = status.size;
    } else {
        struct stat status;
        member->plain = fopen(path, "rb");
        if (!member->plain || fstat(fileno(member->plain), &status) != 0)
            return unreadable(member, strerror(errno), error);
        member->size = (uint64_t)status.st_size;
    }
    return within_limit(member, member->size, error) &&
           within_limit(member, archive->bytes_read + member->size, error);
}

void member_close(Member *member) {
    if (member->zipped)
        zip_fclose(member->zipped);
    if (member->plain)
        fclose(member->plain);
}

bool member_read(Member *member, char *buffer, size_t size, size_t *filled, TmapError *error) {
    if (member->zipped) {
        const zip_int64_t got = zip_fread(member->zipped, buffer, size);
        if (got < 0)
            return unreadable(member, zip_file_strerror(member->zipped), error);
        *filled = (size_t)got;
    } else {
        *filled = fread(buffer, 1, size, member->plain);
        if (ferror(member->plain))
            return unreadable(member, strerror(errno), error);
    }
    member->bytes_read += *filled;
    member->archive->bytes_read += *filled;
    /* Checked again as it is read, since a zip can lie about its sizes. */
    return within_limit(member, member->archive->bytes_read, error);
}

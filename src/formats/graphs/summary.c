#include "formats/graphs/summary.h"

#include <string.h>

#include "base/error.h"
#include "base/number.h"
#include "base/union_find.h"

static Text tell_direction(const TmapMap *map) {
    uint32_t oneway = 0;
    for (uint32_t i = 0; i < map->links.count; i++)
        oneway += map->links.items[i].oneway;
    Text text = {0};
    if (map->tiles.width > 0)
        text_add(&text, "%d neighbours", map->tiles.has_diagonals ? 8 : 4);
    else if (oneway == 0 || oneway == map->links.count)
        text_add(&text, oneway ? "one way" : "both ways");
    else
        text_add(&text, "%s of them one way", number_count(oneway).text);
    return text;
}

void graph_summarise(const Plain *plain) {
    const TmapMap *map = plain->map;
    TmapError *remarks = &plain->report->remarks;
    const TmapError assumed = *remarks;
    if (!plain->shape)
        return;
    error_write(remarks, "Read %s: %s %s%s, %s edge%s, %s%s%s%s%s.", plain->shape,
                number_count(map->stops.count).text, map->tiles.width > 0 ? "open cell" : "node",
                text_plural(map->stops.count), number_count(map->links.count).text,
                text_plural(map->links.count), tell_direction(map).text,
                *plain->columns.text ? "; " : "", plain->columns.text,
                *plain->unit.text ? ", in " : "", plain->unit.text);
    if (plain->left_out_count > MOST_LEFT_OUT)
        error_add_line(remarks, "Left out: %s; and %u more.", plain->left_out.text,
                       plain->left_out_count - MOST_LEFT_OUT);
    else if (plain->left_out_count > 0)
        error_add_line(remarks, "Left out: %s.", plain->left_out.text);
    if (*assumed.message)
        error_add_line(remarks, "%s", assumed.message);
}

static FilePos place_of(const Plain *plain, uint32_t node) {
    return (FilePos){plain->map->source_lines.items[node], 1};
}

/* That is what a table of positions or of estimates becomes, or a table whose ends are in other
 * columns. Nodes with no edge are not counted. */
static bool warn_of_parts(const Plain *plain) {
    const TmapMap *map = plain->map;
    uint32_t *parent = array_zeroed(2 * (size_t)map->stops.count, sizeof *parent);
    if (!parent)
        return false;
    uint32_t *size = parent + map->stops.count;
    for (uint32_t node = 0; node < map->stops.count; node++)
        parent[node] = node;
    for (const Link *link = map->links.items; link < array_end(&map->links); link++)
        union_find_join(parent, link->from, link->to);
    for (uint32_t node = 0; node < map->stops.count; node++)
        size[union_find_root(parent, node)]++;
    uint32_t parts = 0;
    uint32_t nodes = 0;
    uint32_t largest = 0;
    for (uint32_t node = 0; node < map->stops.count; node++) {
        parts += size[node] > 1;
        nodes += size[node] > 1 ? size[node] : 0;
        largest = MAX(largest, size[node]);
    }
    free(parent);
    if (parts >= 3 && 2 * largest <= nodes && nodes <= 5 * parts)
        report_warning(
            plain->report, (FilePos){0},
            "this graph falls into %u small parts, of %u nodes at most; if the ends of its edges are in other columns give --columns, and if it holds positions or estimates open the edges with --positions or --estimates",
            parts, largest);
    return true;
}

/* Punctuation that was meant to part names, and has become part of one. */
static bool has_punctuation(const char *name) {
    int32_t depth = 0;
    for (const char *at = name; *at && depth >= 0; at++)
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
    const size_t length = strlen(name);
    return depth != 0 || strstr(name, "->") || strchr("[{\"", *name) ||
           (length > 1 && strchr(",;:", name[length - 1])) ||
           (length > 2 && *name == '\'' && name[length - 1] == '\'');
}

static bool warn_of_names(const Plain *plain) {
    const TmapMap *map = plain->map;
    HashTable node_by_folded = {0};
    Pool strings = {0};
    bool allocated = true;
    bool is_said = false;
    for (uint32_t node = 0; allocated && node < map->stops.count; node++) {
        const char *id = map->stops.items[node].id;
        if (!id[strspn(id, "0123456789")])
            continue;
        if (!is_said && has_punctuation(id)) {
            report_warning(
                plain->report, place_of(plain, node),
                "the name '%.60s' has a bracket or other punctuation in it; is this line read as it was meant?",
                id);
            is_said = true;
        }
        Text whole = {0};
        text_add(&whole, "%.*s", (int)strspn(id, "0123456789"), id);
        if (strcmp(id + strlen(whole.text), ".0") == 0 &&
            hash_get_text(&map->lookup.stop_by_id, whole.text) != NONE)
            report_warning(plain->report, place_of(plain, node),
                           "'%.60s' and '%.60s' are two nodes; write them alike if they are one",
                           whole.text, id);
        const char *folded = text_folded(&strings, id);
        const uint32_t twin = folded ? hash_get_text(&node_by_folded, folded) : NONE;
        if (twin != NONE)
            report_warning(
                plain->report, place_of(plain, node),
                "'%.60s' and '%.60s' are two nodes, and differ only in case, accents or spaces; spell them alike if they are one",
                map->stops.items[twin].id, id);
        allocated = folded && hash_set_text(&node_by_folded, folded, node);
    }
    hash_free(&node_by_folded);
    pool_free(&strings);
    return allocated;
}

bool graph_warn(const Plain *plain) {
    return !plain->shape || plain->map->tiles.width > 0 ||
           (warn_of_parts(plain) && warn_of_names(plain));
}

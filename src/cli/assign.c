/* `tmap assign`, and its results in each format. */
#include "assign/describe.h"
#include "base/text.h"
#include "base/top_k.h"
#include "cli/commands.h"
#include "cli/demand.h"
#include "cli/json.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "draw/table.h"
#include "draw/track_loads.h"

enum { BUSIEST = 10 };

typedef struct {
    const TmapMap *map;
    const TmapDemand *demand;
    const Loads *loads;
} Assignment;

static const char INVENTED[] = "invented by a gravity model";

static bool write_busiest_lines(FILE *file, const Assignment *assignment) {
    const TmapLoads *whole = &assignment->loads->whole;
    TopK top = {(Ranked[BUSIEST]){{0}}, BUSIEST, 0};
    TextTable table = {.width = 4};
    for (uint32_t line = 0; line < whole->line_count; line++)
        if (whole->lines[line].boardings > 0)
            top_k_offer(&top, top_k_key_descending(whole->lines[line].boardings), line);
    if (top.count == 0)
        return true;
    for (uint32_t i = 0; i < table.width; i++)
        table_add(&table, false, "%s",
                  (const char *[]){"boardings", "passenger-km", "line", ""}[i]);
    for (uint32_t i = 0; i < top.count; i++) {
        const Line *line = &assignment->map->lines.items[top.best[i].item];
        table_add(&table, false, "%9s",
                  load_text(whole->lines[top.best[i].item].boardings, false).text);
        table_add(&table, false, "%12s",
                  load_text(whole->lines[top.best[i].item].passenger_km, false).text);
        table_add(&table, false, "%s", line->label);
        table_add(&table, false, "%s", line->name ? line->name : MODE_NAMES[line->mode]);
    }
    fputs("\nBusiest lines\n", file);
    return table_print(file, &table, TABLE_PLAIN);
}

static bool write_busiest_hops(FILE *file, const Assignment *assignment) {
    const TmapMap *map = assignment->map;
    const TmapLoads *whole = &assignment->loads->whole;
    TopK top = {(Ranked[BUSIEST]){{0}}, BUSIEST, 0};
    TextTable table = {.width = 4};
    for (uint32_t i = 0; i < whole->hop_count; i++)
        top_k_offer(&top, top_k_key_descending(whole->hops[i].load), i);
    if (top.count == 0)
        return true;
    for (uint32_t i = 0; i < table.width; i++)
        table_add(&table, false, "%s", (const char *[]){"     load", "from", "to", "by"}[i]);
    for (uint32_t i = 0; i < top.count; i++) {
        const TmapHop *hop = &whole->hops[top.best[i].item];
        table_add(&table, false, "%9s", load_text(hop->load, false).text);
        table_add(&table, false, "%s", tmap_stop_name(map, hop->from));
        table_add(&table, false, "%s", tmap_stop_name(map, hop->to));
        table_add(&table, false, "%s%s%s",
                  !map_has(map, HAS_TIMES) ? "edge" : MODE_NAMES[hop->mode],
                  hop->line != NONE ? " "
                  : hop->time_s > 0 ? ", "
                                    : "",
                  hop->line != NONE ? map->lines.items[hop->line].label
                  : hop->time_s > 0 ? describe_mean(map, hop->time_s).text
                                    : "");
    }
    fputs("\nBusiest hops\n", file);
    return table_print(file, &table, TABLE_PLAIN);
}

static bool write_text(FILE *file, const void *subject) {
    const Assignment *assignment = subject;
    const Loads *loads = assignment->loads;
    const TmapLoads *whole = &loads->whole;
    const double assigned = whole->trips - whole->unassigned;
    fprintf(file, "%s trips%s%s, by %s: a mean of %s", load_text(whole->trips, false).text,
            loads->is_invented ? " " : "", loads->is_invented ? INVENTED : "",
            METHOD_NAMES[loads->method], describe_mean(assignment->map, whole->mean_time_s).text);
    if (whole->mean_cost_s > whole->mean_time_s)
        fprintf(file, ", or %s with penalties",
                describe_mean(assignment->map, whole->mean_cost_s).text);
    fputc('\n', file);
    for (uint32_t i = 0; i < whole->change_count && whole->line_count > 0 && assigned > 0; i++)
        if (i == 0 || whole->changes[i] >= assigned / 2000)
            fprintf(file, i ? ", %u: %.1f%%" : "Changes %u: %.1f%%", i,
                    100 * whole->changes[i] / assigned);
    fputs(whole->line_count > 0 && assigned > 0 ? "\n" : "", file);
    if (whole->unassigned > 0)
        fprintf(file, "Unassigned: %s with no route, and %s at unknown stops\n",
                load_text(MAX(whole->unassigned - assignment->demand->lost, 0), false).text,
                load_text(assignment->demand->lost, false).text);
    if (loads->same_stop > 0)
        fprintf(file, "%s end where they start, and count as taking no time\n",
                load_text(loads->same_stop, false).text);
    if (whole->iterations > 0)
        fprintf(file, "A relative gap of %s after %u iteration%s\n", describe_gap(whole->gap).text,
                whole->iterations, text_plural(whole->iterations));
    return write_busiest_lines(file, assignment) && write_busiest_hops(file, assignment) &&
           !ferror(file);
}

static double rounded(double value) {
    return round(value * 1e6) / 1e6;
}

static bool write_csv(FILE *file, const void *subject) {
    const Assignment *assignment = subject;
    const TmapMap *map = assignment->map;
    fprintf(file, "from,to,line,load,mode,from_name,to_name%s\n",
            assignment->loads->is_invented ? ",demand" : "");
    for (uint32_t i = 0; i < assignment->loads->hops.count; i++) {
        const TmapHop *hop = &assignment->loads->hops.items[i];
        const NumberText load = number_decimal(hop->load, 6);
        const char *const cells[] = {tmap_stop_id(map, hop->from),
                                     tmap_stop_id(map, hop->to),
                                     hop->line != NONE ? tmap_line_id(map, hop->line) : "",
                                     load.text,
                                     MODE_NAMES[hop->mode],
                                     tmap_stop_name(map, hop->from),
                                     tmap_stop_name(map, hop->to)};
        for (size_t cell = 0; cell < COUNT_OF(cells); cell++) {
            fputs(cell ? "," : "", file);
            csv_write_text(file, cells[cell]);
        }
        fputs(assignment->loads->is_invented ? ",invented\n" : "\n", file);
    }
    return !ferror(file);
}

static json_t *hop_json(const TmapMap *map, const TmapHop *hop) {
    json_t *object = json_pack("{ss ss sf ss* ss}", "from", tmap_stop_id(map, hop->from), "to",
                               tmap_stop_id(map, hop->to), "load", rounded(hop->load), "line",
                               tmap_line_id(map, hop->line), "mode", MODE_NAMES[hop->mode]);
    return hop->time_s > 0
               ? json_merged(object, json_pack("{sf}", !map_has(map, HAS_TIMES) ? "cost" : "time_s",
                                               rounded(hop->time_s)))
               : object;
}

/* Everything but the hops. */
static json_t *summary_json(const Assignment *assignment) {
    const Loads *loads = assignment->loads;
    const TmapLoads *whole = &loads->whole;
    json_t *changes = json_array();
    json_t *lines = json_array();
    json_t *unknown = json_array();
    char name[256];
    for (uint32_t i = 0; i < whole->change_count; i++)
        changes = json_appended(changes, json_real(rounded(whole->changes[i])));
    for (uint32_t i = 0; i < whole->line_count; i++)
        lines =
            json_appended(lines, json_pack("{ss sf sf}", "line", tmap_line_id(assignment->map, i),
                                           "boardings", rounded(whole->lines[i].boardings),
                                           "passenger_km", rounded(whole->lines[i].passenger_km)));
    for (uint32_t i = 0; i < assignment->demand->unknown.count; i++)
        unknown = json_appended(
            unknown,
            json_string(text_printable(name, sizeof name, assignment->demand->unknown.items[i])));
    json_t *object = json_pack("{ss ss* sf sf sf so}", "method", METHOD_NAMES[loads->method],
                               "demand", loads->is_invented ? INVENTED : NULL, "trips",
                               rounded(whole->trips), "unassigned", rounded(whole->unassigned),
                               "same_stop", rounded(loads->same_stop), "unknown_stops", unknown);
    object =
        json_merged(object, !map_has(assignment->map, HAS_TIMES)
                                ? json_pack("{sf}", "mean_cost", rounded(whole->mean_cost_s))
                                : json_pack("{sf sf}", "mean_time_s", rounded(whole->mean_time_s),
                                            "mean_cost_s", rounded(whole->mean_cost_s)));
    if (loads->method == TMAP_EQUILIBRIUM)
        object = json_merged(object, json_pack("{sI sf}", "iterations",
                                               (json_int_t)whole->iterations, "gap", whole->gap));
    return json_merged(object, json_pack("{so so}", "changes", changes, "lines", lines));
}

static bool write_json(FILE *file, const void *subject) {
    const Assignment *assignment = subject;
    json_t *hops = json_array();
    for (uint32_t i = 0; i < assignment->loads->hops.count; i++)
        hops = json_appended(hops, hop_json(assignment->map, &assignment->loads->hops.items[i]));
    return json_write_line(file,
                           json_merged(summary_json(assignment), json_pack("{so}", "hops", hops)));
}

static bool write_geojson(FILE *file, const void *subject) {
    const Assignment *assignment = subject;
    json_t *features = json_array();
    for (uint32_t i = 0; features && i < assignment->loads->hops.count; i++) {
        const TmapHop *hop = &assignment->loads->hops.items[i];
        const Polyline polyline = polyline_between(assignment->map, hop->from, hop->to);
        json_t *positions = json_array();
        for (uint32_t at = 0; at < polyline.count; at++)
            positions = json_appended(
                positions, json_position(assignment->map, polyline_point(&polyline, at)));
        features =
            json_appended(features, json_pack("{ss so s{ss so}}", "type", "Feature", "properties",
                                              hop_json(assignment->map, hop), "geometry", "type",
                                              "LineString", "coordinates", positions));
    }
    return json_write_line(file, json_pack("{ss so so}", "type", "FeatureCollection", "assignment",
                                           summary_json(assignment), "features", features));
}

Status command_assign(const Args *args) {
    static const char *const formats[] = {"text", "json", "csv", "geojson", NULL};
    static const FileWriter writers[] = {write_text, write_json, write_csv, write_geojson};
    const char *name = args->word_count > 1 ? args->words[1] : args->flags[FLAG_DEMAND];
    const char *output = args->flags[FLAG_OUTPUT];
    AssignPlan plan = {.method = TMAP_SHORTEST};
    uint32_t format = 0;
    Opening opening;
    TmapError error;
    if (!name || (args->word_count > 1 && args->flags[FLAG_DEMAND])) {
        complain(
            "give one table of trips, as in tmap assign MAP trips.csv; --demand gravity invents one");
        return STATUS_BAD_INPUT;
    }
    TmapMap *map = args_choice(args, FLAG_FORMAT, formats, &format) && demand_flags(args, &plan) &&
                           output_spares(output, map_path(args->words[0]).text) &&
                           output_spares(output, demand_path(name).text) &&
                           output_spares(output, args->flags[FLAG_CODES]) &&
                           output_spares(output, args->flags[FLAG_POSITIONS])
                       ? load_map(args->words[0], args, FIRST_FEW_FAULTS, &opening)
                       : NULL;
    TmapDemand *demand = map && (writers[format] != write_geojson || load_has_degrees(map))
                             ? demand_open(map, name, args)
                             : NULL;
    Loads *loads = demand ? assign(demand, &plan, progress_bar(), &error) : NULL;
    progress_clear();
    if (demand && !loads)
        complain_of(&error);
    if (loads && plan.method == TMAP_EQUILIBRIUM && map->congestions.count == 0)
        complain("no link has a capacity, so everybody has the best trip");
    if (loads && plan.method != TMAP_EQUILIBRIUM && map->congestions.count > 0)
        complain(
            "these times are for empty roads; the map has capacities, and --method equilibrium uses them");
    if (loads && loads->whole.iterations >= MOST_ITERATIONS)
        complain("the gap is still %s after the limit of %d iterations",
                 describe_gap(loads->whole.gap).text, MOST_ITERATIONS);
    const bool good =
        loads && output_write(output, writers[format], &(Assignment){map, demand, loads});
    loads_free(loads);
    tmap_demand_free(demand);
    tmap_map_free(map);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}

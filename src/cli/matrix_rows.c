#include "cli/matrix_rows.h"

#include "base/error.h"
#include "cli/json.h"
#include "draw/table.h"
#include "map/counterpart.h"
#include "search/negative_cycle.h"

#include <string.h>

/* "time_s", then "base_time_s", "time_s_p25" and so on. */
static Text heading_of(const MatrixPlan *plan, uint32_t percentile, uint32_t side) {
    Text heading = {{0}};
    text_add(&heading, "%s%.200s", side == BASE ? "base_" : "", plan->figure);
    if (percentile > 0)
        text_add(&heading, "_p%u", plan->percentiles.items[percentile]);
    return heading;
}

void matrix_write_headings(FILE *file, const MatrixPlan *plan) {
    fputs(plan->is_by_origin ? "from" : "from,to", file);
    for (uint32_t i = 0; i < plan->percentiles.count * plan->side_count; i++) {
        fputc(',', file);
        csv_write_text(file, heading_of(plan, i / plan->side_count, i % plan->side_count).text);
    }
    fputc('\n', file);
}

/* To a tenth of a second or a metre, as JSON has them. There are millions, and printf would take
 * longer than the searches. */
static bool add_cost(Bytes *rows, const MatrixPlan *plan, uint32_t side, int64_t units) {
    const Costs *costs = &plan->destinations[side].router->costs;
    if (!map_has(plan->map, HAS_TIMES)) {
        const NumberText weight = number_decimal(matrix_plain(plan, side, units), 9);
        return bytes_add(rows, weight.text, strlen(weight.text));
    }
    const int64_t tenths = costs->by == TMAP_BY_DISTANCE ? (units + 5) / 10 : (units + 50) / 100;
    char digits[24];
    char *first = digits + sizeof digits;
    if (tenths % 10 > 0) {
        *--first = (char)('0' + tenths % 10);
        *--first = '.';
    }
    for (int64_t whole = tenths / 10, count = 0; whole > 0 || count == 0; whole /= 10, count++)
        *--first = (char)('0' + whole % 10);
    return bytes_add(rows, first, (size_t)(digits + sizeof digits - first));
}

typedef int64_t PairCosts[MATRIX_SIDES][MOST_PERCENTILES];

static bool add_pair(Bytes *rows, const MatrixPlan *plan, const char *from, const char *to,
                     PairCosts costs) {
    bool allocated = bytes_add(rows, from, strlen(from)) && bytes_add(rows, ",", 1) &&
                     bytes_add(rows, to, strlen(to));
    for (uint32_t i = 0; i < plan->percentiles.count; i++)
        for (uint32_t side = 0; side < plan->side_count; side++)
            allocated =
                allocated && bytes_add(rows, ",", 1) &&
                (costs[side][i] > plan->limits[side] || add_cost(rows, plan, side, costs[side][i]));
    return allocated && bytes_add(rows, "\n", 1);
}

/* What the output would round away is no change. */
static void count_change(Tally *tally, const MatrixPlan *plan, PairCosts costs) {
    const bool has_now = costs[NOW][0] <= plan->limits[NOW];
    tally->pairs += has_now;
    if (plan->side_count == 1)
        return;
    const bool had = costs[BASE][0] <= plan->limits[BASE];
    const double change = has_now && had ? matrix_plain(plan, NOW, costs[NOW][0]) -
                                               matrix_plain(plan, BASE, costs[BASE][0])
                                         : 0;
    const double least = map_has(plan->map, HAS_TIMES) ? 0.05 : 1e-10;
    tally->found += has_now && !had;
    tally->lost += had && !has_now;
    tally->better += change < -least;
    tally->worse += change > least;
    tally->saved += change < -least ? -change : 0;
    tally->added += change > least ? change : 0;
}

typedef double Amounts[MATRIX_SIDES][MOST_PERCENTILES];

static bool write_feature(FILE *file, const MatrixPlan *plan, const NamedPoint *origin,
                          Amounts amounts) {
    char id[LIMIT_TEXT_BYTES + 1];
    json_t *properties = json_pack("{ss ss*}", "from", text_printable(id, sizeof id, origin->id),
                                   "from_name", tmap_stop_name(plan->map, origin->end.stop));
    for (uint32_t i = 0; i < plan->percentiles.count; i++)
        for (uint32_t side = 0; side < plan->side_count; side++)
            properties = json_merged(
                properties,
                json_pack("{sf}", text_printable(id, sizeof id, heading_of(plan, i, side).text),
                          amounts[side][i]));
    if (plan->side_count == MATRIX_SIDES)
        properties = json_merged(properties,
                                 json_pack("{sf}", "change", amounts[NOW][0] - amounts[BASE][0]));
    fputs(origin > plan->origins.list.items ? "," : "", file);
    return json_write_line(file, json_pack("{ss so s{ss so}}", "type", "Feature", "properties",
                                           properties, "geometry", "type", "Point", "coordinates",
                                           json_position(plan->map, origin->end.at)));
}

static bool write_origin(FILE *file, const MatrixPlan *plan, const NamedPoint *origin,
                         Amounts amounts) {
    if (plan->is_geojson)
        return write_feature(file, plan, origin, amounts);
    csv_write_text(file, origin->id);
    for (uint32_t i = 0; i < plan->percentiles.count; i++)
        for (uint32_t side = 0; side < plan->side_count; side++)
            fprintf(file, ",%s", number_decimal(amounts[side][i], 6).text);
    return fputs("\n", file) >= 0;
}

static bool put_origin(OriginRows *rows, const MatrixPlan *plan, const NamedPoint *origin,
                       Amounts amounts) {
    FILE *file = open_memstream(&rows->text, &rows->length);
    const bool is_written = file && write_origin(file, plan, origin, amounts);
    return file && fclose(file) == 0 && is_written;
}

static bool search_from(const MatrixPlan *plan, TravelTimes *travel, uint32_t side, TripEnd from,
                        TmapError *error) {
    const Destinations *destinations = &plan->destinations[side];
    if (!travel_start(travel, destinations,
                      counterpart_end(plan->map, from, destinations->router->graph.map)))
        return error_memory(error);
    while (!travel_run(travel, NONE))
        continue;
    if (travel->search.negative_cycle.count > 0)
        return error_set(error, "%s", negative_cycle_describe(&travel->search).text);
    return !travel->search.out_of_memory || error_memory(error);
}

void matrix_find_rows(const MatrixPlan *plan, TravelTimes *travels, uint32_t origin,
                      OriginRows *rows) {
    const NamedPoint *from = &plan->origins.list.items[origin];
    Amounts amounts = {{0}};
    Bytes pairs = {0};
    *rows = (OriginRows){0};
    for (uint32_t side = 0; side < plan->side_count; side++)
        if (!search_from(plan, &travels[side], side, from->end, &rows->error))
            return;
    bool allocated = true;
    for (uint32_t to = 0; allocated && to < plan->targets->list.count; to++) {
        PairCosts costs = {{0}};
        bool has_trip = false;
        for (uint32_t side = 0; side < plan->side_count; side++) {
            travel_costs(&travels[side], to, &plan->percentiles, costs[side]);
            for (uint32_t i = 0; i < plan->percentiles.count; i++) {
                has_trip |= costs[side][i] <= plan->limits[side];
                amounts[side][i] +=
                    costs[side][i] <= plan->limits[side] ? plan->targets->list.items[to].amount : 0;
            }
        }
        count_change(&rows->tally, plan, costs);
        allocated =
            plan->is_by_origin || !has_trip ||
            add_pair(&pairs, plan, plan->origin_fields[origin], plan->target_fields[to], costs);
    }
    for (uint32_t side = 0; side < plan->side_count; side++)
        rows->tally.in_reach[side] = amounts[side][0];
    if (plan->is_by_origin) {
        allocated = allocated && put_origin(rows, plan, from, amounts);
    } else {
        rows->text = pairs.items;
        rows->length = pairs.count;
    }
    if (!allocated)
        error_memory(&rows->error);
}

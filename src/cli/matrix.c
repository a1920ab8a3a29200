/* `tmap matrix`: the travel times between all the points of a table. The origins are searched a few
 * at a time and written in order, so memory does not grow with the number of pairs. */
#include "base/parallel.h"
#include "base/system.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/matrix_summary.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "draw/table.h"
#include "map/counterpart.h"
#include "map/ways.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { ORIGINS_A_THREAD = 8, USUAL_LIMIT_MINUTES = 120 };

typedef struct {
    MatrixPlan plan;
    uint32_t threads;
    TravelTimes *travels; /* by thread, and then by side */
    OriginRows *batch;
    uint32_t done; /* origins */
    Comparison comparison;
    TmapError fault;
} Matrix;

static bool read_percentiles(const Args *args, When when, Indices *percentiles) {
    const char *typed = args->flags[FLAG_PERCENTILES];
    bool good = array_push(percentiles, 50) || refuse("out of memory");
    if (typed && !when.is_span)
        return refuse("--percentiles are over a span of time; give one, as in --at 8:00-9:00");
    for (const char *at = typed; good && at && (*at || at == typed);) {
        char *end = NULL;
        const uint64_t percentile = strtoull(at, &end, 10);
        good =
            (end > at && percentile <= 100 && percentiles->count < MOST_PERCENTILES &&
             strchr(", ", *end) && array_push(percentiles, (uint32_t)percentile)) ||
            refuse(
                "--percentiles takes up to %d whole numbers from 0 to 100, as in 25,75, not '%s'",
                MOST_PERCENTILES - 1, typed);
        at = end + strspn(end, ", ");
    }
    return good;
}

/* Only times have a limit unless one is given. */
static bool read_limit(const Args *args, MatrixPlan *plan, const City *city) {
    const TmapObjective by = city->router->settings.by;
    const bool has_times = map_has(plan->map, HAS_TIMES);
    const bool is_time = has_times && by == TMAP_BY_TIME;
    const Unit *units = is_time ? DURATIONS : has_times ? LENGTHS : FACTORS;
    const double most = is_time ? LIMIT_MINUTES : has_times ? LIMIT_DISTANCE_M : LIMIT_WEIGHTS;
    double limit = is_time ? USUAL_LIMIT_MINUTES : INFINITY;
    if (by == TMAP_BY_CHANGES ||
        (city->router->settings.is_timed && city->router->settings.penalty_ms > 0))
        return refuse(
            "a matrix is of the fastest trips or the shortest, so it takes no --by changes, and by the clock no --change-penalty");
    if (args->flags[FLAG_LIMIT] && args->flags[FLAG_WITHIN])
        return refuse("--within is the limit too, so leave --limit out");
    if (!args_quantity(args, args->flags[FLAG_WITHIN] ? FLAG_WITHIN : FLAG_LIMIT, units, most,
                       &limit))
        return false;
    for (uint32_t side = 0; side < MATRIX_SIDES; side++) {
        const TmapMap *map = side == BASE && city->before ? city->before->graph.map : plan->map;
        plan->limits[side] = llround(MIN(limit * (is_time     ? MINUTE_MS
                                                  : has_times ? 100
                                                              : map->per_weight),
                                         4e18));
    }
    plan->figure = !plan->is_by_origin     ? (is_time     ? "time_s"
                                              : has_times ? "distance_m"
                                                          : "cost")
                   : args->flags[FLAG_SUM] ? args->flags[FLAG_SUM]
                                           : "destinations";
    return true;
}

static bool open_points(PointTable *table, const Graph *graph, const char *path, const char *sum,
                        const char *output) {
    if (!path)
        return points_of_stops(table, graph->map) || refuse("out of memory");
    Report report = {.path = strcmp(path, "-") == 0 ? "/dev/stdin" : path};
    const bool good = output_spares(output, path) && points_read(table, graph->map, sum, &report);
    show_faults(&report, FIRST_FEW_FAULTS);
    report_free(&report);
    for (uint32_t i = 0; good && i < table->list.count; i++)
        if (table->list.items[i].end.stop == NONE && graph->longest_m == 0 &&
            !map_snaps_to_links(graph->map))
            return refuse("%s has positions, and this map has no walks; --walk allows them", path);
    return good;
}

static bool find_destinations(MatrixPlan *plan, uint32_t side, TmapRouter *router, When when) {
    Destinations *destinations = &plan->destinations[side];
    const uint32_t count = plan->targets->list.count;
    const Progress *progress = progress_bar();
    uint32_t stranded = 0;
    TmapError error;
    destinations->router = router;
    if (!window_open(&destinations->window, router, when, plan->limits[side], &error))
        return refuse_for(&error);
    for (uint32_t i = 0; i < count; i++) {
        if (!destinations_add(
                destinations,
                counterpart_end(plan->map, plan->targets->list.items[i].end, router->graph.map)))
            return refuse("out of memory");
        stranded += array_last(&destinations->list).walks.count == 0;
        progress_show(progress, "finding the walks", (double)i / count);
    }
    if (stranded > 0 && side == NOW)
        complain("%s of %s destinations %s too far from any %s", number_count(stranded).text,
                 number_count(count).text, stranded == 1 ? "is" : "are",
                 map_snaps_to_links(plan->map) ? "street" : "stop to walk");
    return true;
}

/* The caller frees the list whatever the result. */
static bool make_fields(const PointTable *table, Pool *strings, const char ***fields) {
    *fields = (const char **)array_zeroed(table->list.count, sizeof **fields);
    bool allocated = *fields != NULL;
    for (uint32_t i = 0; allocated && i < table->list.count; i++) {
        char field[2 * LIMIT_TEXT_BYTES + 8] = "";
        FILE *file = fmemopen(field, sizeof field, "w");
        if (file)
            csv_write_text(file, table->list.items[i].id);
        allocated = file && fclose(file) == 0 && ((*fields)[i] = pool_copy(strings, field));
    }
    return allocated || refuse("out of memory");
}

static bool make_plan(MatrixPlan *plan, const Args *args, const City *city) {
    const char *const *flags = args->flags;
    const char *points = args->word_count > 1 ? args->words[1] : NULL;
    const Graph *graph = &city->router->graph;
    plan->map = graph->map;
    plan->side_count = city->before ? MATRIX_SIDES : 1;
    plan->is_by_origin = flags[FLAG_WITHIN] || plan->is_geojson;
    plan->targets = flags[FLAG_TO] ? &plan->own_targets : &plan->origins;
    if (flags[FLAG_SUM] && !(flags[FLAG_WITHIN] && (points || flags[FLAG_TO])))
        return refuse(
            "--sum adds up a column of the destinations in reach, so it needs a table of points and --within");
    if (plan->is_geojson && !flags[FLAG_WITHIN] && !flags[FLAG_LIMIT])
        complain(
            "each origin has the number of destinations within the usual limit; --within sets another");
    return (!plan->is_geojson || load_has_degrees(plan->map)) &&
           read_percentiles(args, city->when, &plan->percentiles) && read_limit(args, plan, city) &&
           open_points(&plan->origins, graph, points, flags[FLAG_TO] ? NULL : flags[FLAG_SUM],
                       flags[FLAG_OUTPUT]) &&
           (!flags[FLAG_TO] || open_points(&plan->own_targets, graph, flags[FLAG_TO],
                                           flags[FLAG_SUM], flags[FLAG_OUTPUT])) &&
           make_fields(&plan->origins, &plan->origins.strings, &plan->origin_fields) &&
           make_fields(plan->targets, &plan->origins.strings, &plan->target_fields) &&
           find_destinations(plan, NOW, city->router, city->when) &&
           (!city->before || find_destinations(plan, BASE, city->before, city->when));
}

static bool find_rows(void *context, uint32_t worker, uint32_t item) {
    const Matrix *matrix = context;
    matrix_find_rows(&matrix->plan, &matrix->travels[(size_t)worker * MATRIX_SIDES],
                     matrix->done + item, &matrix->batch[item]);
    return true;
}

/* The subject is the address of a pointer to the matrix, which this changes. */
static bool write_matrix(FILE *file, const void *subject) {
    Matrix *matrix = *(Matrix *const *)subject;
    const MatrixPlan *plan = &matrix->plan;
    const uint32_t origins = plan->origins.list.count;
    const Progress *progress = file == stdout && isatty(STDOUT_FILENO) ? NULL : progress_bar();
    if (plan->is_geojson)
        fputs("{\"type\": \"FeatureCollection\", \"features\": [\n", file);
    else
        matrix_write_headings(file, plan);
    while (matrix->done < origins && !*matrix->fault.message && !interrupt_is_waiting() &&
           !ferror(file)) {
        const uint32_t count = MIN(matrix->threads * ORIGINS_A_THREAD, origins - matrix->done);
        parallel_for(matrix->threads, count, find_rows, matrix, NULL, NULL);
        for (const OriginRows *rows = matrix->batch; rows < matrix->batch + count; rows++) {
            matrix->fault = *matrix->fault.message ? matrix->fault : rows->error;
            if (!*matrix->fault.message)
                comparison_add(&matrix->comparison, plan, matrix->done++, &rows->tally);
            if (!*matrix->fault.message && rows->length > 0)
                fwrite(rows->text, 1, rows->length, file);
            free(rows->text);
        }
        fflush(file);
        progress_show(progress, "searching", (double)matrix->done / origins);
    }
    fputs(plan->is_geojson ? "]}\n" : "", file);
    progress_clear();
    if (*matrix->fault.message)
        complain_of(&matrix->fault);
    else if (matrix->done < origins && !ferror(file))
        complain("stopped after %s of %s origins", number_count(matrix->done).text,
                 number_count(origins).text);
    errno = ferror(file) ? errno : ECANCELED;
    return fflush(file) == 0 && matrix->done == origins;
}

/* Ctrl-C waits for the end of a row, and then ends tmap as it would have. */
static bool run(Matrix *matrix, const char *output) {
    sigset_t interrupt;
    sigset_t before;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    matrix->travels = array_zeroed((size_t)matrix->threads * MATRIX_SIDES, sizeof *matrix->travels);
    matrix->batch = array_zeroed((size_t)matrix->threads * ORIGINS_A_THREAD, sizeof *matrix->batch);
    if (!matrix->travels || !matrix->batch)
        return refuse("out of memory");
    pthread_sigmask(SIG_BLOCK, &interrupt, &before);
    const bool good = output_write(output, write_matrix, (const void *)&matrix);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return good;
}

static void tell_of_result(const Matrix *matrix, const Args *args) {
    const MatrixPlan *plan = &matrix->plan;
    const uint64_t pairs = (uint64_t)plan->origins.list.count * plan->targets->list.count;
    if (!plan->is_by_origin && !args->flags[FLAG_LIMIT] && strcmp(plan->figure, "time_s") == 0 &&
        matrix->comparison.all.pairs < pairs)
        complain("%s of %s pairs have no trip within two hours; --limit sets another limit",
                 number_count(pairs - matrix->comparison.all.pairs).text, number_count(pairs).text);
    if (plan->side_count == MATRIX_SIDES)
        comparison_tell(&matrix->comparison, plan);
}

Status command_matrix(const Args *args) {
    const char *output = args->flags[FLAG_OUTPUT];
    Matrix matrix = {0};
    MatrixPlan *plan = &matrix.plan;
    City city = {0};
    uint64_t threads = MIN(system_cores(), MOST_THREADS);
    uint32_t format = output && text_ends(output, ".geojson");
    bool good = args_choice(args, FLAG_FORMAT, (const char *[]){"csv", "geojson", NULL}, &format) &&
                args_integer(args, FLAG_THREADS, 1, MOST_THREADS, &threads) &&
                output_spares(output, map_path(args->words[0]).text) &&
                city_open(&city, args, FIRST_FEW_FAULTS);
    plan->is_geojson = format == 1;
    matrix.threads = (uint32_t)threads;
    good = good && make_plan(plan, args, &city) && run(&matrix, output);
    if (good)
        tell_of_result(&matrix, args);
    const bool has_cycle = *matrix.fault.message && plan->map->has_negative_weights;
    for (uint32_t i = 0; matrix.travels && i < matrix.threads * MATRIX_SIDES; i++)
        travel_free(&matrix.travels[i]);
    for (uint32_t side = 0; side < MATRIX_SIDES; side++)
        destinations_free(&plan->destinations[side]);
    free(matrix.travels);
    free(matrix.batch);
    free((void *)plan->origin_fields);
    free((void *)plan->target_fields);
    array_free(&plan->percentiles);
    points_free(&plan->origins);
    points_free(&plan->own_targets);
    city_close(&city);
    return good ? STATUS_DONE : has_cycle ? STATUS_NO_ROUTE : STATUS_BAD_INPUT;
}

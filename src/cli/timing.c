#include "cli/timing.h"

#include "base/clock.h"
#include "base/random.h"
#include "cli/json.h"
#include "cli/messages.h"
#include "query/optimality.h"

/* The rows take turns a batch at a time, so that a busy moment slows them all alike. */
enum { BATCH = 50, MOST_QUERIES = 10000000 };

bool bench_options(const Args *args, BenchOptions *options) {
    static const char *const formats[] = {"text", "json", "csv", NULL};
    *options = (BenchOptions){BENCH_TEXT, 1000, 1};
    return args_choice(args, FLAG_FORMAT, formats, &options->format) &&
           args_integer(args, FLAG_QUERIES, 1, MOST_QUERIES, &options->queries) &&
           args_integer(args, FLAG_SEED, 0, UINT64_MAX, &options->seed);
}

bool trial_add_rows(Trial *trial, const Args *args, const Settings *settings, Question question,
                    uint32_t algorithms, uint32_t heaps) {
    heaps = args->flags[FLAG_HEAP] ? 1U << settings->heap : heaps;
    for (uint32_t i = 0; i < ALGORITHM_COUNT * HEAP_COUNT; i++) {
        const TmapAlgorithm algorithm = algorithm_listed(i / HEAP_COUNT);
        const bool is_wanted = args->flags[FLAG_ALGORITHM]
                                   ? algorithm == settings->algorithm
                                   : (algorithms >> algorithm & 1) &&
                                         (question & NEGATIVE_WEIGHTS
                                              ? algorithm == algorithm_baseline(question)
                                              : ALGORITHMS[algorithm].listing == LISTED_ALWAYS);
        if (is_wanted && (heaps >> i % HEAP_COUNT & 1) &&
            algorithm_serves(algorithm, question, NULL))
            trial->rows[trial->row_count++] =
                (Timing){algorithm, .heap = (TmapHeap)(i % HEAP_COUNT)};
    }
    TmapError error;
    return algorithm_serves(settings->algorithm, question, &error) || refuse_for(&error);
}

bool trial_draw_trips(Trial *trial, const TmapMap *map, const BenchOptions *options) {
    Random random = {options->seed};
    const uint32_t stops = map->stops.count;
    for (uint64_t i = 0; i < options->queries; i++) {
        const uint32_t from = random_below(&random, stops);
        const uint32_t to = (from + 1 + random_below(&random, stops - 1)) % stops;
        if (!array_push(&trial->trips, (Ends){end_at_stop(map, from), end_at_stop(map, to)}))
            return refuse("out of memory");
    }
    return true;
}

/* Each algorithm pays for all that it needs, also for backward edges that another has built. */
static bool prepare(Trial *trial, TmapRouter *router) {
    for (Timing *row = trial->rows; row < trial->rows + trial->row_count; row++) {
        const bool is_repeat = row > trial->rows && row[-1].algorithm == row->algorithm;
        if (!is_repeat && ALGORITHMS[row->algorithm].method->needs_backward)
            adjacency_free(&router->costs.backward);
        const double start = clock_now();
        const bool is_ready = router_prepare(router, row->algorithm, progress_bar());
        if (*router->remark.message) {
            progress_clear();
            complain_of(&router->remark);
        }
        if (!is_ready)
            return false;
        if (ALGORITHMS[row->algorithm].prepares ||
            ALGORITHMS[row->algorithm].method->needs_backward)
            row->prepare_ms = is_repeat ? row[-1].prepare_ms : (clock_now() - start) * 1e3;
    }
    return true;
}

static Request request_for(const Timing *row, const TmapRouter *router, Ends ends) {
    return (Request){row->algorithm, row->heap, router->settings.weight, .ends = ends};
}

static bool time_batch(Timing *row, TmapRouter *router, Search *search, const Ends *trips,
                       uint32_t count, Cost *costs) {
    Indices path = {0};
    /* The first start makes the buffers, which is no part of a query. */
    bool allocated =
        array_reserve(&path, 1024) &&
        router_start(router, search, request_for(row, router, (Ends){trips->from, trips->from}));
    const double start = clock_now();
    for (uint32_t i = 0; i < count && allocated; i++) {
        allocated = router_start(router, search, request_for(row, router, trips[i])) &&
                    search_run(search, NONE) && search_path(search, &path);
        costs[i] = search->best;
        row->expanded += search_counts(search).expanded;
    }
    row->query_us += (clock_now() - start) * 1e6;
    array_free(&path);
    return allocated;
}

static Status run_batch(Trial *trial, TmapRouter *router, Search *searches, const Ends *trips,
                        uint32_t count) {
    Cost costs[ALGORITHM_COUNT * HEAP_COUNT][BATCH];
    for (uint32_t r = 0; r < trial->row_count; r++) {
        Timing *row = &trial->rows[r];
        if (!time_batch(row, router, &searches[row->heap], trips, count, costs[r])) {
            complain("out of memory");
            return STATUS_BAD_INPUT;
        }
        for (uint32_t i = 0; i < count; i++) {
            const Request request = request_for(row, router, trips[i]);
            if (costs[r][i] == costs[0][i] || !optimality_of(router, &request).is_guaranteed)
                continue;
            complain("%s and %s disagree on the cost from %s to %s; this is a fault in tmap",
                     ALGORITHMS[trial->rows[0].algorithm].name, ALGORITHMS[row->algorithm].name,
                     end_id(router->graph.map, trips[i].from, &(EndText){0}),
                     end_id(router->graph.map, trips[i].to, &(EndText){0}));
            return STATUS_DISAGREEMENT;
        }
    }
    return STATUS_DONE;
}

Status trial_run(Trial *trial, TmapRouter *router, double done_before, double done_after) {
    const Progress *progress = progress_bar();
    const uint32_t count = trial->trips.count;
    char task[64];
    snprintf(task, sizeof task, "searching %s stops",
             number_count(router->graph.map->stops.count).text);
    Search searches[HEAP_COUNT] = {0};
    Status status =
        prepare(trial, router) || refuse("out of memory") ? STATUS_DONE : STATUS_BAD_INPUT;
    for (uint32_t first = 0; first < count && status == STATUS_DONE; first += BATCH) {
        progress_show(progress, task, done_before + (done_after - done_before) * first / count);
        status = run_batch(trial, router, searches, &trial->trips.items[first],
                           MIN(BATCH, count - first));
    }
    for (uint32_t heap = 0; heap < HEAP_COUNT; heap++)
        search_free(&searches[heap]);
    for (uint32_t i = 0; i < trial->row_count; i++) {
        Timing *row = &trial->rows[i];
        row->query_us = round(row->query_us / count * 100) / 100;
        row->expanded = round(row->expanded / count * 100) / 100;
        row->prepare_ms = round(row->prepare_ms * 1000) / 1000;
    }
    return status;
}

bool trial_print_data(const Trial *trial, BenchFormat format, const Graph *sized,
                      bool with_heading) {
    progress_clear();
    if (format == BENCH_CSV && with_heading)
        printf("algorithm,heap,queries,query_us,expanded,prepare_ms%s\n",
               sized ? ",stops,nodes,arcs" : "");
    for (const Timing *row = trial->rows; row < trial->rows + trial->row_count; row++) {
        if (format == BENCH_CSV) {
            printf("%s,%s,%u,%.2f,%.2f,%.3f", ALGORITHMS[row->algorithm].name,
                   HEAP_NAMES[row->heap], trial->trips.count, row->query_us, row->expanded,
                   row->prepare_ms);
            if (sized)
                printf(",%u,%u,%u", sized->map->stops.count, sized->nodes.count, sized->arc_count);
            putchar('\n');
        } else if (!json_print_line(json_pack(
                       sized ? "{ss ss sI sf sf sf sI sI sI}" : "{ss ss sI sf sf sf}", "algorithm",
                       ALGORITHMS[row->algorithm].name, "heap", HEAP_NAMES[row->heap], "queries",
                       (json_int_t)trial->trips.count, "query_us", row->query_us, "expanded",
                       row->expanded, "prepare_ms", row->prepare_ms, "stops",
                       (json_int_t)(sized ? sized->map->stops.count : 0), "nodes",
                       (json_int_t)(sized ? sized->nodes.count : 0), "arcs",
                       (json_int_t)(sized ? sized->arc_count : 0)))) {
            return false;
        }
    }
    return true;
}

void trial_print_table(const Trial *trial) {
    printf("%-14s %-10s %10s %7s %10s %11s\n", "algorithm", "heap", "query us", "speed", "expanded",
           "prepare ms");
    for (const Timing *row = trial->rows; row < trial->rows + trial->row_count; row++)
        printf("%-14s %-10s %10.1f %6.1fx %10.1f %11.1f\n", ALGORITHMS[row->algorithm].name,
               HEAP_NAMES[row->heap], row->query_us,
               trial->rows[0].query_us / MAX(row->query_us, 0.01), row->expanded, row->prepare_ms);
    if (ALGORITHMS[trial->rows[trial->row_count - 1].algorithm].exactness != EXACT)
        printf("\n%s trips are not guaranteed best.\n",
               ALGORITHMS[trial->rows[trial->row_count - 1].algorithm].title);
}

/* tmap mark: the first wrong step of each answer, and the reason. */
#include "cli/mark.h"
#include "cli/answer_file.h"
#include "cli/commands.h"
#include "cli/json.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "query/query.h"

#include <unistd.h>

/* `order` may be NULL. */
static bool read_and_mark(Playback *playback, const char *path, Indices *order, Mark *mark) {
    const Graph *graph = playback->costs->graph;
    Answer answer = {0};
    TmapError error = {"out of memory"};
    bool good =
        answer_file_read(path, graph, &answer, &error) && mark_answer(playback, &answer, mark);
    for (uint32_t i = 0; good && order && i < answer.count && i + 1 != mark->step; i++)
        good = array_push(order, graph->nodes.items[answer.items[i].node].stop);
    array_free(&answer);
    return good || refuse_for(&error);
}

static Status mark_file(Playback *playback, const char *path, bool is_json, bool is_alone) {
    Mark mark = {0};
    if (!read_and_mark(playback, path, NULL, &mark))
        return STATUS_BAD_INPUT;
    char shown[2][512];
    text_printable(shown[0], sizeof shown[0], path);
    text_printable(shown[1], sizeof shown[1], mark.reason.text);
    if (is_json) {
        json_t *row = mark.step == 0 ? json_pack("{sssb}", "file", shown[0], "correct", true)
                                     : json_pack("{sssbsiss}", "file", shown[0], "correct", false,
                                                 "step", (int)mark.step, "reason", shown[1]);
        if (!json_print_line(row))
            return STATUS_BAD_INPUT;
    } else if (mark.step == 0) {
        printf("%s%scorrect\n", is_alone ? "" : shown[0], is_alone ? "" : ": ");
    } else {
        printf("%s%sstep %u: %s\n", is_alone ? "" : shown[0], is_alone ? "" : ": ", mark.step,
               shown[1]);
    }
    return mark.step == 0 ? STATUS_DONE : STATUS_NO_ROUTE;
}

static bool start_playback(City *city, const Args *trip, Playback *playback) {
    Request request;
    Result result = {0};
    TmapError error;
    if (!city_request(city, trip, &request) || !city_prepare(city, request.algorithm))
        return false;
    if (city->map->lines.count > 0 || city->map->stops.count > MOST_NODES_FOR_TIES)
        return refuse("answers are marked on a graph of up to %d nodes, with no lines",
                      MOST_NODES_FOR_TIES);
    const bool is_started =
        query_answer(city->router, request, &result, &error) &&
        (playback_start(playback, city->router, request, result.trip->expanded) ||
         error_memory(&error));
    tmap_trip_free(result.trip);
    return is_started
               ? marking_suits(playback) ||
                     refuse(
                         "an answer is an order of expansion from one node, so it is for dijkstra, astar, greedy, bfs or dfs")
               : refuse_for(&error);
}

bool mark_alone(const Args *args, Indices *order, Mark *mark) {
    City city;
    Playback playback = {0};
    const bool good = city_open(&city, args, FIRST_FEW_FAULTS) &&
                      start_playback(&city, args, &playback) &&
                      read_and_mark(&playback, args->flags[FLAG_ANSWER], order, mark);
    playback_free(&playback);
    city_close(&city);
    return good;
}

Status command_mark(const Args *args) {
    uint32_t is_json = false;
    City city = {0};
    Playback playback = {0};
    /* The shell turns --answer *.txt into one flag and more arguments. */
    Args trip = *args;
    trip.word_count = MIN(args->word_count, 3);
    const bool is_ready =
        (args->flags[FLAG_ANSWER] || refuse("give the student's answer with --answer FILE")) &&
        args_choice(args, FLAG_FORMAT, (const char *[]){"text", "json", NULL}, &is_json) &&
        city_open(&city, &trip, FIRST_FEW_FAULTS);
    if (is_ready && trip.word_count == 3 && access(args->words[2], F_OK) == 0 &&
        hash_get_text(&city.map->lookup.stop_by_id, args->words[2]) == NONE)
        trip.word_count--;
    Status status = STATUS_BAD_INPUT;
    if (is_ready && start_playback(&city, &trip, &playback)) {
        status = mark_file(&playback, args->flags[FLAG_ANSWER], is_json,
                           args->word_count == trip.word_count);
        for (uint32_t word = trip.word_count; word < args->word_count; word++) {
            const Status own = mark_file(&playback, args->words[word], is_json, false);
            status = MAX(status, own);
        }
    }
    playback_free(&playback);
    city_close(&city);
    return status;
}

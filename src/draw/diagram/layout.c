#include "draw/diagram/layout.h"

#include <string.h>

#include "draw/diagram/edges.h"
#include "draw/diagram/follow.h"
#include "draw/diagram/nudge.h"

enum { LONGEST_NAME = 18, SHORT_NAME = 4 };

/* From the roomiest down, each with the greatest share of the area that it may take. */
static const struct {
    BoxStyle style;
    double most_crowded;
} STYLES[] = {
    {{2, .has_margin = true, .has_sums = true, .has_values = true, .has_whole_names = true}, 0.24},
    {{2, .has_sums = true, .has_values = true, .has_whole_names = true}, 0.44},
    {{2, .has_values = true, .has_whole_names = true}, 0.4},
    {{1, .has_values = true, .has_whole_names = true}, 0.46},
    {{1, .has_values = true}, 0.64},
    {{.rows = 1}, 0.66},
};

/* The cost of the dearest shortest path, with every edge going both ways at its absolute weight. */
static double diameter_of(const TmapMap *map, TmapObjective by) {
    const uint32_t n = map->stops.count;
    double d[DIAGRAM_NODES][DIAGRAM_NODES];
    double most = 0;
    for (uint32_t i = 0; i < DIAGRAM_NODES; i++)
        for (uint32_t j = 0; j < DIAGRAM_NODES; j++)
            d[i][j] = INFINITY;
    for (const Link *link = map->links.items; link < array_end(&map->links); link++) {
        double weight = 0;
        number_parse(diagram_weight(map, link, by).text, &weight);
        d[link->from][link->to] = d[link->to][link->from] =
            MIN(d[link->from][link->to], fabs(weight));
        most = MAX(most, fabs(weight));
    }
    for (uint32_t k = 0; k < n; k++)
        for (uint32_t i = 0; i < n; i++)
            for (uint32_t j = 0; j < n; j++)
                d[i][j] = MIN(d[i][j], d[i][k] + d[k][j]);
    for (uint32_t i = 0; i < n; i++)
        for (uint32_t j = 0; j < n; j++)
            most = i == j || isinf(d[i][j]) ? most : MAX(most, d[i][j]);
    return most;
}

/* The columns that most costs need. A longer one takes them from its name, or loses decimals. */
static int32_t cost_width(const TmapMap *map) {
    const double usual =
        0.85 * MAX(diameter_of(map, TMAP_BY_TIME), diameter_of(map, TMAP_BY_DISTANCE));
    int32_t decimals = 0;
    for (const Link *link = map->links.items; link < array_end(&map->links); link++) {
        const NumberText weight = diagram_weight(map, link, TMAP_BY_TIME);
        decimals = MAX(decimals, (int32_t)strlen(weight.text + strcspn(weight.text, ".")));
    }
    return MAX(text_width(number_decimal(usual, 0).text), 2 - (decimals > 0)) +
           (usual < 100 ? MIN(decimals, 3) : 0) + map->has_negative_weights;
}

/* The fewest columns that tell all the names apart. */
static int32_t short_name_width(const TmapMap *map) {
    int32_t room = SHORT_NAME;
    for (uint32_t a = 0; a < map->stops.count; a++)
        for (uint32_t b = 0; b < a; b++)
            while (room < LONGEST_NAME &&
                   strcmp(tmap_stop_name(map, a), tmap_stop_name(map, b)) != 0 &&
                   text_fitting(tmap_stop_name(map, a), 1) > 0 &&
                   *tmap_stop_name(map, a) == *tmap_stop_name(map, b) &&
                   strcmp(diagram_name(map, a, room).text, diagram_name(map, b, room).text) == 0)
                room++;
    return room;
}

/* Gives each box its size, and returns the share of the area that the diagram then needs. */
static double size_boxes(Diagram *diagram, int32_t cost, int32_t short_name) {
    const TmapMap *map = diagram->plan.map;
    const BoxStyle *style = &diagram->style;
    const bool has_h =
        !map->has_negative_weights && (map_has(map, HAS_POSITIONS) || map->estimates.count > 0);
    /* A straight line has decimals, whatever the weights have. */
    const int32_t sum = 3 * cost + 2 + (map->estimates.count == 0 && cost < 3 ? 3 : 0);
    const int32_t values = !style->has_values ? 0 : style->has_sums && has_h ? sum : cost;
    double cells = 0;
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        const int32_t name = MIN(text_width(tmap_stop_name(map, stop)),
                                 style->has_whole_names ? LONGEST_NAME : short_name);
        const int32_t text =
            style->rows == 2 ? MAX(name, values) | 1 : name + (values > 0) + values;
        const Rect box = {0, 0, MAX(text, style->has_margin ? 5 : 1) + 2,
                          style->rows + 2 * style->has_margin};
        diagram->boxes[stop] = box;
        cells += (box.width + 3) * (box.height + 1);
    }
    for (uint32_t link = 0; link < map->links.count; link++)
        cells += 2 * (edge_label_width(diagram, link) + 1 + map->links.items[link].oneway);
    return cells / (diagram->plan.width * diagram->plan.height);
}

/* Each try shakes the boxes harder. The first with no weight on another's edge will do. */
static bool arrange(Diagram *diagram, uint32_t tries) {
    Diagram trial = *diagram;
    uint32_t fewest = NONE;
    for (uint32_t attempt = 0; attempt < tries && fewest > 0; attempt++) {
        const uint32_t blots = nudge_boxes(&trial, attempt) ? edges_route(&trial, false) : NONE;
        if (blots < fewest)
            *diagram = trial;
        fewest = MIN(fewest, blots);
    }
    return fewest != NONE;
}

void diagram_lay_out(Diagram *diagram, DiagramPlan plan) {
    enum { TRIES = 3, MOST_FAILURES = 3 };
    *diagram = (Diagram){.plan = plan};
    if (!diagram_suits(plan.map) || plan.width <= 0 || plan.height <= 0)
        return;
    const int32_t cost = cost_width(plan.map);
    const int32_t short_name = short_name_width(plan.map);
    if (diagram_can_follow(plan.map)) {
        Diagram of_base;
        diagram_lay_out(&of_base,
                        (DiagramPlan){plan.map->base, plan.width, plan.height, plan.label_width});
        diagram->style = of_base.style;
        size_boxes(diagram, cost, short_name);
        diagram->is_laid_out = of_base.is_laid_out && diagram_follow(diagram, &of_base);
    }
    for (size_t i = 0, failures = 0;
         i < COUNT_OF(STYLES) && !diagram->is_laid_out && failures < MOST_FAILURES; i++) {
        diagram->style = STYLES[i].style;
        if (size_boxes(diagram, cost, short_name) > STYLES[i].most_crowded)
            continue;
        diagram->is_laid_out = arrange(diagram, TRIES);
        failures++;
    }
}

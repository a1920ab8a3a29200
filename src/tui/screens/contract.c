/* The preparation of a hierarchy, on a small map: each node that is taken out, its witness
 * searches, and its shortcuts. */
#include "tui/panels/search_panel.h"
#include "tui/planning/animation.h"
#include "tui/stack.h"
#include "tui/view/camera.h"

extern const Screen CONTRACT_SCREEN;

enum { MOST_NODES = 400, MOST_ARCS = 2000 };

static double work(Explorer *explorer, UNUSED double deadline) {
    animation_preparation(explorer, TMAP_CH);
    return animation_tick(explorer);
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    animation_show_search(explorer, scene);
    scene_drop_trip(scene);
    scene->from = NULL;
    scene->lit = animation_is_ready(explorer) ? explorer_playback(explorer)->view.current : NONE;
    scene->cursor = scene->lit != NONE ? &explorer->map->stops.items[scene->lit].at : NULL;
}

static bool can_contract(const Explorer *explorer, TmapError *why_not) {
    const Graph *graph = &explorer->planner.router->graph;
    return algorithm_serves(TMAP_CH, planner_question(&explorer->planner) & ~(Question)NO_GOAL,
                            why_not) &&
           ((graph->nodes.count <= MOST_NODES && graph->arc_count <= MOST_ARCS) ||
            error_set(
                why_not,
                "This is for a small map, such as romania. Here, choose CH with a, and watch with w."));
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (stack_toggle(explorer, &CONTRACT_SCREEN)) {
        explorer->animation.started = false;
        camera_fit(explorer, explorer->map_index.whole);
    }
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_WATCH + 66, act_open, {'P'}, ON_MAP, 0,
     "P", NULL, "Watch a contraction hierarchy being prepared", can_contract},
    {0},
};
// clang-format on

const Screen CONTRACT_SCREEN = {.name = "contraction",
                                .key = 'P',
                                .keys = KEYS,
                                .traits =
                                    FITS_LOW | ON_MAP | PLAYING | NO_PREVIEW | SCROLLING | CROWDED,

                                .work = work,
                                .scene = fill_scene,
                                .section = section_step_view};

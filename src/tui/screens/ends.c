/* The two ends of the trip without its answer, for a class to find. */
#include "tui/panels/panel.h"
#include "tui/planning/question.h"
#include "tui/stack.h"

extern const Screen ENDS_SCREEN;

static void fill_scene(UNUSED const Explorer *explorer, Scene *scene) {
    scene->trip = NULL;
    scene->cursor = NULL;
}

static void section_ends(Sheet *sheet, const Explorer *explorer) {
    const Ends *ends = &explorer->planner.ends;
    sheet_wrap(sheet, style_bold(sheet->theme->strong), "What is the best way from %s to %s?",
               end_name(explorer->map, ends->from, &(EndText){0}),
               end_name(explorer->map, ends->to, &(EndText){0}));
    sheet_end(sheet);
    panel_key(sheet, "Esc", "show the answer");
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (question_needs_trip(explorer))
        stack_toggle(explorer, &ENDS_SCREEN);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_WATCH + 65, act_open, {'Z'}, ON_MAP, 0,
     "Z", NULL, "Hide the answer, and show only its ends", question_has_trip},
    {0},
};
// clang-format on

const Screen ENDS_SCREEN = {.name = "ends",
                            .key = 'Z',
                            .keys = KEYS,
                            .traits = FITS_LOW | ON_MAP,
                            .survives_reload = explorer_has_trip,
                            .scene = fill_scene,
                            .section = section_ends};

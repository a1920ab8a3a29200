/* Where the explorer is in a lesson. Keys only ask for a step here, and play.c takes it. */
#pragma once

#include <stdio.h>

#include "tui/lesson/lesson.h"
#include "tui/maps/bundle.h"
#include "tui/screen.h"

typedef enum {
    PLAYER_STILL,
    PLAYER_READS,   /* the file, and then it turns */
    PLAYER_TURNS,   /* to the step `at`; past the last, it leaves the lesson */
    PLAYER_SETTLES, /* until the step's searches are done, and its numbers known */
} PlayerState;

/* A zeroed one plays nothing. */
typedef struct {
    PlayerState state;
    Path path;
    Lesson lesson;
    uint32_t at;
    const Screen *screen; /* that the step has opened */
    char text[2 * LONGEST_STEP_TEXT];
    Path demand;
    TmapError fault; /* of this step */
} Player;

static inline void player_go(Player *player, uint32_t step) {
    player->at = step;
    player->state = PLAYER_TURNS;
}

static inline void player_play(Player *player, const char *path) {
    snprintf(player->path.text, sizeof player->path.text, "%s", path);
    player->at = 0;
    player->state = PLAYER_READS;
}

/* NULL where no lesson is playing. */
static inline const LessonStep *player_step(const Player *player) {
    return player->at < player->lesson.steps.count ? &player->lesson.steps.items[player->at] : NULL;
}

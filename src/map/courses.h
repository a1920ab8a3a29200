/* The way that a hop takes on the ground: its shape where the map has one, or a straight line. */
#ifndef MAP_COURSES_H
#define MAP_COURSES_H

#include "map/map.h"

typedef struct {
    const TmapMap *map;
    Lookup shape_by_stops;
} Courses;

typedef struct {
    Point start, end;
    const Point *via;
    uint32_t count; /* of points, both ends included */
    bool reversed;
} Course;

/* Fails only for lack of memory. Free the courses whatever the result. */
bool courses_index(Courses *courses, const TmapMap *map);
void courses_free(Courses *courses);

Course course_between(const Courses *courses, uint32_t from, uint32_t to);
Point course_point(const Course *course, uint32_t index);

/* The point that is a fraction of the way along. */
Point course_at(const Course *course, double fraction);
Box course_box(const Course *course);

#endif

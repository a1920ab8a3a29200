#include "map/courses.h"

bool courses_index(Courses *courses, const TmapMap *map) {
    *courses = (Courses){.map = map};
    for (uint32_t i = 0; i < map->shapes.count; i++)
        if (!lookup_set_pair(&courses->shape_by_stops, map->shapes.items[i].from,
                             map->shapes.items[i].to, i))
            return false;
    return true;
}

void courses_free(Courses *courses) {
    lookup_free(&courses->shape_by_stops);
}

/* A shape serves the way back too, unless that has its own. */
Course course_between(const Courses *courses, uint32_t from, uint32_t to) {
    const TmapMap *map = courses->map;
    Course course = {
        .start = map->stops.items[from].at, .end = map->stops.items[to].at, .count = 2};
    uint32_t shape = lookup_pair(&courses->shape_by_stops, from, to);
    course.reversed = shape == NONE;
    if (course.reversed)
        shape = lookup_pair(&courses->shape_by_stops, to, from);
    if (shape != NONE && map->shapes.items[shape].via.count > 0) {
        course.via = &map->points.items[map->shapes.items[shape].via.first];
        course.count += map->shapes.items[shape].via.count;
    }
    return course;
}

Point course_point(const Course *course, uint32_t index) {
    if (index == 0)
        return course->start;
    if (index + 1 == course->count || !course->via)
        return course->end;
    return course->via[course->reversed ? course->count - 2 - index : index - 1];
}

Box course_box(const Course *course) {
    Box box = BOX_EMPTY;
    for (uint32_t i = 0; i < course->count; i++)
        box = box_with(box, course_point(course, i));
    return box;
}

Point course_at(const Course *course, double fraction) {
    double left = 0;
    for (uint32_t i = 1; i < course->count; i++)
        left += fraction * point_distance(course_point(course, i - 1), course_point(course, i));
    for (uint32_t i = 1; i < course->count; i++) {
        const double length = point_distance(course_point(course, i - 1), course_point(course, i));
        if (left < length)
            return point_between(course_point(course, i - 1), course_point(course, i),
                                 left / length);
        left -= length;
    }
    return course_point(course, course->count - 1);
}

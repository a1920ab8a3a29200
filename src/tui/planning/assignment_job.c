#include "tui/planning/assignment_job.h"

#include "formats/demand.h"

#include <string.h>

typedef struct {
    const TmapMap *map;
    DemandSource demand_source;
    bool *closed; /* NULL where nothing is */
    Loads *loads, *before;
    TmapError error;
} AssignmentTask;

static void release(void *context) {
    AssignmentTask *task = context;
    loads_free(task->loads);
    loads_free(task->before);
    free(task->closed);
    free(task);
}

static void run(void *context, const Progress *progress) {
    AssignmentTask *task = context;
    AssignPlan plan = task->demand_source.plan;
    Report report = {.path = task->demand_source.path};
    TmapDemand *demand = report.path ? demand_read(task->map, &report, task->demand_source.codes)
                                     : tmap_demand_gravity(task->map, &task->error);
    if (report_failed(&report))
        report_first_error(&report, &task->error);
    report_free(&report);
    plan.settings.closed = task->closed;
    task->loads = demand ? assign(demand, &plan, progress, &task->error) : NULL;

    if (task->loads && task->closed)
        task->before = assign_before(demand, &plan, task->loads, progress, &task->error);
    tmap_demand_free(demand);
}

static void start(AssignmentJob *assignment, Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const size_t closable = closable_count(explorer->map);
    AssignmentTask *task = calloc(1, sizeof *task);
    job_retire(&explorer->retired, assignment->job);
    assignment->job = NULL;
    error_memory(&assignment->fault);
    if (!task)
        return;
    *task = (AssignmentTask){.map = explorer->map,
                             .demand_source = explorer->demand_source,
                             .closed = planner->closed_count > 0 ? malloc(closable) : NULL};
    AssignPlan *plan = &task->demand_source.plan;
    *plan = (AssignPlan){assignment->method,
                         planner->settings,
                         plan->threads,
                         assignment->most_iterations,
                         explorer->demand_source.has_plan ? plan->alpha : NAN,
                         explorer->demand_source.has_plan ? plan->beta : NAN};
    if (task->closed)
        memcpy(task->closed, planner->closed, closable);
    if (task->closed || planner->closed_count == 0)
        assignment->job = job_start(run, release, task);
    else
        release(task);
    assignment->fault = assignment->job ? (TmapError){""} : assignment->fault;
}

static void forget(AssignmentJob *assignment) {
    loads_free(assignment->loads);
    loads_free(assignment->before);
    free(assignment->tracks.of_track);
    assignment->loads = assignment->before = NULL;
    assignment->tracks.of_track = NULL;
}

bool assignment_job_update(AssignmentJob *assignment, Explorer *explorer, TmapMethod method,
                           uint32_t most_iterations, double seconds) {
    if (assignment->costs_version != explorer->planner.costs_version ||
        assignment->method != method || assignment->most_iterations != most_iterations) {
        assignment->costs_version = explorer->planner.costs_version;
        assignment->method = method;
        assignment->most_iterations = most_iterations;
        start(assignment, explorer);
    }
    AssignmentTask *task = assignment->job ? job_result(assignment->job, seconds) : NULL;
    if (!task)
        return assignment->job != NULL;
    forget(assignment);
    assignment->fault = task->error;
    if (!*task->error.message &&
        (track_loads_make(&assignment->tracks, &explorer->map_index, task->loads, task->before) ||
         error_memory(&assignment->fault))) {
        assignment->loads = task->loads;
        assignment->before = task->before;
        task->loads = task->before = NULL;
    }
    job_free(assignment->job);
    assignment->job = NULL;
    return false;
}

void assignment_job_free(AssignmentJob *assignment, Explorer *explorer) {
    job_retire(&explorer->retired, assignment->job);
    forget(assignment);
}

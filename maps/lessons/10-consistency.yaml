title: Consistency and reopening
map: graphs/inconsistent
ends: [S, G]
algorithm: astar
steps:
  - text: >
      This h never overestimates, so it is admissible. But it drops from {h A} at A to {h C} at C, along
      an edge that costs less than the drop. So it is not consistent.
    step: 0
  - text: >
      A* takes C before A, since f is {f C} at C and {f A} at A. It closes C with g = {g C}, which is
      not the cheapest way there.
    step: 2
  - text: >
      Then A offers C a path that costs {g C}. A* reopens C: it goes back into the queue, and will be
      expanded a second time.
    step: 3
  - text: >
      The saving reaches G, and A* ends with the shortest path, which costs {cost}.
    step: end
  - text: >
      Graph search never expands a node twice. It skips the cheaper path to C, and ends with {cost}.
      It is only safe with a consistent h, which never closes a node too soon.
    search: graph
    step: end

title: A* and its heuristic
map: romania
ends: [Arad, Bucharest]
by: distance
algorithm: astar
steps:
  - text: >
      Dijkstra spreads out evenly from Arad, with no idea where Bucharest is. It expands {expanded}
      towns, some of them in quite the wrong direction.
    algorithm: dijkstra
    step: end
  - text: >
      A* adds h, an estimate of what is left: here, the straight line to Bucharest. It
      expands the least f = g + h. In the queue, Sibiu has the greatest g, but an f of only {f Sibiu}.
    step: 1
  - text: >
      Which town is next? Add its g and its h, and press its number. Enter goes on with the lesson.
    screen: quiz
    step: 2
  - text: >
      Fagaras reaches Bucharest at {g Bucharest} km, but A* does not stop. Pitesti has a g of
      {g Pitesti} and an f of {f Pitesti}, so a shorter path may still go through it.
    step: 4
  - text: >
      One does: {cost}, after {expanded} expansions. A straight line never overestimates, so h is
      admissible, and no open town can hide a better path.
    step: end
  - text: >
      Greedy search looks at h alone. It expands only {expanded} towns, but it forgets what it has
      paid so far, and its path is {cost}.
    algorithm: greedy
    step: end
  - text: >
      On a grid you can see the shape of a search. With the straight line for h, A* expands
      {expanded} cells. A number on a cell is the cost of entering that swamp.
    map: maze
    ends: [S, G]
    step: end
  - text: >
      Moves here go only across and down, so the Manhattan distance is larger and still admissible.
      A larger h is a better one: {expanded} cells, for the same cost of {cost}.
    map: maze
    ends: [S, G]
    heuristic: manhattan
    step: end
  - text: >
      An h that is multiplied is no longer admissible. A* dives into the swamp, expands {expanded}
      cells, and pays {cost}. Drag the mouse to paint walls, and see what it does then.
    map: maze
    ends: [S, G]
    heuristic: manhattan
    weight: 10
    step: end

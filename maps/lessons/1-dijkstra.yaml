title: Dijkstra's algorithm
map: lecture
ends: [S, G]
algorithm: dijkstra
steps:
  - text: >
      What is the cheapest way from S to G? Each edge has a weight, and a path costs the sum of its
      weights. Try to find it before you press Enter. Backspace goes back.
    screen: ends
  - text: >
      Dijkstra's algorithm keeps g, the cost of the best path known to each node. At first it knows
      only that S costs {g S}. Nodes that are reached but not finished are open, and wait in a queue.
    step: 0
  - text: >
      It takes the open node with the least g, and relaxes each of its edges: is the path through
      this edge cheaper than the best one known? Anything beats infinity, so A gets {g A}.
    step: 1
    edge: 1
  - text: >
      B gets {g B} and E gets {g E}. S is now closed. The arrows step one edge at a time, and every
      other key still works during a lesson.
    step: 1
  - text: >
      B has the least g, so it is next. Through B, A costs only {g A}. Its key in the queue is
      decreased, and its parent changes from S to B. The direct edge was not the best way.
    step: 2
    edge: 1
  - text: >
      An edge may also be of no use. Through B, E would cost more than the {g E} that it has, so
      nothing changes.
    step: 2
    edge: 3
  - text: >
      Your turn. Which node is expanded next? Press its number. Go on for as long as you like, and
      press Enter when you have had enough.
    screen: quiz
    step: 2
  - text: >
      G has been reached at {g G}, but the search does not stop. G is still open, and D, at {g D},
      might yet lead to it more cheaply.
    step: 5
  - text: >
      It did. G leaves the queue at {cost}. Every other open path would cost at least as much, and
      no weight is negative, so none can get cheaper. That is why a closed node is final.
    step: end
  - text: >
      With no goal, the search runs until the queue is empty. The edge to each node from its parent
      is then part of the shortest-path tree, which holds the best path to every node.
    ends: [S]
    step: end
  - text: >
      Breadth-first search is the same loop with a plain queue. It finds the fewest edges, which
      here cost {cost bfs} against {cost dijkstra}. It is right only when all the weights are equal.
    algorithm: bfs
    step: end

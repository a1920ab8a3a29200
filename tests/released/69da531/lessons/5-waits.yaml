title: A wait is an arc
map: porto-metro
ends: [Trindade, Casa da Musica]
steps:
  - text: >
      A trip on transit is more than its rides. This one takes {cost}, and {wait} of that is spent
      on the platform. But a shortest-path algorithm knows only the costs of arcs.
    waits: boarding
  - text: >
      So each stop is split, as in the paper by Cardoso, Casimiro and Rossetti. It has a node for
      being at the stop, and one for being aboard each route. The arc between them costs the wait.
    waits: boarding
    screen: graph
    cursor: Trindade
  - text: >
      The queue of the search shows those nodes, each with its line. A rider who stays aboard goes
      from one of them to the next, and never pays a wait again.
    waits: boarding
    algorithm: dijkstra
    step: 6
  - text: >
      The paper itself splits a stop only in two, and pays its wait at every stop that is passed. The
      same trip then takes {cost}, which no seated rider would believe.
    waits: every-stop
  - text: >
      A real rider does better than wait for one chosen line. Several go this way, and taking the
      first that comes cuts the wait to {wait}. The graph offers them as one more route.
    waits: shared
  - text: >
      The costs on the arcs decide what is best. In this invented town, the fastest trip takes {cost}
      and changes vehicles on the way.
    map: town
    ends: [Lighthouse, Observatory]
  - text: >
      Let boarding be all that costs, and the same search finds the trip with the fewest changes. It
      takes {cost}.
    map: town
    ends: [Lighthouse, Observatory]
    by: changes
  - text: >
      To close a line is to take its arcs away. Without the blue metro the fastest trip takes {cost}.
      Space closes or reopens the line that is highlighted.
    map: town
    ends: [Lighthouse, Observatory]
    closures: [M1]
    screen: lines

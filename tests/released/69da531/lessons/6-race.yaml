title: A race across Porto
map: porto
ends: [Trindade, Aeroporto]
steps:
  - text: >
      This is Porto, with its metro and every bus. The trip from the centre to the airport takes
      {cost}. How much of the city does a search have to look at, to be sure of that?
  - text: >
      Dijkstra, on the right, spreads evenly and expands {expanded dijkstra} nodes. A* leans toward
      the airport, and needs {expanded astar}.
    screen: versus
    rival: dijkstra
  - text: >
      That saves under half. To be admissible, h has to assume a straight line at the top speed of
      the fastest vehicle, with no waiting. In a city, that is far too hopeful.
    screen: versus
    rival: dijkstra
    step: end
  - text: >
      ALT has worked out the cost to and from a few landmarks, the triangles. The triangle inequality
      then gives a much better h, and it expands only {expanded alt} nodes.
    screen: versus
    rival: alt
  - text: >
      Bidirectional search needs no h. It grows a tree from each end until the two meet, since two
      small circles cover less than a large one: {expanded bidirectional} nodes.
    algorithm: dijkstra
    screen: versus
    rival: bidirectional
  - text: >
      Greedy search expands {expanded greedy} nodes, and its trip takes {cost greedy}. The others all
      found {cost astar}, and only they can promise the best.
    screen: versus
    rival: greedy
    step: end
  - text: >
      A search that never stops early gives the time to every stop. These bands are isochrones. Move
      the cursor and press Space to see them from somewhere else.
    ends: [Trindade]
    screen: reach

title: Negative weights
map: graphs/negative
ends: [S, G]
steps:
  - text: >
      A weight can be negative: a refund, or a battery that charges downhill. Watch Dijkstra's
      algorithm here. It closes A at {g A}, and takes that cost as final.
    algorithm: dijkstra
    step: 2
  - text: >
      Then B offers a cheaper way to A. But A is closed, and its edges will not be looked at again.
    algorithm: dijkstra
    step: 3
    edge: 1
  - text: >
      So Dijkstra answers {cost dijkstra}, where the shortest path costs {cost bellman-ford}. Its
      proof needs a path never to get cheaper as it goes on.
    algorithm: dijkstra
    step: end
  - text: >
      Bellman-Ford takes no cost as final. It relaxes the edges of every node in turn, pass after
      pass. In the first pass, B lowers A to {g A}, and A will have another turn.
    step: 3
    edge: 1
  - text: >
      In the second pass A hands the saving on, and G falls to {g G}. With n nodes, a shortest path
      has fewer than n edges, so fewer than n passes are enough.
    step: end
  - text: >
      Here the edges from A to C, to B and back to A add up to less than nothing. Each round makes
      every cost lower, so there is no shortest path. A change in pass n gives the cycle away.
    map: graphs/cycle
    step: end
  - text: >
      Floyd-Warshall finds the paths between all pairs. Its matrix has the cost from each row to each
      column, and starts with the edges alone.
    algorithm: floyd-warshall
    step: 0
  - text: >
      Each step lets paths pass through one more node, k. An entry improves if the way from its row to
      k, and from k to its column, is cheaper. Through B, S now reaches A for {g A}.
    algorithm: floyd-warshall
    step: 3
  - text: >
      After every node has had its turn, the matrix is final. That takes n × n × n steps, however few
      edges there are, so it suits small or dense graphs.
    algorithm: floyd-warshall
    step: end

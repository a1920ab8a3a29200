# A directed graph for a first lecture. The shortest path from S to G costs 12 and has five edges;
# one with the fewest edges costs 17. Dijkstra decreases three keys on the way, and A*, with the
# estimates below, never expands E.
name: Lecture
credit: An invented graph
directed: true
nodes: {S: [0, 3], A: [2, 6], B: [4, 3], C: [8, 6], D: [8, 0], E: [2, 0], G: [10, 3]}
edges:
  - [S, A, 6]
  - [S, B, 1]
  - [S, E, 4]
  - [A, C, 3]
  - [B, A, 2]
  - [B, D, 9]
  - [B, E, 5]
  - [C, D, 2]
  - [C, G, 8]
  - [D, G, 4]
  - [E, D, 11]
estimates:
  G: {S: 10, A: 8, B: 9, C: 5, D: 4, E: 13, G: 0}

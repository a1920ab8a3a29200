# One negative edge, which is enough to mislead Dijkstra's algorithm.
name: A negative edge
directed: true
nodes: {S: [0, 3], A: [4, 6], B: [4, 0], C: [8, 0], G: [10, 6]}
edges: [[S, A, 2], [S, B, 5], [A, G, 4], [B, A, -4], [B, C, 3], [C, G, 2]]

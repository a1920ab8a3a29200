# The same graph, with an edge that closes a negative cycle.
name: A negative cycle
directed: true
nodes: {S: [0, 3], A: [4, 6], B: [4, 0], C: [8, 0], G: [10, 6]}
edges: [[S, A, 2], [S, B, 5], [A, G, 4], [B, A, -4], [A, C, 1], [C, B, 1], [C, G, 2]]

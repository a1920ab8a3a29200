# Its origin has many edges, so that the priority queue fills at once.
name: A full queue
directed: true
nodes: {S: [6, 2], A: [0, 4], B: [4, 4], C: [8, 4], D: [12, 4], E: [12, 0], F: [6, 0], G: [0, 0]}
edges: [[S, A, 8], [S, B, 3], [S, C, 9], [S, D, 5], [S, E, 12], [S, F, 7], [S, G, 14],
        [B, C, 1], [D, E, 1], [F, G, 2]]

name: An inconsistent h
directed: true
nodes:
  - {id: S, x: 0, y: 0}
  - {id: A, x: 100, y: 80}
  - {id: C, x: 200, y: 0}
  - {id: G, x: 360, y: 0}
links:
  - {from: S, to: A, weight: 1}
  - {from: S, to: C, weight: 5}
  - {from: A, to: C, weight: 2}
  - {from: C, to: G, weight: 6}
estimates:
  G: {S: 2, A: 7, C: 1}

# Arad to Bucharest is 418 km. Dijkstra expands 13 nodes and A* 6; greedy search expands 4 and finds 450 km.
name: Romania
credit: Road lengths and estimates from Russell and Norvig, Artificial Intelligence - A Modern Approach; positions from its aima-python companion
stops:
  - {name: Arad, x: 91000, y: 492000}
  - {name: Bucharest, x: 400000, y: 327000}
  - {name: Craiova, x: 253000, y: 288000}
  - {name: Drobeta, x: 165000, y: 299000}
  - {name: Eforie, x: 562000, y: 293000}
  - {name: Fagaras, x: 305000, y: 449000}
  - {name: Giurgiu, x: 375000, y: 270000}
  - {name: Hirsova, x: 534000, y: 350000}
  - {name: Iasi, x: 473000, y: 506000}
  - {name: Lugoj, x: 165000, y: 379000}
  - {name: Mehadia, x: 168000, y: 339000}
  - {name: Neamt, x: 406000, y: 537000}
  - {name: Oradea, x: 131000, y: 571000}
  - {name: Pitesti, x: 320000, y: 368000}
  - {name: Rimnicu, x: 233000, y: 410000}
  - {name: Sibiu, x: 207000, y: 457000}
  - {name: Timisoara, x: 94000, y: 410000}
  - {name: Urziceni, x: 456000, y: 350000}
  - {name: Vaslui, x: 509000, y: 444000}
  - {name: Zerind, x: 108000, y: 531000}
links:
  - {from: Arad, to: Zerind, mode: road, distance: 75000}
  - {from: Arad, to: Sibiu, mode: road, distance: 140000}
  - {from: Arad, to: Timisoara, mode: road, distance: 118000}
  - {from: Bucharest, to: Urziceni, mode: road, distance: 85000}
  - {from: Bucharest, to: Pitesti, mode: road, distance: 101000}
  - {from: Bucharest, to: Giurgiu, mode: road, distance: 90000}
  - {from: Bucharest, to: Fagaras, mode: road, distance: 211000}
  - {from: Craiova, to: Drobeta, mode: road, distance: 120000}
  - {from: Craiova, to: Rimnicu, mode: road, distance: 146000}
  - {from: Craiova, to: Pitesti, mode: road, distance: 138000}
  - {from: Drobeta, to: Mehadia, mode: road, distance: 75000}
  - {from: Eforie, to: Hirsova, mode: road, distance: 86000}
  - {from: Fagaras, to: Sibiu, mode: road, distance: 99000}
  - {from: Hirsova, to: Urziceni, mode: road, distance: 98000}
  - {from: Iasi, to: Vaslui, mode: road, distance: 92000}
  - {from: Iasi, to: Neamt, mode: road, distance: 87000}
  - {from: Lugoj, to: Timisoara, mode: road, distance: 111000}
  - {from: Lugoj, to: Mehadia, mode: road, distance: 70000}
  - {from: Oradea, to: Zerind, mode: road, distance: 71000}
  - {from: Oradea, to: Sibiu, mode: road, distance: 151000}
  - {from: Pitesti, to: Rimnicu, mode: road, distance: 97000}
  - {from: Rimnicu, to: Sibiu, mode: road, distance: 80000}
  - {from: Urziceni, to: Vaslui, mode: road, distance: 142000}

estimates:                      # the book's straight lines, which A* takes in place of those above
  Bucharest: {Arad: 366 km, Craiova: 160 km, Drobeta: 242 km, Eforie: 161 km, Fagaras: 176 km,
              Giurgiu: 77 km, Hirsova: 151 km, Iasi: 226 km, Lugoj: 244 km, Mehadia: 241 km,
              Neamt: 234 km, Oradea: 380 km, Pitesti: 100 km, Rimnicu: 193 km, Sibiu: 253 km,
              Timisoara: 329 km, Urziceni: 80 km, Vaslui: 199 km, Zerind: 374 km}

# A grid with a swamp. # is a wall, a digit is the cost of entering its cell, and S to G is the trip.
name: Maze
credit: An invented maze
diagonals: false
grid:
  - "......#........"
  - ".####.#.#####.."
  - ".#....#.....#.."
  - ".#.####.333.#.."
  - "...#...35553..."
  - "S..#..3599953.G"
  - "......35999#..."
  - ".##.#..3555#.#."
  - "..#.#...333#.#."
  - "..#.####.###.#."
  - "..#..........#."
  - "..#####.####.#."
  - "..............."

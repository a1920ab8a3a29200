# A town to copy and change. Open it with `tmap town.yaml`, and each save redraws it.
# From Lighthouse to Observatory, press o: time, distance and changes give three different trips.
name: Saltmouth
credit: An invented town
walking: {radius: 300}          # stops this close are joined by a walk

stops:                          # x and y are metres east and north
  - {name: Lighthouse, x: 0, y: 0}
  - {name: Fish Market, x: 1100, y: 150}
  - {name: Town Hall, x: 2200, y: 100}
  - {name: Library, x: 3200, y: 300, wait: 2}       # minutes, for lines with no headway
  - {name: Observatory, x: 4200, y: 600}
  - {name: Ropewalk, x: 600, y: 1200}
  - {id: station, name: Central Station, x: 1800, y: 1900}    # an id is a short name for this file
  - {name: College, x: 3200, y: 1800}
  - {name: Stadium, x: 3350, y: 2000}
  - {name: Beach, x: 900, y: -1100}
  - {name: Boatyard, x: 2400, y: -1400}
  - {name: Orchard, x: 3800, y: -800}

lines:                          # served both ways; the wait is half the headway
  - id: M1
    mode: metro
    color: blue
    headway: 4
    stops: [Lighthouse, Ropewalk, station, College]
    times: [2, 2, 2]            # minutes, one for each hop
    first: 6:00                 # the timetable, for --at: from each end, at the headway
    last: 24:00
  - id: M2
    mode: metro
    color: "#e8453c"            # in quotes, or the # would start a comment
    headway: 5
    stops: [Stadium, Observatory, Orchard]
    times: [150 s, 2]
    first: 6:00
    last: 23:30
  - id: T
    mode: tram                  # with no times, a tram does 15 km/h and a bus 18
    color: green
    headway: 10
    stops: [Lighthouse, Beach, Boatyard, Orchard, Observatory]
    departures: [6:05-21:55, 22:30, 23:30, 0:30]    # a span at the headway, and single times
  - {id: 1, color: orange, headway: 12, first: 6:30, last: 20:30,
     stops: [Lighthouse, Fish Market, Town Hall, station]}
  - {id: 2, color: violet, stops: [Town Hall, Library, Observatory]}

links:                          # ways that need no boarding
  - {from: Town Hall, to: Boatyard, time: 20}

water:                          # each ring is a list of [x, y]
  - [[-9000, 5000], [-900, 2400], [-350, 500], [-400, -500], [500, -1600], [2400, -1900],
     [4600, -1700], [12000, -3000], [12000, -9000], [-9000, -9000]]

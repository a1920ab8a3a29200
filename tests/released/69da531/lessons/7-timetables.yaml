title: Timetables
map: town
ends: [Lighthouse, Observatory]
time: "8:30"
steps:
  - text: >
      With average waits, this trip takes {cost}. But nobody catches an average vehicle.
    time: none
  - text: >
      By the timetable, a rider who is ready at half past eight leaves at {depart} and arrives at
      {arrive}. Press < and > for the trips before and after.
  - text: >
      The vehicles move as the clock runs, and the rider, @, moves among them.
    screen: vehicles
  - text: >
      Dijkstra still works. A boarding arc now costs the wait for the next vehicle, which depends on
      when it is reached. That is sound as long as leaving later never means arriving sooner.
    algorithm: dijkstra
    screen: watch
  - text: >
      The connection scan needs no graph and no queue. It reads every hop of every vehicle in order
      of departure, and takes those that a rider could be on.
    algorithm: csa
    step: 12
  - text: >
      Once the next departure is no sooner than the best arrival, {arrive}, nothing can improve it,
      and the scan stops.
    algorithm: csa
    screen: watch
  - text: >
      RAPTOR has no queue either. It works in rounds, and each round is one more ride. The
      first rides every route from the origin, and finds all that needs no change.
    algorithm: raptor
    step: 1
  - text: >
      The next round boards at the stops that the last one improved, and arrives at {arrive}. Each
      round that improves the arrival gives an alternative: more changes, but less time.
    algorithm: raptor
    step: 2
  - text: >
      Run backward from a deadline, the same search finds the latest start. To be there by nine,
      leave at {depart}. Press @ to type a time of your own.
    time: by 9:00

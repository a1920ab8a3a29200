title: Braess's paradox
map: braess
demand: braess
steps:
  - text: >
      A lone driver goes from Home to Work by the two short roads and the bridge between them, in
      {cost}. The long roads are far slower.
    ends: [Home, Work]
  - text: >
      But the short roads are narrow, and slow down as they fill. When the whole town drives, each
      edge shows its drivers and its time. Everybody takes {mean}.
    screen: loads
  - text: >
      Nobody can do better alone. Add up the times: a way by either long road is slower still. This
      is a user equilibrium, in Wardrop's sense.
    screen: loads
  - text: >
      Now close the bridge. The drivers split evenly between the two sides, so each narrow road has
      half as many. Everybody takes {mean}.
    screen: loads
    map: graphs/no-bridge
  - text: >
      So a new road made every trip slower. Each driver chose a shortest path, but did not count the
      delay to the others. Press u to reopen the bridge, and they all go back.
    screen: loads
    map: graphs/no-bridge

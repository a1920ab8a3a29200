# Braess's paradox. Open it with `tmap braess --demand braess`, and close the bridge with b.
name: Braess
credit: An invented town, after Braess (1968)
congestion: {alpha: 1, beta: 1}     # a road with a capacity takes time x (1 + load / capacity)

stops:
  - {name: Home, x: 0, y: 0}
  - {name: North Bank, x: 4000, y: 2400}
  - {name: South Bank, x: 4000, y: -2400}
  - {name: Work, x: 8000, y: 0}

links:
  - {from: Home, to: North Bank, mode: road, oneway: yes, time: 5, capacity: 500}
  - {from: North Bank, to: Work, mode: road, oneway: yes, time: 55}
  - {from: Home, to: South Bank, mode: road, oneway: yes, time: 55}
  - {from: South Bank, to: Work, mode: road, oneway: yes, time: 5, capacity: 500}
  - {from: North Bank, to: South Bank, mode: road, oneway: yes, time: 4}    # the bridge

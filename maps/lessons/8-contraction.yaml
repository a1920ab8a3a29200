title: How a phone does it so fast
map: romania
by: distance
algorithm: ch
steps:
  - text: >
      A phone finds a route across a continent at once, because most of the work was done
      beforehand. A contraction hierarchy takes the nodes out one by one, the least important first.
    screen: contraction
    step: 0
  - text: >
      A dead end is easy, since no shortest path passes through it. It is taken out, and nothing
      else changes.
    screen: contraction
    step: 1
  - text: >
      A path through a node has to be kept. A small search looks for a witness, another path that is
      as short. Here there is none, so a shortcut is added. Space plays on, and . steps.
    screen: contraction
    step: 12
  - text: >
      A query then searches from both ends, and only upward, to nodes that were taken out later. From
      Timisoara to Neamt it expands {expanded} towns, where Dijkstra expands {expanded dijkstra}.
    ends: [Timisoara, Neamt]
    screen: watch
  - text: >
      On real streets the saving is far greater. Two small searches climb to the main roads and meet.
      Then each shortcut unpacks into the two that it was made from.
    map: monaco
    ends: [Place du Casino, Avenue des Guelfes]
    by: time
    screen: watch
  - text: >
      The hierarchy expands {expanded} nodes, and Dijkstra {expanded dijkstra}. Both find the
      same {cost}.
    map: monaco
    ends: [Place du Casino, Avenue des Guelfes]
    by: time
    screen: versus
    rival: dijkstra
  - text: >
      Hub labels take the last step, and do not search at all. Each town keeps a short list of hubs
      with its cost to each, made in the hierarchy's order.
    ends: [Timisoara, Neamt]
    algorithm: hub
    step: 2
  - text: >
      A query only adds the two costs of each hub that both lists have, and keeps the least: {cost}.
      The price is the memory for all those lists.
    ends: [Timisoara, Neamt]
    algorithm: hub
    screen: watch

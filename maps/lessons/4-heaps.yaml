title: Heaps, the queue inside
map: graphs/star
ends: [S]
algorithm: dijkstra
screen: heap
steps:
  - text: >
      Dijkstra asks three things of its priority queue: insert, extract-min and decrease-key. A binary
      heap is a tree in which no key is less than its parent's, so the least, {g B}, is on top.
    step: 1
  - text: >
      The tree needs no pointers. It lies in an array, level by level, and the children of place i
      are at twice i and the place after. Compare the array on the left with the tree.
    step: 1
  - text: >
      Extract-min took C. The last entry, F, went to the top and sank past its smaller child, which
      rose. The array says where each came from. A move goes along one branch, in log n steps.
    step: 3
  - text: >
      A key that is decreased rises in the same way. One step earlier, B lowered C to {g C}, and C
      rose from the bottom of the tree to its top.
    step: 2
  - text: >
      A Fibonacci heap is lazy. An insert only adds a tree of one node to a list, and takes constant
      time.
    heap: fibonacci
    step: 1
  - text: >
      Extract-min pays for that, by joining trees of equal degree. A decrease-key just cuts its node
      loose. That improves the bound for Dijkstra, but the pointers make it slower in practice.
    heap: fibonacci
    step: 2
  - text: >
      A bucket queue files each key in a bucket for its range, and sorts only the first bucket. It
      works because Dijkstra's least key never goes down.
    heap: bucket
    step: 1
  - text: >
      All three expand the same nodes in the same order, so only the work differs. Here is the heap
      of a whole city. Press p to change it, and compare the counts of comparisons.
    map: porto-metro
    ends: [Trindade, Aeroporto]
    step: 60

#include "boost_peer.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <cstdint>
#include <fstream>
#include <limits>
#include <vector>

namespace {

using Node = std::uint32_t;
using Weight = std::uint32_t;
using Pairs = std::vector<std::pair<Node, Node>>;
constexpr Weight UNREACHED = std::numeric_limits<Weight>::max();

struct Arc {
    Weight weight;
};

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc,
                                                 boost::no_property, Node, Node>;

template <typename Value>
using ByNode = boost::iterator_property_map<Value *, boost::typed_identity_property_map<Node>>;

template <typename Value> ByNode<Value> by_node(std::vector<Value> &values) {
    return {values.data()};
}

struct Arrived {};

struct StopAt : boost::default_dijkstra_visitor {
    explicit StopAt(Node node) : goal(node) {
    }
    void examine_vertex(Node node, const Graph & /*graph*/) const {
        if (node == goal)
            throw Arrived{};
    }

  private:
    Node goal;
};

Graph read_graph(const char *path) {
    std::ifstream file(path);
    Pairs ends;
    std::vector<Arc> arcs;
    Node nodes = 0;
    for (std::string word; file >> word;
         file.ignore(std::numeric_limits<std::streamsize>::max(), '\n')) {
        Node tail = 0;
        Node head = 0;
        Weight weight = 0;
        if (word == "p")
            file >> word >> nodes;
        if (word == "a" && file >> tail >> head >> weight) {
            ends.emplace_back(tail - 1, head - 1);
            arcs.push_back({weight});
        }
    }
    return {boost::edges_are_sorted, ends.begin(), ends.end(), arcs.begin(), nodes};
}

} // namespace

struct Peer {
    explicit Peer(const char *dimacs_path)
        : graph(read_graph(dimacs_path)), distance(num_vertices(graph)), parent(distance.size()),
          color(distance.size()), position(distance.size()),
          heap(by_node(distance), by_node(position)) {
    }

    void plain(Node from, Node to) {
        boost::dijkstra_shortest_paths(graph, from, by_node(parent), by_node(distance),
                                       get(&Arc::weight, graph), get(boost::vertex_index, graph),
                                       std::less<>(), std::plus<>(), UNREACHED, Weight{0},
                                       StopAt(to), by_node(color));
    }

    void without_colors(Node from, Node to) {
        boost::dijkstra_shortest_paths_no_color_map(
            graph, from, by_node(parent), by_node(distance), get(&Arc::weight, graph),
            get(boost::vertex_index, graph), std::less<>(), std::plus<>(), UNREACHED, Weight{0},
            StopAt(to));
    }

    // The body of Boost's function, with its 4-ary heap kept from one query to the next too.
    void keeping_the_heap(Node from, Node to) {
        while (!heap.empty())
            heap.pop();
        std::fill(distance.begin(), distance.end(), UNREACHED);
        std::fill(color.begin(), color.end(), boost::white_color);
        distance[from] = 0;
        const auto weights = get(&Arc::weight, graph);
        const boost::detail::dijkstra_bfs_visitor<
            StopAt, Heap, std::remove_const_t<decltype(weights)>, ByNode<Node>, ByNode<Weight>,
            std::plus<>, std::less<>>
            visitor(StopAt(to), heap, weights, by_node(parent), by_node(distance), {}, {}, 0);
        boost::breadth_first_visit(graph, from, heap, visitor, by_node(color));
    }

    std::int64_t search(std::uint32_t way, Node from, Node to) {
        try {
            if (way == 0)
                plain(from, to);
            else if (way == 1)
                without_colors(from, to);
            else
                keeping_the_heap(from, to);
        } catch (const Arrived &) {
            path.clear();
            for (Node node = to; node != from; node = parent[node])
                path.push_back(node);
            return distance[to];
        }
        return -1;
    }

  private:
    using Heap =
        boost::d_ary_heap_indirect<Node, 4, ByNode<std::size_t>, ByNode<Weight>, std::less<>>;
    const Graph graph;
    std::vector<Weight> distance;
    std::vector<Node> parent, path;
    std::vector<boost::default_color_type> color;
    std::vector<std::size_t> position;
    Heap heap;
};

Peer *peer_open(const char *dimacs_path) {
    return new Peer(dimacs_path);
}

void peer_close(Peer *peer) {
    delete peer;
}

int64_t peer_search(Peer *peer, uint32_t way, uint32_t from, uint32_t to) {
    return peer->search(way, from, to);
}

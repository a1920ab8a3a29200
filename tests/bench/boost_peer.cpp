// Boost Graph's Dijkstra on an exported graph, at its best: CSR, 32-bit weights, reused buffers and
// an early exit. It is run in three ways, and the fastest is the peer.
//
// Usage: boost_peer GRAPH.dimacs PAIRS, where PAIRS holds node numbers. Prints the mean
// microseconds a query of each way on one line, and then each pair's cost, or -1.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <chrono>
#include <cstdint>
#include <fstream>
#include <iostream>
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

class Solver {
  public:
    explicit Solver(const Graph &searched)
        : graph(searched), distance(num_vertices(searched)), parent(distance.size()),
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

    // Finds each path and its cost, as tmap does, and returns the mean microseconds.
    double time(void (Solver::*search)(Node, Node), const Pairs &pairs,
                std::vector<Weight> &costs) {
        const auto start = std::chrono::steady_clock::now();
        costs.clear();
        for (const auto &[from, to] : pairs) {
            try {
                (this->*search)(from, to);
            } catch (const Arrived &) {
                path.clear();
                for (Node node = to; node != from; node = parent[node])
                    path.push_back(node);
            }
            costs.push_back(distance[to]);
        }
        const std::chrono::duration<double, std::micro> spent =
            std::chrono::steady_clock::now() - start;
        return spent.count() / static_cast<double>(pairs.size());
    }

  private:
    using Heap =
        boost::d_ary_heap_indirect<Node, 4, ByNode<std::size_t>, ByNode<Weight>, std::less<>>;
    const Graph &graph;
    std::vector<Weight> distance;
    std::vector<Node> parent, path;
    std::vector<boost::default_color_type> color;
    std::vector<std::size_t> position;
    Heap heap;
};

} // namespace

int main(int argc, char **argv) try {
    if (argc != 3)
        throw std::runtime_error("usage: boost_peer GRAPH.dimacs PAIRS");
    const Graph graph = read_graph(argv[1]);
    Pairs pairs;
    std::ifstream file(argv[2]);
    for (Node from = 0, to = 0; file >> from >> to;)
        pairs.emplace_back(from - 1, to - 1);

    Solver solver(graph);
    std::vector<Weight> first;
    std::vector<Weight> costs;
    for (const auto search : {&Solver::plain, &Solver::without_colors, &Solver::keeping_the_heap}) {
        std::cout << solver.time(search, pairs, costs) << ' ';
        if (first.empty())
            first = costs;
        if (costs != first)
            throw std::runtime_error("Boost's searches disagree");
    }
    for (const Weight cost : costs)
        std::cout << '\n' << (cost == UNREACHED ? -1 : std::int64_t{cost});
    std::cout << '\n';
    return 0;
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
} catch (...) {
    return 1;
}

"""Writes the series of ReaderCase with networkx and igraph; each snapshot has its own node order."""
import json

import igraph
import networkx as nx

timed = nx.MultiDiGraph()
for t in (1, 2, 3):
    graph = nx.DiGraph()
    graph.add_nodes_from("abcdabcd"[t:t + 4])
    for i, a in enumerate("abcd", 1):
        for j, b in enumerate("abcd", 1):
            if i != j and (i + 2 * j + t) % 3:
                graph.add_edge(a, b, weight=10 * i + j + t / 2)
                timed.add_edge(a, b, weight=10 * i + j + t / 2, time=t)
    nx.write_gexf(graph, f"networkx{t}.gexf")
    nx.write_gml(graph, f"networkx{t}.gml")
    nx.write_pajek(graph, f"networkx{t}.net")
    with open(f"networkx{t}.json", "w") as out:
        json.dump(nx.node_link_data(graph), out)
    other = igraph.Graph.from_networkx(graph)
    other.write_graphml(f"igraph{t}.graphml")
    other.vs["name"] = other.vs["id"] = other.vs["_nx_name"]
    del other.vs["_nx_name"]
    other.write_pajek(f"igraph{t}.net")
    del other.vs["id"]
    other.write_gml(f"igraph{t}.gml")
nx.write_graphml(timed, "timed.graphml")
nx.write_gml(timed, "timed.gml")
nx.write_gexf(timed, "timed.gexf")
with open("timed.json", "w") as out:
    json.dump(nx.node_link_data(timed), out)

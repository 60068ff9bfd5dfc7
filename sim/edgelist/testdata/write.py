"""Writes seeded graphs as networkx, SciPy and NumPy do, into the folder given.

A file is named KIND.HOW, and KIND.want lists its node count and its links.
"""
import os
import sys

import networkx as nx
import numpy as np
import scipy.io
import scipy.sparse

os.chdir(sys.argv[1])
NODES = 12
random = np.random.default_rng(1)
directed = random.normal(size=(NODES, NODES)) * (random.random((NODES, NODES)) < 0.3)
np.fill_diagonal(directed, 0)
lower = np.tril(directed)
lower[range(1, NODES), range(NODES - 1)] = 1  # so that no node is isolated


def want(kind, matrix, names):
    links = [f"{names[i]}{'>' if w > 0 else '-|'}{names[j]}" for (i, j), w in np.ndenumerate(matrix) if w]
    with open(kind + ".want", "w", encoding="utf-8") as file:
        file.write(f"{NODES}: " + " ".join(sorted(links)))


for kind, matrix in {"general": directed, "symmetric": lower + lower.T, "skew-symmetric": lower - lower.T}.items():
    want(kind, matrix, range(NODES))
    for form, stored in {"array": matrix, "coordinate": scipy.sparse.coo_matrix(matrix)}.items():
        scipy.io.mmwrite(f"{kind}.{form}.mtx", stored, comment="seeded")
        if kind == "symmetric":
            scipy.io.mmwrite(f"{kind}.{form}-hermitian.mtx", stored.astype(complex), symmetry="hermitian")
    scipy.io.mmwrite(f"{kind}.integer.mtx", np.sign(matrix).astype(int))
    np.savetxt(f"{kind}.savetxt", matrix, header="weights")
    np.savetxt(f"{kind}.savetxt.csv", np.sign(matrix), fmt="%d", delimiter=",")

for kind, matrix, names in [
    ("directed", directed, range(NODES)),
    ("undirected", lower + lower.T, range(NODES)),
    ("named", directed, [f"é&{i}" for i in random.permutation(NODES)]),
]:
    want(kind, matrix, names)
    graph = nx.from_numpy_array(matrix, create_using=nx.Graph if kind == "undirected" else nx.DiGraph)
    graph = nx.relabel_nodes(graph, dict(enumerate(names)))
    nx.set_edge_attributes(graph, "a, b: c", "remark")
    nx.write_gml(graph, kind + ".gml")
    nx.write_pajek(graph, kind + ".net")
    nx.write_graphml(graph, kind + ".graphml")
    if graph.is_directed():  # an edge list does not say
        nx.write_edgelist(graph, kind + ".edgelist")
        nx.write_edgelist(graph, kind + ".edgelist.csv", delimiter=",")
        nx.write_weighted_edgelist(graph, kind + ".weighted")
    labels = [str(name) for name in names]
    cells = np.where(matrix == 0, "", matrix.astype(str))
    table = np.vstack([[""] + labels, np.column_stack([labels, cells])])
    np.savetxt(kind + ".labelled.csv", table, fmt="%s", delimiter=",", encoding="utf-8")
    np.savetxt(kind + ".headed.csv", matrix, delimiter=",", header=",".join(labels), comments="", encoding="utf-8")

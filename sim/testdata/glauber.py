"""Runs a network under graph-tool's Glauber dynamics, as an outside check.

Reads {nodes, links, threshold, beta, batches, samples, stride, timed} as JSON,
and writes the mean activity of each batch, and the CPU seconds of the timed steps.

With spins s = 2*state - 1, weights c/2 and fields beta*(sum(c)/2 - threshold - 1/2),
a synchronous Glauber update is equations 1 to 3.
"""
import json
import sys
import time

import graph_tool
from graph_tool.dynamics import IsingGlauberState

job = json.load(sys.stdin)
graph_tool.openmp_set_num_threads(1)
graph_tool.seed_rng(1)

graph = graph_tool.Graph()
graph.add_vertex(job["nodes"])
weights = graph.new_edge_property("double")
fields = graph.new_vertex_property("double", val=-job["beta"] * (job["threshold"] + 0.5))
for link in job["links"]:
    weights[graph.add_edge(link["Source"], link["Target"])] = link["Weight"] / 2
    fields[link["Target"]] += job["beta"] * link["Weight"] / 2
all_off = graph.new_vertex_property("int32_t", val=-1)
state = IsingGlauberState(graph, beta=job["beta"], w=weights, h=fields, s=all_off)


def sample():
    state.iterate_sync(niter=job["stride"])
    return float((state.get_state().a > 0).mean())


means = [sum(sample() for _ in range(job["samples"])) / job["samples"] for _ in range(job["batches"])]

start = time.process_time()
state.iterate_sync(niter=job["timed"])
json.dump({"means": means, "seconds": time.process_time() - start}, sys.stdout)

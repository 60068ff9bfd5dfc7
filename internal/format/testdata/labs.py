"""Writes small files with the quirks that labs' own have. Most hold 60 spikes of 4 units.

usage: labs.py FOLDER
"""
import itertools
import os
import sys

import h5py
import numpy as np
import openpyxl
import scipy.io
import scipy.sparse

os.chdir(sys.argv[1])
random = np.random.default_rng(2)
ticks = np.sort(random.choice(np.arange(1, 999), 60, replace=False))
ticks[0], ticks[-1] = 0, 1000
ids = random.permutation(np.arange(60) % 10 % 4)
times = (ticks + 1000) / 1000
trains = [times[ids == unit] for unit in range(4)]
counts = [len(train) for train in trains]
raster = np.zeros((4, 1001))
raster[ids, ticks] = 1
signal = random.normal(size=(4, 200))
sizes = random.zipf(2, 50) + 1.0


def cells(items, shape=(1, -1)) -> np.ndarray:
    array = np.empty(len(items), object)
    for i, item in enumerate(items):
        array[i] = item
    return array.reshape(shape)


def structs(items, field, shape=(1, -1)) -> np.ndarray:
    return np.array([(item,) for item in items], [(field, object)]).reshape(shape)


def hdf5(name, datasets, units=None) -> None:
    with h5py.File(name, "w") as file:
        for key, data in datasets.items():
            file[key] = data
        if units:
            file[units[0]].attrs["units"] = units[1]


def store(group, name, x, numbers=itertools.count()):
    """Stores a value as version 7.3 of MATLAB's format does."""

    def references(items):
        pool = group.file.require_group("#refs#")
        found = [store(pool, str(next(numbers)), item).ref for item in items.ravel()]
        return np.array(found, h5py.ref_dtype).reshape(items.shape).T

    if isinstance(x, dict):
        node, kind = group.create_group(name), "struct"
        for field, value in x.items():
            store(node, field, value)
    elif isinstance(x, str):
        node, kind = group.create_dataset(name, data=np.array([[ord(c)] for c in x], "u2")), "char"
    elif scipy.sparse.issparse(x):
        node, kind = group.create_group(name), "double"
        node["ir"], node["jc"], node["data"], node.attrs["MATLAB_sparse"] = x.indices, x.indptr, x.data, x.shape[0]
    elif (x := np.atleast_2d(x)).dtype.names:
        node, kind = group.create_group(name), "struct"
        for field in x.dtype.names:
            node[field] = references(x[field])
    elif x.size == 0:
        node, kind = group.create_dataset(name, data=np.array(x.shape, "u8")), "double"
        node.attrs["MATLAB_empty"] = 1
    elif x.dtype == object:
        node, kind = group.create_dataset(name, data=references(x)), "cell"
    else:
        node, kind = group.create_dataset(name, data=x.T), "logical" if x.dtype == bool else "double"
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


def mat73(name, variables, change=lambda file: None) -> None:
    with h5py.File(name, "w", userblock_size=512) as file:
        for key, value in variables.items():
            store(file, key, value)
        change(file)
    with open(name, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def mat(name, **variables) -> None:
    scipy.io.savemat(name + ".mat", variables, do_compression=True)
    mat73(name + ".v73.mat", variables)


def units(path, trains, **columns) -> dict:
    table = {"spike_times": np.concatenate([[], *trains]), "spike_times_index": np.cumsum([len(t) for t in trains], dtype="u4")}
    return {f"{path}/{key}": data for key, data in {**table, "id": np.arange(len(trains)), **columns}.items()}


def sorting(name, **files) -> None:
    os.mkdir(name)
    for file, content in {"spike_times_npy": 30 * (ticks + 1000), "spike_clusters_npy": ids, "params_py": "sample_rate = 3e4\n", **files}.items():
        path = name + "/" + ".".join(file.rsplit("_", 1))
        if isinstance(content, str):
            with open(path, "w") as text:
                text.write(content)
        elif content is not None:
            np.save(path, content)


def book(name, **sheets) -> None:
    book = openpyxl.Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)


def padded(trains, filler) -> np.ndarray:
    return np.array([np.pad(train, (0, max(counts) - len(train)), constant_values=filler) for train in trains])


nwb = {"session_start_time": "2020-01-01"}
hdf5("silent-unit.nwb", nwb | units("units", [[], *trains, []], obs_intervals=np.ones((6, 2)), obs_intervals_index=np.arange(6) + 1))
hdf5("labels.nwb", nwb | units("units", trains, quality=[b"Good", b"good", b"multi, noisy", b""]))
hdf5("scores.nwb", nwb | units("units", trains, quality=[0.1, 0.5, 0.7, 0.9]))
hdf5("two-tables.nwb", nwb | units("units", trains) | units("processing/ecephys/units", trains[:2]))
hdf5("empty-table.nwb", nwb | units("units", []))
hdf5("empty-and-full.nwb", nwb | units("units", []) | units("processing/ecephys/units", trains))
hdf5("trials.nwb", nwb | {"intervals/trials/id": np.arange(60), "intervals/trials/start_time": times})
hdf5("licks.nwb", nwb | {"acquisition/licks/timestamps": times, "acquisition/licks/data": ids})
hdf5("populations.h5", {f"spikes/{p}/{key}": x for p in ("v1", "lgn") for key, x in {"timestamps": ticks + 1e3, "node_ids": ids}.items()})
hdf5("gids.h5", {"spikes/timestamps": ticks + 1e3, "spikes/gids": ids})
hdf5("seconds.h5", {"spikes/v1/timestamps": times, "spikes/v1/node_ids": ids}, ("spikes/v1/timestamps", "s"))
edges = {"source_node_id": [0, 1, 2, 3, 0], "target_node_id": [1, 2, 3, 0, 2], "edge_type_id": [100] * 5, "edge_group_id": [0] * 5}
hdf5("edges.h5", {"edges/v1/" + key: x for key, x in (edges | {"edge_group_index": range(5), "0/syn_weight": [1, -1, 2, -2, 0.5]}).items()})
hdf5("sjemea.h5", {"spikes": np.concatenate(trains), "sCount": counts, "names": [b"ch_%d" % i for i in range(4)], "epos": np.ones((2, 4)), "summary/frate": sizes[:4]})
hdf5("conditions.h5", {"before/spike_times": times, "after/spike_times": times[:9]})
hdf5("voltage.h5", {"t": np.arange(200) / 1000, "v": signal[0]})
hdf5("samples.h5", {"samples": (100 * signal[0]).astype("i2"), "fs": 1000})
hdf5("loop.h5", {"a/times": times, "a/ids": ids, "b/up": h5py.SoftLink("/b"), "c": h5py.SoftLink("/c")})

halves = [train[half::2] for half in range(2) for train in trains]
mat("cells", spikes=cells([[], *trains]))
mat("nested", spikes=cells([cells(halves[unit::4]) for unit in range(4)]))
mat("grid", spikes=cells(halves, (2, 4)).T)
mat("struct-grid", units=structs(halves, "times", (2, 4)).T)
mat("structs", units=structs([*trains, []], "times"))
mat("electrodes", data={"A1_11": trains[0], "A1_12": trains[1], "B1_11": trains[2], "B1_12": trains[3], "note": "a plate"})
mat("plexon", sig001a=trains[0], sig001b=trains[1], sig002a=trains[2], sig003a=trains[3], fs=4e4)
mat("totals", times=times, ids=ids, nspikes=60)
mat("tallies", times=times, ids=ids, counts=np.array(counts))
mat("stated-unit", spike_times=cells([1000 * train for train in trains]), time_unit="ms", fs=3e4)
mat("trial-vectors", trial1=trains[0], trial2=trains[2])
mat("waveforms", spikes=cells(list(signal)))
mat("binary-cells", spike_trains=cells(list(raster)))
mat("logical", raster=raster.astype(bool))
mat("sparse", raster=scipy.sparse.csc_matrix(raster.T))
mat("avalanches", sizes=sizes, durations=np.ceil(sizes / 2))
mat("weights", W=np.array([[0, 0.5, -1], [0, 0, 2], [-0.1, 0, 0]]))
mat73("self.mat", {"c": cells([times, times])}, lambda file: file["c"].__setitem__((0, 0), file["c"].ref))
mat73("parent.mat", {"s": {"c": cells([times, times])}}, lambda file: file["s/c"].__setitem__((0, 0), file["s"].ref))

sorted_npz = {"unit_ids": np.arange(4), "sampling_frequency": [1e3], "spike_indexes_seg0": ticks + 1000, "spike_labels_seg0": ids}
np.savez("spikeinterface.npz", **sorted_npz, num_segment=[1])
np.savez("segments.npz", **sorted_npz, num_segment=[2], spike_indexes_seg1=ticks[:9], spike_labels_seg1=ids[:9])
np.savez("interpolated.npz", sample_index=ticks + 1000.5, unit_index=ids, fs=1e3)
np.savez("amplitudes.npz", times=times, clusters=ids, amplitudes=signal[0, :60], depths=ids * 20.5)
np.savez("absurd.npz", indices=[0, 1], indptr=[0, 1, 2], data=[1, 1], shape=[2, 2**62], format="csr")
np.savez("absurd-count.npz", indices=[0, 1], indptr=[0, 1, 2], data=[1, 2**40], shape=[2, 5], format="csr")
np.savez("disagreeing.npz", indices=[0, 1, 1], indptr=[0, 3, 2], data=[1, 1, 1], shape=[2, 5], format="csr")
np.savez("outside.npz", row=[0, 1], col=[0, 5], data=[1, 1], shape=[2, 5], format="coo")
np.savez_compressed("bomb.npz", np.ones((300, 300), bool))
scipy.sparse.save_npz("coo.npz", scipy.sparse.coo_matrix(raster))
np.save("three-trains.npy", padded(trains[:3], np.nan))
np.save("two-trains.npy", np.array([trains[2], trains[3]]))
np.save("two-swapped.npy", np.array([trains[2], trains[3]])[:, ::-1])
np.save("zero-padded.npy", padded(trains, 0))
np.save("three-busy.npy", random.poisson(3, (3, 40)))
np.save("wide-busy.npy", random.poisson(3, (5, 300)).astype("u1"))
np.save("long-busy.npy", random.poisson(3, (4, 1500)).astype("u1"))
np.save("long-signal.npy", np.asfortranarray(random.normal(size=(4, 1500))))
np.save("zeros.npy", 0 * raster)
np.save("large-counts.npy", raster * 300)
np.save("signal.npy", signal)
np.save("signal-columns.npy", signal.T)
np.save("trace.npy", signal[0])
np.save("sizes-durations.npy", np.column_stack([sizes, np.ceil(sizes / 2)]))
np.save("pair.npy", [[0, 1], [-1, 0]])
np.save("triple.npy", [[0, 1, 1], [1, 0, 2], [2, 1, 0]])
np.save("full.npy", signal[:, :4])
links = np.array([[0, 1, 1], [1, 2, -1], [2, 3, 1], [3, 0, -1], [0, 2, 1]])
np.save("links2.npy", links[:, :2])
np.save("links3.npy", links)
np.save("links-lying.npy", links[:, :2].T)
np.save("three-links.npy", links[:3])
np.save("two-links.npy", links[:2])

automatic = "cluster_id\tKSLabel\n0\tgood\n1\tgood\n2\tmua\n3\tmua\n"
sorting("kilosort2", cluster_group_tsv=automatic, spike_clusters_npy=None, spike_templates_npy=ids[:, None])
sorting("uncurated", cluster_group_tsv="cluster_id\tgroup\n", cluster_KSLabel_tsv=automatic)
sorting("half-curated", cluster_group_tsv="cluster_id\tgroup\n0\tnoise\n", cluster_KSLabel_tsv=automatic)
sorting("empty-labels", cluster_group_tsv="")
sorting("no-params", params_py=None)
sorting("no-clusters", spike_clusters_npy=None)
sorting("restarting", spike_times_npy=np.tile(ticks, 2), spike_clusters_npy=np.tile(ids, 2))
sorting("unequal", spike_clusters_npy=ids[:9])

rows = [["time (s)", "unit"], *zip(times.tolist(), ids.tolist())]
book("title.xlsx", Spikes=[["Culture 3, day 12"], [], *rows])
book("sheets.xlsx", Notes=[["Recorded on Monday"]], Spikes=[[], *([None, *row] for row in rows)], Empty=[])

"""Writes one seeded recording and one network in every layout, as labs' own tools would.

usage: write.py FOLDER [SPIKES NAME...]
"""
import gzip
import os
import sys

import h5py
import numpy as np
import openpyxl
import scipy.io
import scipy.sparse

os.chdir(sys.argv[1])
SPIKES, WANTED = (int(sys.argv[2]), sys.argv[3:]) if sys.argv[2:] else (300, [])
UNITS, RATE = (64 if WANTED else 5), 1000
random = np.random.default_rng(1)
places = np.sort(random.choice(8 * SPIKES, SPIKES, replace=False))
ticks, ids = places // UNITS + 1, places % UNITS + 1
times = ticks / RATE
trains = [times[ids == unit + 1] for unit in range(UNITS)]
raster = scipy.sparse.csc_matrix((np.ones(SPIKES, "u1"), (ids - 1, ticks)))
weights = random.choice([0, 0, 0, 0.5, -2], (9, 9)) * (1 - np.eye(9))
WRITERS = {}


def writes(name: str):
    return lambda writer: WRITERS.setdefault(name, writer)


def cells(items: list, shape: tuple = (1, -1)) -> np.ndarray:
    array = np.empty(len(items), object)
    for i, item in enumerate(items):
        array[i] = item
    return array.reshape(shape)


def mat(name: str, variables, **options) -> None:
    writes(name)(lambda path: scipy.io.savemat(path, variables(), **options))


def hdf5(name: str, datasets, libver: str = "earliest", **options) -> None:
    def write(path: str) -> None:
        with h5py.File(path, "w", libver=libver) as file:
            for key, data in datasets().items():
                file.create_dataset(key, data=data, **(options if np.ndim(data) else {}))

    writes(name)(write)


def text(name: str, lines) -> None:
    def write(path: str) -> None:
        with gzip.open(path, "wt", 1) if path.endswith(".gz") else open(path, "w") as file:
            file.writelines(line + "\n" for line in lines())

    writes(name)(write)


def spike_list():
    yield "time,unit"
    yield from map("{},{}".format, times.tolist(), ids.tolist())


def padded() -> np.ndarray:
    longest = max(map(len, trains))
    return np.array([np.pad(train, (0, longest - len(train)), constant_values=np.nan) for train in trains])


def units_table() -> dict:
    return {
        "units/spike_times": np.concatenate(trains),
        "units/spike_times_index": np.cumsum([len(train) for train in trains]),
        "units/id": np.arange(UNITS) + 1,
        "acquisition/lfp/timestamps": np.arange(50) / 10,
        "acquisition/lfp/data": np.zeros((50, 4), "i2"),
    }


def asdf_cells() -> list:
    return [np.round(train * RATE) * 2 for train in trains]


text("list.csv", spike_list)
text("list.csv.gz", spike_list)
text("rows.txt", lambda: (" ".join(map(str, train.tolist())) for train in trains))
text("raster.txt", lambda: (" ".join(map(str, row.tolist())) for row in raster.toarray().T))
mat("cells.mat", lambda: {"unit_t": cells(trains), "note": "a culture"}, do_compression=True)
mat("struct.mat", lambda: {"spikes": {"times": cells(trains), "ts": cells(asdf_cells()), "sr": 2 * RATE}, "lfp": np.ones((9, 4))})
mat("samples.mat", lambda: {"spike_times": cells(asdf_cells()), "fs": 2 * RATE})
mat("records.mat", lambda: {"units": np.array([(train, 1.5) for train in trains], [("times", object), ("depth", object)])})
mat("asdf.mat", lambda: {"asdf_raw": cells(asdf_cells() + [0.5, [UNITS, 2 * ticks[-1]]], (-1, 1))})
mat("asdf2.mat", lambda: {"asdf2": {"raster": cells(asdf_cells(), (-1, 1)), "binsize": 0.5, "nbins": 2 * ticks[-1], "expsys": "slice"}})
mat("pairs.mat", lambda: {"firings": np.column_stack([ids, times])})
mat("sparse.mat", lambda: {"raster": raster.astype(bool)})
mat("dense.mat", lambda: {"raster": raster.toarray().T}, do_compression=True)
mat("two.mat", lambda: {"before": cells(trains), "after": cells(trains[:2])})
mat("network.mat", lambda: {"W": scipy.sparse.csc_matrix(weights), "cells": cells(trains)})
hdf5("units.nwb", units_table)
hdf5("latest.nwb", units_table, "latest", compression="gzip", shuffle=True)
hdf5("sonata.h5", lambda: {"spikes/v1/timestamps": ticks * 1.0, "spikes/v1/node_ids": ids.astype("u8")}, chunks=True)
hdf5("counts.h5", lambda: {"spikes": np.concatenate(trains), "sCount": [len(train) for train in trains], "epos": np.ones((2, UNITS))})
hdf5("ids.h5", lambda: {"times": ticks.astype(">i4"), "ids": ids, "sampling_rate": RATE})
hdf5("each.h5", lambda: {f"unit_{i + 1}": train for i, train in enumerate(trains)})
hdf5("groups.h5", lambda: {f"sorted/unit{i + 1}/spike_times": train for i, train in enumerate(trains)})
hdf5("signal.h5", lambda: {"lfp/timestamps": np.arange(50) / 10, "lfp/data": np.ones((50, 4)) / 3})
writes("pairs.npy")(lambda path: np.save(path, np.array([times, ids])))
writes("float32.npy")(lambda path: np.save(path, np.column_stack([times, ids]).astype("f4")))
writes("records.npy")(lambda path: np.save(path, np.rec.fromarrays([ticks, ids], names="sample_index,unit_index")))
writes("padded.npy")(lambda path: np.save(path, padded()))
writes("dense.npy")(lambda path: np.save(path, raster.toarray().astype(bool)))
writes("pickled.npy")(lambda path: np.save(path, cells(trains)))
writes("brian.npz")(lambda path: np.savez_compressed(path, t=times, i=ids))
writes("unnamed.npz")(lambda path: np.savez(path, times, ids))
writes("sparse.npz")(lambda path: scipy.sparse.save_npz(path, raster.tocsr()))
writes("network.npy")(lambda path: np.save(path, weights))
text("network.csv.gz", lambda: ["pre,post,weight"] + [f"{i},{j},{weights[i, j]}" for i, j in np.argwhere(weights)])


@writes("book.xlsx")
def workbook(path: str) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Spikes")
    sheet.append([f"Unit {i + 1}" for i in range(UNITS)])
    for row in padded().T.tolist():
        sheet.append([time if time == time else None for time in row])
    sheet = book.create_sheet("Links of day 2")
    for row in [["source", "target", "weight"]] + [[int(i), int(j), weights[i, j]] for i, j in np.argwhere(weights)]:
        sheet.append(row)
    book.save(path)


@writes("huge.nwb")
def huge(path: str) -> None:
    """Six gigabytes of signal, which the file system need not store, before the units."""
    with h5py.File(path, "w") as file:
        file.create_dataset("acquisition/raw/data", (50_000_000, 64), "i2")[-1] = 1
        for key, data in units_table().items():
            file[key] = data


@writes("kilosort")
def sorting(path: str) -> None:
    os.mkdir(path)
    np.save(path + "/spike_times.npy", 30 * ticks.astype("u8")[:, None])
    np.save(path + "/spike_clusters.npy", ids.astype("i4"))
    np.save(path + "/spike_templates.npy", np.zeros(SPIKES, "u4"))
    with open(path + "/params.py", "w") as file:
        file.write("dat_path = 'a.bin'\n# sample_rate = 1\nsample_rate = 30000.\nraise SystemExit\n")
    with open(path + "/cluster_group.tsv", "w") as file:
        file.write("cluster_id\tgroup\n1\tgood\n2\tgood\n3\tmua\n4\tnoise\n")


for name in WANTED or WRITERS.keys() - {"huge.nwb"}:
    WRITERS[name](name)

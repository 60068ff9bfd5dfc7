"""Writes arrays with NumPy, and beside each the text that describe in the test must give."""
import pathlib
import sys
import zipfile

import numpy as np

folder = pathlib.Path(sys.argv[1])
random = np.random.default_rng(1)
unread = {
    "c": "complex numbers", "M": "NumPy dates", "m": "NumPy durations", "V": 'NumPy items of the type "|V3"',
}


def group(fields):
    return "{" + "; ".join(name + "=" + describe(value) for name, value in fields) + "}"


def describe(x):
    """Lists the values in row-major order, however they are stored."""
    if x.dtype.hasobject:
        return "<pickled Python objects, which are never unpickled>"
    if x.dtype.names:
        return group((name, x[name]) for name in x.dtype.names)
    if x.dtype.kind in unread:
        return "<" + unread[x.dtype.kind] + ">"
    values = x.ravel().tolist()
    if x.dtype.kind == "S":
        values = [value.decode() for value in values]
    elif x.dtype.kind != "U":
        values = ["%d" % value if value % 1 == 0 else repr(value) for value in values]
    return "[" + " ".join(map(str, x.shape)) + "](" + "|".join(values) + ")"


def records(shape, dtype):
    x = np.zeros(shape, dtype)
    for name in x.dtype.names:
        x[name] = random.integers(100, size=x[name].shape)
    return x


arrays = {
    **{f"{t}{i}": np.array([np.iinfo(t).min, 1, np.iinfo(t).max], order + t)
       for t in "i1 u1 i2 u2 i4 u4 i8 u8".split() for i, order in enumerate("<>")},
    **{f"{t}{i}": np.array([0.5, -1.25], order + t) for t in ("f2", "f4", "f8") for i, order in enumerate("<>")},
    "truths": np.array([True, False]), "scalar": np.array(2.5), "none": np.zeros((0, 3)),
    "long": random.integers(1 << 40, size=9000), "cube": random.random((2, 3, 4)), "fortran": random.random((2, 3, 4)).T,
    "bytes": np.array([b"a", "µs".encode(), b""]), "words": np.array([["a", "神経", "c"], ["", "\U0001F9E0", "f"]], ">U2").T,
    "padded": records(5, np.dtype([("unit", "u1"), ("time", ">f8"), ("it's \"µ\"", "U2"), ("shape", "i2", (2, 3))], align=True)),
    "nested": records(3, [(("a title", "day"), "M8[ns]"), ("at", [("x", "u1"), ("y", "f4")]), ("z", "c8"), ("n", "S2")]),
    "grid": records((2, 3), [("a", "u1"), ("b", "i4")]).T,
    "wide": records(2, [(f"f{i}", "u1") for i in range(40)]),
    "ragged": np.array([[1], [2, 3]], object), "mixed": np.zeros(2, [("a", "f8"), ("b", "O")]),
    "complex": np.array([1j]), "durations": np.array([1], "m8[s]"), "void": np.zeros(1, "V3"),
}
for name, x in arrays.items():
    for version in 1, 2, 3:
        with open(folder / f"{name}_{version}.npy", "wb") as file:
            np.lib.format.write_array(file, x, (version, 0))
        (folder / f"{name}_{version}.txt").write_text(describe(x), "utf-8")
for name, save in ("stored", np.savez), ("deflated", np.savez_compressed):
    save(folder / f"{name}.npz", **arrays)
    with zipfile.ZipFile(folder / f"{name}.npz", "a") as archive:
        archive.writestr("README", "not an array")
        archive.writestr("__MACOSX/._cube.npy", "nor this")
    (folder / f"{name}.txt").write_text(group(arrays.items()), "utf-8")

"""Writes MAT-files with SciPy, and beside each the text that describe in the test must give."""
import pathlib
import sys

import numpy as np
import scipy.io
import scipy.sparse

folder = pathlib.Path(sys.argv[1])
random = np.random.default_rng(1)


def size(shape):
    return "[" + " ".join(map(str, shape)) + "]"


def numbers(values):
    return "(" + " ".join("%d" % x if x % 1 == 0 else repr(float(x)) for x in values) + ")"


def group(fields):
    return "{" + "; ".join(name + "=" + describe(value) for name, value in fields) + "}"


def describe(x):
    if isinstance(x, dict):
        return group(x.items())
    if isinstance(x, scipy.io.matlab.MatlabObject):
        return '<MATLAB objects of the class "%s">' % x.classname
    if isinstance(x, scipy.io.matlab.MatlabFunction):
        return "<function handles>"
    if 0 in x.shape:
        return size(x.shape) + "()"
    if x.dtype.kind == "c":
        return "<complex numbers>"
    if scipy.sparse.issparse(x):
        return "sparse" + size(x.shape) + numbers(x.indices.tolist()) + numbers(x.indptr.tolist()) + numbers(x.data.tolist())
    if x.dtype.kind == "U":
        pages = x.reshape(x.shape[0], x.shape[1], -1, order="F")
        return size(x.shape) + "'" + "|".join("".join(row) for page in np.moveaxis(pages, 2, 0) for row in page) + "'"
    items = x.ravel(order="F")
    if x.dtype.names:
        items = [{name: item[name] for name in x.dtype.names} for item in items]
        if len(items) == 1:
            return describe(items[0])
    elif x.dtype.kind != "O":
        return size(x.shape) + numbers(items.tolist())
    return size(x.shape) + "{" + "; ".join(map(describe, items)) + "}"


def cells(shape, items):
    x = np.empty(len(items), object)
    for i, item in enumerate(items):
        x[i] = item
    return x.reshape(shape, order="F")


def save(name, variables):
    for compressed in False, True:
        path = folder / f"{name}{7 if compressed else 6}.mat"
        scipy.io.savemat(path, variables, do_compression=compressed, long_field_names=True)
        path.with_suffix(".txt").write_text(describe(variables), "utf-8")


units = np.empty((2, 2), [("id", object), ("times", object)])
for i, at in enumerate(np.ndindex(2, 2)):
    units[at] = np.array([[i]]), random.random((i, 1))
nested = {
    "cells": cells((2, 2), [random.random((3, 1)), np.zeros((0, 0)), cells((1, 1), [np.eye(2)]), {"x": np.eye(1)}]),
    "units": units,
    "links": scipy.sparse.csc_matrix([[0, 1.5, 0], [2, 0, 0]]),
}
save("nested", nested)
save("numbers", {
    **{t: np.array([[np.iinfo(t).min, 1, np.iinfo(t).max]], t) for t in "i1 u1 i2 u2 i4 u4 i8 u8".split()},
    "single": np.array([[0.5], [-2]], "f4"), "logical": np.array([[True, False]]),
    "cube": random.random((2, 3, 4)), "none": np.zeros((0, 3)), "complex": np.array([[1j]]),
    "zeros": scipy.sparse.csc_matrix((3, 2)), "truths": scipy.sparse.csc_matrix(np.eye(3, dtype=bool)),
})
save("large", {"a_name_that_is_longer_than_thirty_one_letters": {"raw": random.random((9000, 1)), "times": random.random((1, 500)), **nested}})

scipy.io.savemat(folder / "text.mat", {"rows": np.array(["ab ", "µ神経"]), "wide": "a\U0001F9E0", "none": "", "bare": {}})
(folder / "text.txt").write_text("{rows=[2 3]'ab |µ神経'; wide=[1 2]'a\U0001F9E0'; none=[0 0](); bare={}}", "utf-8")

# SciPy may be installed with files that MATLAB wrote, on machines of both byte orders.
for path in (pathlib.Path(scipy.io.matlab.__file__).parent / "tests/data").glob("test*_[5-8]*.mat"):
    if "hdf5" not in path.name:
        loaded = scipy.io.loadmat(path, chars_as_strings=False)
        (folder / path.name).write_bytes(path.read_bytes())
        (folder / path.name).with_suffix(".txt").write_text(group(v for v in loaded.items() if v[0][0] != "_"), "utf-8")

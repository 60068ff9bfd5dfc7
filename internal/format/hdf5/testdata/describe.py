"""Says what h5py finds in a file, in the terms of array.Node.

As a script: describe.py FOLDER FILE... writes FOLDER/NAME.json for each file.
"""
import json
import os
import sys
import zlib

import h5py
import numpy as np

UNREAD, GROUP, LIST, NUMBERS, TEXT = range(5)


def address(item):
    return h5py.h5o.get_info(item.id).addr


def string(value):
    if isinstance(value, np.ndarray):  # one of MATLAB_fields
        value = value.tobytes()
    return value if isinstance(value, str) else value.decode()


def elements(file, data, dtype):
    """Describes an array, whose dtype has h5py's notes on it."""
    if dtype.names:
        return dict(Kind=GROUP, Members=[dict(elements(file, data[n], dtype[n]), Name=n) for n in dtype.names])
    node, item = dict(Shape=data.shape), h5py.check_vlen_dtype(dtype)
    if h5py.check_string_dtype(dtype) or item == "S1":
        return dict(node, Kind=TEXT, Strings=[string(s) for s in data.flat])
    if item is not None:
        return dict(node, Kind=LIST, Members=[elements(file, s, np.dtype(item)) for s in data.flat])
    if h5py.check_ref_dtype(dtype):
        return dict(node, Kind=LIST, Members=[target(file[r]) if r else dict(Kind=UNREAD) for r in data.flat])
    kind = dict(Class="uif".index(dtype.kind.replace("b", "u")), Size=dtype.itemsize, BigEndian=dtype.str[0] == ">")
    return dict(node, Kind=NUMBERS, Type=kind, CRC=zlib.crc32(np.asarray(data, dtype).tobytes()))


def stored(file, value, dtype):
    if isinstance(value, h5py.Empty):
        return elements(file, np.empty(0, dtype), dtype)
    return elements(file, np.asarray(value, dtype), dtype)


def target(item):
    """Describes an object that is described in full elsewhere."""
    return dict(Address=address(item), Elsewhere=True)


def describe(file, item, seen):
    if address(item) in seen:
        return target(item)
    seen.add(address(item))
    if isinstance(item, h5py.Group):
        node = dict(Kind=GROUP, Members=[dict(describe(file, item[n], seen), Name=n) for n in sorted(item)])
    elif isinstance(item, h5py.Dataset):
        node = stored(file, item[()], item.dtype)
    else:
        node = dict(Kind=UNREAD)
    attributes = [dict(stored(file, item.attrs[n], item.attrs.get_id(n).dtype), Name=n) for n in item.attrs]
    return dict(node, Address=address(item), Attributes=attributes)


def save(path, folder):
    with h5py.File(path, "r") as file, open(os.path.join(folder, os.path.basename(path) + ".json"), "w") as out:
        out.write(json.dumps(describe(file, file["/"], set())))


if __name__ == "__main__":
    for path in sys.argv[2:]:
        save(path, sys.argv[1])

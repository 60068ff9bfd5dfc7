"""write.py FOLDER writes the files for the tests, and beside most what h5py finds in them.

write.py FOLDER seeds writes the fuzzer's seeds instead.
"""
import ctypes
import os
import sys

import h5py
import numpy as np
from h5py import h5d, h5f, h5p, h5s, h5t, h5z

sys.dont_write_bytecode = True
import describe

folder = sys.argv[1]
random = np.random.default_rng(1)
STRING = h5py.string_dtype()


def numbers(shape, dtype="<i2"):
    return random.integers(-100, 100, shape).astype(dtype)


def create(group, name, datatype=h5t.STD_I16LE, shape=(6,), data=None, **settings):
    """Makes a dataset that h5py's high level cannot. A setting is the arguments of a set_ method."""
    plist = h5p.create(h5p.DATASET_CREATE)
    plist.set_obj_track_times(False)
    for setting, arguments in settings.items():
        getattr(plist, "set_" + setting)(*arguments)
    dataset = h5d.create(group.id, name.encode(), datatype, h5s.create_simple(shape), plist)
    if data is not None:
        dataset.write(h5s.ALL, h5s.ALL, data, datatype)
    return dataset


def ragged(dtype, rows):
    data = np.empty(len(rows), h5py.vlen_dtype(dtype))
    for i, row in enumerate(rows):
        data[i] = row
    return data


def number_types(g):
    for dtype in "u1 i1 <u2 >i2 <i4 >u4 <u8 >i8 <f2 >f2 <f4 >f4 <f8 >f8 ?".split():
        g[dtype] = numbers((2, 3), dtype)
    g["enum"] = np.array([0, 7], h5py.enum_dtype({"off": 0, "a long name": 7}, "i2"))
    create(g, "bitfield", h5t.STD_B8LE, data=numbers(6, "u1"))
    g["scalar"], g["empty"], g["null"] = 1.5, np.zeros((0, 3)), h5py.Empty("f4")


def other_types(g):
    g["fixed"], g["scalar string"] = np.array([b"", b"a\0b", b"full"]), "µs"
    g["strings"] = np.array([["", "naïve"], ["x" * 50, "y"]], STRING)
    g.create_dataset("unwritten strings", (2,), STRING)
    spaced = h5t.C_S1.copy()
    spaced.set_size(4)
    spaced.set_strpad(h5t.STR_SPACEPAD)
    create(g, "spaced", spaced, (2,), np.array([b"a b ", b"    "]))
    g.create_dataset("ragged", data=ragged("f8", [numbers(n, "f8") for n in (3, 0, 5)]))
    g["references"] = np.array([[g.ref, g["fixed"].ref], [h5py.Reference(), g.file.ref]], h5py.ref_dtype)
    record = [("time", ">f8"), ("label", STRING), ("ok", "?"), ("place", [("x", "u1"), ("y", "S3")]), ("of", h5py.ref_dtype)]
    records = np.array([(i / 3, "unit %d" % i, i % 2, (i, b"ab"), g.ref) for i in range(5)], record)
    g.create_dataset("records", data=records, chunks=(2,), compression="gzip")
    g["wide"] = np.array([(b"a", 1)], [("pad", "S300"), ("n", "i4")])
    g["type"] = np.dtype(">i4")
    g.create_dataset("committed", data=numbers(3), dtype=g["type"])
    g.attrs.create("committed", 4, dtype=g["type"])
    g.attrs["MATLAB_fields"] = ragged("S1", [np.frombuffer(name, "S1") for name in (b"times", b"id")])
    g.attrs.update(unit="ms", rate=3e4, names=["a", "b"], none=h5py.Empty("i1"), of=g.ref, record=records[:1])


def layouts(g):
    create(g, "compact", data=numbers(6), layout=[h5d.COMPACT])
    early = dict(chunk=[(2, 2)], alloc_time=[h5d.ALLOC_TIME_EARLY])
    create(g, "implicit", shape=(5, 3), data=numbers((5, 3)), **early)
    g.create_dataset("unwritten", (5,), ">i4", fillvalue=7)
    g.create_dataset("no chunks", (5,), "f4", chunks=(2,), fillvalue=-1)
    g.create_dataset("single", data=numbers((4, 5)), chunks=(4, 5))
    g.create_dataset("single gzip", data=numbers((4, 5)), chunks=(4, 5), compression="gzip")
    for name, limit in dict(fixed=(7, 9), extensible=(5, None), tree=(None, None)).items():
        for packing in None, "gzip":
            d = g.create_dataset(f"{name} {packing}", (5, 5), "i2", chunks=(2, 3), maxshape=limit, compression=packing, fillvalue=9)
            d[2:] = numbers((3, 5))
    g.create_dataset("lzf", data=np.arange(99) % 7, chunks=(49,), compression="lzf", shuffle=True, fletcher32=True)


def links(g):
    g["a/b"] = 1
    g["a/up"], g["hard"] = g, g["a/b"]
    g["absolute"], g["relative"] = h5py.SoftLink(g.name + "/a"), h5py.SoftLink("./absolute//b")
    for i in range(10):
        g["é%d" % i] = g["a"]
        g.attrs["n%d" % i] = i


def large(g):
    """Has enough of everything for deep trees, nested heaps, super blocks and pages."""
    item = g.create_dataset("item", data=1)
    many = g.create_group("many")
    for i in range(2600):
        many.id.links.create_hard(b"%0220d" % i, g.id, b"item")
    for i in range(40):
        item.attrs["n%d" % i] = i
    item.attrs["huge"] = numbers(3000)
    g["strings"] = np.array(["s%d" % i * 9 for i in range(3000)], STRING)
    g.create_dataset("tree", data=numbers((90, 90)), chunks=(1, 1), maxshape=(None, None))
    g.create_dataset("cube", data=numbers((5, 6, 7)), chunks=(2, 4, 3), maxshape=(9, 11, None))
    g.create_dataset("shrunk", data=numbers((9, 9)), chunks=(2, 2)).resize((4, 3))
    paged = g.create_dataset("fixed pages", (3500,), "i2", chunks=(1,), fillvalue=3)
    paged[:9], paged[2040:2060], paged[-9:] = 1, numbers(20), 2
    paged = g.create_dataset("extensible pages", (140000,), "i1", chunks=(1,), maxshape=(None,))
    paged[:600], paged[132100:132110], paged[-9:] = numbers(600), 1, 2
    for packing in "gzip", "lzf", None:
        data = np.concatenate([random.normal(size=5000), np.zeros(5000), numbers(5001)])
        g.create_dataset(f"checked {packing}", data=data, chunks=(4001,), compression=packing, shuffle=True, fletcher32=True)
    g.create_dataset("one large chunk", data=np.arange(3e5), chunks=(300_000,), compression=1, shuffle=True)
    g.create_dataset("odd bytes", data=np.full(999, 255, "u1"), chunks=(333,), fletcher32=True)
    create(g, "checked first", data=numbers(6, "f8"), datatype=h5t.IEEE_F64LE, chunk=[(4,)], fletcher32=[], shuffle=[], deflate=[1])
    masked = g.create_dataset("masked", data=numbers(8), chunks=(4,), compression="gzip")
    masked.id.write_direct_chunk((4,), numbers(4).tobytes(), filter_mask=1)


def deep(g):
    """Has the second level of each structure, in few enough bytes for a seed."""
    for i in range(50):
        g["%d" % i] = g
    g.attrs["huge"] = numbers(2100)
    g.create_dataset("tree", data=numbers((10, 9)), chunks=(1, 1), maxshape=(None, None))
    g.create_dataset("fixed pages", (1030,), "i1", chunks=(1,))[-1] = 1
    g.create_dataset("super block", (300,), "i1", chunks=(1,), maxshape=(None,))[-1] = 1


def plain_edges(g):
    """Needs a function that h5py does not wrap, from the library that it has loaded."""
    plist = h5p.create(h5p.DATASET_CREATE)
    plist.set_chunk((4,))
    plist.set_deflate(1)
    set_options = getattr(ctypes.CDLL(h5p.__file__), "H5Pset_chunk_opts", None)
    if set_options:
        set_options(ctypes.c_int64(plist.id), 2)
    h5d.create(g.id, b"edges", h5t.STD_I16LE, h5s.create_simple((6,)), plist).write(h5s.ALL, h5s.ALL, numbers(6))


def odd(f):
    f["sound"] = numbers(3)
    f["dangling"], f["loop"], f["external link"] = h5py.SoftLink("/no"), h5py.SoftLink("loop"), h5py.ExternalLink("no.h5", "/")
    f["through"] = h5py.SoftLink("external link/x")
    f.create_dataset("external storage", (4,), "i1", external=[("no.bin", 0, 4)])
    view = h5py.VirtualLayout((3,), "i2")
    view[:] = h5py.VirtualSource(f["sound"])
    f.create_virtual_dataset("virtual", view)
    f["opaque"] = np.void(b"abc")
    f["region"] = np.array([f["sound"].regionref[:1]], h5py.regionref_dtype)
    f["record"] = np.ones(2, [("array", "f4", (2, 3)), ("opaque", "V3"), ("after", "i1")])
    narrow = h5t.STD_I16LE.copy()
    narrow.set_precision(12)
    create(f, "12 bits", narrow)
    f.create_dataset("scale-offset", data=numbers((2, 3)), scaleoffset=0)
    create(f, "zstd", shape=(2, 3), chunk=[(2, 3)], filter=[32015, h5z.FLAG_OPTIONAL])
    f.create_dataset("never written", (10**9,), "f8")
    f.create_dataset("barely written", (10**9,), "f8", chunks=(9,), maxshape=(None,))[0] = 1
    f.create_dataset("zeros", data=np.zeros(4_000_000, "u1"), chunks=(50_000,), compression="gzip", shuffle=True)
    f.create_dataset("checked", data=np.frombuffer(b"guarded by fletcher32", "u1"), fletcher32=True)
    f["signal"] = np.zeros(2_000_000, "i2")


def narrow_file(path):
    plist = h5p.create(h5p.FILE_CREATE)
    plist.set_sizes(4, 4)
    return h5py.File(h5f.create(path.encode(), fcpl=plist))


def write(name, parts, opener=lambda path, **options: h5py.File(path, "w", **options), **options):
    path = os.path.join(folder, name + ".h5")
    with opener(path, **options) as f:
        for part in parts:
            part(f.create_group(part.__name__, track_order=options.get("track_order")))
    return path


if sys.argv[2:] == ["seeds"]:
    for libver in "earliest", "latest":
        for part in other_types, layouts, links:
            write(f"{part.__name__}_{libver}", [part], libver=libver)
    write("deep_latest", [deep], libver="latest")
    sys.exit()

small = [number_types, other_types, layouts, links]
for path in (
    write("earliest", small + [large]),
    write("latest", small + [large, plain_edges], libver="latest"),
    write("ordered", small, track_order=True, userblock_size=512),
    write("v108", small, libver=("v108", "v108"), userblock_size=8192),
    write("narrow", [number_types, layouts, links], narrow_file),
):
    describe.save(path, folder)
for libver in "earliest", "latest":
    with h5py.File(os.path.join(folder, f"odd_{libver}.h5"), "w", libver=libver) as f:
        odd(f)

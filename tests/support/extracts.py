"""Small OpenStreetMap extracts, as XML and as PBF.

Nodes are {id: (lat, lon)}, ways {id: ([node ids], {tags})} and relations {id: ([(way, role)], {tags})}.
"""

import struct
import zlib
from xml.sax.saxutils import quoteattr

# A block of about 1,000 m by 1,000 m: 1 and 2 on its south side, 4 and 3 on its north, and 5 between 1 and 2.
NODES = {1: (0, 0), 2: (0, 0.009), 3: (0.009, 0.009), 4: (0.009, 0), 5: (0, 0.0045)}


def block(**south):
    """The south side has these tags, and the way round is open to all."""
    return {10: ([1, 5, 2], {key.replace("__", ":"): value for key, value in south.items()}),
            11: ([2, 3, 4, 1], {"highway": "residential", "name": "Round", "maxspeed": "10"})}


def xml(nodes, ways, relations=None):
    def tagged(tags):
        return "".join(f"<tag k={quoteattr(k)} v={quoteattr(v)}/>" for k, v in tags.items())
    rows = [f'<node id="{n}" lat="{lat}" lon="{lon}"/>' for n, (lat, lon) in nodes.items()]
    rows += [f'<way id="{w}">' + "".join(f'<nd ref="{n}"/>' for n in refs) + tagged(tags) + "</way>" for w, (refs, tags) in ways.items()]
    rows += [f'<relation id="{r}">' + "".join(f'<member type="way" ref="{w}" role="{role}"/>' for w, role in members) + tagged(tags) + "</relation>"
             for r, (members, tags) in (relations or {}).items()]
    return ('<?xml version="1.0"?>\n<osm version="0.6">\n' + "\n".join(rows) + "\n</osm>\n").encode()


def varint(n):
    return bytes([n]) if n < 128 else bytes([n & 127 | 128]) + varint(n >> 7)


def field(number, value):
    return varint(number << 3) + varint(value) if isinstance(value, int) else varint(number << 3 | 2) + varint(len(value)) + value


def packed(number, values):
    return field(number, b"".join(map(varint, values)))


def deltas(number, values):
    steps = [b - a for a, b in zip([0, *values], values)]
    return packed(number, [2 * n if n >= 0 else -2 * n - 1 for n in steps])


def blob(kind, data, deflate=True):
    body = field(2, len(data)) + field(3, zlib.compress(data)) if deflate else field(1, data)
    header = field(1, kind) + field(3, len(body))
    return struct.pack(">I", len(header)) + header + body


def pbf(nodes, ways, relations=None, features=(b"OsmSchema-V0.6", b"DenseNodes"), deflate=True):
    strings = {"": 0}

    def numbers(texts):
        return [strings.setdefault(text, len(strings)) for text in texts]

    def tagged(tags):
        return packed(2, numbers(tags)) + packed(3, numbers(tags.values()))
    groups = [field(2, deltas(1, list(nodes)) + b"".join(deltas(8 + i, [round(at[i] * 1e7) for at in nodes.values()]) for i in (0, 1))),
              b"".join(field(3, field(1, w) + tagged(tags) + deltas(8, refs)) for w, (refs, tags) in ways.items()),
              b"".join(field(4, field(1, r) + tagged(tags) + packed(8, numbers(role for _, role in members)) + deltas(9, [w for w, _ in members])
                             + packed(10, [1] * len(members))) for r, (members, tags) in (relations or {}).items())]
    data = field(1, b"".join(field(1, text.encode()) for text in strings)) + b"".join(field(2, group) for group in groups)
    return blob(b"OSMHeader", b"".join(field(4, f) for f in features), deflate) + blob(b"OSMData", data, deflate)

"""Writes images.jsonl: small image files of every kind, and the pixels that pygame 2.1.2 reads from each.

Where pygame refuses or misreads a kind, the pixels are those that went into the file. Needs pygame and Pillow.
"""

import base64
import io
import json
import struct
import zlib
from pathlib import Path

import pygame
from PIL import Image

W, H = 11, 5
COLORS = [(index * 16, 255 - index * 15, index * 67 % 256) for index in range(16)]
TRUE = [[(x // 3 * 80, y * 60, (x // 3 + y) * 30, 255 - x // 3 * 85) for x in range(W)] for y in range(H)]
samples = []


def indices(count):
    return [[(x // 3 + y * 3 + (x > 8) * x) % count for x in range(W)] for y in range(H)]


def each(rows, change):
    return [[change(pixel) for pixel in row] for row in rows]


def flat(rows):
    return [value for row in rows for value in row]


def colored(count, colors=COLORS):
    return each(indices(count), lambda index: (*colors[index], 255))


def packed(row, bits, multiple=1):
    digits = "".join(f"{value:0{bits}b}" for value in row)
    digits += "0" * (-len(digits) % (8 * multiple))
    return int(digits, 2).to_bytes(len(digits) // 8, "big")


def plane(row, bit, multiple):
    return packed([value >> bit & 1 for value in row], 1, multiple)


def add(name, data, meant=None, bits=None):
    if meant:
        pixels = bytes(flat(flat(meant)))
    else:
        surface = pygame.image.load(io.BytesIO(data), name.split()[0])
        pixels, bits = pygame.image.tostring(surface, "RGBA"), bits or surface.get_bitsize()
    samples.append(
        dict(name=name, bits=bits, file=base64.b64encode(data).decode(), rgba=base64.b64encode(pixels).decode())
    )


def pillow(kind, mode, **options):
    image = Image.frombytes("RGBA", (W, H), bytes(flat(flat(TRUE)))).convert(mode)
    if mode == "P":
        image = Image.frombytes("P", (W, H), bytes(flat(indices(16))))
        image.putpalette(flat(COLORS))
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def png(kind, depth, rows, extra=(), interlaced=False):
    passes = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]
    data = b"".join(
        b"\0" + packed(row[x::across], depth)
        for x, y, across, down in (passes if interlaced else [(0, 0, 1, 1)])
        for row in rows[y::down]
    )
    header = struct.pack(">IIBBBBB", W, H, depth, kind, 0, 0, interlaced)
    chunks = [b"IHDR" + header, *extra, b"IDAT" + zlib.compress(data), b"IEND"]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )


def bmp(bits, data, compression=0, masks=(), height=H):
    table = b"".join(bytes([*color[::-1], 0]) for color in COLORS[: 2**bits]) if bits <= 8 else b""
    table += struct.pack(f"<{len(masks)}I", *masks)
    header = struct.pack(
        "<IiiHHIIiiII", 40, W, height, 1, bits, compression, 0, 0, 0, min(16, 2**bits) * (bits <= 8), 0
    )
    return b"BM" + struct.pack("<III", 54 + len(table) + len(data), 0, 54 + len(table)) + header + table + data


def bmp_rows(rows, code):
    return b"".join(struct.pack(f"<{W}{code}", *row).ljust(24, b"\0") for row in rows[::-1])


def pcx(bits, planes, rows):
    header = struct.pack(
        "<4B6H48sBBH",
        10,
        5,
        1,
        bits,
        0,
        0,
        W - 1,
        H - 1,
        72,
        72,
        bytes(flat(COLORS)),
        0,
        planes,
        len(rows[0]) // planes,
    )
    return header.ljust(128, b"\0") + b"".join(bytes([0xC1, byte]) for byte in flat(rows))


def lbm(planes, rows, kind=b"ILBM", masking=0, runs=False, view=0, colors=COLORS):
    def chunk(name, body):
        return name + struct.pack(">I", len(body)) + body + b"\0" * (len(body) % 2)

    if kind == b"PBM ":
        lines = [bytes(row) + b"\0" for row in rows]
    else:
        lines = [plane(row, bit, 2) for row in rows for bit in range(planes + (masking == 1))]
    if runs:
        lines = [
            bytes([257 - len(line), line[0]]) if len(set(line)) == 1 else bytes([len(line) - 1]) + line
            for line in lines
        ]
    header = struct.pack(">4H4BH2B2H", W, H, 0, 0, planes, masking, runs, 0, 3, 1, 1, W, H)
    palette = chunk(b"CMAP", bytes(flat(colors))) if planes <= 8 else b""
    return chunk(
        b"FORM",
        kind
        + chunk(b"BMHD", header)
        + chunk(b"ANNO", b"odd")
        + palette
        + chunk(b"CAMG", struct.pack(">I", view))
        + chunk(b"BODY", b"".join(lines)),
    )


def xpm(colors, rows):
    strings = [
        f"{W} {H} {len(colors)} 3",
        *(f"{index:03} {color}" for index, color in enumerate(colors)),
        *("".join(f"{index:03}" for index in row) for row in rows),
    ]
    return ("/* XPM */\nstatic char *sample[] = {\n" + ",\n".join(f'"{line}"' for line in strings) + "};\n").encode()


OPAQUE = each(TRUE, lambda pixel: (*pixel[:3], 255))
PLTE = b"PLTE" + bytes(flat(COLORS))

for mode in ("1", "L", "LA", "P", "RGB", "RGBA"):
    add(f"png {mode}", pillow("PNG", mode))
add("png P with a key", pillow("PNG", "P", transparency=3))
add("png RGB with a key", pillow("PNG", "RGB", transparency=TRUE[1][3][:3]))
add(
    "png P with alphas",
    png(3, 4, indices(16), [PLTE, b"tRNS\0\x80"]),
    each(indices(16), lambda index: (*COLORS[index], [0, 128, 255][min(index, 2)])),
    32,
)
add("png 2 bits, interlaced", png(3, 2, indices(4), [PLTE[:16]], True))
add("png 16 bits, interlaced", png(0, 16, each(indices(16), lambda index: index * 4000), interlaced=True))
add(
    "png grey with a key",
    png(0, 2, indices(4), [b"tRNS\0\2"]),
    each(indices(4), lambda index: (*[index * 85] * 3, 255 * (index != 2))),
    8,
)

add("gif", pillow("GIF", "P", interlace=False))
add("gif with a key", pillow("GIF", "P", transparency=3, comment=b"a comment"))
plain = pillow("GIF", "P", interlace=False)
flags = plain.index(b",\0\0\0\0") + 9
add("gif interlaced", plain[:flags] + bytes([plain[flags] | 0x40]) + plain[flags + 1 :])

for mode in ("P", "RGB", "RGBA"):
    add(f"bmp {mode}", pillow("BMP", mode))
for bits in (1, 2, 4):
    add(
        f"bmp {bits} bits",
        bmp(bits, b"".join(packed(row, bits, 4) for row in indices(2**bits)[::-1])),
        colored(2**bits),
        8,
    )
add("bmp from the top", bmp(8, b"".join(packed(row, 8, 4) for row in indices(16)), height=-H))
add("bmp RLE8", bmp(8, bytes([5, 1, 0, 3, 2, 3, 4, 0, 0, 0, 0, 2, 4, 2, 7, 9, 0, 0, 11, 5, 0, 1]), 1))
add("bmp RLE4", bmp(4, bytes([5, 0x12, 0, 6, 0x34, 0x56, 0x78, 0, 0, 0, 0, 2, 4, 2, 7, 0x9A, 0, 0, 11, 0xF5, 0, 1]), 2))
add("bmp 555", bmp(16, bmp_rows(each(indices(16), lambda index: index * 2000), "H")))
add("bmp 565", bmp(16, bmp_rows(each(indices(16), lambda index: index * 4000), "H"), 3, (0xF800, 0x7E0, 0x1F)))
add("bmp 32 bits with unused alpha", bmp(32, bmp_rows(each(indices(16), lambda index: index * 1000003), "I")))
add(
    "bmp 10 bits a channel",
    bmp(
        32,
        bmp_rows(
            each(
                TRUE,
                lambda pixel: sum(round(value * 1023 / 255) << 10 * place for place, value in enumerate(pixel[:3])),
            ),
            "I",
        ),
        3,
        (0x3FF, 0xFFC00, 0x3FF00000),
    ),
    OPAQUE,
    32,
)

for mode in ("L", "P", "RGB", "RGBA"):
    add(f"tga {mode}", pillow("TGA", mode))
    add(f"tga {mode} in runs, from the top", pillow("TGA", mode, rle=True, orientation=1, id_section=b"name"))
tga = struct.Struct("<3B2HB4H2B")
add(
    "tga 16 bits",
    tga.pack(0, 0, 2, 0, 0, 0, 0, 0, W, H, 16, 0) + struct.pack(f"<{W * H}H", *range(0, 500 * W * H, 500)),
    bits=15,
)
add(
    "tga grey with alpha, from the right",
    tga.pack(0, 0, 3, 0, 0, 0, 0, 0, W, H, 16, 0x38)
    + bytes(value for row in TRUE for pixel in row[::-1] for value in pixel[2:]),
    each(TRUE, lambda pixel: (*[pixel[2]] * 3, pixel[3])),
    32,
)

for mode in ("L", "P", "RGB"):
    add(f"pcx {mode}", pillow("PCX", mode))
add("pcx 1 bit", pcx(1, 1, [packed(row, 1, 2) for row in indices(2)]), colored(2), 8)
add("pcx 4 bits", pcx(4, 1, [packed(row, 4, 2) for row in indices(16)]), colored(16), 8)
add(
    "pcx 4 planes", pcx(1, 4, [b"".join(plane(row, bit, 2) for bit in range(4)) for row in indices(16)]), colored(16), 8
)
add("pcx RGBA", pcx(8, 4, [bytes(pixel[channel] for channel in range(4) for pixel in row) for row in TRUE]), TRUE, 32)

for mode in ("1", "L", "RGB"):
    add(f"pnm {mode}", pillow("PPM", mode))
add("pnm P1", f"P1\n# a comment\n{W} {H}\n{''.join(map(str, flat(indices(2))))}\n".encode())
add("pnm P2", f"P2 {W} {H} 15\n{' '.join(map(str, flat(indices(16))))}\n".encode())
add(
    "pnm P3",
    f"P3\r\n{W} {H}\r\n255\r\n{' '.join(str(value) for pixel in flat(TRUE) for value in pixel[:3])}\r\n".encode(),
)
add(
    "pnm 16 bits",
    f"P6 {W} {H} 65535\n".encode() + bytes(value for pixel in flat(TRUE) for value in pixel[:3] for _ in "hl"),
    OPAQUE,
    24,
)

add("lbm planar", lbm(4, indices(16)), colored(16), 8)
add(
    "lbm in runs, with a key",
    lbm(4, indices(16), masking=2, runs=True),
    each(indices(16), lambda index: (*COLORS[index], 255 * (index != 3))),
    8,
)
add("lbm chunky", lbm(8, indices(16), b"PBM ", runs=True), colored(16), 8)
add(
    "lbm 24 planes", lbm(24, each(TRUE, lambda pixel: pixel[0] | pixel[1] << 8 | pixel[2] << 16), runs=True), OPAQUE, 24
)
add(
    "lbm half-brite",
    lbm(6, each(indices(16), lambda index: index + index % 2 * 32), view=0x80, colors=COLORS * 2),
    each(indices(16), lambda index: (*(value >> index % 2 for value in COLORS[index]), 255)),
    8,
)
add(
    "lbm HAM",
    lbm(6, [[0x2F, 0x11, 0x38, *[5] * (W - 3)]] * H, view=0x800),
    [[(255, 255, 0, 255), (255, 255, 17, 255), (255, 136, 17, 255), *[(*COLORS[5], 255)] * (W - 3)]] * H,
    24,
)
add(
    "lbm with a mask",
    lbm(3, indices(16), masking=1, colors=COLORS[:8]),
    each(indices(16), lambda index: (*COLORS[index % 8], 255 * (index >= 8))),
    32,
)

add(
    "xpm",
    xpm(["c None", "c #f80", "s sky c #102030", "m white c red", "c #111122223333"], indices(5)),
    each(
        indices(5),
        [(0, 0, 0, 0), (255, 136, 0, 255), (16, 32, 48, 255), (255, 0, 0, 255), (17, 34, 51, 255)].__getitem__,
    ),
    8,
)
add(
    "xpm 300 colours",
    xpm([f"c #{index * 50000:06x}" for index in range(300)], each(indices(16), lambda index: index * 19)),
)
add(
    "xbm",
    pillow("XBM", "1"),
    [
        [(*[255 - Image.open(io.BytesIO(pillow("XBM", "1"))).getpixel((x, y))] * 3, 255) for x in range(W)]
        for y in range(H)
    ],
    8,
)

add("jpg", pillow("JPEG", "RGB", optimize=True))
add("jpg grey, progressive", pillow("JPEG", "L", progressive=True))
add("webp", pillow("WEBP", "RGB"))
add("webp lossless with alpha", pillow("WEBP", "RGBA", lossless=True, exact=True))
add("tif P", pillow("TIFF", "P", compression="tiff_lzw"), bits=24)
add("tif L", pillow("TIFF", "L"), bits=24)
add("tif RGBA", pillow("TIFF", "RGBA"), TRUE, 32)

Path(__file__).with_suffix(".jsonl").write_text("\n".join(map(json.dumps, samples)) + "\n")

"""Pixels as the bytes of an image file."""

import io

import numpy as np
from PIL import Image

_COLORS, _LONGEST_RUN = 128, 32


def encode(image: Image.Image, kind: str) -> bytes:
    """A frame as "jpeg" for speed, "png" for no loss, or "palette" for a small PNG to keep."""
    if kind == "jpeg":
        return _saved(image, "JPEG", quality=90, subsampling=0)
    if kind == "png":
        return _saved(image.convert("RGB"), "PNG", compress_level=1)
    return palette_png(np.asarray(image.convert("RGBX")), small=True)


def palette_png(pixels: np.ndarray, *, small: bool) -> bytes:
    """Rows of RGBA pixels as a PNG of few colours. A ``small`` one has a third fewer bytes, and takes twice as long."""
    # A drawing is mostly long runs of one colour, so the palette is chosen from the first pixel of each.
    flat = pixels.view(np.uint32).ravel()
    fresh = np.concatenate([[True], flat[1:] != flat[:-1]])
    fresh[::_LONGEST_RUN] = True
    starts = np.flatnonzero(fresh)
    lengths, heads = np.diff(starts, append=len(flat)), flat[starts].view(np.uint8).reshape(-1, 4)
    strip = Image.frombuffer("RGBX", (len(heads), 1), heads, "raw", "RGBX", 0, 1).convert("RGB")
    entries = np.asarray(strip.quantize(_COLORS, Image.Quantize.FASTOCTREE)).ravel()
    image = Image.frombuffer("P", pixels.shape[1::-1], np.repeat(entries, lengths), "raw", "P", 0, 1)
    image.putpalette(_palette(entries, heads[:, :3], lengths).tobytes())
    return _saved(image, "PNG", compress_level=6 if small else 2)


def _palette(entries: np.ndarray, colors: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """The mean colour of each entry. Long runs count most, so that fills keep their colour and the paper is white."""
    weights = np.square(lengths, dtype=float)
    sums = np.column_stack([np.bincount(entries, weights * channel) for channel in colors.T])
    palette = np.round(sums / np.maximum(np.bincount(entries, weights), 1)[:, None]).astype(np.uint8)
    palette[palette.min(axis=1) >= 252] = 255
    return palette


def squeezed(png: bytes) -> bytes:
    """A palette PNG with the same pixels in as few bytes as will do. Any other is left as it is."""
    image = Image.open(io.BytesIO(png))
    return min(png, _saved(image, "PNG", compress_level=9), key=len) if image.mode == "P" else png


def _saved(image: Image.Image, kind: str, **options: int) -> bytes:
    buffer = io.BytesIO()
    image.save(buffer, kind, **options)
    return buffer.getvalue()

"""Contact sheets: many captioned frames on one image."""

from collections.abc import Iterator

from PIL import Image, ImageDraw, ImageFont

_COLUMNS, _CELL_WIDTH, _CAPTION, _TALLEST = 3, 640, 20, 1500


def contact_sheets(frames: list[tuple[str, Image.Image]], columns: int = _COLUMNS) -> Iterator[Image.Image]:
    """The frames in rows, over as many sheets as keep them legible."""
    width = _CELL_WIDTH * _COLUMNS // columns
    shrunk = [(text, _fitted(image, width - 6)) for text, image in frames]
    rows = [shrunk[start : start + columns] for start in range(0, len(shrunk), columns)]
    page: list[list[tuple[str, Image.Image]]] = []
    for row in rows:
        if page and sum(map(_height, [*page, row])) > _TALLEST:
            yield _sheet(page, width)
            page = []
        page.append(row)
    if page:
        yield _sheet(page, width)


def _fitted(image: Image.Image, width: int) -> Image.Image:
    scale = min(1, width / image.width)
    return image.resize((round(image.width * scale), round(image.height * scale)), Image.Resampling.LANCZOS)


def _height(row: list[tuple[str, Image.Image]]) -> int:
    return max(image.height for _, image in row) + _CAPTION + 4


def _sheet(rows: list[list[tuple[str, Image.Image]]], width: int) -> Image.Image:
    sheet = Image.new("RGB", (width * len(rows[0]), sum(map(_height, rows))), "#444")
    pen, font, top = ImageDraw.Draw(sheet), ImageFont.load_default(14), 0
    for row in rows:
        for column, (text, image) in enumerate(row):
            pen.text((column * width + 4, top + 2), text[: width // 7], "white", font)
            sheet.paste(image, (column * width + 3, top + _CAPTION))
        top += _height(row)
    return sheet

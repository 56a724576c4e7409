"""``mechlib present``: show a chapter, or any notebook, as slides with live figures."""

import argparse


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="mechlib present", description="Show a notebook as slides, with its figures live and its code hidden."
    )
    parser.add_argument("chapter", metavar="CHAPTER", help="a chapter's id, such as a01, or the path of a notebook")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--port", type=int, metavar="N", help="the port to listen on (default: a free one)")
    options = parser.parse_args(arguments)
    if options.port is not None and not 0 < options.port < 65536:
        parser.error("--port must be between 1 and 65535")

    from mechlib.cli.slides.deck import find_notebook, has_slides, read_notebook

    path = find_notebook(options.chapter)
    marked = has_slides(read_notebook(path))
    print(f"Presenting {path}", flush=True)
    if not marked:
        print("No cell has the slide type Slide, so each heading starts one.")

    from mechlib.cli.slides.server import serve

    serve(path, options.port, show_in_browser=not options.no_browser)
    return 0

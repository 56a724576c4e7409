"""Moving sliders at a steady pace, in several pages at once."""

# Timed inside the page, from the key event to the decoded picture. The count and the time are both bounded.
_MOVE = """(figure, [presses, pace]) => {
    const handle = figure.querySelector("[role=slider]"), picture = figure.querySelector(".mechlib-picture");
    const pause = milliseconds => new Promise(wake => setTimeout(wake, milliseconds));
    window.delays = null;
    (async () => {
        const delays = [], deadline = performance.now() + 180000;
        await pause(1000 + Math.random() * 1000 / pace);
        while (delays.length < presses && performance.now() < deadline) {
            // A picture of twice the size is the sharp copy of a frame. It answers this key only if no quick one
            // follows: a busy browser may skip the quick one.
            let shown = null;
            const quick = () => picture.naturalWidth < 1.5 * picture.getAttribute("width");
            const loaded = new Promise(wake => picture.onload = () => {
                shown = performance.now();
                if (quick()) wake();
            });
            const start = performance.now(), key = delays.length % 8 < 4 ? "ArrowRight" : "ArrowLeft";
            handle.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
            await Promise.race([loaded, pause(10000)]);
            if (shown === null) break;
            delays.push(shown - start);
            await pause(1000 / pace - delays.at(-1));
        }
        window.delays = delays;
    })();
}"""


def slider_delays(figures, presses, pace):
    """Milliseconds from key to picture, as the first slider of each figure gets ``pace`` presses a second."""
    for figure in figures:
        figure.evaluate(_MOVE, [presses, pace])
    delays = [figure.page.wait_for_function("window.delays", polling=1000).json_value() for figure in figures]
    assert all(len(own) == presses for own in delays), f"A picture stopped: {list(map(len, delays))} frames came."
    return [delay for own in delays for delay in own]

// What is wrong with the slide on show, with its answers unfolded. For decks.py.
smallest => {
    const slide = document.querySelector(".slide.current");
    const folded = [...slide.querySelectorAll("details:not([open])")];
    folded.forEach(details => details.open = true);
    const floor = document.querySelector("footer").getBoundingClientRect().top;
    const faults = new Set();
    for (const element of slide.querySelectorAll("*")) {
        // Screen readers get hidden copies and tiny labels, and MathJax stretches brackets by clipping long strokes.
        if (element.closest("mjx-assistive-mml, mjx-stretchy-v > *, mjx-stretchy-h > *")) continue;
        const box = element.getBoundingClientRect(), style = getComputedStyle(element);
        if (box.width < 3 || box.height < 3 || style.visibility === "hidden") continue;
        const name = element.textContent.trim().slice(0, 40) || element.localName;
        if (box.left < -1 || box.top < -1 || box.right > innerWidth + 1 || box.bottom > floor + 3)
            faults.add(`cut off: ${name}`);
        else if (style.overflowX !== "visible" && element.textContent.trim() && !element.closest("mjx-container, select")
                 && element.scrollWidth > element.clientWidth + 2)
            faults.add(`clipped: ${name}`);
    }
    for (const error of slide.querySelectorAll(".failure, mjx-merror, .jupyter-widgets-error-widget"))
        faults.add(`error: ${error.title || error.textContent}`);
    if (slide.textContent.includes("Error displaying widget")) faults.add("error: a widget is missing");
    for (const text of slide.querySelectorAll(".prose, .output"))
        if (/\$[^$]+\$/.test(text.innerText)) faults.add(`mathematics not typeset: ${text.innerText.slice(0, 40)}`);
    const content = slide.firstChild, magnified = content.getBoundingClientRect().width / content.offsetWidth;
    const usual = parseFloat(getComputedStyle(slide).getPropertyValue("--jp-content-font-size1"));
    for (const block of content.children) {
        const size = usual * magnified * block.currentCSSZoom * 720 / innerHeight;
        if (size < smallest) faults.add(`shrunk to ${size.toFixed(0)} px: ${block.textContent.trim().split("\n")[0].slice(0, 40)}`);
    }
    folded.forEach(details => details.open = false);
    return [...faults].slice(0, 4);
}

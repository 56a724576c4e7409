// Turning the slides. The address ends in the slide's number, so a reload comes back to it.

let current = null;
const byId = (id) => document.getElementById(id);
const stepsOf = (slide) => [...new Set(blocksOf(slide).map((block) => Number(block.dataset.step)))];

function show(slide, step = stepsOf(slide)[0]) {
  if (current !== slide) document.activeElement?.blur();
  if (current) Object.assign(current, { inert: true, className: "slide" });
  current = Object.assign(slide, { inert: false, className: "slide current", step });
  for (const block of blocksOf(slide)) block.classList.toggle("waiting", Number(block.dataset.step) > step);
  fit(slide);
  const slides = allSlides();
  const number = slides.indexOf(slide) + 1;
  const headings = slides.slice(0, number).flatMap((earlier) => [...earlier.querySelectorAll(".prose > :is(h1, h2)")]);
  byId("topic").replaceChildren(...(headings.at(-1)?.cloneNode(true).childNodes ?? []));
  byId("counter").textContent = `${number} / ${slides.length}`;
  history.replaceState(null, "", `#${number}`);
}

function turn(by) {
  const steps = stepsOf(current);
  const step = steps[steps.indexOf(current.step) + by];
  const neighbour = allSlides()[allSlides().indexOf(current) + by];
  if (step !== undefined) show(current, step);
  else if (neighbour) show(neighbour, stepsOf(neighbour).at(by > 0 ? 0 : -1));
}

function showAddressed() {
  const slides = allSlides();
  show(slides[Math.min(Math.max(parseInt(location.hash.slice(1)) || 1, 1), slides.length) - 1]);
}

const toggleFullScreen = () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
const toggleBlank = () => document.body.classList.toggle("blank");
const revealAnswer = () => current.querySelector(".content > :not(.waiting) details:not([open])")?.toggleAttribute("open");

// What a clicker sends works wherever the focus is. Its start button sends F5, which would run the notebook again.
const CLICKER_KEYS = { PageDown: () => turn(1), PageUp: () => turn(-1), F5: toggleFullScreen };
const MOVING_KEYS = {
  ArrowRight: () => turn(1),
  ArrowDown: () => turn(1),
  ArrowLeft: () => turn(-1),
  ArrowUp: () => turn(-1),
  Home: () => show(allSlides()[0]),
  End: () => show(allSlides().at(-1)),
};
const LETTER_KEYS = { a: revealAnswer, b: toggleBlank, ".": toggleBlank, f: toggleFullScreen };

function onKey(event) {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  const typing = event.target.closest?.("input:not([type=checkbox]), textarea, select, [contenteditable=true]");
  const sliding = event.target.closest?.("[role=slider]");
  const action =
    CLICKER_KEYS[event.key] ||
    (!typing && LETTER_KEYS[event.key.toLowerCase()]) ||
    (!typing && !sliding && MOVING_KEYS[event.key]);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  if (action !== toggleBlank) document.body.classList.remove("blank");
  action();
}

// Voilà gives no signal when widgets and mathematics are drawn, so wait until none is missing and the page is still.
async function drawn() {
  let lastChange = performance.now();
  const watcher = new MutationObserver(() => (lastChange = performance.now()));
  watcher.observe(stage, { childList: true, subtree: true });
  const unstarted = () => stage.querySelector(".output > script") || !window.jupyterapp;
  const unfinished = () =>
    [...stage.querySelectorAll(".output > :not(:has(*))")].some((output) => /^(Loading widget...)?$/.test(output.textContent)) ||
    [...stage.querySelectorAll("img")].some((image) => !image.complete) ||
    document.fonts.status !== "loaded";
  const quietFor = (milliseconds) => performance.now() - lastChange > milliseconds;
  // A widget that never draws must not hold up the lecture.
  while (!quietFor(unstarted() || unfinished() ? 30000 : 600)) await new Promise((wake) => setTimeout(wake, 100));
  watcher.disconnect();
}

async function begin() {
  buildSlides();
  sizeStage(STAGE.width, STAGE.height);
  await drawn();
  if (!allSlides().length) return byId("curtain").replaceChildren("This notebook shows nothing: no text and no output.");
  disarmLinks();
  paginate();
  sizeStage(innerWidth, innerHeight);
  showAddressed();
  addEventListener("resize", () => {
    sizeStage(innerWidth, innerHeight);
    fit(current);
  });
  addEventListener("hashchange", showAddressed);
  addEventListener("keydown", onKey, true);
  byId("previous").onclick = () => turn(-1);
  byId("next").onclick = () => turn(1);
  // Content may change later, as when an exercise shows its hint.
  const refit = () => current.firstChild.offsetHeight === current.fittedHeight || fit(current);
  const growth = new ResizeObserver(() => requestAnimationFrame(refit));
  for (const slide of allSlides()) growth.observe(slide.firstChild);
  byId("curtain").remove();
  document.body.classList.add("ready");
}

begin();

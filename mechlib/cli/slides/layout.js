// Cells become slides, and each slide is made to fit. Lengths are pixels of a stage of at least 1280 x 720,
// which is scaled as a whole to the window.

const STAGE = { width: 1280, height: 720 };
const SMALLEST_SCALE = 0.72; // a slide that would have to shrink further is split instead
const PICTURE_SHARE = { live: 0.62, still: 0.42 }; // of the height, which text may not take from a picture

const stage = document.getElementById("stage");
const allSlides = () => [...stage.querySelectorAll(".slide")];
const blocksOf = (slide) => [...slide.firstChild.children];
const isLive = (element) => element.querySelector(".mechlib-figure") !== null;

function sizeStage(width, height) {
  const scale = Math.min(width / STAGE.width, height / STAGE.height);
  Object.assign(stage.style, { width: `${width / scale}px`, height: `${height / scale}px`, scale });
}

function newSlide(blocks, before) {
  const slide = Object.assign(document.createElement("section"), { className: "slide", inert: true });
  slide.append(Object.assign(document.createElement("div"), { className: "content" }));
  slide.firstChild.append(...blocks);
  return stage.insertBefore(slide, before);
}

// A block is an output, or one paragraph, list or table of a text. A slide can be split between any two.
// Text outputs, such as worked solutions, can be cut up only once they are drawn.
function cutIntoBlocks(part) {
  const text = part.matches(".prose") ? part : part.querySelector(":scope > .jp-RenderedMarkdown");
  const bare = (node) => node.nodeType === Node.TEXT_NODE && node.data.trim();
  if (!text || [...text.childNodes].some(bare)) return;
  const blocks = [...text.children].map((child) => {
    const block = Object.assign(part.cloneNode(), { className: "prose jp-RenderedHTMLCommon" });
    block.append(child);
    return block;
  });
  part.replaceWith(...blocks);
}

function buildSlides() {
  const groups = [[]];
  let step = 0; // fragments are numbered through the deck, and 0 is there from the start
  let fragments = 0;
  for (const [index, cell] of document.querySelectorAll("#cells > [data-slide-type]").entries()) {
    const kind = cell.dataset.slideType;
    if (kind === "slide" || kind === "subslide") {
      groups.push([]);
      step = 0;
    }
    const blocks = [...cell.children];
    if (kind === "fragment" && blocks.length) step = ++fragments;
    for (const block of blocks) Object.assign(block.dataset, { step, cell: index });
    groups.at(-1).push(...blocks);
  }
  for (const blocks of groups.filter((group) => group.length)) newSlide(blocks, stage.querySelector("footer"));
  document.getElementById("cells").remove();
}

// Following a link would end the show and its kernel.
function disarmLinks() {
  for (const anchor of stage.querySelectorAll(".anchor-link, .jp-InternalAnchorLink")) anchor.remove();
  for (const link of stage.querySelectorAll("a[href]")) {
    if (/^https?:/.test(link.getAttribute("href"))) link.target = "_blank";
    else link.removeAttribute("href");
  }
}

function largest(low, high, works) {
  if (works(high)) return high;
  for (let round = 0; round < 8; round++) {
    const middle = (low + high) / 2;
    if (works(middle)) low = middle;
    else high = middle;
  }
  works(low);
  return low;
}

// A formula or table that is too wide shrinks alone.
function narrow(block) {
  block.style.zoom = "";
  if (block.scrollWidth > block.clientWidth + 1) block.style.zoom = (0.99 * block.clientWidth) / block.scrollWidth;
}

function leastPictureHeight(slide) {
  const pictures = slide.querySelectorAll("img").length || 1;
  return (slide.clientHeight * PICTURE_SHARE[isLive(slide) ? "live" : "still"]) / pictures;
}

// Lay the slide out at this scale, and say whether all is on it.
function fitsAt(slide, scale, pictureHeight = leastPictureHeight(slide)) {
  const content = slide.firstChild;
  // Room is kept for folded answers, so that nothing moves when one opens.
  const folded = [...content.querySelectorAll("details:not([open])")];
  for (const details of folded) details.open = true;
  content.style.cssText = `width: ${slide.clientWidth / scale}px; scale: ${scale}; --picture: ${pictureHeight / scale}px`;
  blocksOf(slide).forEach(narrow);
  const spare = slide.clientHeight - content.scrollHeight * scale;
  const narrowEnough = content.scrollWidth <= content.clientWidth + 1;
  for (const details of folded) details.open = false;
  content.style.translate = `0 ${0.4 * Math.max(spare, 0)}px`; // a little above the middle
  return spare >= 0 && narrowEnough;
}

// Shrink the text until all fits, then give what room is left to the pictures.
function fit(slide) {
  const scale = largest(0.02, 1, (scale) => fitsAt(slide, scale));
  largest(leastPictureHeight(slide), slide.clientHeight, (pictureHeight) => fitsAt(slide, scale, pictureHeight));
  slide.fittedHeight = slide.firstChild.offsetHeight;
}

// A heading, or a line all in bold, as the steps of a worked solution have.
function isHeading(block) {
  const first = block.matches(".prose") && block.querySelector(":scope > :is(h1, h2, h3, h4, h5), :scope > p > strong");
  return Boolean(first) && first.textContent.trim() === block.textContent.trim();
}

// What it costs to start a new slide at this block. Headings, lead-ins and questions belong with what follows them.
function costOfBreak(previous, block) {
  if (isHeading(previous)) return Infinity;
  if (isHeading(block)) return -0.5;
  const formula = block.querySelector('mjx-container[display="true"]');
  if (block.querySelector("details") || formula || previous.textContent.trim().endsWith(":")) return 1;
  return previous.dataset.cell === block.dataset.cell ? 0.5 : 0;
}

function split(slide) {
  const blocks = blocksOf(slide);
  const roomy = () => slide.querySelectorAll(".mechlib-figure").length < 2 && fitsAt(slide, SMALLEST_SCALE);
  if (roomy()) return;
  // The latest cheap break that leaves this slide roomy, or failing that the earliest allowed.
  const rest = newSlide([], slide.nextSibling);
  let best = { cost: Infinity };
  for (let index = blocks.length - 1; index > 0; index--) {
    rest.firstChild.prepend(blocks[index]);
    const cost = costOfBreak(blocks[index - 1], blocks[index]) + (roomy() ? -0.2 * index : 100 + 10 * index);
    if (cost < best.cost) best = { cost, index };
  }
  slide.firstChild.append(...blocks.slice(1, best.index));
  if (best.index) split(rest);
  else rest.remove();
}

// Always on the standard stage, so that a slide has the same number on every screen.
function paginate() {
  sizeStage(STAGE.width, STAGE.height);
  allSlides().flatMap(blocksOf).forEach(cutIntoBlocks);
  allSlides().forEach(split);
}

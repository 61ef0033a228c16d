// On a phone a figure keeps a size at which it can be read, and scrolls.
for (const image of document.querySelectorAll("main img:not(.overview)")) {
  const box = Object.assign(document.createElement("div"), { className: "scroll" });
  image.replaceWith(box);
  box.append(image);
}

// A box that is too narrow for its content says so, and fades at the edge beyond which there is more.
const overflowOf = (box) => box.scrollWidth - box.clientWidth;
const markEdge = (box) => box.classList.toggle("goes-on", overflowOf(box) - box.scrollLeft > 1);
const widths = new Map();

// Each step takes all boxes at once, since every change between two measurements would lay the page out again.
function fit(boxes) {
  const changed = boxes.filter((box) => widths.get(box) !== box.offsetWidth);
  changed.forEach((box) => widths.set(box, box.offsetWidth));
  changed.forEach((box) => box.classList.remove("fits", "is-narrow", "is-wide", "goes-on"));
  changed.filter((box) => overflowOf(box) > 1).forEach((box) => box.classList.add("is-narrow"));
  const wide = changed.filter((box) => overflowOf(box) > 1);
  changed.forEach((box) => box.classList.add(...(wide.includes(box) ? ["is-wide", "goes-on"] : ["fits"])));
  wide.forEach(markEdge);
}
const boxes = [...document.querySelectorAll(".scroll")];
const sizes = new ResizeObserver(() => requestAnimationFrame(() => fit(boxes)));
for (const box of boxes) {
  sizes.observe(box);
  box.addEventListener("scroll", () => markEdge(box));
}
fit(boxes);

// The menu and the switch wrap on a phone. What sticks below them has to know their heights.
for (const [name, selector] of [["--nav-height", "main > nav"], ["--switch-height", "#switch"]]) {
  const bar = document.querySelector(selector);
  if (!bar) continue;
  const measure = () => document.documentElement.style.setProperty(name, `${bar.getBoundingClientRect().height}px`);
  measure();
  new ResizeObserver(measure).observe(bar);
}

// From disk, a browser ignores "download" and shows a Markdown file in the wrong encoding. Nor may a script read the
// file, so the link carries its text.
if (location.protocol === "file:") {
  for (const link of document.querySelectorAll("a[data-text]")) {
    link.href = URL.createObjectURL(new Blob([link.dataset.text], { type: "text/markdown;charset=utf-8" }));
  }
}

// Paper cannot be unfolded, so folds open for printing. The conclusions would fill most of the pages, and so print as
// the reader left them.
addEventListener("beforeprint", () => {
  const closed = document.querySelectorAll("details:not([open], .claim)");
  closed.forEach((details) => (details.open = true));
  addEventListener("afterprint", () => closed.forEach((details) => (details.open = false)), { once: true });
});

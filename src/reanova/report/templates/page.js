// On a phone a figure keeps a size at which it can be read, and scrolls.
for (const image of document.querySelectorAll("main img:not(.overview)")) {
  const box = Object.assign(document.createElement("div"), { className: "scroll" });
  image.replaceWith(box);
  box.append(image);
}

// A box that is too narrow for its content says so, and fades at the edge beyond which there is more.
function markOverflow(box) {
  const hidden = box.scrollWidth - box.clientWidth;
  box.classList.toggle("is-wide", hidden > 1);
  box.classList.toggle("goes-on", hidden - box.scrollLeft > 1);
}
const sizes = new ResizeObserver((changes) => requestAnimationFrame(() => changes.forEach(({ target }) => markOverflow(target))));
for (const box of document.querySelectorAll(".scroll")) {
  sizes.observe(box);
  box.addEventListener("scroll", () => markOverflow(box));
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

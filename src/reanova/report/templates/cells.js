// The labels of a cell's data-details, which come between its verdict and its register entries.
const LABELS = ["Design", "Published", "Its standard error", "Ours", "Our standard error",
  "Difference", "By the method that we infer", "Undefined statistics", "Note"];
const dialog = document.getElementById("details");

function element(tag, ...content) {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
}

function entryLink(id) {
  const [kind, title] = document.getElementById(`entry-${id}`).querySelectorAll("h3 span");
  const link = element("a", `${title.textContent} (${kind.textContent})`);
  link.href = `#entry-${id}`;
  return link;
}

function show(cell) {
  const [verdict, ...values] = JSON.parse(cell.dataset.details);
  const cause = cell.dataset.cause;
  const notes = values.pop().split(";").filter((id) => id && id !== cause);
  const row = cell.id.split("-").at(-2);
  const table = cell.closest("table");
  const head = table.querySelectorAll("[data-head]")[cell.cellIndex].dataset.head;
  dialog.querySelector("h3").textContent = `${table.getAttribute("aria-label")}, row ${row}, ${head}`;
  const lines = [element("dt", "Verdict"), element("dd", verdict)];
  if (cause !== undefined) lines.push(element("dt", "Cause"), element("dd", cause ? entryLink(cause) : "not known"));
  lines.push(...values.flatMap((value, i) => (value ? [element("dt", LABELS[i]), element("dd", value)] : [])));
  if (notes.length) lines.push(element("dt", "Background"), element("dd", ...notes.map(entryLink)));
  dialog.querySelector("dl").replaceChildren(...lines);
  dialog.showModal();
}

document.addEventListener("click", (event) => {
  const cell = event.target.closest(".cell");
  if (cell) show(cell);
  else if (event.target === dialog || event.target.closest("dialog a")) dialog.close();
});
// Back and Forward leave the cell that the dialog is about.
for (const move of ["popstate", "pagehide"]) addEventListener(move, () => dialog.close());
document.addEventListener("keydown", (event) => {
  if (event.target.matches(".cell") && ["Enter", " "].includes(event.key)) {
    event.preventDefault();
    show(event.target);
  }
});

// A cell keeps our value of the other view, and each switch exchanges the two.
document.getElementById("switch")?.addEventListener("change", () => {
  document.body.classList.toggle("shows-inferred");
  for (const cell of document.querySelectorAll("[data-other-value]")) {
    const ours = cell.querySelector("small");
    [ours.textContent, cell.dataset.otherValue] = [cell.dataset.otherValue, ours.textContent];
  }
});

document.getElementById("open-all")?.addEventListener("click", () => {
  const claims = [...document.querySelectorAll(".claim")];
  const isAnyClosed = claims.some((claim) => !claim.open);
  claims.forEach((claim) => (claim.open = isAnyClosed));
});

function revealTarget() {
  const details = document.querySelector("summary:target")?.parentElement;
  if (details) details.open = true;
  // A cell in the last rows draws the top of its box, and so the heads, out of the window.
  const box = document.querySelector(".is-wide:has(.cell:target)");
  const { top, bottom } = box?.getBoundingClientRect() ?? {};
  if (top < innerHeight && bottom > 0) box.scrollIntoView({ block: "nearest" });
}
addEventListener("hashchange", revealTarget);
addEventListener("load", revealTarget);

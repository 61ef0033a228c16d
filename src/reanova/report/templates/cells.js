// The labels of a cell's data-details; its register entries come last.
const LABELS = ["Verdict", "Design", "Printed", "Its standard error", "Reproduced", "Our standard error",
  "Difference", "Under the reading", "Undefined statistics", "Note"];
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
  const values = JSON.parse(cell.dataset.details);
  const entries = values.pop().split(";").filter(Boolean);
  const [row, column] = cell.id.split("-").slice(-2);
  const title = cell.closest("section").querySelector("h3").textContent;
  dialog.querySelector("h3").textContent = `${title}, row ${row}, column ${column}`;
  const lines = values.flatMap((value, i) => (value ? [element("dt", LABELS[i]), element("dd", value)] : []));
  if (entries.length) lines.push(element("dt", "Register"), element("dd", ...entries.map(entryLink)));
  dialog.querySelector("dl").replaceChildren(...lines);
  dialog.showModal();
}

document.addEventListener("click", (event) => {
  const cell = event.target.closest(".cell");
  if (cell) show(cell);
  else if (event.target === dialog || event.target.closest("dialog a")) dialog.close();
});
document.addEventListener("keydown", (event) => {
  if (event.target.matches(".cell") && ["Enter", " "].includes(event.key)) {
    event.preventDefault();
    show(event.target);
  }
});

// A cell with a reading keeps the look and the value of the other view, and each switch exchanges the two.
document.getElementById("switch")?.addEventListener("change", () => {
  for (const cell of document.querySelectorAll("[data-other-value]")) {
    const ours = cell.querySelector("small");
    [cell.className, cell.dataset.otherClass] = [cell.dataset.otherClass, cell.className];
    [ours.textContent, cell.dataset.otherValue] = [cell.dataset.otherValue, ours.textContent];
  }
});

function openTarget() {
  const details = document.querySelector("summary:target")?.parentElement;
  if (details) details.open = true;
}
addEventListener("hashchange", openTarget);
addEventListener("load", openTarget);

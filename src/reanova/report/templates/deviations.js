const form = document.getElementById("filters");
const list = document.getElementById("deviation-list");
const rows = [...list.tBodies[0].rows];
const FILTERS = ["table", "procedure", "verdict", "cause"];

function update() {
  const wanted = (row) => FILTERS.every((name) => ["", row.dataset[name]].includes(form.elements[name].value));
  const shown = rows.filter(wanted);
  const size = form.elements.sort.value;
  if (size !== "order") shown.sort((a, b) => b.dataset[size] - a.dataset[size]);
  list.tBodies[0].replaceChildren(...shown);
  makeOneTabStop(list);
  document.body.classList.toggle("is-filtered", FILTERS.some((name) => form.elements[name].value));
  document.getElementById("shown").value = `${shown.length} of ${rows.length} shown.`;
}

form.addEventListener("change", update);
for (const link of document.querySelectorAll("#causes [data-cause]")) {
  link.addEventListener("click", () => {
    form.reset();
    form.elements.cause.value = link.dataset.cause;
    update();
  });
}
update();

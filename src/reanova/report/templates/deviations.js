const form = document.getElementById("filters");
const body = document.querySelector("#deviation-list tbody");
const rows = [...body.rows];
const FILTERS = ["paper", "table", "procedure", "verdict"];

for (const name of FILTERS) {
  const values = [...new Set(rows.map((row) => row.dataset[name]))].sort();
  form.elements[name].append(...values.map((value) => new Option(value, value)));
}

function update() {
  const wanted = (row) => FILTERS.every((name) => ["", row.dataset[name]].includes(form.elements[name].value));
  const shown = rows.filter(wanted);
  const size = form.elements.sort.value;
  if (size !== "order") shown.sort((a, b) => b.dataset[size] - a.dataset[size]);
  body.replaceChildren(...shown);
  makeOneTabStop(body.parentElement);
  document.getElementById("shown").value = `${shown.length} of ${rows.length} cells`;
}

form.addEventListener("change", update);
update();

// A table is one tab stop. The arrow keys, Home and End move between its cells or links.
const STOPS = ".cell, a[href]";

function makeOneTabStop(table) {
  table.querySelectorAll(STOPS).forEach((stop, index) => (stop.tabIndex = index ? -1 : 0));
}

function stopAfterKey(stop, event) {
  const stopsIn = (part) => [...part.querySelectorAll(STOPS)];
  const table = stop.closest("table");
  const row = stop.closest("tr");
  const inRow = stopsIn(row);
  const place = inRow.indexOf(stop);
  const inNextRow = (step) => {
    for (let index = row.rowIndex + step; table.rows[index]; index += step) {
      const stops = stopsIn(table.rows[index]);
      if (stops.length) return stops.find((other) => other.closest("td, th").cellIndex >= stop.closest("td, th").cellIndex) ?? stops.at(-1);
    }
  };
  const ends = () => (event.ctrlKey || inRow.length === 1 ? stopsIn(table) : inRow);
  switch (event.key) {
    case "ArrowLeft": return inRow[place - 1];
    case "ArrowRight": return inRow[place + 1];
    case "ArrowUp": return inNextRow(-1) ?? stop;
    case "ArrowDown": return inNextRow(1) ?? stop;
    case "Home": return ends()[0];
    case "End": return ends().at(-1);
  }
}

for (const table of document.querySelectorAll(".scroll table")) {
  makeOneTabStop(table);
  if (table.querySelectorAll("a[href]").length > 1) {
    const textContent = "The arrow keys move between the links of this list.";
    table.parentElement.before(Object.assign(document.createElement("p"), { className: "keys on-screen", textContent }));
  }
  table.addEventListener("focusin", ({ target }) => {
    if (!target.matches(STOPS)) return;
    table.querySelector('[tabindex="0"]').tabIndex = -1;
    target.tabIndex = 0;
  });
  table.addEventListener("keydown", (event) => {
    // With Alt or Meta, an arrow key is the browser's way back and forward.
    const next = event.target.matches(STOPS) && !event.altKey && !event.metaKey && stopAfterKey(event.target, event);
    if (!next) return;
    event.preventDefault();
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: "nearest", inline: "nearest" }); // unlike focus, this clears the heads and labels
  });
}

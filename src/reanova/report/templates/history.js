// A browser may load a page anew on Back, and always does so from disk. It then restores the window's place, but not
// the folds, the filters or the places within boxes, on which that place depends.
{
  const key = `reanova ${location.pathname}`;
  const folds = [...document.querySelectorAll("details")];
  const controls = [...document.querySelectorAll("select, input")];

  function restore({ open, settings, places }) {
    folds.forEach((fold, i) => (fold.open = open[i]));
    const changedForms = new Set();
    controls.forEach((control, i) => {
      const property = control.type === "radio" ? "checked" : "value";
      if (control[property] !== settings[i]) changedForms.add(control.form);
      control[property] = settings[i];
    });
    changedForms.forEach((changed) => changed.dispatchEvent(new Event("change")));
    fit(boxes);
    boxes.forEach((box, i) => box.scrollTo(...places[i]));
  }

  function remember() {
    const state = {
      open: folds.map((fold) => fold.open),
      settings: controls.map((control) => (control.type === "radio" ? control.checked : control.value)),
      places: boxes.map((box) => [box.scrollLeft, box.scrollTop]),
    };
    sessionStorage.setItem(key, JSON.stringify(state));
  }

  try {
    const state = JSON.parse(sessionStorage.getItem(key));
    addEventListener("pagehide", remember);
    if (state && performance.getEntriesByType("navigation")[0].type === "back_forward") restore(state);
  } catch {
    // The reader blocks storage, or the page was rebuilt since. Either way it can be read from the start.
  }
}

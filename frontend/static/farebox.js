// Brings each piece of a page to life as it arrives. Links and forms work without it.

import "./grids.js";
import "./guide.js";
import "./narrow-tables.js";
import "./problems.js";
import "./terms.js";
import "./typed-tables.js";

const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

htmx.onLoad((root) => {
  for (const time of root.querySelectorAll("time[datetime]")) {
    time.textContent = MOMENT.format(new Date(time.dateTime));
  }
  for (const form of root.querySelectorAll("form[data-local-zone]")) {
    form.elements.timeZone.value = MOMENT.resolvedOptions().timeZone;
  }
  for (const element of root.querySelectorAll("[data-chart]")) {
    import("./charts/draw.js").then(({ draw }) => draw(element));
  }
});

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-print]")) print();
});

// A list that refreshes itself must not lose the boxes ticked in it.
document.addEventListener("htmx:beforeSwap", (event) => {
  const { elt } = event.detail.requestConfig;
  if (elt.matches("[data-refreshing]") && event.detail.target.querySelector(":checked, :focus")) {
    event.preventDefault();
  }
});

// On a phone, a table that is too wide would cut a figure off at the edge. Each of its rows becomes a
// block instead, with the column's heading above each cell.

const PHONE = matchMedia("(max-width: 600px)");

function fitTables() {
  for (const table of document.querySelectorAll(".scroll > table:has(thead):not(.cells, .calendar)")) {
    table.classList.remove("stacked");
    if (!PHONE.matches || table.parentElement.scrollWidth <= table.parentElement.clientWidth) continue;
    const headings = [...table.tHead.rows[0].cells].map((cell) => (cell.querySelector(".visually-hidden") ? "" : cell.textContent));
    for (const cell of table.querySelectorAll("tbody td")) {
      cell.dataset.heading = headings[cell.cellIndex] ?? "";
    }
    table.classList.add("stacked");
  }
}

htmx.onLoad(fitTables);
PHONE.addEventListener("change", fitTables);
document.addEventListener("toggle", fitTables, true);

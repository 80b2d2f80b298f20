// Shows a text box of CSV as a grid. The box stays in the form, and is what is sent.
import { format, parse } from "./delimited.js";

const MAX_ROWS_SHOWN = 200;
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

function showAsGrid(box) {
  const text = box.value.trim() ? box.value : box.dataset.grid;
  const separator = text.match(/[\t;,]/)?.[0] ?? ",";
  const rows = [...parse(text, separator), []];
  if (rows.length > MAX_ROWS_SHOWN) return;
  const width = Math.max(...rows.map((row) => row.length));
  const table = make("table", { className: "cells" });
  table.dataset.mostRows = 10_000;
  const body = table.createTBody();
  rows.forEach((cells, row) => {
    const line = body.insertRow();
    for (let column = 0; column < width; column++) {
      const ariaLabel = `${box.labels[0].textContent}: ${rows[0][column] ?? ""}, row ${row + 1}`;
      line.insertCell().append(make("input", { value: cells[column] ?? "", size: 6, ariaLabel }));
    }
  });
  table.addEventListener("input", () => {
    const typed = [...body.rows].map((line) => [...line.querySelectorAll("input")].map((field) => field.value));
    const filled = typed.filter((cells) => cells.some((cell) => cell.trim()));
    box.value = filled.length > 1 ? format(filled, separator) : "";
  });
  const frame = make("div", { className: "typed-grid" });
  const asText = make("button", { type: "button", className: "plain", textContent: "Edit as text" });
  asText.addEventListener("click", () => {
    frame.remove();
    asText.remove();
    box.hidden = false;
    box.focus();
  });
  frame.append(table);
  box.hidden = true;
  box.before(frame);
  box.nextElementSibling.append(" ", asText);
}

document.querySelectorAll("textarea[data-grid]").forEach(showAsGrid);

// Makes a table of fields behave like a spreadsheet: arrow keys and Enter move, and a range can be pasted.
// A table with data-most-rows grows up to that many rows, by copies of its last.
import { parse } from "./delimited.js";
import { show } from "./problems.js";

const FIELD = ":is(.cells, .entries) td > :is(input:not([type]), select)";

const fieldsOf = (row) => [...row.querySelectorAll(FIELD)].filter((field) => field.offsetParent && !field.readOnly);

/** The fields of the table around one of them, by row, and its place among them. */
function gridAround(field) {
  const table = field.closest("table");
  const rows = [...table.tBodies[0].rows].map(fieldsOf).filter((fields) => fields.length);
  const row = rows.findIndex((fields) => fields.includes(field));
  return { table, rows, row, column: rows[row].indexOf(field) };
}

function grow({ table, rows }, count) {
  const renumber = (text) => text.replace(/\d+$/, (number) => Number(number) + 1);
  while (rows.length < Math.min(count, table.dataset.mostRows ?? 0)) {
    const copy = table.tBodies[0].appendChild(table.tBodies[0].lastElementChild.cloneNode(true));
    copy.querySelectorAll(".fault").forEach((fault) => fault.remove());
    for (const field of copy.querySelectorAll(FIELD)) {
      Object.assign(field, { name: renumber(field.name), ariaLabel: renumber(field.ariaLabel), ariaInvalid: null });
      field.removeAttribute("aria-describedby");
      field.value = field.options?.[0].value ?? "";
    }
    rows.push(fieldsOf(copy));
  }
}

/** The rows and columns by which a key moves. Left and right move the caret until it reaches an end. */
function stepOf({ key, shiftKey, target }) {
  if (key === "Enter") return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return null;
  const isList = Boolean(target.options);
  if (key === "ArrowLeft" && (isList || target.selectionStart === 0)) return [0, -1];
  if (key === "ArrowRight" && (isList || target.selectionEnd === target.value.length)) return [0, 1];
  return isList ? null : { ArrowUp: [-1, 0], ArrowDown: [1, 0] }[key];
}

document.addEventListener("keydown", (event) => {
  const { target, altKey, ctrlKey, metaKey, isComposing } = event;
  const step = target.matches(FIELD) && !target.readOnly && !(altKey || ctrlKey || metaKey || isComposing) && stepOf(event);
  if (!step) return;
  event.preventDefault();
  const grid = gridAround(target);
  if (event.key === "Enter") grow(grid, grid.row + step[0] + 1);
  const next = grid.rows[grid.row + step[0]]?.[grid.column + step[1]];
  next?.focus();
  next?.select?.();
});

/** Whether the field could take the text. */
function type(field, text) {
  const value = field?.options ? [...field.options].find((option) => option.text.toLowerCase() === text.toLowerCase())?.value : text;
  if (!field || value === undefined) return false;
  field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  return true;
}

document.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!event.target.matches?.(FIELD) || event.target.readOnly || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const range = parse(text, "\t");
  const grid = gridAround(event.target);
  grow(grid, grid.row + range.length);
  const lost = range.flatMap((cells, down) =>
    cells.filter((cell, across) => !type(grid.rows[grid.row + down]?.[grid.column + across], cell.trim()) && cell.trim()),
  );
  if (lost.length) {
    show(`${lost.length} of the pasted cells did not fit, from “${lost[0]}” on. Add rows or columns, or turn the page, and paste them there.`, { untilClicked: true });
  }
});

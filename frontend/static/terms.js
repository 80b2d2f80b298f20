// Shows a term's row of the glossary beside its link, so that the reader need not leave the page.

const box = document.getElementById("meaning");
const EDGE = 16;
let glossary;

async function rowOf(link) {
  glossary ??= new DOMParser().parseFromString(await (await fetch(link.pathname)).text(), "text/html");
  return glossary.getElementById(link.hash.slice(1));
}

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a.term");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const row = await rowOf(link).catch(() => null);
  if (!row) return location.assign(link.href);
  box.querySelector("strong").textContent = row.cells[0].textContent;
  box.querySelector("p").textContent = row.cells[1].textContent;
  box.querySelector("a").href = link.href;
  box.showPopover({ source: link });
  const { left, bottom } = link.getBoundingClientRect();
  box.style.left = `${Math.max(EDGE, Math.min(left, innerWidth - box.offsetWidth - EDGE))}px`;
  box.style.top = `${bottom + scrollY + 6}px`;
  box.focus();
});

addEventListener("resize", () => box.togglePopover(false));

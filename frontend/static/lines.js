// The keys and the refreshing of a line's pages. Everything works without it, by links and buttons.

let hasTyped = false;
document.addEventListener("input", () => (hasTyped = true));

// A page loads itself anew once its line has finished working, which must not lose what was typed.
document.addEventListener("htmx:beforeOnLoad", (event) => {
  const { elt, xhr } = event.detail;
  if (elt.matches("[data-working]") && hasTyped && xhr.getResponseHeader("HX-Refresh")) {
    event.preventDefault();
    elt.replaceWith(Object.assign(document.createElement("p"), { className: "notice good", textContent: "The line has finished. Reload the page to see it." }));
  }
});

document.addEventListener("keydown", ({ key, target, altKey, ctrlKey, metaKey, shiftKey }) => {
  // In a field or a table that scrolls, the arrow keys keep their own meaning.
  if (!(altKey || ctrlKey || metaKey || shiftKey || target.closest("input, select, textarea, .scroll"))) {
    [...document.querySelectorAll("a[data-key]")].find((link) => link.dataset.key === key)?.click();
  }
});

document.addEventListener("change", ({ target }) => target.closest("[data-submit-on-change]")?.requestSubmit());

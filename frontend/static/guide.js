// The guided form. The server draws its rows, so the browser alone could not restore them after Back.

const guide = () => document.getElementById("guide");
const remember = () => history.replaceState({ guide: new URLSearchParams(new FormData(guide())).toString() }, "");

if (guide()) {
  document.addEventListener("submit", remember);
  document.addEventListener("htmx:afterSettle", remember);
  if (history.state?.guide) {
    const values = new FormData();
    new URLSearchParams(history.state.guide).forEach((value, name) => values.append(name, value));
    addEventListener("load", () => htmx.ajax("POST", "/scenarios/new", { values, target: "#guide", select: "#guide", swap: "outerHTML" }));
  }

  // A fault below a field is about what the field held when the form was sent.
  document.addEventListener("input", ({ target }) => {
    if (target.matches("[aria-invalid]")) {
      target.removeAttribute("aria-invalid");
      target.parentElement.querySelector(".fault").textContent = "";
    }
  });
}

// Says so when a request in the background fails, since htmx itself would leave the page as it is.

const notice = document.getElementById("problem");
const OFFLINE = "Farebox is not answering, so this page may be out of date.";

let lasting = false;

/** The notice goes with the next request that succeeds, unless it must stay until the next click. */
export function show(text, { untilClicked = false } = {}) {
  notice.textContent = text;
  notice.hidden = false;
  lasting = untilClicked;
}

document.addEventListener("click", () => {
  if (lasting) notice.hidden = true;
});

/** The words of an error page, or the faults of a form that was refused. */
function reasonIn(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  return [...page.querySelectorAll("#error p, [role=alert] li")].map((part) => part.textContent).join(" ");
}

// A form with data-shows-faults has a place for the faults in the part that it replaces.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const answersWithItself = !detail.xhr.responseText.includes('id="error"');
  if (detail.xhr.status === 422 && answersWithItself && detail.requestConfig.elt.closest("[data-shows-faults]")) {
    Object.assign(detail, { shouldSwap: true, isError: false });
  }
});

document.addEventListener("htmx:sendError", () => show(OFFLINE));
document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
  show(reasonIn(xhr.responseText) || (xhr.status < 500 ? `Farebox refused that, with status ${xhr.status}.` : OFFLINE));
});
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.successful && !lasting) notice.hidden = true;
});

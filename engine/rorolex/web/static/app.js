// Every page works without this. It makes the answer follow the form, lets no click act on an earlier state of a
// form, and suggests places.
"use strict";

const byId = (id) => document.getElementById(id);
const form = byId("ask");
const queryOf = (fields) => String(new URLSearchParams([...new FormData(fields)].filter(([, value]) => value.trim?.())));
// The static copy keeps a link's own address in data-href.
const addressOf = (link) => new URL(link.dataset.href ?? link.getAttribute("href"), "http://localhost/");

// A browser may refill a form after Back, so what the page was written for is read from the markup.
function queryAsWritten(fields) {
  const copy = fields.cloneNode(true);
  copy.reset();
  return queryOf(copy);
}

// ---- The form about a ship

let answered = form && queryAsWritten(form);
let search = location.search;
let pending = null;
let released = Promise.resolve();
const isShown = () => form.isConnected && !byId("main").inert;
const isStale = () => queryOf(form) !== answered;
const markStale = () => form.parentElement.classList.toggle("stale", answered !== null && isStale());

// It tells whether the answer on the screen is now the one to the form.
async function refresh() {
  const query = queryOf(form);
  markStale();
  if (pending?.query !== query) {
    pending?.request.abort();
    const request = new AbortController();
    pending = isStale() ? { query, request, done: load(query, request.signal) } : null;
    if (pending) byId("answer").setAttribute("aria-busy", "true");
    else byId("answer").removeAttribute("aria-busy");
  }
  await pending?.done;
  return isShown() && (pending ? refresh() : !isStale());
}

async function load(query, signal) {
  const fresh = await fetch(`/?${query}`, { signal })
    .then(async (response) => new DOMParser().parseFromString(await response.text(), "text/html"))
    .catch(() => null);
  await released; // a link that is replaced or moved under the pointer loses its click
  if (signal.aborted || !isShown()) return;
  pending = null;
  byId("answer").removeAttribute("aria-busy");
  if (!fresh?.getElementById("answer")) return showFailure(fresh);
  answered = query;
  history.pushState(null, "", `/?${query}`);
  search = location.search;
  document.title = fresh.title;
  updateFields(fresh);
  byId("jump").hidden = fresh.getElementById("jump").hidden;
  byId("headline").textContent = fresh.getElementById("headline").textContent;
  updateAnswer(fresh.getElementById("answer"));
  markStale();
}

// No answer to other facts may stay on the page.
function showFailure(fresh) {
  const words = fresh ? "This could not be answered." : "rorolex does not respond. Is it still running?";
  answered = null;
  byId("jump").hidden = false;
  byId("headline").textContent = byId("announce").textContent = words;
  byId("answer").replaceChildren(fresh?.querySelector(".alert") ?? words);
  markStale();
}

// No field moves, and none that has been shown is hidden again. Only the text under it and its choices change.
function updateFields(fresh) {
  for (const field of fresh.querySelectorAll("#fields > .field")) {
    const kept = byId(field.id);
    if (!kept) continue;
    const [about, list] = [kept.querySelector(".about"), kept.querySelector("select")];
    const hadFocus = about.contains(document.activeElement);
    about.replaceWith(field.querySelector(".about"));
    if (list && !isStale() && list.textContent !== field.querySelector("select").textContent) list.innerHTML = field.querySelector("select").innerHTML;
    if (!field.matches(".spare")) kept.classList.remove("spare");
    if (hadFocus) controlOf(kept).focus({ preventScroll: true });
  }
}

// What tells a link or a control from the others, whatever the facts were when it was written.
function signature(element) {
  if (!element.matches("a")) return [element.tagName, element.name, element.form?.getAttribute("action"), element.matches("button, summary") && element.textContent].join();
  return [addressOf(element).pathname, addressOf(element).hash, element.dataset.fact, element.textContent, element.closest("details")?.firstElementChild.textContent].join();
}

const controls = () => [...byId("answer").querySelectorAll("a, button, summary, select, input:not([type=hidden])")];
const successor = (element) => (element.isConnected ? element : controls().find((other) => signature(other) === signature(element)));

function updateAnswer(fresh) {
  const [answer, focused] = [byId("answer"), document.activeElement];
  const hadFocus = answer.contains(focused);
  const filled = controls().filter((control) => control.matches("input, select"));
  for (const open of answer.querySelectorAll("details[open][id]")) fresh.querySelector(`[id="${open.id}"]`)?.setAttribute("open", "");
  answer.replaceChildren(...fresh.childNodes);
  for (const control of filled) Object.assign(successor(control) ?? {}, { value: control.value });
  if (hadFocus) (successor(focused) ?? answer).focus({ preventScroll: true });
  const headlines = [...answer.querySelectorAll(".verdict > h3, .alert li")].map((line) => line.textContent);
  byId("announce").textContent = headlines.join(". ");
}

function controlOf(field) {
  return field.querySelector("input:checked") ?? field.querySelector("input, select") ?? field;
}

function reveal(target) {
  target.closest("details")?.setAttribute("open", "");
  target.closest(".field").classList.remove("spare");
}

async function showAnswer() {
  byId("answer").scrollIntoView(); // Back returns to this place, and so to the earlier verdict
  await refresh();
  if (!isShown()) return;
  byId("answer").focus({ preventScroll: true });
  byId("answer").scrollIntoView();
}

// A reply or a correction is put into its field, so that the page stays as it is.
function adopt(link) {
  const { fact, value } = link.dataset;
  const [field, control] = [byId(`field-${fact}`), form.elements.namedItem(fact)];
  reveal(field);
  control.value = value;
  if (control.value !== value) control.add(new Option(value, value, false, true));
  if (!form.contains(link)) return showAnswer();
  controlOf(field).focus();
  return refresh();
}

// Whatever is clicked while the answer is out of date waits for the new answer, and its like in that one is clicked.
// If the new answer has no such link, as when a fact is refused, the answer is shown instead.
async function waitForAnswer(event, element) {
  event.preventDefault();
  const holdsFacts = !element.matches("a") || addressOf(element).search;
  const isCurrent = await refresh();
  if (!isShown() || event.type !== "click" || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const target = isCurrent && (successor(element) ?? (!holdsFacts && byId("answer").appendChild(element)));
  if (target) target.click();
  else byId("answer").scrollIntoView();
}

function onClick(event) {
  const element = event.target.closest("a[href], #answer button");
  if (!element || !form.parentElement.contains(element)) return;
  // A presumption, reading or fault in the answer leads to its field.
  const target = element.matches("a") && byId(addressOf(element).hash.match(/^#(in-[\w-]+)$/)?.[1]);
  const isAdopted = byId(`field-${element.dataset.fact}`);
  if (!target && !isAdopted && element.id !== "jump") return isStale() && element.id !== "restart" && waitForAnswer(event, element);
  if (event.type !== "click") return isStale() && waitForAnswer(event, element);
  event.preventDefault();
  if (isAdopted) return adopt(element);
  if (!target) return showAnswer();
  reveal(target);
  controlOf(target.closest(".field")).focus();
}

async function suggest(input) {
  const text = input.value;
  const names = await fetch(`/places?${new URLSearchParams({ text, kind: input.dataset.kind })}`).then((response) => response.json(), () => []);
  if (input.value === text) input.list?.replaceChildren(...names.map((name) => new Option("", name)));
}

if (form) {
  form.addEventListener("change", refresh);
  form.addEventListener("input", (event) => {
    markStale();
    if (event.target.list) suggest(event.target);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (document.activeElement.matches("#fields :is(input, select)")) refresh();
    else showAnswer();
  });
  for (const type of ["click", "auxclick", "contextmenu"]) document.addEventListener(type, onClick);
  let release = () => {};
  document.addEventListener("pointerdown", () => {
    release();
    released = new Promise((resolve) => setTimeout((release = resolve), 2000)); // an open list reports no release
  });
  for (const type of ["pointerup", "pointercancel"]) document.addEventListener(type, () => setTimeout(release, 50));
  addEventListener("pageshow", () => setTimeout(refresh));
  addEventListener("popstate", () => {
    if (location.search === search && isShown()) return;
    byId("main").inert = true; // a click on the page that is being left would cancel Back
    location.reload();
  });
}

// ---- Any other form

const otherForms = [...document.querySelectorAll("main form:not(#ask, #answer *)")];
const isUnsent = (fields) => queryOf(fields) !== queryAsWritten(fields);

// A page that answers a query says so when its form no longer holds that query.
for (const other of otherForms.filter((fields) => fields.method === "get" && !fields.closest(".bar") && location.href.includes("?"))) {
  const mark = () => other.classList.toggle("unsent", isUnsent(other));
  other.addEventListener("input", mark);
  addEventListener("pageshow", () => setTimeout(mark));
}

// A link that repeats a form's fields, or that leads to a file under the form's address, was written for what the
// form held then. While the form has a change that was not sent, the browser points at it instead.
function guardOtherForms(event) {
  const link = event.target.closest("main a[href]");
  if (!link || event.defaultPrevented) return;
  const address = addressOf(link);
  for (const other of otherForms) {
    const action = other.getAttribute("action")?.split("#")[0] ?? "";
    const written = new URLSearchParams(queryAsWritten(other));
    const repeatsFields = [...other.elements].some(({ name, type }) => type !== "hidden" && written.has(name) && written.get(name) === address.searchParams.get(name));
    const isItsFile = other.method === "post" && action.startsWith(address.pathname.match(/^(\/.+)\/[^/]+\.\w+$/)?.[1] ?? "none");
    const button = other.querySelector("button");
    if (!button || !(repeatsFields || isItsFile) || !isUnsent(other)) continue;
    event.preventDefault();
    button.closest("details")?.setAttribute("open", "");
    button.setCustomValidity("The page does not show your last change yet. Press this first.");
    button.reportValidity();
    for (const type of ["click", "input"]) other.addEventListener(type, () => button.setCustomValidity(""), { once: true });
    return;
  }
}
for (const type of ["click", "auxclick"]) document.addEventListener(type, guardOtherForms);

// What is folded on the screen belongs on the paper.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll("main details:not([open])")];
  for (const details of closed) details.open = true;
  addEventListener("afterprint", () => closed.forEach((details) => (details.open = false)), { once: true });
});

for (const slow of document.querySelectorAll("form[data-slow]")) {
  const status = slow.querySelector("[role=status]");
  // A download leaves the page in place, so nothing would take the word away again.
  slow.addEventListener("submit", (event) => (status.textContent = event.submitter?.formNoValidate ? "" : "Working…"));
  addEventListener("pageshow", () => (status.textContent = ""));
}

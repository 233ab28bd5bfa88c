// Every page works without this. It makes the answer follow the form, and suggests places.
"use strict";

const byId = (id) => document.getElementById(id);
const form = byId("ask");
let pending = new AbortController();

async function refresh() {
  const filled = [...new FormData(form)].filter(([, value]) => value.trim());
  const address = `/?${new URLSearchParams(filled)}`;
  pending.abort();
  pending = new AbortController();
  byId("answer").setAttribute("aria-busy", "true");
  try {
    const response = await fetch(address, { signal: pending.signal });
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    if (!fresh.getElementById("answer")) return location.assign(address);
    history.replaceState(null, "", address);
    document.title = fresh.title;
    updateFields(fresh);
    byId("jump").replaceWith(fresh.getElementById("jump"));
    updateAnswer(fresh.getElementById("answer"));
  } catch (error) {
    if (error.name === "AbortError") return;
    // An answer that no longer matches the form must not stay on the page.
    byId("answer").textContent = byId("announce").textContent = "rorolex does not respond. Is it still running?";
  }
  byId("answer").removeAttribute("aria-busy");
}

// A field that is already on the page is kept, with whatever has been typed into it since the request.
function updateFields(fresh) {
  const focused = document.activeElement;
  for (const list of form.querySelectorAll("[data-fields]")) {
    const wanted = [...fresh.getElementById(list.id).children].map((field) => {
      const kept = byId(field.id);
      kept?.querySelector(".about").replaceWith(field.querySelector(".about"));
      return kept ?? field;
    });
    for (const field of [...list.children]) if (!fresh.getElementById(field.id) && !wanted.includes(field)) field.remove();
    // The field in use is not moved, which would take the cursor out of it. The others go around it.
    const inUse = [...list.children].find((field) => field.contains(focused));
    const movable = (fields) => fields.filter((field) => !field.contains(focused));
    const place = inUse ? wanted.indexOf(inUse) : -1;
    if (place > 0) inUse.before(...wanted.slice(0, place));
    list.append(...movable(wanted.slice(place + 1)));
  }
  for (const group of form.querySelectorAll("[data-group]")) group.hidden = !group.querySelector("[data-fields] > *");
}

function updateAnswer(fresh) {
  const answer = byId("answer");
  for (const open of answer.querySelectorAll("details[open][id]")) fresh.querySelector(`[id="${open.id}"]`)?.setAttribute("open", "");
  answer.replaceChildren(...fresh.childNodes);
  const headlines = [...answer.querySelectorAll(".verdict > h3, .alert li")].map((line) => line.textContent);
  byId("announce").textContent = headlines.join(". ");
}

async function suggest(input) {
  const text = input.value;
  const names = await fetch(`/places?${new URLSearchParams({ text, kind: input.dataset.kind })}`).then((response) => response.json(), () => []);
  if (input.value === text) input.list.replaceChildren(...names.map((name) => new Option("", name)));
}

if (form) {
  form.addEventListener("change", refresh);
  form.addEventListener("input", (event) => event.target.list && suggest(event.target));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const byButton = document.activeElement === event.submitter;
    await refresh();
    if (byButton) byId("answer").focus();
  });
  // A presumption, reading or fault in the answer leads to its field.
  byId("answer").addEventListener("click", (event) => {
    const target = byId(event.target.closest('a[href^="#in-"]')?.hash.slice(1));
    if (!target) return;
    event.preventDefault();
    target.closest("details")?.setAttribute("open", "");
    (target.querySelector("input:checked") ?? target).focus();
  });
}

for (const slow of document.querySelectorAll("form[data-slow]")) {
  const status = slow.querySelector("[role=status]");
  slow.addEventListener("submit", () => (status.textContent = "Working…"));
  addEventListener("pageshow", () => (status.textContent = ""));
}

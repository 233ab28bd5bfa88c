// Does for the application's pages what a browser does for a server's: it follows links, sends forms and saves
// downloads. A page's address is kept after '#', which a browser never sends, so a shared link tells the host nothing.
// A service worker could do this, but browsers allow none on an intranet without HTTPS.
"use strict";
{
  const { request, fileOf, complain, strip } = self.rorolexEngine;
  const tryAgain = strip.lastChild;
  const listen = addEventListener.bind(self);
  const [pushState, replaceState] = [history.pushState.bind(history), history.replaceState.bind(history)];
  const isOutside = (address) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);
  const inLocation = () => (location.hash.startsWith("#/") ? location.hash.slice(1) : "/");
  const pageOf = (address) => address.split("#")[0];
  const views = new Map(); // how each entry of the history was left
  let entry = null;
  let current = "/";
  let visit = new AbortController(); // ends when another page is asked for
  let stay = new AbortController(); // ends when another page is shown
  let pagesShown = 0;

  function resolved(address) {
    const url = new URL(address, `http://localhost${current}`);
    return url.pathname + url.search + url.hash;
  }

  // ---- The history

  const folds = () => [...document.querySelectorAll("details")];
  const topOf = (element) => element?.getClientRects()[0]?.top;

  // The page may be written afresh with fewer fields, so the place is also kept by what is in the middle of the window.
  function remember() {
    const landmark = document.elementFromPoint(innerWidth / 2, innerHeight / 2)?.closest("[id]");
    views.set(entry, { scrollY, landmark: landmark?.id, top: topOf(landmark), open: folds().map((fold) => fold.open) });
  }

  function enter(address, isNew) {
    entry = (!isNew && history.state?.entry) || Math.random();
    current = address;
    (isNew ? pushState : replaceState)({ entry }, "", `#${address}`);
    adoptLinks();
  }

  function restoreView(address) {
    const view = views.get(entry);
    if (view?.open.length === folds().length) folds().forEach((fold, index) => (fold.open = view.open[index]));
    if (!reveal(address.split("#")[1])) {
      scrollTo(0, 0);
      focusOn(document.querySelector("[autofocus]") ?? document.querySelector("h1") ?? document.body);
    }
    if (!view) return;
    scrollTo(0, view.scrollY);
    const top = topOf(document.getElementById(view.landmark));
    if (top !== undefined) scrollBy(0, top - view.top);
  }

  // ---- What the pages' own scripts call

  self.fetch = (address, options) => request(pageOf(resolved(address)), options);
  history.pushState = (_state, _title, address) => {
    remember();
    enter(resolved(address), true);
  };
  history.replaceState = (_state, _title, address) => enter(resolved(address), false);
  // A page's listeners must end with the page. Back and Forward are the shell's business alone.
  for (const target of [self, document]) {
    target.addEventListener = (type, listener, options) => type === "popstate" ||
      EventTarget.prototype.addEventListener.call(target, type, listener, { signal: stay.signal, ...(options === true ? { capture: true } : options) });
  }

  // ---- Showing a page

  // Links are rewritten so that they can be copied or opened in a new tab. Each keeps its own form in data-href.
  function adoptLinks() {
    for (const link of document.querySelectorAll('a[href]:not([data-href]), a[data-href^="#"]')) {
      const address = link.dataset.href ?? link.getAttribute("href").replace(/^#\//, "/");
      if (isOutside(address)) continue;
      link.dataset.href = address;
      link.setAttribute("href", `#${resolved(address)}`);
    }
  }

  function focusOn(element) {
    if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
      element.tabIndex = -1;
      element.classList.add("shell-focus");
    }
    element.focus({ preventScroll: true });
  }

  function reveal(anchor) {
    const target = anchor && document.getElementById(anchor);
    if (!target) return false;
    document.querySelector(".shell-target")?.classList.remove("shell-target");
    target.classList.add("shell-target");
    for (let part = target.closest("details"); part; part = part.parentElement.closest("details")) part.open = true;
    target.scrollIntoView();
    focusOn(target);
    return true;
  }

  async function loadStyles(addresses) {
    const present = [...document.querySelectorAll("link[rel=stylesheet]")].map((link) => link.href);
    const loading = addresses.filter((href) => !present.includes(href)).map((href) => new Promise((done) => {
      const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload: done });
      link.onerror = () => done(link.remove()); // the next page asks for it again
      document.getElementById("shell-style").before(link);
    }));
    await Promise.all(loading);
  }

  // A module runs once for each address, so the count makes it run again on each page. A plain script runs as that,
  // since a library may not work as a module, and so it must declare nothing at its top level.
  const run = (src, type, count) => type === "module" ? import(`${src}#${count}`) : new Promise((onload, reject) => {
    document.body.append(Object.assign(document.createElement("script"), { src, onload, onerror: () => reject(new TypeError(src)) }));
  });

  async function show(html, address, signal, isNew) {
    const fresh = new DOMParser().parseFromString(html, "text/html");
    const source = (element, name) => fileOf(new URL(element.getAttribute(name), `http://localhost${address}`).pathname);
    await loadStyles([...fresh.querySelectorAll("link[rel=stylesheet]")].map((link) => source(link, "href")));
    signal.throwIfAborted();
    const scripts = [...fresh.querySelectorAll("script[src]")].map((script) => [source(script, "src"), script.type]);
    for (const script of fresh.querySelectorAll("script")) script.remove();
    for (const image of fresh.images) image.src = source(image, "src");

    stay.abort();
    stay = new AbortController();
    remember();
    document.title = fresh.title;
    document.body.replaceChildren(...fresh.body.childNodes, strip);
    enter(address, isNew);
    tryAgain.onclick = () => go(inLocation(), {}, false);
    const count = ++pagesShown;
    for (const script of scripts) if (count === pagesShown) await run(...script, count);
    if (count === pagesShown) restoreView(address);
  }

  async function save(response, disposition, address) {
    const encoded = disposition.match(/filename\*=UTF-8''(.+)/)?.[1];
    const name = encoded ? decodeURIComponent(encoded) : disposition.match(/filename="(.+?)"/)?.[1] ?? address.split("?")[0].split("/").pop();
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await response.blob()), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  // `isNew` is false when the browser's history already stands at the address.
  async function go(address, options = {}, isNew = true) {
    if (strip.className === "failed") strip.hidden = true;
    tryAgain.onclick = () => go(address, options, isNew);
    visit.abort();
    const { signal } = (visit = new AbortController());
    document.documentElement.setAttribute("aria-busy", "true");
    try {
      const response = await request(pageOf(address), { ...options, signal });
      const [elsewhere, type, disposition] = ["location", "content-type", "content-disposition"].map((name) => response.headers.get(name) ?? "");
      if (elsewhere) return await go(resolved(elsewhere.replace(/^http:\/\/localhost/, "")), {}, isNew);
      if (response.ok && (disposition || !type.startsWith("text/html"))) {
        await save(response, disposition, address);
        if (!pagesShown) await go("/", {}, false);
      } else if (type.startsWith("text/html")) await show(await response.text(), address, signal, isNew);
      else complain(`This could not be done: ${await response.text()}`);
    } catch (error) {
      if (error.name !== "AbortError") complain(error instanceof TypeError ? "The web server does not respond." : error.message);
    }
    if (!signal.aborted) document.documentElement.removeAttribute("aria-busy");
  }

  // ---- What the user does. These listeners are on the window, so a page's own have had their turn.

  listen("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const address = link.dataset.href ?? link.getAttribute("href").replace(/^#\//, "/");
    if (isOutside(address)) return;
    event.preventDefault();
    if (!address.startsWith("#")) return go(resolved(address));
    if (resolved(address) !== current) history.pushState(null, "", address);
    reveal(address.slice(1));
  });

  listen("submit", (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const [form, button] = [event.target, event.submitter];
    const setting = (name) => button?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
    const [address, fields] = [resolved(setting("action")), new FormData(form, button)];
    if (setting("method") === "post") go(address, { method: "POST", body: setting("enctype") === "multipart/form-data" ? fields : new URLSearchParams(fields) });
    else go(address.replace(/(\?[^#]*)?(?=#|$)/, () => `?${new URLSearchParams(fields)}`));
  });

  listen("popstate", () => {
    const address = inLocation();
    const main = document.querySelector("main");
    if (!pagesShown || main.inert || pageOf(address) !== pageOf(current)) {
      if (pagesShown) main.inert = true; // a click on the page that is being left would cancel Back
      return go(address, {}, false);
    }
    visit.abort();
    document.documentElement.removeAttribute("aria-busy");
    remember();
    enter(address, false);
    restoreView(address);
  });
  history.scrollRestoration = "manual";
  new MutationObserver(adoptLinks).observe(document.body, { childList: true, subtree: true });
  go(inLocation(), {}, false);
}

// Stands in for the server: the law's pages are files, and all else is answered by the engine in a worker.
"use strict";

self.rorolexEngine = (() => {
  const folder = new URL(".", document.currentScript.src);
  const strip = document.getElementById("shell-status");
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  const BUILD_TRUSTED = 60_000; // milliseconds, after which the server is asked again
  const NEEDS_INSTALLING = 501;
  let worker, awaited;
  let queue = Promise.resolve();
  let checked = Date.now();
  let isReady = false;
  let hasOwnFiles = false;
  let hasUnsavedReviews = false;

  // The figures stand outside the live region, or a screen reader would read out every one.
  function say(text, figures = "", done, total) {
    const [words, bar, numbers] = strip.children;
    strip.hidden = !text;
    strip.className = "";
    if (words.textContent !== text) words.textContent = text;
    numbers.textContent = figures;
    if (total) bar.value = done / total;
    else bar.removeAttribute("value");
  }

  function complain(text) {
    say(text);
    strip.className = "failed";
  }

  // The next request starts a new worker.
  function fail(cause, isCut) {
    const advice = "rorolex could not run in this browser. Try again, or use a newer browser.";
    const failure = new Error(isCut ? "The download of rorolex was cut off." : `${advice} ${cause.trim().split("\n").pop()}`);
    worker.onmessage = worker.onerror = null;
    worker.terminate();
    [worker, isReady, hasOwnFiles, checked] = [null, false, false, 0];
    complain(failure.message);
    awaited?.reject(failure);
  }

  function hear({ data: { stage, done, total, cause, reply } }) {
    if (reply) awaited.resolve(reply);
    else if (stage === "downloading") say("Downloading rorolex", `${megabytes(done)} of ${megabytes(total)} MB`, done, total);
    else if (stage === "starting") say("Starting rorolex");
    else if (stage === "assessing") say("Assessing the fleet", `${done.toLocaleString("en")} of ${total.toLocaleString("en")} rows`, done, total);
    else if (stage === "failed" || stage === "cut") fail(cause, stage === "cut");
    else {
      isReady = true;
      say(awaited ? "Working" : "");
    }
  }

  function start() {
    say("Downloading rorolex");
    worker = new Worker(new URL("worker.js", folder), { type: "module" });
    worker.onmessage = hear;
    worker.onerror = (event) => fail(event.message, !event.message); // a script that did not arrive gives no message
  }

  async function askEngine(address, request) {
    const body = new Uint8Array(await request.arrayBuffer());
    request.signal.throwIfAborted();
    if (!worker) start();
    const slow = setTimeout(() => isReady && strip.hidden && say("Working"), 800);
    try {
      const reply = await new Promise((resolve, reject) => {
        awaited = { resolve, reject };
        worker.postMessage({ method: request.method, address, headers: [...request.headers], body });
      });
      hasOwnFiles = reply.hasOwnFiles;
      if (address === "/review/reviews.json") hasUnsavedReviews = false;
      if (request.method === "POST" && address.startsWith("/review/") && reply.status < 400) hasUnsavedReviews = true;
      say("");
      request.signal.throwIfAborted();
      return new Response(reply.body, reply);
    } finally {
      awaited = null;
      clearTimeout(slow);
    }
  }

  // A tab may stay open for weeks. If the host has a newer build, the page loads again at the address it is wanted for.
  async function keepCurrent(address) {
    if (Date.now() - checked < BUILD_TRUSTED) return;
    checked = Date.now();
    const build = await currentBuild().catch(() => null);
    if (!build || folder.pathname.endsWith(`/${build}/`)) return;
    if (hasUnsavedReviews) {
      const advice = "A newer rorolex is ready. Save your reviews on the page Review, and load them again after the update.";
      checked = 0;
      complain(advice);
      throw new Error(advice);
    }
    if (address) History.prototype.replaceState.call(history, null, "", `#${address}`);
    location.reload();
    await new Promise(() => {});
  }

  const fileOf = (path) => new URL(`pages${path.replace(/\/$/, "/index.html")}`, folder).href;
  // The page of search reads its own query. Any other query is a question for the engine.
  const isFile = (address) => /^\/browse\/(([\w.-]+\/)*([\w.-]+\.html)?$|search\.html\?)/.test(address);

  // Only a file's path goes to the server, never a query, which can hold a ship's facts.
  async function request(address, options = {}) {
    const isReading = options.method !== "POST";
    const wanted = isReading && /^\/(\?|browse\/)/.test(address) && address;
    const fromFile = () => fetchFile(fileOf(address.split("?")[0]), options);
    const hasFile = isReading && isFile(address);
    if (!(hasUnsavedReviews && address.startsWith("/review"))) await keepCurrent(wanted);
    // Once the user has attached or recorded something, any page may show it, and is written afresh.
    if (hasFile && !hasOwnFiles) {
      const response = await fromFile();
      if (response.ok) return response;
      checked = 0;
      await keepCurrent(wanted);
    }
    const turn = queue.then(() => askEngine(address, new Request(location.href, options)));
    queue = turn.catch(() => {});
    const response = await turn;
    const prepared = hasFile && response.status === NEEDS_INSTALLING && (await fromFile());
    return prepared.ok ? prepared : response;
  }

  addEventListener("beforeunload", (event) => hasUnsavedReviews && event.preventDefault());
  start();
  return { request, fileOf, complain, strip };
})();

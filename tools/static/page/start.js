// Asks the server which build is current, and loads that one. A browser may keep this file and index.html for long,
// so they hold nothing of any build. All else lies in a folder named after its build, and two can never be mixed.
"use strict";

const fetchFile = fetch.bind(self); // the shell puts the engine in the place of fetch

async function currentBuild() {
  const response = await fetchFile("build.txt", { cache: "no-store", signal: AbortSignal.timeout(20_000) });
  const name = (await response.text()).trim();
  if (!response.ok || !/^\w+$/.test(name)) throw new TypeError("The server names no build.");
  return name;
}

(async () => {
  const add = (tag, properties) => new Promise((onload, onerror) => {
    document.getElementById("shell-style").before(Object.assign(document.createElement(tag), properties, { onload, onerror }));
  });
  try {
    const build = await currentBuild();
    await Promise.all([
      add("link", { rel: "stylesheet", href: `${build}/pages/shared.css` }),
      add("script", { src: `${build}/engine.js`, async: false }),
      add("script", { src: `${build}/shell.js`, async: false }),
    ]);
  } catch {
    const strip = document.getElementById("shell-status");
    Object.assign(strip, { hidden: false, className: "failed" }).firstChild.textContent = location.protocol === "file:"
      ? "This folder must be opened through a web server. A browser will not run it from a disk."
      : "The web server does not respond.";
    strip.lastChild.onclick = () => location.reload();
  }
})();

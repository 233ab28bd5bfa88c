// Starts Python and the engine away from the page, which stays usable meanwhile, and answers its requests in turn.
const file = (name) => new URL(`runtime/${name}${location.search}`, location.href).href;
const fetchFile = self.fetch.bind(self);

// The files count as one download in the bar of progress.
function download(names, sizes) {
  const total = names.reduce((sum, name) => sum + sizes[name], 0);
  let done = 0;
  return Promise.all(names.map(async (name) => {
    const response = await fetchFile(file(name));
    if (!response.ok) throw new Error(`The server did not give runtime/${name} (status ${response.status}).`);
    const counting = new TransformStream({
      transform(chunk, stream) {
        postMessage({ stage: "downloading", done: (done += chunk.length), total });
        stream.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(counting)).arrayBuffer();
  }));
}

const gunzipped = (content) => new Response(new Response(content).body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

async function start() {
  const { sizes, lock } = await (await fetchFile(file("contents.json"))).json();
  const [{ loadPyodide }, { default: createPyodideModule }, [wasm, library, engine]] = await Promise.all([
    import(file("pyodide.js")),
    import(file("pyodide.asm.js")),
    download(["python.bin", "library.bin", "engine.bin"], sizes),
  ]);
  postMessage({ stage: "starting" });
  // Pyodide asks for its two large files by name. It gets them from memory, and from here on can fetch nothing else.
  const held = { "pyodide.asm.wasm": await gunzipped(wasm), "python_stdlib.zip": await gunzipped(library) };
  self.fetch = async (address) => {
    const content = held[String(address).split("/").pop()];
    if (!content) throw new TypeError("The static copy makes no requests.");
    return new Response(content, { headers: { "Content-Type": "application/wasm" } });
  };
  const python = await loadPyodide({ indexURL: new URL("runtime/", location.href).href, lockFileContents: lock, createPyodideModule });
  python.unpackArchive(engine, "tar", { extractDir: "/engine" });
  python.runPython("import sys; sys.path.insert(0, '/engine')");
  const bridge = python.pyimport("bridge");
  bridge.listeners.append((done, total) => postMessage({ stage: "assessing", done, total }));
  postMessage({ stage: "ready" });
  return { python, bridge, sizes };
}

let canReadTexts = false;

// A copy of a text needs the reader of PDFs, and a provision's page needs the graph of the law.
const isAboutTexts = (method, address) =>
  (method === "POST" && address.startsWith("/sources")) || /^\/(browse\/|api\/.*provisions)/.test(address);

async function prepareForTexts(python, sizes) {
  const [archive] = await download(["texts.bin"], sizes);
  python.unpackArchive(archive, "tar", { extractDir: "/engine" });
  python.runPython("import importlib; importlib.invalidate_caches()");
  canReadTexts = true;
  postMessage({ stage: "ready" });
}

const started = start();
started.catch((error) => postMessage({ stage: "failed", cause: error.message }));

onmessage = async ({ data: { method, address, headers, body } }) => {
  try {
    const { python, bridge, sizes } = await started;
    if (isAboutTexts(method, address) && !canReadTexts) await prepareForTexts(python, sizes);
    const given = [python.toPy(headers), python.toPy(body)];
    const reply = await bridge.respond(method, address, ...given);
    postMessage({ reply: reply.toJs({ dict_converter: Object.fromEntries }) });
    for (const proxy of [reply, ...given]) proxy.destroy();
  } catch (error) {
    postMessage({ stage: "failed", cause: error.message });
  }
};

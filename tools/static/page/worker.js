// Starts Python and the engine away from the page, which stays usable meanwhile, and answers its requests in turn.
const file = (name) => new URL(`runtime/${name}`, location.href).href;

// The files count as one download in the bar of progress.
function download(names, sizes) {
  const total = names.reduce((sum, name) => sum + sizes[name], 0);
  let done = 0;
  return Promise.all(names.map(async (name) => {
    const response = await fetch(file(name));
    if (!response.ok) throw new Error(`The server did not give runtime/${name} (status ${response.status}).`);
    const counting = new TransformStream({
      transform(chunk, stream) {
        postMessage({ stage: "downloading", done: (done += chunk.length), total });
        stream.enqueue(chunk);
      },
    });
    const content = await new Response(response.body.pipeThrough(counting)).arrayBuffer();
    if (content.byteLength !== sizes[name]) throw new Error(`runtime/${name} came only in part.`);
    return content;
  }));
}

const gunzipped = (content) => new Response(new Response(content).body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

async function fetchRuntime() {
  const { sizes, lock } = await (await fetch(file("contents.json"))).json();
  return Promise.all([
    lock,
    import(file("pyodide.js")),
    import(file("pyodide.asm.js")),
    download(["python.bin", "library.bin", "engine.bin"], sizes),
  ]);
}

async function start([lock, { loadPyodide }, { default: createPyodideModule }, [wasm, library, engine]]) {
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
  return { python, bridge };
}

const started = fetchRuntime().then(start, (error) => {
  if (error.name !== "SyntaxError") postMessage({ stage: "cut" }); // an old browser cannot read the scripts that came
  throw error;
});
started.catch((error) => postMessage({ stage: "failed", cause: error.message }));

onmessage = async ({ data: { method, address, headers, body } }) => {
  try {
    const { python, bridge } = await started;
    const given = [python.toPy(headers), python.toPy(body)];
    const reply = await bridge.respond(method, address, ...given);
    postMessage({ reply: reply.toJs({ dict_converter: Object.fromEntries }) });
    for (const proxy of [reply, ...given]) proxy.destroy();
  } catch (error) {
    postMessage({ stage: "failed", cause: error.message });
  }
};

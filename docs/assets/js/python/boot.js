// Starting Python, in the worker. The build supplies MANIFEST: see site_build/runtime.py.
import { addressOf, download, DownloadError, downloadNow, unpack } from "./download.js";

const manifest = MANIFEST;
const LIBRARY = "/library";
const REST_ARCHIVE = "/lib/stdlib-rest.zip";

/** Pyodide fetches by fixed names and trusts the server's types. Hand it our downloads instead. */
async function startPyodide({ loadPyodide, createPyodideModule }, wasm, stdlib) {
  const realFetch = self.fetch;
  self.fetch = async (url) =>
    String(url).endsWith(".wasm")
      ? new Response(wasm, { headers: { "Content-Type": "application/wasm" } })
      : new Response(await stdlib);
  try {
    return await loadPyodide({
      createPyodideModule,
      indexURL: addressOf(".").href,
      packageBaseUrl: addressOf(".").href,
      lockFileContents: { info: manifest.lockInfo, packages: {} },
    });
  } finally {
    self.fetch = realFetch;
  }
}

/** Write out an uncompressed zip archive: many times faster than Python's zipfile would. */
function install({ FS, pyimport }, zip) {
  const FILE_HEADER = 0x04034b50;
  const HEADER_SIZE = 30;
  const fields = new DataView(zip.buffer);
  const decoder = new TextDecoder();
  for (let at = 0; fields.getUint32(at, true) === FILE_HEADER; ) {
    const start = at + HEADER_SIZE + fields.getUint16(at + 26, true);
    const path = `${LIBRARY}/${decoder.decode(zip.subarray(at + HEADER_SIZE, start))}`;
    at = start + fields.getUint32(at + 18, true);
    FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    FS.writeFile(path, zip.subarray(start, at));
  }
  pyimport("sys").path.insert(0, LIBRARY);
}

/** Let Python import the whole standard library. Returns a function that fetches it ahead. */
function offerLateStdlib(pyodide) {
  const isInstalled = () => pyodide.FS.analyzePath(REST_ARCHIVE).exists;
  pyodide.pyimport("late_stdlib").install(manifest.lateModules, () => {
    if (!isInstalled()) {
      const packed = downloadNow(manifest.stdlibRest);
      if (!packed) return undefined;
      const { decompress } = pyodide.pyimport("zlib");
      const GZIP = 31;
      pyodide.FS.writeFile(REST_ARCHIVE, decompress(pyodide.toPy(packed), GZIP).toJs());
    }
    return REST_ARCHIVE;
  });

  let fetching;
  return async () => {
    if (isInstalled()) return;
    fetching ??= new Promise((resolve, onError) => {
      unpack(download(manifest.stdlibRest, { onError })).then(resolve, onError);
    }).finally(() => (fetching = undefined));
    pyodide.FS.writeFile(REST_ARCHIVE, await fetching);
  };
}

async function load(onProgress, onError) {
  const parts = [manifest.python, manifest.stdlibCore, manifest.library];
  const total = parts.reduce((sum, part) => sum + part.size, 0);
  let received = 0;
  const onBytes = (count) => onProgress((received += count) / total);
  const [wasm, ...archives] = parts.map((part) => download(part, { onBytes, onError }));
  const [stdlib, library] = archives.map((stream) =>
    // After a failure Pyodide is left waiting, since it would only log the error and carry on.
    unpack(stream).catch(() => {
      onError(new DownloadError("a file arrived damaged"));
      return new Promise(() => {});
    }),
  );
  const engine = await import(addressOf(manifest.engine)).catch(() => {
    throw new DownloadError("a script did not arrive");
  });

  const pyodide = await startPyodide(engine, wasm, stdlib);
  install(pyodide, await library);
  const fetchFullStdlib = offerLateStdlib(pyodide);
  return { respond: pyodide.pyimport("sigmastack.widgets.bridge").respond, fetchFullStdlib };
}

/** Download everything at once and start Python. `onProgress` hears the fraction received. */
export function boot(onProgress) {
  return new Promise((resolve, reject) => load(onProgress, reject).then(resolve, reject));
}

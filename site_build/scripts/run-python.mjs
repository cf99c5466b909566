// Run Python code in the same Pyodide that readers get, with some folders mounted.
import { loadPyodide } from "pyodide";
import { serveRequest } from "./serve-request.mjs";

await serveRequest(async ({ code, mounts, stdlib }) => {
  const pyodide = await loadPyodide({
    stdLibURL: stdlib ?? undefined,
    stdout: console.error,
    // Keeps the time of day out of the bytecode, so the same source gives the same file name.
    env: { SOURCE_DATE_EPOCH: "1600000000" },
  });
  for (const [inside, outside] of Object.entries(mounts)) pyodide.mountNodeFS(inside, outside);
  return pyodide.runPython(code) ?? null;
});

import { json } from "node:stream/consumers";

/** Answer the JSON request on standard input with JSON on standard output. */
export async function serveRequest(answer) {
  try {
    process.stdout.write(JSON.stringify(await answer(await json(process.stdin))));
  } catch (error) {
    // Node's own report would quote the failing line, which in minified code is the whole file.
    console.error(error.message);
    process.exitCode = 1;
  }
}

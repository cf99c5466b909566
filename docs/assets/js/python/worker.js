// The worker that runs Python. Jobs take turns, one reply at a time.
//
// It hears   hello | run {id, request, widget, fullStdlib} | cancel {id} | fetchAhead
// and says   loading {fraction} | ready {lock} | failed {message} | reply {id, text} |
//            interim {id, text} | end {id, error, isMissing} | downloads {count}
import { boot, packs } from "./boot.js";
import { DownloadError } from "./download.js";

const PROGRESS_INTERVAL_MS = 100;

const jobs = new Set();
let state = { type: "loading", fraction: 0 };
let lastAnnounced = 0;

function announce(next) {
  state = next;
  lastAnnounced = performance.now();
  postMessage(state);
}

function onProgress(fraction) {
  const isDue = fraction === 1 || performance.now() - lastAnnounced > PROGRESS_INTERVAL_MS;
  if (state.type === "loading" && isDue) announce({ type: "loading", fraction });
}

/** A Python traceback ends with the line that says what went wrong. */
const lastLine = (error) => String(error?.message ?? error).trim().split("\n").at(-1);

// A policy's refusal looks like a failed download or a damaged file, but it also fires this.
let forbidden;
addEventListener("securitypolicyviolation", ({ blockedURI, disposition }) => {
  if (disposition === "enforce") forbidden = blockedURI;
});

function describe(error, what) {
  return error instanceof DownloadError
    ? `Python could not be downloaded: ${error.message}.`
    : `${what} (${lastLine(error)}).`;
}

/** A worker that dies fires no event, but it does let go of its locks. */
function holdLock() {
  if (!navigator.locks) return undefined;
  const name = `python-${crypto.randomUUID()}`;
  return new Promise((resolve) => {
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve());
  });
}

const lock = holdLock();
const started = boot(onProgress).then(
  async (python) => {
    announce({ type: "ready", lock: await lock });
    return python;
  },
  async (error) => {
    await new Promise((resolve) => setTimeout(resolve, PROGRESS_INTERVAL_MS));
    const message = forbidden
      ? `Python could not start: the host's content security policy forbids “${forbidden}”. Tell whoever runs the site.`
      : describe(error, "Python could not start");
    announce({ type: "failed", message });
    return new Promise(() => {});
  },
);

/** Let waiting messages and other jobs in. Unlike a timer, this is never slowed down. */
const turns = new MessageChannel();
const waiting = [];
turns.port1.onmessage = () => waiting.shift()();
const nextTurn = () =>
  new Promise((resolve) => {
    waiting.push(resolve);
    turns.port2.postMessage(null);
  });

async function run({ id, request, widget, fullStdlib }) {
  const isFirstInLine = state.type === "ready" && jobs.size === 1;
  const [python] = await Promise.all([started, packs.fetchFor({ widget, fullStdlib })]);
  if (fullStdlib) packs.catchUp();
  if (!isFirstInLine) await nextTurn();
  if (!jobs.has(id)) return;
  const replies = python.respond(request);
  try {
    while (jobs.has(id)) {
      // For Python that has something to show but cannot yield, such as a reader's own loop.
      self.sendInterim = (text) => postMessage({ type: "interim", id, text });
      const { done, value } = replies.next();
      if (done) return;
      postMessage({ type: "reply", id, text: value });
      await nextTurn();
    }
  } finally {
    replies.destroy();
  }
}

function end(id, error, isMissing) {
  if (jobs.delete(id)) postMessage({ type: "end", id, error, isMissing });
}

onmessage = ({ data }) => {
  if (data.type === "hello") announce(state);
  if (data.type === "cancel") end(data.id);
  // A pack that fails to come now is asked for again when it is needed.
  if (data.type === "fetchAhead") packs.fetchAhead().catch(() => {});
  if (data.type === "run") {
    jobs.add(data.id);
    run(data).then(
      () => end(data.id),
      (error) => {
        // Anything but these two means that the interpreter itself is broken.
        if (error instanceof DownloadError || error?.name === "PythonError") {
          end(data.id, describe(error, "Python could not finish this"), error instanceof DownloadError);
        } else {
          announce({ type: "failed", message: describe(error, "Python stopped unexpectedly") });
        }
      },
    );
  }
};

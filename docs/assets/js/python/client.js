// The page's side of the one Python worker of a visit. worker.js lists the messages.
import { assets, fetchPage } from "../visit/pages.js";

const STOP_GRACE_MS = 300;
const INTERIM_MS = 50;
const SILENCE_MS = 30_000;
const UPDATE_CHECK_MS = 3_000;
// Starting the interpreter is the rest of the wait.
const DOWNLOAD_SHARE = 0.9;

const MESSAGES = {
  fromDisk:
    "This page was opened from a file, where browsers will not run Python. To work the figures, " +
    "serve the site's folder, for instance with “python3 -m http.server”.",
  unsupported:
    "Python needs WebAssembly and workers, which this browser has turned off, as Lockdown Mode does. " +
    "Allow them for this site, or use another browser.",
  noWorker: "Python could not be downloaded: a script did not arrive.",
  silent: "Python could not be downloaded: it stalled.",
  crashed: "Python stopped unexpectedly, perhaps for lack of memory.",
  outdated: "This site has been updated since the page was opened. Reload the page to go on.",
};

const abortError = () => new DOMException("The request was cancelled.", "AbortError");

/** The assets that this page now has on the server, if its Python is another. */
async function newerAssets() {
  const options = { cache: "reload", signal: AbortSignal.timeout(UPDATE_CHECK_MS) };
  const latest = (await fetchPage(location.href, options).catch(() => undefined))?.assets;
  return latest?.worker && latest.worker !== assets.worker ? latest : undefined;
}

/** A reply is a line of JSON. Any HTML follows it, since quoting so much text would take time. */
function readReply(text) {
  const [line] = text.split("\n", 1);
  const html = text.slice(line.length + 1);
  return html ? { ...JSON.parse(line), html } : JSON.parse(line);
}

class Python extends EventTarget {
  /** After a failure, `remedy` is what may help: "retry", "reload" or nothing. */
  status = { phase: "idle", fraction: 0, message: "", remedy: undefined };

  #worker;
  #downloads = 0;
  #silence;
  #nextId = 0;
  #jobs = new Map();
  /** Aborted jobs that the worker has not yet let go of. */
  #abandoned = new Set();

  /** Whether Python is using the connection. The event "network" says that this may have changed. */
  get isDownloading() {
    return this.status.phase === "loading" || this.#downloads > 0;
  }

  /** Begin loading Python, unless that has been done. */
  start() {
    if (this.status.phase === "idle") this.#launch();
  }

  /** Try again after a failure. */
  retry() {
    if (this.status.phase === "failed") this.#launch();
  }

  /** Have the rest of the library fetched, if Python is running. */
  fetchAhead() {
    this.#worker?.postMessage({ type: "fetchAhead" });
  }

  /** Send a request to the library. `onReply` gets each reply; the promise, the last. */
  request(request, { signal, onReply } = {}) {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw abortError();
      this.start();
      if (this.status.phase === "failed") throw new Error(this.status.message);

      const id = this.#nextId++;
      const { widget, fullStdlib } = request;
      const message = { type: "run", id, request: JSON.stringify(request), widget, fullStdlib };
      const onAbort = () => this.#abandon(id, abortError());
      const job = { message, onReply, last: undefined };
      job.settle = (error) => {
        this.#jobs.delete(id);
        clearTimeout(job.timer);
        signal?.removeEventListener("abort", onAbort);
        if (error) reject(error);
        else resolve(job.last);
      };
      signal?.addEventListener("abort", onAbort);
      this.#jobs.set(id, job);
      this.#worker?.postMessage(message);
    });
  }

  /** Make sure that aborted jobs end, by replacing the worker if it is stuck in one. */
  stop() {
    const stuck = [...this.#abandoned];
    setTimeout(() => {
      if (this.status.phase === "ready" && stuck.some((id) => this.#abandoned.has(id))) {
        this.#launch();
      }
    }, STOP_GRACE_MS);
  }

  #abandon(id, error) {
    this.#jobs.get(id)?.settle(error);
    this.#abandoned.add(id);
    this.#worker?.postMessage({ type: "cancel", id });
  }

  #setStatus(phase, fraction, message, remedy) {
    this.status = { phase, fraction, message, remedy };
    this.dispatchEvent(new CustomEvent("status", { detail: this.status }));
    this.dispatchEvent(new Event("network"));
  }

  #discardWorker() {
    clearTimeout(this.#silence);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#downloads = 0;
    this.#abandoned.clear();
  }

  #launch() {
    this.#discardWorker();
    if (location.protocol === "file:") return this.#fail(MESSAGES.fromDisk, null);
    if (!window.Worker || !window.WebAssembly) return this.#fail(MESSAGES.unsupported, null);

    // On a permalink, the page's head has started a worker already.
    const name = navigator.maxTouchPoints > 1 ? "touch" : ""; // for ios.js
    const worker = window.earlyWorker ?? new Worker(assets.worker, { type: "module", name });
    delete window.earlyWorker;
    this.#worker = worker;
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.#worker) this.#lose(event.message ? MESSAGES.crashed : MESSAGES.noWorker);
    };
    worker.postMessage({ type: "hello" });
    for (const job of this.#jobs.values()) worker.postMessage(job.message);
    this.#showProgress(0);
  }

  #receive(data) {
    const job = this.#jobs.get(data.id);
    if (data.type === "loading") this.#showProgress(data.fraction);
    if (data.type === "ready") this.#becomeReady(data.lock);
    if (data.type === "downloads") {
      this.#downloads = data.count;
      this.dispatchEvent(new Event("network"));
    }
    if (data.type === "failed") this.#lose(data.message);
    if (data.type === "reply" && job) this.#deliver(job, data);
    if (data.type === "interim" && job) {
      // These can come faster than a page draws, and each replaces the one before.
      job.interim = data;
      job.timer ??= setTimeout(() => this.#deliver(job, job.interim), INTERIM_MS);
    }
    if (data.type === "end") {
      this.#abandoned.delete(data.id);
      if (data.isMissing) this.#explainMissing(job, data.error);
      else job?.settle(data.error && new Error(data.error));
      if (job && this.status.phase === "ready") this.dispatchEvent(new Event("answer"));
    }
  }

  /** A pack did not come, perhaps because the site has been published anew. */
  async #explainMissing(job, message) {
    if (await newerAssets()) {
      this.#discardWorker();
      this.#fail(MESSAGES.outdated, "reload");
    } else {
      job?.settle(new Error(message));
    }
  }

  #deliver(job, { id, text }) {
    clearTimeout(job.timer);
    job.timer = undefined;
    try {
      job.last = readReply(text);
      job.onReply?.(job.last);
    } catch (error) {
      this.#abandon(id, error);
    }
  }

  #showProgress(fraction) {
    clearTimeout(this.#silence);
    this.#silence = setTimeout(() => this.#lose(MESSAGES.silent), SILENCE_MS);
    const message =
      fraction < 1 ? `Downloading Python: ${Math.floor(100 * fraction)}%` : "Starting Python";
    this.#setStatus("loading", DOWNLOAD_SHARE * fraction, message);
  }

  #becomeReady(lock) {
    if (this.status.phase === "ready") return;
    clearTimeout(this.#silence);
    const worker = this.#worker;
    if (lock) {
      navigator.locks.request(lock, () => worker === this.#worker && this.#lose(MESSAGES.crashed));
    }
    this.#setStatus("ready", 1, "Python is ready");
  }

  /** Give up on the worker. Its files may be gone because the site has been published anew. */
  async #lose(message) {
    this.#discardWorker();
    if (this.status.phase !== "loading") return this.#fail(message);
    const latest = await newerAssets();
    if (!latest) return this.#fail(message);
    if (latest.script !== assets.script) return this.#fail(MESSAGES.outdated, "reload");
    assets.worker = latest.worker;
    this.#launch();
  }

  #fail(message, remedy = "retry") {
    for (const job of this.#jobs.values()) job.settle(new Error(message));
    this.#setStatus("failed", 0, message, remedy);
  }
}

export const python = new Python();

import { python } from "../python/client.js";
import { afterPaint } from "./dom.js";
import { History } from "./history.js";

// How long an outdated computation may keep newer input waiting.
const PATIENCE_MS = 1500;

const isReady = () => python.status.phase === "ready";

/**
 * One figure's conversation with Python. One request is under way at a time and events queue
 * behind it, so answers arrive in the order of the input and none can overwrite a newer one.
 * Until Python is ready, a recording answers in its place where it can.
 *
 * An event may `set` some fields, call an `action` with an `argument`, or move in the `history`.
 * Those of one `gesture` are one step for Undo. A `quiet` one waits for the next that is not.
 */
export class Session {
  #state;
  #settings;
  #history;
  #queue = [];
  #flight = null;
  #warming = false;
  #recorded;
  #owner;

  /** The owner has `message()`, `receive(reply)`, `fail(error)` and `changed()`. */
  constructor(settings, owner) {
    this.#settings = settings;
    this.#owner = owner;
    this.restore({ state: settings.state });
  }

  /** The state as the reader sees it, with what Python has yet to hear of. */
  get state() {
    return this.#after(this.#state, this.#queue);
  }

  /** Whether the reader is waiting for Python. */
  get working() {
    return this.#flight !== null && !this.#flight.recorded;
  }

  /** Whether Python is being readied, which nobody need be waiting for. */
  get warming() {
    return this.#warming;
  }

  /** Whether newer input is waiting for its turn. */
  get outdated() {
    return this.#queue.some((event) => !event.quiet);
  }

  can(way) {
    return this.#history.can(way, this.state);
  }

  send(event) {
    this.#queue.push(event);
    if (event.quiet) return;
    if (!this.#flight) this.#dispatch();
    else if (this.#flight.longJob || this.#isReplaceable) this.#abort();
  }

  /** All that `restore` needs, with the edits that Python has not made yet. */
  saved() {
    const flight = this.#flight?.accepted === false ? this.#flight : null;
    const state = flight?.state ?? this.#state;
    return { state, waiting: [...(flight?.events ?? []), ...this.#queue], history: this.#history.saved(state) };
  }

  restore({ state, history, isGood = true }) {
    this.#abort();
    this.#queue = [];
    this.#state = state;
    this.#history = new History(state, this.#settings.notUndone, history);
    this.#history.judged(state, isGood);
    this.#history.reset(state);
  }

  /** Takes a function from a state to its recorded reply. */
  useRecording(recorded) {
    this.#recorded = recorded;
    if (this.#isReplaceable) this.send({ gesture: this.#flight.gesture });
  }

  async warm() {
    if (this.#warming || this.working) return;
    this.#warming = true;
    const request = python.request({ ...this.#owner.message({}), warm: true });
    this.#owner.changed();
    await request.catch((error) => this.#owner.fail(error));
    this.#warming = false;
    this.#owner.changed();
  }

  stop() {
    this.#state = this.state;
    this.#queue = [];
    this.#abort();
  }

  /** What `Figure.replace` makes of a state, for as much of these events as needs no Python. */
  #after(state, events) {
    const { restarts, defaults } = this.#settings;
    return events.reduce((before, { set = {} }) => {
      const keys = Object.keys(set);
      const isDue = (others) => others.some((other) => other in set || (other === "*" && keys.length));
      const restarted = Object.keys(restarts).filter((key) => isDue(restarts[key]));
      return { ...before, ...Object.fromEntries(restarted.map((key) => [key, defaults[key]])), ...set };
    }, state);
  }

  #abort() {
    if (!this.#flight) return;
    this.#flight.controller.abort();
    if (isReady()) python.stop();
  }

  /** A request that waits for Python to load need not hold up a newer one, which may be recorded. */
  get #isReplaceable() {
    return this.working && this.#flight.onlySets && !isReady();
  }

  /** Takes the next gesture's events from the queue, and asks for the view after them. */
  #dispatch() {
    const events = [];
    let gesture;
    while (this.#queue.length && !events.some(({ action }) => action)) {
      const event = this.#queue.shift();
      ({ gesture } = event);
      if (event.history) this.#state = this.#history.move(event.history, this.#state);
      else if (!event.linked) this.#history.begin(event, this.#state);
      if (event.action) {
        const { action, argument, set, fromStart, from = fromStart && this.#history.start } = event;
        // Each key is applied to where the typing began, so only the last of them matters.
        if (fromStart && this.#queue[0]?.gesture === gesture && !this.#queue[0].quiet) continue;
        events.push({ action, argument, set, ...(from && { from }) });
      } else {
        this.#state = this.#after(this.#state, [event]);
        if (event.linked) this.#history.reset(this.#state);
      }
    }
    // The moves of a drag need only one picture.
    while (events.length && this.#queue[0]?.gesture === gesture && this.#queue[0].action === "drag") {
      events.push(this.#queue.shift());
    }
    const state = this.#state;
    this.#state = this.#after(state, events);
    this.#fly({ state, events }, gesture);
  }

  async #fly(content, gesture) {
    const onlySets = !content.events.length;
    const recorded = onlySets && !isReady() && this.#recorded?.(this.#state);
    const accepted = content.events.every(({ action }) => action === "run");
    const flight = { ...content, controller: new AbortController(), longJob: false, onlySets, accepted, recorded, gesture };
    const { signal } = flight.controller;
    let overdue = false;
    const watch = setInterval(() => {
      const waiting = this.outdated && isReady() && flight.accepted;
      if (waiting && overdue) this.#abort();
      overdue = waiting;
    }, PATIENCE_MS / 2);
    const onReply = (reply) => {
      if (signal.aborted) return;
      flight.accepted = true;
      flight.longJob = Boolean(reply.progress);
      this.#state = reply.state;
      this.#history.judged(reply.state, !reply.errors?.some(({ stale }) => stale));
      if (!reply.accepted) this.#owner.receive(reply);
      if (reply.progress && this.outdated) this.#abort();
    };
    this.#flight = flight;
    try {
      const request = recorded
        ? Promise.resolve({ ...recorded, state: this.#state }).then(onReply)
        : python.request({ ...this.#owner.message(content), ...content }, { signal, onReply });
      if (recorded) this.warm();
      this.#owner.changed();
      await request;
    } catch (error) {
      if (error.name !== "AbortError") this.#owner.fail(error);
    }
    clearInterval(watch);
    this.#flight = null;
    if (this.outdated) this.#dispatch();
    // The new picture must not wait for the address and the status line.
    else afterPaint(() => this.#owner.changed());
  }
}

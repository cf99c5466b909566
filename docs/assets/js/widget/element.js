import { python } from "../python/client.js";
import { aloneName, showAlone } from "../reading/alone.js";
import { listenToControls, showState, typedEarly } from "./controls.js";
import { delegate } from "./dom.js";
import { keepDrafts } from "./drafts.js";
import { listenToDrags } from "./drag.js";
import { Feedback } from "./feedback.js";
import { Gestures } from "./gestures.js";
import { listenToPointing } from "./highlight.js";
import { listenToMenus } from "./menu.js";
import { Permalink } from "./permalink.js";
import { fetchRecording } from "./recording.js";
import { redraw, showFields, viewHtml } from "./redraw.js";
import { Session } from "./session.js";
import { Stepper } from "./stepper.js";

const NEAR = { rootMargin: "100% 0px" };
// How long Python's download gives way to a recording's.
const HEAD_START_MS = 1500;
// From this width, display.css hides the narrow form of a picture.
const WIDE_PX = 540;

const differ = (one, other) => Object.keys(one).some((key) => one[key] !== other[key]);

/** The settings that frame.py wrote, with what it left out for brevity. */
function settingsOf(widget) {
  const given = JSON.parse(widget.dataset.settings);
  const settings = { state: {}, restarts: {}, unlinked: [], notUndone: [], root: "", ...given };
  return { ...settings, defaults: { ...settings.state, ...given.defaults } };
}

/** A figure that the build drew, and that Python redraws once it has been seen or touched. */
export class SigmaWidget extends HTMLElement {
  #settings;
  #session;
  #feedback;
  #gestures;
  #permalink;
  /** The state that the view shows, and Python's number for that view. */
  #drawn;
  #awake = false;
  #touched = false;
  /** The field that the latest event was typed in, whose text is the reader's. */
  #typed;
  #recording;
  #presence;
  #wide = false;

  connectedCallback() {
    if (!this.#session) this.#setUp();
    this.#presence = new AbortController();
    const { signal } = this.#presence;
    python.addEventListener("status", () => this.#showStatus(), { signal });

    this.#onceSeen(NEAR, signal, () => this.#fetchRecording());
    this.#onceSeen({}, signal, async () => {
      await this.#fetchRecording();
      if (!this.#awake && !signal.aborted) this.#session.warm();
    });

    const sizes = new ResizeObserver(([{ contentRect }]) => {
      this.#wide = contentRect.width >= WIDE_PX;
      if (contentRect.width && !this.#wide && this.querySelector("[data-left-out]")) this.send({});
    });
    sizes.observe(this);
    signal.addEventListener("abort", () => sizes.disconnect());

    const typed = typedEarly(this);
    this.#permalink?.follow(signal, (state) => this.#open(state));
    if (Object.keys(typed).length) this.send({ set: typed });
    if (this.#isAlone) showAlone(this, signal);
  }

  disconnectedCallback() {
    this.#presence.abort();
    this.#session.stop();
  }

  /** Hands an event to the session, as part of the reader's present gesture. */
  send(event) {
    this.#touched = true;
    this.#typed = event.typed;
    this.#feedback.dismiss(event);
    this.#fetchRecording();
    this.#session.send({ gesture: this.#gestures.present, ...event });
    if (event.set) showState(this, event.set);
    if (event.blank) this.#feedback.reportBlank();
    // A change of address keeps the browser busy, so it waits for an answer that is due at once.
    else if (event.quiet || python.status.phase !== "ready") this.#permalink?.write(this.#session.state);
    this.#showStatus();
    this.dispatchEvent(new CustomEvent("ss-send", { detail: event }));
    // The key's own frame is then over sooner, and less often holds up the frame of the answer.
    if (event.typed) this.getBoundingClientRect();
  }

  /** The address of this figure as it stands: on its page if it has one to itself, or else alone. */
  address({ alone }) {
    const { name } = this;
    const link = alone || !this.#settings.permalink ? new Permalink(this.#settings, name) : new Permalink(this.#settings);
    return link.address(this.#session.state);
  }

  /** Its lasting name on the page. */
  get name() {
    return this.closest("[data-figure]")?.dataset.figure;
  }

  /** The text of one export, from the view that is shown. */
  async export(key) {
    const { state, serial } = this.#drawn;
    const { content, errors } = await python.request({ ...this.#message({}), state, serial, export: key });
    if (errors) throw new Error(errors[0].message);
    return content;
  }

  /** All that the reader has done to it, for `restore` after Back or a reload. */
  saved() {
    if (!this.#touched) return null;
    const unanswered = this.hasAttribute("data-unanswered");
    const view = { ...this.#drawn, html: viewHtml(this), unanswered };
    const { widget } = this.#settings;
    return { widget, session: this.#session.saved(), view, feedback: this.#feedback.saved(this.#session.working) };
  }

  /** Returns whether the figure will be drawn again, and so may yet change its height. */
  restore({ session, view: { html, unanswered, ...drawn }, feedback }) {
    this.#touched = this.#awake = true;
    this.#session.restore({ ...session, isGood: !feedback.errors.some(({ stale }) => stale) });
    this.toggleAttribute("data-unanswered", unanswered);
    this.#draw(html, drawn, session.state);
    this.#feedback.restore(feedback);
    for (const event of session.waiting) this.send({ ...event, gesture: -1, restored: true });
    const isBehind = feedback.working ? !feedback.ran : !feedback.errors.length && !feedback.ended && this.#isStale;
    if (isBehind) this.send({ restored: true });
    this.#permalink?.write(this.#session.state);
    this.#showStatus();
    return this.#session.working;
  }

  /** Puts back only the texts of what was saved. */
  retype({ session: { state, waiting }, widget }) {
    if (widget !== this.#settings.widget) return;
    const texts = Object.entries(Object.assign({}, state, ...waiting.map(({ set }) => set)));
    this.send({ set: Object.fromEntries(texts.filter(([key]) => key in this.#settings.state)), restored: true });
  }

  #onceSeen(options, signal, callback) {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      callback();
    }, options);
    observer.observe(this);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** Resolves when Python may start. Without its recording, a figure just waits for Python. */
  #fetchRecording() {
    const { replies } = this.dataset;
    if (!replies || python.status.phase === "ready" || location.protocol === "file:") return;
    return (this.#recording ??= new Promise((resolve) => {
      setTimeout(resolve, HEAD_START_MS);
      fetchRecording(replies)
        .then((recorded) => this.#session.useRecording(recorded))
        .then(resolve, resolve);
    }));
  }

  /** Shows what a link asks for, and until then nothing of the example that the build drew. */
  #open(state) {
    if (!this.#awake || python.status.phase !== "ready") {
      this.toggleAttribute("data-unanswered", true);
      for (const chip of this.querySelectorAll(".ss-chips [aria-pressed]")) chip.ariaPressed = "false";
      for (const menu of this.querySelectorAll(".ss-examples")) menu.selectedIndex = 0;
    }
    this.send({ set: state, linked: true });
  }

  #setUp() {
    this.#settings = settingsOf(this);
    this.tabIndex = -1;
    this.#drawn = { state: this.#settings.state };
    this.#gestures = new Gestures(this);
    this.#feedback = new Feedback(this);
    if (this.#isAlone) this.#permalink = new Permalink(this.#settings, this.name);
    else if (this.#settings.permalink) this.#permalink = new Permalink(this.#settings);
    this.#session = new Session(this.#settings, {
      message: (content) => this.#message(content),
      receive: (reply) => this.#receive(reply),
      fail: ({ message }) => {
        const caveat = this.#isStale ? " The figure still shows its earlier example." : "";
        this.removeAttribute("data-unanswered");
        this.#feedback.fail(message + caveat);
      },
      changed: () => {
        this.#awake = true;
        this.#showAddressAndStatus();
      },
    });
    new Stepper(this);
    listenToControls(this);
    keepDrafts(this);
    listenToDrags(this, listenToPointing(this));
    listenToMenus(this);
    this.addEventListener("ss-noted", () => this.#showAddressAndStatus());
    delegate(this, "click", "[data-stop]", () => {
      this.#session.stop();
      this.#feedback.stop();
    });
    delegate(this, "click", "[data-retry]", () => {
      if (python.status.remedy === "reload") return location.reload();
      python.retry();
      this.send(this.#feedback.ran ? { action: "run" } : {});
    });
  }

  #message({ events = [] }) {
    const { widget, root, fullStdlib } = this.#settings;
    return {
      widget,
      root,
      uid: this.id,
      wide: this.#wide,
      drawn: this.#drawn.state,
      shown: Array.from(this.querySelectorAll("[data-part]"), (part) => part.dataset.part),
      fullStdlib: fullStdlib && events.some((event) => event.action === "run"),
    };
  }

  #receive(reply) {
    const { state, outdated } = this.#session;
    const isRefused = reply.errors?.some(({ stale }) => stale);
    // What stands behind a refused link is some other example, so it stays hidden.
    if (reply.html && !isRefused) this.removeAttribute("data-unanswered");
    if (reply.html) this.#draw(reply.html, { state: reply.drawn ?? reply.state, serial: reply.serial }, state);
    else showFields(this, this.#drawn.state, state, this.#typed);
    if (outdated) return;
    this.#feedback.report(reply);
    if (reply.progress) this.#permalink?.write(state);
  }

  #draw(html, drawn, state) {
    this.#feedback.fade(null);
    redraw(this, html, drawn.state, state, this.#typed);
    this.#drawn = drawn;
    this.dispatchEvent(new CustomEvent("ss-drawn", { detail: { outdated: this.#session.outdated, state: drawn.state } }));
  }

  /** A figure must not say that it is live while its address is still the old one. */
  #showAddressAndStatus() {
    if (this.#touched && !this.#session.working && !this.#feedback.isBlank) this.#permalink?.write(this.#session.state);
    this.#showStatus();
  }

  #showStatus() {
    if (!this.#awake) return;
    const state = this.#feedback.show(this.#session, python.status, this.#isStale);
    if (this.dataset.state !== state) this.dataset.state = state;
    for (const button of this.querySelectorAll("[data-history]")) {
      const disabled = String(!this.#session.can(button.dataset.history));
      if (button.getAttribute("aria-disabled") !== disabled) button.setAttribute("aria-disabled", disabled);
    }
  }

  get #isAlone() {
    return this.name === aloneName();
  }

  /** Whether the fields are ahead of the picture. */
  get #isStale() {
    return differ(this.#session.state, this.#drawn.state);
  }
}

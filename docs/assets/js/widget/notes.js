import { button, delegate, element } from "./dom.js";

const TYPED = "input[type=text], textarea";

/**
 * What is wrong with each field, said beside it. While the reader is still typing there it is a
 * quiet note, and it becomes an error only on Enter or when they leave the field.
 */
export class Notes {
  #widget;
  errors = [];
  /** The name of the field that is being typed in. */
  #typing = null;
  #shown = [];

  constructor(widget) {
    this.#widget = widget;
    delegate(widget, "input", TYPED, ({ name }) => (this.#typing = name), { capture: true });
    delegate(widget, "keydown", "input[type=text]", (_, { key }) => key === "Enter" && this.#commit());
    delegate(widget, "focusout", TYPED, ({ name }) => {
      const commit = () => this.#typing === name && document.activeElement.name !== name && this.#commit();
      // An error takes room, and must not move a button from under the press that caused it.
      if (widget.matches(":active")) addEventListener("click", commit, { once: true });
      else commit();
    });
  }

  /** Whether the results do not belong to the fields. */
  get stale() {
    return this.errors.some(({ stale }) => stale);
  }

  /** Shows the errors from Python, in place of the last ones. */
  report(errors = []) {
    const field = this.#typing;
    const control = field && this.#control(field);
    const isBlank = control && !control.value.trim() && control.matches("input:not([placeholder])");
    const blank = { field, hint: "Nothing yet.", blank: true, stale: true };
    this.errors = isBlank ? [...errors.filter((error) => error.field !== field), blank] : errors;
    this.#show();
  }

  #commit() {
    this.#typing = null;
    if (this.errors.some(({ blank }) => blank)) this.#widget.send({});
    else if (this.errors.length) this.#show();
  }

  #control(field) {
    return this.#widget.querySelector(`.ss-field > [name="${CSS.escape(field)}"]`);
  }

  #show() {
    if (!this.errors.length && !this.#shown.length) return;
    const notes = this.errors.map((error) => this.#note(error));
    // An alert that is put back is read out again.
    if (notes.length !== this.#shown.length || notes.some(({ note }, at) => !this.#shown[at].isConnected || !note.isEqualNode(this.#shown[at]))) {
      for (const note of this.#shown) note.remove();
      for (const { note, place } of notes) place.prepend(note);
      this.#shown = notes.map(({ note }) => note);
    }
    for (const box of this.#widget.querySelectorAll("[data-noted]")) box.removeAttribute("data-noted");
    for (const { place } of notes) place.closest(".ss-field")?.setAttribute("data-noted", "");
    for (const control of this.#widget.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
    for (const { invalid } of notes) invalid?.setAttribute("aria-invalid", "true");
    this.#widget.dispatchEvent(new CustomEvent("ss-noted"));
  }

  #note({ field, message, hint, suggestion }) {
    const own = this.#control(field);
    const quiet = Boolean(hint) && this.#typing === field;
    // The reason must be in view, so it goes to the field in hand if its own is not.
    const touched = this.#control(document.activeElement.name);
    const box = own?.getBoundingClientRect();
    const control = touched && !(box?.bottom > 0 && box.top < innerHeight) ? touched : own;
    const name = own && control !== own ? `${own.labels[0].textContent}: ` : "";
    const attributes = quiet ? { class: "ss-pending", role: "status" } : { class: "ss-error", role: "alert" };
    const note = element("div", attributes, quiet ? hint : name + (message ?? hint));
    if (!quiet && field && suggestion) {
      const label = suggestion.length > 24 ? "Use the suggestion" : `Use ${suggestion}`;
      note.append(button(label, { "data-set": JSON.stringify({ [field]: suggestion }) }));
    }
    const place = control?.parentElement.querySelector(".ss-note") ?? this.#widget.querySelector(".ss-remarks");
    return { note, place, invalid: quiet ? null : own };
  }
}

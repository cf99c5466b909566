import { showState } from "./controls.js";
import { glide, placeOf } from "./glide.js";
import { patch } from "./patch.js";

/**
 * Gives each field what Python wrote in it, or its text in `current` if that is ahead of the `drawn`
 * state. The field that is being `typed` in is left alone.
 */
export function showFields(widget, drawn, current, typed) {
  for (const control of widget.querySelectorAll("input[name], textarea[name], select")) {
    const { name } = control;
    if (name && name === typed && control === document.activeElement) continue;
    if (drawn[name] !== current[name]) showState(widget, { [name]: current[name] });
    else if (control.options) {
      const written = control.querySelector("[selected]") ?? control.options[0];
      if (written && !written.selected) written.selected = true;
    } else if (control.value !== control.defaultValue) control.value = control.defaultValue;
  }
}

/** The view as Python wrote it, without what the page's script has added. */
export function viewHtml(widget) {
  const view = widget.querySelector(".ss-view").cloneNode(true);
  for (const node of view.querySelectorAll(".ss-piece, .ss-error, .ss-pending, [data-slot] > *")) node.remove();
  for (const node of view.querySelectorAll("[data-faded]")) {
    node.removeAttribute("data-faded");
    node.removeAttribute("inert");
  }
  for (const node of view.querySelectorAll(".ss-lit")) node.classList.remove("ss-lit");
  // The parser drops the first line break in these two.
  for (const box of view.querySelectorAll("textarea, pre")) box.prepend("\n");
  return view.outerHTML;
}

/**
 * Brings the view up to date in place, so that focus, open menus and scrolling survive.
 * `drawn` is the state that the HTML shows, and `current` the state that the fields must keep.
 */
export function redraw(widget, html, drawn, current, typed) {
  const focused = widget.contains(document.activeElement) ? document.activeElement : null;
  const action = focused?.dataset.action;
  const revealed = Array.from(widget.querySelectorAll("[data-reveal]"), ({ dataset }) => dataset.reveal);
  const texts = () => Array.from(widget.querySelectorAll("input[type=text]"), ({ defaultValue }) => defaultValue).join();
  const before = !typed && texts();
  const moves = [];
  const noteMove = (shape) => moves.push([shape, placeOf(shape)]);

  patch(widget.querySelector(".ss-view"), html, typed ? undefined : noteMove);
  showFields(widget, drawn, current, typed);
  // With a new input, the shapes are new ones, which have not come from anywhere.
  if (moves.length && texts() === before) for (const [shape, from] of moves) glide(shape, from, placeOf(shape));
  // What the reader has just asked to see may be off the screen.
  for (const wanted of widget.querySelectorAll("[data-reveal]")) {
    if (!revealed.includes(wanted.dataset.reveal)) wanted.scrollIntoView({ block: "nearest" });
  }
  if (focused && document.activeElement !== focused) {
    // A button that has gone hands the focus to the last that does the same.
    const alike = action && Array.from(widget.querySelectorAll(`[data-action="${action}"]:not(option)`)).at(-1);
    (focused.isConnected ? focused : alike || widget).focus({ preventScroll: true });
  }
}

import { delegate, hasModifier } from "./dom.js";

const NEIGHBOURS = {
  ArrowLeft: (index) => index - 1,
  ArrowRight: (index) => index + 1,
  Home: () => 0,
  End: (_, count) => count - 1,
};

/** Pointing at an entry, or focusing it, lights up everything that stands for the same position. */
export function listenToPointing(widget) {
  let pointed;
  const entryOf = (node) => (widget.contains(node) ? node.closest("[data-entry]")?.dataset.entry : undefined);
  const light = (entry) => {
    for (const node of widget.querySelectorAll(".ss-lit")) node.classList.remove("ss-lit");
    if (!entry) return;
    for (const node of widget.querySelectorAll(`[data-entry="${entry}"]`)) node.classList.add("ss-lit");
  };
  const refresh = () => light(pointed ?? entryOf(document.activeElement));
  const point = (entry) => {
    if (entry === pointed) return;
    pointed = entry;
    refresh();
  };

  widget.addEventListener("pointerover", ({ target }) => point(entryOf(target)));
  // A finger leaves as soon as it lifts, so a tapped entry stays lit until the next tap.
  widget.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || point(undefined));
  widget.addEventListener("focusin", ({ target }) => light(entryOf(target) ?? pointed));
  widget.addEventListener("focusout", () => light(pointed));
  widget.addEventListener("ss-drawn", refresh);

  delegate(widget, "keydown", ".ss-tokens > [tabindex]", (token, event) => {
    if (!(event.key in NEIGHBOURS) || hasModifier(event)) return;
    event.preventDefault();
    const tokens = Array.from(token.parentElement.querySelectorAll("[tabindex]"));
    const next = tokens[NEIGHBOURS[event.key](tokens.indexOf(token), tokens.length)];
    if (!next) return;
    for (const other of tokens) other.tabIndex = other === next ? 0 : -1;
    next.focus();
  });
}

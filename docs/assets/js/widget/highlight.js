import { delegate, element, hasModifier } from "./dom.js";
import { forget } from "./patch.js";

const NEIGHBOURS = {
  ArrowLeft: (index) => index - 1,
  ArrowRight: (index) => index + 1,
  Home: () => 0,
  End: (_, count) => count - 1,
};

const REACH = 9;

/** A small or a long picture is a single path. Gives each of its pieces, with the entry that it stands for. */
function piecesOf(path) {
  const entries = path.dataset.entries.split(" ");
  let pieces = path.getAttribute("d").split("M").slice(1);
  if (pieces.length < entries.length) {
    // One line stands for an entry with each of its segments.
    const numbers = pieces[0].split(" ");
    pieces = entries.map((_, index) => numbers.slice(2 * index, 2 * index + 4).join(" "));
  }
  return pieces.map((d, index) => ({ d, entry: entries[index] }));
}

/**
 * A value arrives as one piece of text, which is quick to show and to replace.
 * This gives an element to each of its entries, or `only` to those that stand for one position.
 */
function separateEntries(value, only) {
  const ties = value.dataset.ties.split(" ");
  if (only && !ties.includes(only)) return;
  const lit = value.querySelector(".ss-lit")?.dataset.entry;
  const pieces = [""];
  value.textContent.split(" ").forEach((text, at) => {
    const tie = ties[at];
    if (at) pieces.push(`${pieces.pop()} `);
    if (only && tie !== only) pieces.push(pieces.pop() + text);
    else pieces.push(element("span", Number(tie) ? { "data-entry": tie, tabindex: at ? -1 : 0 } : {}, text), "");
  });
  if (!only) value.removeAttribute("data-ties");
  forget(value);
  value.replaceChildren(...pieces.filter(Boolean));
  for (const token of lit ? value.querySelectorAll(`[data-entry="${lit}"]`) : []) token.classList.add("ss-lit");
}

// Tab must find the entries, from wherever it starts.
addEventListener("keydown", ({ key }) => {
  if (key === "Tab") for (const value of document.querySelectorAll("[data-ties]")) separateEntries(value);
});

function pickOut(path, entry) {
  for (const { d } of piecesOf(path).filter((piece) => piece.entry === entry)) {
    const copy = document.createElementNS(path.namespaceURI, "path");
    copy.setAttribute("d", `M${d}`);
    copy.setAttribute("class", "ss-piece");
    copy.dataset.entry = entry;
    path.parentNode.append(copy);
  }
}

function nearestPiece({ target, clientX, clientY }) {
  const picture = target.closest("svg");
  const paths = picture?.querySelectorAll("[data-entries]");
  if (!paths?.length) return undefined;
  const at = new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM().inverse());
  let nearest = { distance: REACH };
  for (const { d, entry } of Array.from(paths).flatMap(piecesOf)) {
    // A piece is a dot or a segment.
    const [x, y, farX = x, farY = y] = d.split(" ").map(parseFloat);
    const distance = Math.hypot((x + farX) / 2 - at.x, (y + farY) / 2 - at.y);
    if (distance < nearest.distance) nearest = { distance, entry };
  }
  return nearest.entry;
}

/**
 * Pointing at an entry, or focusing it, lights up everything that stands for the same position.
 * Returns a function that does so for an element which is about to get the focus.
 */
export function listenToPointing(widget) {
  let pointed;
  const entryOf = (node) => (widget.contains(node) ? node.closest("[data-entry]")?.dataset.entry : undefined);
  /** The entry that is lit, or null if the view has changed under its marks. */
  let lit;
  const light = (entry) => {
    if (entry === lit) return;
    lit = entry;
    for (const copy of widget.querySelectorAll(".ss-piece")) copy.remove();
    for (const node of widget.querySelectorAll(".ss-lit")) node.classList.remove("ss-lit");
    if (!entry) return;
    for (const value of widget.querySelectorAll("[data-ties]")) separateEntries(value, entry);
    for (const path of widget.querySelectorAll("[data-entries]")) pickOut(path, entry);
    for (const node of widget.querySelectorAll(`[data-entry="${entry}"]`)) node.classList.add("ss-lit");
  };
  const refresh = () => light(pointed ?? entryOf(document.activeElement));
  const point = (entry) => {
    if (entry === pointed) return;
    pointed = entry;
    refresh();
  };

  const follow = (event) => {
    let { target } = event;
    const value = target.closest("[data-ties]");
    if (value) {
      separateEntries(value);
      target = document.elementFromPoint(event.clientX, event.clientY);
    }
    point(entryOf(target) ?? nearestPiece(event));
  };
  widget.addEventListener("pointerover", follow);
  widget.addEventListener("pointermove", follow);
  // A finger leaves as soon as it lifts, so a tapped entry stays lit until the next tap.
  widget.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || point(undefined));
  const lightFocus = (node) => light(entryOf(node) ?? pointed);
  widget.addEventListener("focusin", ({ target }) => lightFocus(target));
  widget.addEventListener("focusout", ({ relatedTarget }) => lightFocus(relatedTarget));
  widget.addEventListener("ss-drawn", () => {
    lit &&= null;
    // A drag moves the focus first.
    queueMicrotask(refresh);
  });

  delegate(widget, "keydown", ".ss-tokens > [tabindex]", (token, event) => {
    if (!(event.key in NEIGHBOURS) || hasModifier(event)) return;
    event.preventDefault();
    const tokens = Array.from(token.parentElement.querySelectorAll("[tabindex]"));
    const next = tokens[NEIGHBOURS[event.key](tokens.indexOf(token), tokens.length)];
    if (!next) return;
    for (const other of tokens) other.tabIndex = other === next ? 0 : -1;
    next.focus();
  });
  return lightFocus;
}

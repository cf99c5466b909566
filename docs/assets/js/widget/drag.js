import { delegate, hasModifier } from "./dom.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const numbers = (text) => text.split(" ").map(Number);
const clamp = (value, most) => Math.max(1, Math.min(most, Math.round(value)));

/** Lets points be dragged about a lattice. The widget's `drag` action decides what that means. */
export function listenToDrags(widget) {
  // Where the point in hand now is, which the picture may not show yet.
  let held = null;
  let pointer = null;

  const grab = (point) => {
    const [x, y, across, up, columns, rows] = numbers(point.dataset.lattice);
    const picture = point.ownerSVGElement;
    held = { point, picture, cell: numbers(point.dataset.drag), x, y, across, up, columns, rows };
  };
  const moveTo = (column, row) => {
    const [from, to] = [held.cell, [clamp(column, held.columns), clamp(row, held.rows)]];
    if (String(from) === String(to)) return;
    held.cell = to;
    held.moved = true;
    widget.send({ action: "drag", argument: { from, to } });
  };

  delegate(widget, "pointerdown", "[data-drag]", (point, event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    event.preventDefault();
    grab(point);
    point.focus({ preventScroll: true });
    pointer = event.pointerId;
    widget.setPointerCapture(pointer);
  });
  widget.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (pointerId !== pointer) return;
    const at = new DOMPoint(clientX, clientY).matrixTransform(held.picture.getScreenCTM().inverse());
    moveTo((at.x - held.x) / held.across, (held.y - at.y) / held.up);
  });
  widget.addEventListener("lostpointercapture", ({ target }) => {
    if (target === widget) pointer = null;
  });
  // Only a touch that starts on a point is kept from scrolling the page.
  delegate(widget, "touchstart", "[data-drag]", (_, event) => event.preventDefault(), { passive: false });

  delegate(widget, "keydown", "[data-drag]", (point, event) => {
    if (!(event.key in ARROWS) || hasModifier(event)) return;
    event.preventDefault();
    if (!held?.moved || held.point !== point) grab(point);
    const [across, up] = ARROWS[event.key];
    moveTo(held.cell[0] + across, held.cell[1] + up);
  });
  // A redraw leaves the focus on another point, or on the widget, so it has to follow the entry.
  widget.addEventListener("ss-drawn", ({ detail }) => {
    if (!held?.moved) return;
    held.moved = detail.outdated;
    if (document.activeElement !== widget && !held.picture.contains(document.activeElement)) return;
    held.point = held.picture.querySelector(`[data-drag^="${held.cell[0]} "]`);
    held.point?.focus({ preventScroll: true });
  });
}

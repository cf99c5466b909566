import { delegate, hasModifier } from "./dom.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const numbers = (text) => text.split(" ").map(Number);
const clamp = (value, most) => Math.max(1, Math.min(most, Math.round(value)));

/** Lets points be dragged about a lattice. The widget's `drag` action decides what that means. */
export function listenToDrags(widget) {
  // Where the point in hand now is, which the picture may not show yet.
  let held = null;
  let dragging = null;

  const grab = (point) => {
    const [x, y, across, up, columns, rows] = numbers(point.dataset.lattice);
    held = { cell: numbers(point.dataset.drag), x, y, across, up, columns, rows };
  };
  const moveTo = (column, row) => {
    const [from, to] = [held.cell, [clamp(column, held.columns), clamp(row, held.rows)]];
    if (String(from) === String(to)) return;
    held.cell = to;
    held.moved = true;
    widget.send({ action: "drag", argument: { from, to } });
  };

  delegate(widget, "pointerdown", "[data-drag]", (point, event) => {
    event.preventDefault();
    grab(point);
    dragging = point.ownerSVGElement;
    widget.setPointerCapture(event.pointerId);
  });
  widget.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!dragging) return;
    const at = new DOMPoint(clientX, clientY).matrixTransform(dragging.getScreenCTM().inverse());
    moveTo((at.x - held.x) / held.across, (held.y - at.y) / held.up);
  });
  widget.addEventListener("lostpointercapture", ({ target }) => {
    if (target === widget) dragging = null;
  });
  // Only a touch that starts on a point is kept from scrolling the page.
  delegate(widget, "touchstart", "[data-drag]", (_, event) => event.preventDefault(), { passive: false });

  delegate(widget, "keydown", "[data-drag]", (point, event) => {
    if (!(event.key in ARROWS) || hasModifier(event)) return;
    event.preventDefault();
    if (!held?.moved) grab(point);
    const [across, up] = ARROWS[event.key];
    moveTo(held.cell[0] + across, held.cell[1] + up);
  });
  widget.addEventListener("ss-drawn", ({ detail }) => {
    if (!held?.moved || detail.outdated) return;
    held.moved = false;
    if (!dragging) widget.querySelector(`[data-drag="${held.cell.join(" ")}"]`)?.focus({ preventScroll: true });
  });
}

import { delegate, hasModifier } from "./dom.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const FINGER_PX = 14;
const HOPS = { PageUp: -1, PageDown: 1 };

const numbers = (text) => text.split(" ").map(Number);
const clamp = (value, most) => Math.max(1, Math.min(most, Math.round(value)));

/** The point that is pressed. In a long plot points are smaller than a finger, which takes the nearest. */
function pointAt(target, { clientX, clientY }, isFinger) {
  const hit = target.closest("[data-drag], [data-action], [data-set]");
  if (hit || !isFinger) return hit?.matches("[data-drag]") ? hit : null;
  let nearest = { distance: FINGER_PX };
  for (const point of target.closest("svg")?.querySelectorAll("[data-drag]") ?? []) {
    const { x, y, width, height } = point.getBoundingClientRect();
    const distance = Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    if (distance < nearest.distance) nearest = { distance, point };
  }
  return nearest.point;
}

/** Lets points be dragged about a lattice. The widget's `drag` action decides what that means. */
export function listenToDrags(widget, lightFocus) {
  // Where the point in hand now is, which the picture may not show yet.
  let held = null;
  let pointer = null;

  const grab = (point) => {
    const [x, y, across, up, columns, rows] = numbers(point.closest("[data-lattice]").dataset.lattice);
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

  const remove = () => {
    widget.send({ action: "remove", argument: held.cell[0] });
    held.cell = [Math.min(held.cell[0], held.columns - 1)];
    held.moved = held.removed = true;
  };

  // The widget holds the pointer, so it is the target of a double click on a point.
  widget.addEventListener("dblclick", ({ target }) => {
    if ((target === widget || target.closest("[data-remove]")) && held?.point === document.activeElement && held.point.closest("[data-remove]")) remove();
  });
  widget.addEventListener("pointerdown", (event) => {
    const point = pointAt(event.target, event, event.pointerType === "touch");
    if (!point || event.button !== 0 || !event.isPrimary) return;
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
  const holdPage = (event) => pointAt(event.target, event.touches[0], true) && event.preventDefault();
  if (widget.querySelector("[data-drag], [data-view=grid]")) widget.addEventListener("touchstart", holdPage, { passive: false });

  delegate(widget, "keydown", "[data-drag]", (point, event) => {
    if (hasModifier(event)) return;
    if (event.key in HOPS) {
      event.preventDefault();
      const column = numbers(point.dataset.drag)[0] + HOPS[event.key];
      point.ownerSVGElement.querySelector(`[data-drag^="${column} "]`)?.focus();
    }
    if (["Delete", "Backspace"].includes(event.key) && point.closest("[data-remove]")) {
      event.preventDefault();
      if (held?.moved) return; // The point in focus is about to be replaced.
      grab(point);
      remove();
    }
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    if (held?.moved && held.removed) return;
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
    // Focusing lays the page out, which would be done twice if the marks came after it.
    lightFocus(held.point);
    held.point?.focus({ preventScroll: true });
  });
}

import morphdom from "morphdom";

const MOVE_MS = 420;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** A key need only be unique inside the nearest keyed element. */
function keyOf(node) {
  const key = node.dataset?.key;
  return key && `${node.parentElement?.closest("[data-key]")?.dataset.key}/${key}`;
}

/**
 * Brings the view up to date in place, so that focus, open menus and scrolling survive.
 * `drawn` is the state that the HTML shows, and `current` the state that the fields must keep.
 */
export function redraw(widget, html, drawn, current) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const focused = widget.contains(document.activeElement) ? document.activeElement : null;
  const moves = [];
  let retyped = false;

  morphdom(widget.querySelector(".ss-view"), template.content.firstElementChild, {
    getNodeKey: keyOf,
    onBeforeElUpdated(old, fresh) {
      if (fresh.dataset.signature) {
        if (fresh.dataset.signature === old.dataset.signature) return false;
        if (old.contains(focused)) return true;
        // Swapping a large part is much quicker than comparing it.
        old.dataset.signature = fresh.dataset.signature;
        old.replaceChildren(...fresh.childNodes);
        return false;
      }
      if (old.name && old.name === fresh.name && drawn[old.name] !== current[old.name]) return false;
      if (old.type === "text" && old.defaultValue !== fresh.defaultValue) retyped = true;
      if (old.tagName === "DETAILS") fresh.open = old.open;
      if (old.dataset.key && old instanceof SVGGElement) moves.push([old, placeOf(old)]);
      return !old.isEqualNode(fresh) || old.querySelector("input, select") !== null || "value" in old;
    },
  });

  for (const [shape, from] of reducedMotion.matches ? [] : moves) {
    // With a new input, the entries on a rail are new ones, which have not come from anywhere.
    if (!(retyped && shape.dataset.rail)) glide(shape, from, placeOf(shape));
  }
  if (focused && document.activeElement !== focused) {
    (focused.isConnected ? focused : widget).focus({ preventScroll: true });
  }
}

function placeOf(shape) {
  const [x = 0, y = 0] = shape.getAttribute("transform")?.match(/-?[\d.]+/g)?.map(Number) ?? [];
  return { x, y, place: shape.dataset.place };
}

/** Moves a shape from where it was. One that changes place travels by way of the rail. */
function glide(shape, from, to) {
  if (from.x === to.x && from.y === to.y) return;
  const y = Number(shape.dataset.rail);
  const route = from.place === to.place ? [from, to] : [from, { ...from, y }, { ...to, y }, to];
  let travelled = 0;
  const distances = route.map((point, index) => {
    const previous = route[index - 1] ?? point;
    return (travelled += Math.hypot(point.x - previous.x, point.y - previous.y));
  });
  const frames = route.map((point, index) => ({
    transform: `translate(${point.x}px, ${point.y}px)`,
    offset: distances[index] / travelled,
  }));
  for (const animation of shape.getAnimations()) animation.cancel();
  shape.animate(frames, { duration: MOVE_MS, easing: "ease-in-out" });
}

const MOVE_MS = 420;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
// Asking an element for its animations would make the browser work out its style first.
const running = new WeakMap();

export function placeOf(shape) {
  const [x = 0, y = 0] = shape.getAttribute("transform")?.match(/-?[\d.]+/g)?.map(Number) ?? [];
  return { x, y, place: shape.dataset.place };
}

/** Moves a shape from where it was. One that changes place travels by way of the rail. */
export function glide(shape, from, to) {
  if ((from.x === to.x && from.y === to.y) || reducedMotion.matches) return;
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
  running.get(shape)?.cancel();
  running.set(shape, shape.animate(frames, { duration: MOVE_MS, easing: "ease-in-out" }));
}

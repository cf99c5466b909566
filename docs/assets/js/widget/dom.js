/** Makes an element. Strings among the children become text, never markup. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(label, attributes = {}) {
  return element("button", { type: "button", class: "ss-button", ...attributes }, label);
}

/** Calls the handler with the nearest element that matches, for events inside the root. */
export function delegate(root, type, selector, handler, options) {
  const listener = (event) => {
    const target = event.target.closest?.(selector);
    if (target && root.contains(target)) handler(target, event);
  };
  root.addEventListener(type, listener, options);
}

export function hasModifier(event) {
  return event.ctrlKey || event.metaKey || event.altKey;
}

/** Calls back once the next frame has been painted, or soon in any case, since a hidden page has no frames. */
export function afterPaint(callback) {
  const timer = setTimeout(callback, 50);
  requestAnimationFrame(() => {
    clearTimeout(timer);
    setTimeout(callback);
  });
}

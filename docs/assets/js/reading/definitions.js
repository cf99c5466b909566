// Shows a reference's definition beside it, on hover, focus or tap. The build wrote them all out.

const LINGER_MS = 200;
const MARGIN = 8;

let open = null;
let timer;
let touched = false;

const referenceAt = (node) => node?.closest?.(".ss-reference");

function hide() {
  clearTimeout(timer);
  if (open) open.definition.hidden = true;
  open = null;
}

function show(reference) {
  hide();
  const definition = document.getElementById(reference.getAttribute("aria-describedby"));
  if (!definition) return;
  open = { reference, definition };
  definition.hidden = false;
  const word = reference.getClientRects()[0];
  const { width, height } = definition.getBoundingClientRect();
  const bottom = reference.getBoundingClientRect().bottom + MARGIN;
  const above = bottom + height > innerHeight && word.top > innerHeight - bottom;
  const room = document.documentElement.clientWidth - width - MARGIN;
  const origin = definition.offsetParent.getBoundingClientRect();
  definition.style.left = `${Math.max(MARGIN, Math.min(word.left, room)) - origin.left}px`;
  definition.style.top = `${(above ? word.top - MARGIN - height : bottom) - origin.top}px`;
}

function later(action) {
  clearTimeout(timer);
  timer = setTimeout(action, LINGER_MS);
}

export function showDefinitionsInPlace() {
  document.addEventListener("pointerover", ({ target, pointerType }) => {
    if (pointerType === "touch") return;
    const reference = referenceAt(target);
    if (open?.definition.contains(target) || (open && reference === open.reference)) clearTimeout(timer);
    else if (reference) later(() => show(reference));
    else if (!open || open.reference !== document.activeElement) later(hide);
  });
  document.addEventListener("pointerdown", ({ pointerType }) => (touched = pointerType === "touch"));
  document.addEventListener("focusin", ({ target }) => {
    if (referenceAt(target)?.matches(":focus-visible")) show(target);
    else if (!open?.definition.contains(target) && target !== open?.reference) hide();
  });
  document.addEventListener("keydown", ({ key }) => {
    touched = false;
    if (key === "Escape") hide();
  });
  // A first tap shows the definition, and a second follows the link.
  const onClick = (event) => {
    const reference = referenceAt(event.target);
    if (touched && reference && reference !== open?.reference) {
      event.preventDefault();
      event.stopPropagation();
      show(reference);
    } else if (event.target.closest("a") || !open?.definition.contains(event.target)) {
      hide();
    }
  };
  document.addEventListener("click", onClick, { capture: true });
}

// Makes elements match HTML that Python wrote, touching only what differs from the last time.
//
// A general library parses all the HTML into elements and then compares two trees. This reads only
// our own well-formed HTML, in one pass, and steps over any element whose text is what it was.

const SVG = "http://www.w3.org/2000/svg";
const TAG = /<(\/?)([a-zA-Z][\w-]*)([^>"]*(?:"[^"]*"[^>"]*)*)>/y;
const ATTRIBUTE = /([\w:-]+)(?:="([^"]*)")?/g;
const KEY = / data-(?:key="([^"]*)|part="([^:]*))/;
const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0" };

/**
 * What each element was last made to match: its whole `source`, its `content` with the closing tag,
 * its `attributes` as one text and as `pieces` cut at the quotation marks, and its `key`.
 */
const written = new WeakMap();

const character = (all, code, name) => (code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? all));
const decoded = (text) => (text.includes("&") ? text.replace(/&(?:#(\w+)|(\w+));/g, character) : text);

/** Returns the tag that starts at this place. */
function tagAt(html, start) {
  TAG.lastIndex = start;
  const found = TAG.exec(html);
  const name = found[2];
  const attributes = found[3];
  const depth = found[1] ? -1 : VOID.has(name) || attributes.endsWith("/") ? 0 : 1;
  return { name, attributes, depth, start, end: TAG.lastIndex };
}

/** Returns the number of nodes from this place to the end of their parent. */
function countNodes(html, at) {
  let count = 0;
  for (let depth = 0; depth >= 0; ) {
    const tag = tagAt(html, html.indexOf("<", at));
    if (!depth) count += (tag.start > at) + (tag.depth >= 0);
    depth += tag.depth;
    at = tag.end;
  }
  return count;
}

/** Sets the values that differ, if the names are those of the last time, as they nearly always are. */
function setValues(element, old, pieces) {
  if (old?.length !== pieces.length) return false;
  for (let at = 0; at < pieces.length; at += 2) if (pieces[at] !== old[at]) return false;
  for (let at = 1; at < pieces.length; at += 2) {
    const lead = pieces[at - 1];
    if (pieces[at] !== old[at]) element.setAttribute(lead.slice(lead.lastIndexOf(" ") + 1, -1), decoded(pieces[at]));
  }
  return true;
}

function setAttributes(element, before, attributes) {
  const had = before ? valuesOf(before.attributes) : new Map(element.getAttributeNames().map((name) => [name, element.getAttribute(name)]));
  // Whether a fold is open is the reader's choice.
  if (!before) had.delete("open");
  valuesOf(attributes).forEach((value, name) => {
    if (had.get(name) !== value) element.setAttribute(name, value);
    had.delete(name);
  });
  had.forEach((_, name) => element.removeAttribute(name));
}

function valuesOf(attributes) {
  const values = new Map();
  for (let found; (found = ATTRIBUTE.exec(attributes)); ) values.set(found[1], decoded(found[2] ?? ""));
  return values;
}

/** A part's key is unique in the view, and any other only inside the nearest keyed element. */
function keyOf(node) {
  const known = written.get(node);
  if (known || node.nodeType !== Node.ELEMENT_NODE) return known?.key;
  const { part, key } = node.dataset;
  return part?.split(":")[0] ?? (key && `${node.parentElement.closest("[data-key]")?.dataset.key}/${key}`);
}

/** Has an element compared afresh the next time, because the page's script has changed it. */
export function forget(element) {
  written.delete(element);
}

/**
 * Updates `root` in place. `beforeMove` is called with each keyed group before it changes.
 * Without it, groups are matched by their order, which is quicker than making one for each new key.
 */
export function patch(root, html, beforeMove) {
  const keyed = new Map();
  for (const each of root.querySelectorAll("[data-key], [data-part]")) {
    const key = keyOf(each);
    if (!keyed.get(key)?.push(each)) keyed.set(key, [each]);
  }
  const claimed = new Set();
  /** How far the HTML has been read. */
  let at = 0;

  /** Returns an unclaimed element with this key, for a place in `parent`: one of its own if it has one. */
  function claim(key, parent) {
    const free = keyed.get(key)?.filter((each) => !claimed.has(each)) ?? [];
    const found = free.find((each) => each.parentNode === parent) ?? free.find((each) => !each.contains(parent));
    if (!found) return null;
    claimed.add(found);
    if (found.parentNode !== parent) for (let holder = found.parentNode; holder; holder = holder.parentNode) forget(holder);
    return found;
  }

  /** Reads past a text, if it comes next. */
  function skip(text) {
    const isNext = html.slice(at, at + text.length) === text;
    if (isNext) at += text.length;
    return isNext;
  }

  function readText() {
    const start = at;
    at = html.indexOf("<", at);
    return decoded(html.slice(start, at));
  }

  function update(element, { name, attributes, depth, start, end }, key, scope) {
    const known = written.get(element);
    const record = known ?? { attributes: "", pieces: null, content: null, source: "", key };
    at = end;
    // Python leaves out the content of a part that is on show.
    const isOnShow = key && html.startsWith("</", at) && attributes.includes(` data-part="${element.dataset.part}"`);
    if (!known || known.attributes !== attributes) {
      const pieces = attributes.split('"');
      if (!setValues(element, record.pieces, pieces)) setAttributes(element, known, attributes);
      record.attributes = attributes;
      record.pieces = pieces;
    }
    if (depth && !(record.content && skip(record.content))) {
      // A browser drops the first line break in these two.
      if (name === "pre" || name === "textarea") skip("\n");
      if (name === "textarea") element.defaultValue = readText();
      else if (!isOnShow && !attributes.includes(" data-slot")) updateChildren(element, scope);
      at = html.indexOf(">", at) + 1;
      if (!isOnShow) record.content = html.slice(end, at);
    }
    record.source = html.slice(start, at);
    record.key = key;
    if (!known) written.set(element, record);
  }

  function updateChildren(element, scope) {
    const start = at;
    let count;
    let next = element.firstChild;
    while (!html.startsWith("</", at)) {
      const isText = html[at] !== "<";
      const known = !isText && written.get(next);
      if (known && skip(known.source)) {
        if (known.key) claimed.add(next);
        next = next.nextSibling;
        continue;
      }
      const tag = isText ? null : tagAt(html, at);
      const named = tag && KEY.exec(tag.attributes);
      const key = named ? (named[2] ?? `${scope}/${decoded(named[1])}`) : undefined;
      let match = next;
      if (key && (beforeMove || tag.name !== "g")) match = claim(key, element);
      else if (!key) while (match && keyOf(match)) match = match.nextSibling;
      if (match && match.localName !== tag?.name) {
        // A point that turns from a disc to a square must not push its label out of step.
        if (match === next && element.childNodes.length === (count ??= countNodes(html, start))) next = removed(next);
        match = null;
      }
      if (!match) match = isText ? document.createTextNode("") : created(tag.name, element);
      // Nodes are taken out ahead of one that has the focus, which moving it would lose.
      else if (match !== next && match.parentNode === element) while (next && next !== match) next = removed(next);
      if (beforeMove && key && tag.name === "g" && match.isConnected) beforeMove(match);
      if (match !== next) element.insertBefore(match, next);
      if (isText) {
        const text = readText();
        if (match.data !== text) match.data = text;
      } else {
        update(match, tag, key, named?.[1] === undefined ? scope : decoded(named[1]));
      }
      next = match.nextSibling;
    }
    while (next) next = removed(next);
  }

  update(root, tagAt(html, 0));
}

/** Removes a node, and returns the one after it. */
function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function created(name, parent) {
  return name === "svg" || parent.namespaceURI === SVG ? document.createElementNS(SVG, name) : document.createElement(name);
}

// @ts-check
// A refresh changes only what differs, and nothing that is selected, so that a figure or an address can be copied.

/** @type {(node: Node) => boolean} */
function selected(node) {
  const selection = getSelection();
  return !!selection && !selection.isCollapsed && selection.containsNode(node, true);
}

/**
 * @param {Node} old
 * @param {Node} next
 * @returns {boolean} whether old is now like next
 */
function updateNode(old, next) {
  if (old.isEqualNode(next)) return true;
  if (old instanceof Element && next instanceof Element && old.tagName === next.tagName) {
    for (const name of old.getAttributeNames()) if (!next.hasAttribute(name)) old.removeAttribute(name);
    for (const { name, value } of next.attributes) old.setAttribute(name, value);
    return update(old, ...next.childNodes);
  }
  if (selected(old)) return false;
  old.parentNode?.replaceChild(next, old);
  return true;
}

/**
 * Gives an element these children.
 * @param {Element} parent
 * @param {...(Node | string)} children
 * @returns {boolean} false if a selection has kept some of the old ones
 */
export function update(parent, ...children) {
  const wanted = children.filter((child) => child !== "").map((child) => (typeof child === "string" ? new Text(child) : child));
  const present = [...parent.childNodes];
  const done = present.map((old, i) => {
    if (i < wanted.length) return updateNode(old, wanted[i]);
    if (selected(old)) return false;
    old.remove();
    return true;
  });
  parent.append(...wanted.slice(present.length));
  return done.every(Boolean);
}

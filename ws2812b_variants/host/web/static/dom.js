// Helpers for building the page.

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children); // strings stay text
  return made;
}

// Unlike replaceChildren, this leaves a node that stays where it is, so it keeps the focus.
export function arrange(parent, nodes) {
  for (const child of Array.from(parent.children)) if (!nodes.includes(child)) child.remove();
  nodes.forEach((node, at) => {
    if (parent.children[at] !== node) parent.insertBefore(node, parent.children[at] ?? null);
  });
}

// A screen reader would repeat a text that is written again.
export function write(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

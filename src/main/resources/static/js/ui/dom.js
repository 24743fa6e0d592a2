// Elements are built from nodes and strings, never from markup, so that users' text stays text.

export function byId(id) {
  return document.getElementById(id);
}

/** An attribute whose value is a function is a listener, as in `{click: run}`. Null and false ones are left out. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if ((value ?? false) !== false) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.filter((child) => child ?? false));
  return node;
}

export function button(text, click, attributes = {}) {
  return element("button", { type: "button", click, ...attributes }, text);
}

/** A list of `[term, value]` pairs, without those that have no value. */
export function factList(facts) {
  const rows = facts
    .filter(([, value]) => value)
    .flatMap(([term, value]) => [element("dt", {}, term), element("dd", {}, value)]);
  return element("dl", { class: "facts" }, ...rows);
}

/** Scrolls to a node only if little of it can be seen, as happens where the columns are stacked. */
export function reveal(node) {
  const { top, bottom } = node.getBoundingClientRect();
  if (top > innerHeight - 120 || bottom < 120) node.scrollIntoView({ block: "nearest" });
}

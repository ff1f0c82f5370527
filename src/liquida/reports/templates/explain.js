// Unfolds a figure from the trail that the page carries. Text only ever enters the page as text nodes.
const data = JSON.parse(document.getElementById("data").textContent);
const words = data.words;
const ITEMS_AT_A_TIME = 25;
const formats = new Map();

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.filter((child) => child !== null && child !== ""));
  return node;
}

// Intl takes a decimal string as it is, so no amount passes through a double.
function number(text, decimals = (String(text).split(".")[1] ?? "").length) {
  if (!formats.has(decimals)) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, useGrouping: "always" };
    formats.set(decimals, new Intl.NumberFormat(data.language, digits));
  }
  return formats.get(decimals).format(text);
}

const entry = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);

function figureValue(level, item, name) {
  const position = Object.keys(data.definitions.levels[level].figures).indexOf(name);
  return entry(data.levels[level].values, item)?.[position] ?? null;
}

function figureNode(level, item, name) {
  const about = data.definitions.levels[level].figures[name];
  const label = about.label + (about.symbol ? ` (${about.symbol})` : "") + (item ? ` · ${item}` : "");
  const value = element("b", "n", `${number(figureValue(level, item, name))} ${about.unit}`);
  const node = element("details", "node", element("summary", "", element("span", "", label), value));
  const unfold = () => {
    const cited = element("span", "article", [about.article, ...about.readings].join(" · "));
    node.append(element("p", "formula", about.formula, " ", cited), ...operandNodes(level, item, about.operands));
  };
  node.addEventListener("toggle", unfold, { once: true });
  return node;
}

function operandNodes(level, item, operands) {
  const links = data.definitions.levels[level].links;
  const parts = operands.map((operand) => (operand.includes(".") ? operand.split(".") : ["", operand]));
  return parts.flatMap(([head, name], at) => {
    if (!head) return figureValue(level, item, name) === null ? [] : [figureNode(level, item, name)];
    if (head === "scalar") return scalarNodes(name);
    const found = entry(data.levels[level].links[head], item) ?? [];
    if (links[head].level) return itemNodes(links[head].level, found, name);
    if (parts.findIndex(([other]) => other === head) < at) return [];
    const columns = parts.filter(([other]) => other === head).map(([, column]) => column);
    return found.flatMap((span) => rowNodes(level, links[head], span, columns));
  });
}

function scalarNodes(name) {
  const scalar = entry(data.scalars, name);
  if (!scalar) return [];
  const source = element("span", "article", scalar.source);
  return [element("p", scalar.overridden ? "leaf overridden" : "leaf", `${scalar.label}: ${scalar.value} `, source)];
}

function itemNodes(level, items, name) {
  const size = (item) => Math.abs(figureValue(level, item, name));
  const waiting = items.filter((item) => figureValue(level, item, name) !== null).map((item) => [size(item), item]);
  waiting.sort((a, b) => b[0] - a[0]);
  const next = () => {
    const nodes = waiting.splice(0, ITEMS_AT_A_TIME).map(([, item]) => figureNode(level, item, name));
    if (!waiting.length) return nodes;
    const more = element("button", "more", `${words.show_more} (${number(waiting.length)})`);
    more.onclick = () => more.replaceWith(...next());
    return [...nodes, more];
  };
  return next();
}

function rowNodes(level, link, [fileId, first, last, count, lines], columns) {
  const { file, sheet } = data.files[fileId];
  const place = sheet ? `${file}, ${words.sheet} ${sheet}` : file;
  const leaf = (where, what, source) =>
    element("p", "leaf", element("code", "", where), ` ${what} `, source ? element("span", "article", source) : null);
  if (!lines) return [leaf(`${place}, ${words.lines} ${first}-${last}`, `${number(count)} ${words.rows}: ${columns.join(", ")}`)];
  return lines.flatMap((line) => {
    const [key, ...values] = data.levels[level].cells[link.table][`${fileId}:${line}`];
    const carried = data.definitions.levels[level].columns[link.table];
    const shown = (value) => (/^-?\d+\.\d+$|^-?\d{5,}$/.test(value) ? number(value) : value);
    const given = columns.map((column) => [column, values[carried.indexOf(column)]]).filter(([, value]) => value !== null);
    if (!given.length && link.legal) return [];
    const what = given.map(([column, value]) => `${column} = ${shown(value)}`).join("; ") || `${columns.join(", ")}: ${words.blank}`;
    return [leaf(`${place}, ${words.line} ${line}`, key ? `(${key}) ${what}` : what, link.legal ? values.at(-1) : "")];
  });
}

const explanation = document.getElementById("explanation");
document.addEventListener("click", ({ target }) => {
  if (target === explanation) explanation.close();
  if (!target.matches("button.figure")) return;
  const node = figureNode(target.dataset.level, target.dataset.item, target.dataset.figure);
  node.open = true;
  explanation.lastElementChild.replaceChildren(node);
  explanation.showModal();
});

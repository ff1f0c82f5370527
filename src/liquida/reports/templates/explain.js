// Unfolds a figure from the company's trail.
const ITEMS_AT_A_TIME = 25;

// Shows that something is on its way, and then what came.
async function fillIn(parent, coming) {
  const waiting = parent.appendChild(element("p", "note", words.loading));
  try {
    waiting.replaceWith(...(await coming));
  } catch (failure) {
    if (!(failure instanceof Event)) throw failure;
    waiting.replaceWith(element("p", "notice blocked", words.data_missing));
  }
}

function figureNode(level, item, name, value) {
  const about = data.definitions.levels[level].figures[name];
  const label = about.label + (about.symbol ? ` (${about.symbol})` : "") + (item ? ` · ${itemName(level, item)}` : "");
  const amount = element("b", "n", !about.unit && mayBeAYear(value) ? value : `${number(value)} ${about.unit}`);
  const node = element("details", "node", element("summary", "", element("span", "", label), amount));
  const unfold = () => {
    const cited = element("span", "article", [about.article, ...about.readings].join(" · "));
    node.append(element("p", "formula", about.formula, " ", cited));
    fillIn(node, operandNodes(level, item, about.operands));
  };
  node.addEventListener("toggle", unfold, { once: true });
  return node;
}

const itemName = (level, item) => entry(data.definitions.levels[level].items, item) ?? item;

async function operandNodes(level, item, operands) {
  const links = data.definitions.levels[level].links;
  const parts = operands.map((operand) => (operand.includes(".") ? operand.split(".") : ["", operand]));
  const nodes = parts.map(async ([head, name], at) => {
    if (!head) return itemNodes(level, [item], name);
    if (head === "scalar") return scalarNodes(name);
    const grounds = await groundsOf(level, item);
    const found = entry(grounds.links[head], item) ?? [];
    if (links[head].level) return itemNodes(links[head].level, found, name);
    if (parts.findIndex(([other]) => other === head) < at) return [];
    const columns = parts.filter(([other]) => other === head).map(([, column]) => column);
    return found.flatMap((span) => rowNodes(level, links[head], grounds.cells, span, columns));
  });
  return (await Promise.all(nodes)).flat();
}

function scalarNodes(name) {
  const scalar = entry(data.scalars, name);
  if (!scalar) return [];
  const source = element("span", "article", scalar.source);
  return [element("p", scalar.overridden ? "leaf overridden" : "leaf", `${scalar.label}: ${scalar.value} `, source)];
}

async function itemNodes(level, items, name) {
  const valueOf = await valuesOf(level, items);
  const found = items.map((item) => [item, valueOf(item, name)]).filter(([, value]) => value !== null);
  const waiting = found.map(([item, value]) => ({ item, value, size: Math.abs(value) })).sort((a, b) => b.size - a.size);
  const next = () => {
    const nodes = waiting.splice(0, ITEMS_AT_A_TIME).map(({ item, value }) => figureNode(level, item, name, value));
    if (!waiting.length) return nodes;
    const more = element("button", "more", `${words.show_more} (${number(waiting.length)})`);
    more.onclick = () => more.replaceWith(...next());
    return [...nodes, more];
  };
  return next();
}

// A value of an input or legal table, as `Style.cell` writes it.
function cellText(column, value) {
  if (["text", "choice", "boolean"].includes(column.type)) return entry(column.values, value) ?? value;
  if (column.type.startsWith("date")) return `${day(value)} ${value.slice(11)}`.trim();
  return /^-?\d+(\.\d+)?$/.test(value) && !mayBeAYear(value) ? number(value) : value;
}

function rowNodes(level, link, cells, [fileId, first, last, count, lines], names) {
  const { file, sheet } = data.files[fileId] ?? { file: words.withheld_file };
  const place = sheet ? `${file}, ${words.sheet} ${sheet}` : file;
  const table = data.definitions.tables[link.table];
  const column = (name) => table.columns[name] ?? { label: name, type: "text", values: {} };
  const labels = names.map((name) => column(name).label).join(", ");
  const leaf = (where, what, source) =>
    element("p", "leaf", element("code", "", where), ` ${what} `, source ? element("span", "article", source) : null);
  if (!lines && first === last) return [leaf(`${place}, ${words.line} ${first}`, labels)];
  if (!lines) return [leaf(`${place}, ${words.lines} ${first}-${last}`, `${number(count)} ${words.rows}: ${labels}`)];
  return lines.flatMap((line) => {
    const [key, ...values] = cells[link.table][`${fileId}:${line}`];
    const carried = data.definitions.levels[level].columns[link.table];
    const given = names.map((name) => [name, values[carried.indexOf(name)]]).filter(([, value]) => value !== null);
    if (!given.length && link.legal) return [];
    const told = given.filter(([name]) => !table.key.includes(name) || given.length === 1);
    const what = told.map(([name, value]) => `${column(name).label} = ${cellText(column(name), value)}`).join("; ");
    const keys = key.split(", ");
    const named = keys.length === table.key.length ? keys.map((each, at) => cellText(column(table.key[at]), each)) : keys;
    const source = link.legal ? (entry(data.definitions.sources, values.at(-1)) ?? values.at(-1)) : "";
    const said = [key && `(${named.join(", ")})`, given.length ? what : `${labels}: ${words.blank}`];
    return [leaf(`${place}, ${words.line} ${line}`, said.filter(Boolean).join(" "), source)];
  });
}

const explanation = document.getElementById("explanation");
document.addEventListener("click", ({ target }) => {
  if (target === explanation) explanation.close();
  if (!target.matches("button.figure")) return;
  const { level, item, figure } = target.dataset;
  const opened = (nodes) => nodes.map((node) => Object.assign(node, { open: true }));
  explanation.lastElementChild.replaceChildren();
  fillIn(explanation.lastElementChild, itemNodes(level, [item], figure).then(opened));
  explanation.showModal();
});

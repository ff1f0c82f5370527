// The page's data, some of which may lie in files beside it. Text only ever enters the page as text nodes.
const data = JSON.parse(document.getElementById("data").textContent);
const words = data.words;
const formats = new Map();
const dates = new Intl.DateTimeFormat(data.language === "es" ? "es" : "en-GB", {
  timeZone: "UTC", year: "numeric",
  ...(data.language === "es" ? { day: "2-digit", month: "2-digit" } : { day: "numeric", month: "short" }),
});
const day = (iso) => dates.format(new Date(iso.slice(0, 10)));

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

const mayBeAYear = (text) => /^(19|20)\d\d$/.test(text);
const entry = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);

const requests = new Map();
const arrivals = new Map();

// Each data file calls this.
function arrived(file, json) {
  arrivals.get(file)(JSON.parse(json));
}

function load(file) {
  if (!requests.has(file)) {
    const request = new Promise((resolve, reject) => {
      arrivals.set(file, resolve);
      const script = Object.assign(element("script"), { src: `data-${file}.js`, onerror: reject });
      script.onload = () => script.remove();
      document.head.append(script);
    });
    requests.set(file, request);
  }
  return requests.get(file);
}

// By code point, which is the order of a level's stretches.
function precedes(a, b) {
  const [left, right] = [a, b].map((text) => Array.from(text, (letter) => letter.codePointAt(0)));
  const at = left.findIndex((point, index) => point !== right[index]);
  return at < 0 ? left.length < right.length : left[at] < right[at];
}

// A level is a list of stretches of its items. Each has `values` and `grounds`, or the number of the file that does.
const partOf = (stretch, part) => (typeof stretch[part] === "number" ? load(stretch[part]) : stretch[part]);
const stretchOf = (level, item) => data.levels[level].findLast((stretch) => !precedes(item, stretch.first));
const groundsOf = (level, item) => partOf(stretchOf(level, item), "grounds");

// Gives the function from an item and a figure's name to its value.
async function valuesOf(level, items) {
  const stretches = items.length > 100 ? data.levels[level] : [...new Set(items.map((item) => stretchOf(level, item)))];
  const parts = await Promise.all(stretches.map((stretch) => partOf(stretch, "values")));
  const names = Object.keys(data.definitions.levels[level].figures);
  return (item, name) => parts.find((part) => Object.hasOwn(part, item))?.[item][names.indexOf(name)] ?? null;
}

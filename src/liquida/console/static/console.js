// Every page works without this script. It adds dropping files, live progress, and unfolding in place.
"use strict";
document.documentElement.classList.add("scripted");

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const busy = document.getElementById("busy");
const parse = (html) => new DOMParser().parseFromString(html, "text/html");
const WATCH_MILLISECONDS = 400;
const DOWNLOAD_NOTICE_MILLISECONDS = 6000;

// On a phone a row is shown as a list, so each cell takes its column's heading along.
function labelCells(table) {
  const headings = all("thead th", table).map((cell) => cell.textContent);
  for (const row of all("tbody tr, tfoot tr", table)) {
    if (row.cells.length === headings.length) all("td", row).forEach((cell) => (cell.dataset.label = headings[cell.cellIndex]));
  }
}

// Files may come in several goes, and one of the same name takes the place of the earlier.
function collectFiles(zone) {
  const input = zone.querySelector("input");
  const chosen = new Map();
  const show = () => {
    const transfer = new DataTransfer();
    chosen.forEach((file) => transfer.items.add(file));
    input.files = transfer.files;
    zone.nextElementSibling.replaceChildren(...[...chosen.keys()].map(entry));
  };
  const entry = (name) => {
    const item = document.createElement("li");
    const remove = Object.assign(document.createElement("button"), { type: "button", className: "link", textContent: zone.dataset.remove });
    remove.setAttribute("aria-label", `${zone.dataset.remove} ${name}`);
    remove.addEventListener("click", () => {
      chosen.delete(name);
      show();
      input.focus();
    });
    item.append(name, remove);
    return item;
  };
  input.addEventListener("change", () => {
    for (const file of input.files) chosen.set(file.name, file);
    show();
  });
  for (const name of ["dragenter", "dragleave", "drop"]) {
    input.addEventListener(name, () => zone.classList.toggle("over", name === "dragenter"));
  }
}

async function watch(progress) {
  try {
    const answer = await fetch(location.pathname, { redirect: "manual" });
    if (answer.type === "opaqueredirect") return location.replace(location.pathname);
    const fresh = parse(await answer.text()).getElementById(progress.id);
    all("[data-part]", progress).forEach((part, at) => {
      const next = all("[data-part]", fresh)[at];
      if (part.innerHTML !== next.innerHTML) part.replaceChildren(...next.childNodes);
    });
    if (!("watch" in fresh.dataset)) return;
  } catch {
    // The console may be restarting, and will then say what became of the job.
  }
  setTimeout(watch, WATCH_MILLISECONDS, progress);
}

// If this fails, the link that is already inside still leads to the figure.
async function unfold({ target: node }) {
  const source = node.open && node.dataset.source;
  if (!source) return;
  delete node.dataset.source;
  const answer = await fetch(source, { redirect: "manual" });
  if (answer.ok) node.lastElementChild.replaceChildren(...parse(await answer.text()).body.childNodes);
}

function sayBusy(event) {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  busy.textContent = busy.dataset.text;
  if (event.currentTarget.dataset.slow === "download") setTimeout(() => busy.replaceChildren(), DOWNLOAD_NOTICE_MILLISECONDS);
}

all(".scroll table").forEach(labelCells);
all(".drop").forEach(collectFiles);
all("[data-watch]").forEach(watch);
all("[data-slow]").forEach((each) => each.addEventListener(each.matches("form") ? "submit" : "click", sayBusy));
document.addEventListener("toggle", unfold, true);
addEventListener("pageshow", () => busy.replaceChildren());
if (!location.hash) document.querySelector("[data-focus]")?.focus();

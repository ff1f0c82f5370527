// Sorts, filters and pages a table. Only the rows on show are in the document, which keeps 20,000 rows quick.
const spanish = data.language === "es";
const dates = new Intl.DateTimeFormat(spanish ? "es" : "en-GB", {
  timeZone: "UTC", year: "numeric", ...(spanish ? { day: "2-digit", month: "2-digit" } : { day: "numeric", month: "short" }),
});
const collator = new Intl.Collator(data.language, { numeric: true });
const isNumeric = (heading) => heading.kind === "money" || heading.kind === "number";
const searchable = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function shownCell(heading, value) {
  if (value === null) return "";
  if (Object.hasOwn(heading.values, value)) return heading.values[value];
  if (isNumeric(heading)) return number(value, heading.decimals);
  return heading.kind === "date" ? dates.format(new Date(value.slice(0, 10))) : value;
}

function rowElement(table, row) {
  const cells = table.headings.map((heading, at) => {
    let content = shownCell(heading, row[at]);
    if (heading.formula && content) {
      content = element("button", "figure", content);
      Object.assign(content.dataset, { level: table.level, item: row.at(-1), figure: heading.name });
    }
    return element("td", isNumeric(heading) ? "n" : "", content);
  });
  return element("tr", "", ...cells);
}

function enliven(box) {
  const table = data.tables[box.dataset.table];
  const filter = Object.assign(element("input"), { type: "search", placeholder: words.filter, ariaLabel: words.filter });
  const [back, forward] = [element("button", "", words.previous), element("button", "", words.next)];
  const count = element("span", "note");
  const headers = [...box.querySelectorAll("th")];
  const texts = new Map();
  let [matching, start] = [table.rows, 0];

  function draw() {
    const page = matching.slice(start, start + data.pageRows);
    box.querySelector("tbody").replaceChildren(...page.map((row) => rowElement(table, row)));
    box.querySelector("tfoot")?.toggleAttribute("hidden", matching.length < table.rows.length);
    count.textContent = `${number(Math.min(start + 1, matching.length))}-${number(start + page.length)} ${words.of} ${number(matching.length)}`;
    back.hidden = forward.hidden = matching.length <= data.pageRows;
    back.disabled = start === 0;
    forward.disabled = start + data.pageRows >= matching.length;
  }

  function select() {
    const wanted = searchable(filter.value).split(/\s+/).filter(Boolean);
    const text = (row) => {
      if (!texts.has(row)) texts.set(row, searchable(table.headings.map((h, at) => shownCell(h, row[at])).join(" ")));
      return texts.get(row);
    };
    [matching, start] = [table.rows.filter((row) => wanted.every((word) => text(row).includes(word))), 0];
    draw();
  }

  headers.forEach((header, at) => {
    header.onclick = () => {
      const numeric = isNumeric(table.headings[at]);
      const descending = header.ariaSort ? header.ariaSort === "ascending" : numeric;
      const order = numeric ? (a, b) => a[at] - b[at] : (a, b) => collator.compare(a[at] ?? "", b[at] ?? "");
      table.rows.sort(descending ? (a, b) => order(b, a) : order);
      for (const other of headers) other.removeAttribute("aria-sort");
      header.ariaSort = descending ? "descending" : "ascending";
      select();
    };
  });
  filter.oninput = select;
  back.onclick = () => draw((start -= data.pageRows));
  forward.onclick = () => draw((start += data.pageRows));
  if (table.rows.length > 1) box.prepend(element("div", "tools", filter, count, back, forward));
  draw();
}

document.querySelectorAll("[data-table]").forEach(enliven);

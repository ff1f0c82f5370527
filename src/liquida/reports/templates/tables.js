// Sorts, filters and pages a table. Only the rows on show are in the document, which keeps 20,000 rows quick.
const collator = new Intl.Collator(data.language, { numeric: true });
const isNumeric = (heading) => heading.kind === "money" || heading.kind === "number";
const searchable = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function shownCell(heading, value) {
  if (value === null) return "";
  if (Object.hasOwn(heading.values, value)) return heading.values[value];
  if (!heading.unit && !heading.decimals && mayBeAYear(value)) return value;
  if (isNumeric(heading)) return number(value, heading.decimals);
  return heading.kind === "date" ? day(value) : value;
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
  let [matching, total, start] = [table.rows, table.count, 0];
  let complete;

  function draw() {
    const page = matching.slice(start, start + data.pageRows);
    box.querySelector("tbody").replaceChildren(...page.map((row) => rowElement(table, row)));
    box.querySelector("tfoot")?.toggleAttribute("hidden", total < table.count);
    count.textContent = `${number(Math.min(start + 1, total))}-${number(start + page.length)} ${words.of} ${number(total)}`;
    back.hidden = forward.hidden = total <= data.pageRows;
    back.disabled = start === 0;
    forward.disabled = start + data.pageRows >= total;
  }

  // A long table comes with its first page alone, and loads the rest when it is first used.
  const withEveryRow = (action) => () => {
    if (!table.files.length) return action();
    if (!complete) count.textContent = words.loading;
    complete ??= Promise.all(table.files.map(load)).then((batches) => (matching = table.rows = batches.flat()));
    complete.then(action, () => (count.textContent = words.data_missing));
  };

  function select() {
    const wanted = searchable(filter.value).split(/\s+/).filter(Boolean);
    const text = (row) => {
      if (!texts.has(row)) texts.set(row, searchable(table.headings.map((h, at) => shownCell(h, row[at])).join(" ")));
      return texts.get(row);
    };
    [matching, start] = [table.rows.filter((row) => wanted.every((word) => text(row).includes(word))), 0];
    total = matching.length;
    draw();
  }

  headers.forEach((header, at) => {
    header.onclick = withEveryRow(() => {
      const numeric = isNumeric(table.headings[at]);
      const descending = header.ariaSort ? header.ariaSort === "ascending" : numeric;
      const order = numeric ? (a, b) => a[at] - b[at] : (a, b) => collator.compare(a[at] ?? "", b[at] ?? "");
      table.rows.sort(descending ? (a, b) => order(b, a) : order);
      for (const other of headers) other.removeAttribute("aria-sort");
      header.ariaSort = descending ? "descending" : "ascending";
      select();
    });
  });
  filter.oninput = withEveryRow(select);
  back.onclick = () => draw((start -= data.pageRows));
  forward.onclick = withEveryRow(() => draw((start += data.pageRows)));
  if (table.count > 1) box.prepend(element("div", "tools", filter, count, back, forward));
  draw();
}

document.querySelectorAll("[data-table]").forEach(enliven);

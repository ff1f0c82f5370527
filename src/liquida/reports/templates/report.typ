// A company's settlement. `d` is plain data: strings are shown as they are and never read as markup.
#let d = json(bytes(sys.inputs.data))
#let w = d.words
#let (navy, grey, rule, alert) = (rgb("#1f4e79"), rgb("#5b6573"), rgb("#d5dae1"), rgb("#a53428"))

#set document(title: d.title + " · " + d.company + " · " + d.period, date: none)
#set text(font: "Libertinus Serif", size: 10pt, lang: d.language, fill: rgb("#1c2430"), number-type: "lining", ligatures: false)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 24mm, bottom: 20mm),
  header: context {
    set text(size: 8pt, fill: grey)
    grid(
      columns: (1fr, auto),
      column-gutter: 8pt,
      if counter(page).get().first() > 1 { box(height: 8pt, clip: true, outset: 3pt, d.company + " · " + d.period) },
      text(fill: alert, weight: "bold", size: 9pt, d.marks.join(" · ")),
    )
  },
  footer: context {
    set text(size: 8pt, fill: grey)
    [#w.run #d.run_id · #w.no_legal_force #h(1fr) #w.page #counter(page).display() #w.of #counter(page).final().first()]
  },
)
#show heading: it => block(above: 17pt, below: 7pt, sticky: true, text(size: 12pt, fill: navy, it.body))

#let remark(words) = block(sticky: true, below: 6pt, text(size: 8.5pt, fill: grey, words))

#let data-table(g) = {
  set text(size: g.size * 1pt, number-width: "tabular")
  set par(leading: 0.45em)
  let title(at, words) = {
    text(weight: "bold", words)
    if g.articles.len() > 0 and g.articles.at(at) != "" { linebreak() + text(size: 0.82em, fill: grey, g.articles.at(at)) }
  }
  table(
    columns: g.widths.map(width => width * 1fr),
    align: (x, y) => (if x in g.numeric { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x, y) => (left: if x - 1 in g.numeric and x not in g.numeric { 8pt } else { 3pt }, right: 3pt, y: 0.42em),
    stroke: (x, y) => (bottom: if y == 0 { 0.7pt + navy } else { 0.3pt + rule }),
    fill: (x, y) => if y == 0 { rgb("#eef2f7") } else if y - 1 in g.marked { rgb("#fdf0dc") },
    table.header(..g.head.enumerate().map(((at, words)) => title(at, words))),
    ..g.rows.flatten().map(cell => table.cell(breakable: false, cell)),
    ..if g.total.len() > 0 { (table.hline(stroke: 0.7pt + navy), ..g.total.map(cell => text(weight: "bold", cell))) },
  )
}

#text(size: 10pt, fill: grey, tracking: 0.08em, upper(w.calculation))
#block(above: 8pt, text(size: 19pt, fill: navy, weight: "bold", d.title))
#line(length: 100%, stroke: 0.8pt + navy)
#grid(
  columns: (26mm, 1fr),
  row-gutter: 7pt,
  align: bottom,
  ..(
    (w.company, text(size: 13pt, weight: "bold", d.company)),
    (w.period, d.period),
    (w.status, d.status),
    (w.law, d.law),
  ).map(((name, value)) => (text(fill: grey, name), value)).flatten(),
)
#v(8pt)
#block(width: 100%, fill: rgb("#eef2f7"), inset: 13pt, radius: 3pt, grid(
  columns: (1fr, auto),
  gutter: 11pt,
  align: (left + horizon, right + horizon),
  ..d.headlines.map(line => (text(size: 12pt, line.label), text(size: 19pt, weight: "bold", fill: navy, line.amount))).flatten(),
))

= #w.breakdown
#data-table(d.breakdown)
#for notice in d.notices { block(stroke: (left: 2pt + navy), inset: (left: 8pt, y: 3pt), above: 9pt, notice) }

#for picture in d.pictures {
  block(breakable: false, above: 17pt, {
    heading(picture.title)
    if picture.note != "" { remark(picture.note) }
    image(bytes(picture.svg), format: "svg", width: 100%)
  })
}

#for part in d.blocks {
  heading(part.title)
  for note in part.notes { if part.grids.len() > 0 { remark(note) } else { block(text(size: 9pt, note)) } }
  for g in part.grids { block(breakable: g.rows.len() > 8, data-table(g)) }
  for (name, words) in part.points { block(spacing: 6pt, text(size: 9pt, strong(name + ". ") + words)) }
}

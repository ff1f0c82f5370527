// A company's statement. `d` is plain data: strings are shown as they are and never read as markup.
#let d = json(bytes(sys.inputs.data))
#let (navy, grey, rule, pale, alert) = (rgb("#1f4e79"), rgb("#5b6573"), rgb("#d5dae1"), rgb("#eef2f7"), rgb("#a53428"))

#set document(title: d.kind + " " + d.reference.at(0).at(1), date: none)
#set text(font: "Libertinus Serif", size: 10.5pt, lang: d.language, fill: rgb("#1c2430"), number-type: "lining", ligatures: false)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 26mm, bottom: 22mm),
  header: align(right, text(fill: alert, weight: "bold", size: 9.5pt, d.marks.join(" · "))),
  footer: context text(size: 8pt, fill: grey)[#d.footer #h(1fr) #counter(page).display("1/1", both: true)],
)
#show heading: it => block(above: 22pt, below: 8pt, sticky: true, text(size: 12pt, fill: navy, it.body))
#show regex("\S{40}"): it => it + sym.zws

#let pairs(rows, names: 28mm) = grid(
  columns: (names, 1fr),
  gutter: 7pt,
  ..rows.map(((name, value)) => (text(fill: grey, name), value)).flatten(),
)

#text(size: 10pt, fill: grey, d.title)
#block(above: 9pt, text(size: 21pt, fill: navy, weight: "bold", d.kind))
#line(length: 100%, stroke: 0.8pt + navy)
#v(6pt)
#grid(
  columns: (1fr, 1fr),
  gutter: 14pt,
  {
    text(fill: grey, d.to)
    block(above: 8pt, text(size: 13pt, weight: "bold", d.addressee.first()))
    for line in d.addressee.slice(1) { block(above: 7pt, line) }
  },
  pairs(d.reference, names: 16mm),
)
#v(12pt)
#pairs(d.facts)
#v(10pt)
#block(width: 100%, fill: pale, inset: 14pt, radius: 3pt, grid(
  columns: (1fr, auto),
  align: horizon,
  text(size: 12.5pt, d.due.at(0)),
  text(size: 20pt, weight: "bold", fill: navy, d.due.at(1)),
))

= #d.breakdown
#{
  set text(size: 9.5pt, number-width: "tabular")
  let titled(row) = (row.at(0) + if row.at(1) != "" { linebreak() + text(size: 8pt, fill: grey, row.at(1)) }, ..row.slice(2))
  table(
    columns: (1fr, 35mm, 35mm, 35mm),
    align: (x, y) => (if x > 0 { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x: 4pt, y: 5pt),
    stroke: (x, y) => (bottom: if y == 0 { 0.7pt + navy } else { 0.3pt + rule }),
    fill: (x, y) => if y == 0 { pale },
    table.header(..(d.head.at(0), ..d.head.slice(2)).map(strong)),
    ..d.rows.map(titled).flatten(),
    table.hline(stroke: 0.7pt + navy),
    ..titled(d.total).map(strong),
  )
}
#text(size: 8.5pt, fill: grey, d.signs)

#if d.changes != none [
  = #d.changes.title
  #d.changes.note
  #if d.changes.rows.len() > 0 {
    set text(size: 9.5pt, number-width: "tabular")
    table(columns: (1fr, 35mm), align: (left, right), inset: 4pt, stroke: (x, y) => (bottom: 0.3pt + rule), ..d.changes.rows.flatten())
  }
]

#block(above: 26pt, breakable: false, stroke: (top: 0.5pt + navy), inset: (top: 10pt), width: 100%, pairs(d.signature))

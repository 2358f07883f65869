// The look of the PDF report. pdf.py calls these functions, and hands in all text as strings.
#let serif = "Libertinus Serif"
#let (ink, grey, rule, tint) = (rgb("1b1f24"), rgb("50565e"), rgb("c9cdd2"), rgb("f1f2f4"))
#let colour(outcome) = (pass: rgb("1f6038"), fail: rgb("a11d18"), not_applicable: grey).at(
  outcome, default: rgb("7d5400"),
)

#let roman(words) = text(font: (serif, "New Computer Modern Math"), math.upright(words))
#let slanted(letters) = text(style: "italic", roman(letters))
#let raised(base, exponent) = math.attach(base, tr: exponent)
#let gap() = h(0.25em)
#let bracketed(inner) = math.lr($(inner)$)
#let stacked(top, bottom) = math.frac(math.display(top), math.display(bottom))
#let lettered(letters, below) = box[#emph(letters)#sub(typographic: false, size: 0.72em, baseline: 0.2em, below)]
#let quiet(body) = text(fill: grey, size: 0.9em, weight: "regular", body)
#let alarm(body) = text(fill: colour("fail"), weight: "bold", body)
#let caution(body) = text(fill: colour("open"), body)
#let code(body) = text(font: "DejaVu Sans Mono", size: 0.8em, body)
#let wrapping(words) = words.split(" ").map(word => {
  if word.len() > 32 { word.clusters().map(box).join() } else { word }
}).join(" ")

#let outcome(name, sign, word) = text(
  fill: colour(name),
  weight: if name in ("pass", "not_applicable") { "regular" } else { "bold" },
)[#box(width: 1em, sign)#word]

#let utilisation(number, filled, exceeds) = box({
  if exceeds { text(fill: colour("fail"), weight: "bold", number) } else { number }
  h(4pt)
  box(width: 26pt, height: 4.5pt, stroke: 0.4pt + grey, align(left, rect(
    width: filled, height: 100%, fill: if exceeds { colour("fail") } else { luma(150) },
  )))
})

// A row is an array of cells, or the content of a subhead.
#let listing(widths, aligns, heads, ..rows) = {
  set text(size: 8.5pt, number-width: "tabular")
  set par(leading: 0.5em)
  set table.cell(breakable: false)
  let subhead(body) = table.header(level: 2, repeat: true, table.cell(
    colspan: widths.len(), fill: tint, align: left, strong(body),
  ))
  block(above: 7pt, below: 9pt, stroke: (y: 0.6pt + ink), table(
    columns: widths,
    align: aligns.map(side => side + horizon),
    inset: (x: 3.5pt, y: 2.9pt),
    stroke: (_, y) => (top: if y > 0 { 0.25pt + rule }),
    ..if heads != none {
      (table.header(..heads.map(head => table.cell(stroke: (bottom: 0.4pt + ink), strong(head)))),)
    },
    ..rows.pos().map(row => if type(row) == array { row } else { subhead(row) }).flatten(),
  ))
}

#let drawing(svg, name, caption) = block(breakable: false, above: 10pt, below: 12pt, {
  image(bytes(svg), format: "svg", width: 100%, alt: caption)
  block(above: 4pt, quiet[#strong(name) #caption])
})

#let verdict(name, sign, headline, details) = block(
  width: 100%, fill: tint, stroke: (left: 3pt + colour(name)), inset: (x: 11pt, y: 10pt), below: 12pt,
  {
    block(below: 8pt, text(size: 15pt, weight: "bold", fill: colour(name))[#sign #headline])
    details
  },
)

#let contents(title, ends-page) = {
  context block(above: 13pt, breakable: query(heading.where(outlined: true)).len() > 25, {
    heading(level: 3, title)
    set text(size: 9pt)
    show outline.entry.where(level: 1): set text(weight: "bold")
    set outline.entry(fill: text(fill: grey, weight: "regular", repeat(gap: 3pt)[.]))
    outline(title: none, depth: 2)
  })
  // Contents that have slipped to a later page do not keep it to themselves.
  context if ends-page and here().page() == 1 { pagebreak(weak: true) }
}

#let signatures(roles, fields) = block(breakable: false, above: 12pt, grid(
  columns: roles.map(_ => 1fr),
  column-gutter: 14mm,
  ..roles.map(role => {
    strong(role)
    for field in fields {
      block(width: 100%, above: 10mm, stroke: (top: 0.4pt + ink), inset: (top: 3pt), quiet(field))
    }
  }),
))

#let report(language: "de", kind: "", title: "", footer: "", page-word: "", of-word: "", body) = {
  set document(title: title)
  set text(font: serif, size: 9.5pt, lang: language, fill: ink, hyphenate: false)
  set par(leading: 0.55em, spacing: 0.8em)
  let letters = title.clusters()
  let short = if letters.len() > 80 { letters.slice(0, 80).join() + "…" } else { title }
  set page(
    paper: "a4",
    margin: (left: 25mm, right: 15mm, top: 21mm, bottom: 20mm), // room for the punch holes
    header: context if here().page() > 1 { quiet[#short #h(1fr) #kind] },
    footer: context quiet[
      #footer #h(1fr) #page-word #counter(page).display() #of-word #counter(page).final().first()
    ],
  )
  set heading(numbering: "1.1")
  show heading: set block(above: 13pt, below: 6pt)
  show heading.where(level: 1): set text(size: 12.5pt)
  show heading.where(level: 1): set block(above: 18pt, below: 8pt)
  show heading.where(level: 2): set text(size: 10.5pt)
  show heading.where(level: 3): set heading(numbering: none, outlined: false)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  show math.equation: box

  block(below: 9pt, text(fill: grey, tracking: 0.08em, upper(kind)))
  block(below: 14pt, text(size: 18pt, weight: "bold", wrapping(title)))
  body
}

// Sets the calculation report as a PDF. Its blocks, which builder.py describes, arrive as JSON.
// Their strings are only ever shown, never evaluated.
#import "calculation.typ": calculation-block
#let report = json(bytes(sys.inputs.report))

#let (ink, muted, faint, wash) = ("#1f2933", "#5f6b76", "#dfe3e8", "#f5f7f9").map(rgb)
#let tints = (
  fail: ("#fbe4e1", "#9c1f18"),
  error: ("#ece3f6", "#5a3389"),
  missing_data: ("#e1edfa", "#1a4f8c"),
  incomplete: ("#e1edfa", "#1a4f8c"),
  warning: ("#fdf0d5", "#7d4b00"),
  pass: ("#e3f1e8", "#1b5c3a"),
  not_applicable: ("#eceff2", "#1f2933"),
)

#set document(title: report.name + " · " + report.title, date: none)
#set text(font: ("Apoyo Sans", "DejaVu Sans Mono"), size: 9pt, fill: ink, lang: report.language)
#set page(paper: "us-letter", margin: (x: 18mm, top: 20mm, bottom: 22mm), footer: context {
  set text(7pt, muted)
  grid(
    columns: (1fr, auto),
    gutter: 2em,
    report.name + " · SHA-256 " + report.sha256.slice(0, 12),
    counter(page).display("1 / 1", both: true),
  )
})
#set heading(numbering: (..n) => if n.pos().len() < 3 { numbering("1.1", ..n) })
#show heading.where(level: 1): set text(15pt)
#show heading.where(level: 2): set text(11.5pt)
#show heading.where(level: 2): set block(above: 2em, below: 0.9em)
#show heading.where(level: 3): it => block(above: 1.7em, below: 0.8em, sticky: true, text(9.5pt, it.body))
#show outline.entry.where(level: 1): set text(weight: "bold")
// A name with no spaces must still break, or it would run over its neighbours.
#show regex("[^\s\u{200b}]{66,}"): it => it.text.clusters().join(sym.zws)

// A verdict's status, in its colour.
#let badge(of, size: 7pt) = {
  let (back, front) = tints.at(of.status).map(rgb)
  let words = text(size, front, weight: "bold", of.text.replace(" ", sym.space.nobreak))
  box(fill: back, radius: 2pt, inset: (x: 0.55 * size), outset: (y: 0.35 * size), words)
}

// A table block. Each column gets the width that its cells need, and prose shares what is left.
#let data-table(of) = {
  set text(if of.columns.len() > 11 { 6.6pt } else { 7.6pt })
  set par(leading: 0.5em)
  let prose = of.columns.any(column => column.share > 0)
  let heads = of.columns.map(column => strong(column.heading))
  // With no prose to take up the slack, the columns share it.
  layout(page => {
    let needs = of.columns.enumerate().map(((n, column)) => {
      let cells = of.rows.map(row => row.at(n)).map(c => if type(c) == str { c } else { c.text + "––" })
      let longest = cells.dedup().sorted(key: cell => -cell.len()).slice(0, 1)
      let words = column.heading.split(" ").map(strong)
      calc.max(..(longest + words).map(cell => measure(cell).width)).pt() + 10
    })
    let fixed = of.columns.zip(needs).map(((column, need)) => if column.share > 0 { 0 } else { need })
    let roomy = prose and fixed.sum() < 0.7 * page.width.pt()
    table(
      columns: of.columns.zip(needs).map(((column, need)) => {
        if not roomy { calc.min(need, 150) * 1fr } else if column.share > 0 { column.share * 1fr } else { (need + 3) * 1pt }
      }),
      align: (x, y) => (if of.columns.at(x).numeric { right } else { left }) + (if y == 0 { bottom } else { top }),
      inset: (x: 4pt, y: 3.8pt),
      stroke: (_, y) => (bottom: if y == 0 { 0.6pt + muted } else { 0.4pt + faint }),
      fill: (_, y) => if y == 0 { wash },
      table.header(..heads),
      ..of.rows.flatten().map(cell => table.cell(breakable: false, if type(cell) == str { cell } else { badge(cell) })),
    )
  })
}

// A list of observations. A lone one stays with the table of verdicts that follows it.
#let findings(of) = for finding in of.findings {
  block(breakable: false, sticky: of.findings.len() == 1, above: 1.3em, below: 0.8em, grid(
    columns: (20mm, 1fr),
    badge(finding.badge),
    {
      set par(leading: 0.5em, spacing: 0.55em)
      par(strong(finding.text))
      if finding.mend != "" { par(finding.mend) }
      par(text(7.3pt, muted, if finding.pack != "" { strong(finding.pack) + " · " } + finding.authority))
    },
  ))
}

// Any block, by its kind.
#let show-block(of) = if of.kind == "heading" {
  if of.level == 1 { pagebreak(weak: true) }
  heading(level: of.level, {
    of.text
    if of.badge != none { h(0.7em) + badge(of.badge, size: 0.8 * 9pt) }
  })
} else if of.kind == "paragraph" {
  if of.tone == "notice" {
    block(fill: wash, stroke: (left: 2pt + muted), inset: 9pt, width: 100%, of.text)
  } else {
    let style = if of.tone == "muted" { (size: 8pt, fill: muted) } else { (size: 8.5pt) }
    block(spacing: 0.9em, sticky: true, text(..style, of.text))
  }
} else if of.kind == "picture" {
  block(breakable: false, spacing: 1.6em, {
    image(bytes(of.svg), format: "svg", width: 100%)
    if of.caption != none { block(above: 0.5em, text(8pt, muted, of.caption)) }
  })
} else if of.kind == "contents" {
  block(above: 2.5em, sticky: true, text(11.5pt, weight: "bold", report.contents))
  set text(8pt)
  set par(leading: 0.5em)
  columns(2, outline(title: none, depth: 2))
} else if of.kind == "findings" { findings(of) } else if of.kind == "calculation" { calculation-block(of) } else { data-table(of) }

#text(9pt, muted, tracking: 0.08em, upper(report.title))
#block(above: 1em, below: 1.1em, text(19pt, weight: "bold", report.name) + h(1em) + box(baseline: -2pt, badge(report.badge, size: 11pt)))
#for of in report.front { show-block(of) }
#for of in report.body { show-block(of) }

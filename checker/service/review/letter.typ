#let letter = json(bytes(sys.inputs.letter))
#let words = letter.words
#let muted = rgb("#5f6b76")
#let faint = rgb("#dfe3e8")

#set document(title: letter.title)
#set text(font: "Apoyo Sans", size: 10pt, lang: letter.language, fill: rgb("#1f2933"))
#set page(paper: "us-letter", margin: (x: 2.2cm, y: 2.4cm), footer: context text(7.5pt, muted, grid(
  columns: (1fr, auto), gutter: 1em, words.footer, counter(page).display("1 / 1", both: true),
)))
#show heading.where(level: 1): it => block(above: 2em, below: 0.7em, text(13pt, it.body))
#show heading.where(level: 2): it => block(above: 1.6em, below: 0.8em, sticky: true, text(11pt, it.body))

// A word too long for its line would run off the page. Boxes break it, and add nothing to a copy.
#show regex("\\S{40,}"): it => it.text.clusters().map(box).join()

#let said(entry) = block(stroke: (left: 2pt + faint), inset: (left: 9pt, y: 3pt), {
  if "about" in entry [#strong(entry.about) \ ]
  if entry.text != "" [#entry.text \ ]
  text(8.5pt, muted, entry.by)
})

#let rule(found) = {
  block(sticky: true, above: 1.2em, below: 0.6em)[#strong(found.title) \ #text(8.5pt, muted, found.clauses)]
  set text(8.5pt)
  table(
    columns: (1.1fr, 1.4fr, 1.1fr, 1.1fr, 1.1fr, 0.7fr),
    align: (left, left, left, right, right, right),
    stroke: (_, _) => (bottom: 0.5pt + faint),
    inset: (x: 3pt, y: 4pt),
    table.header(..words.columns.split("|").map(name => text(muted, name))),
    ..found.rows.flatten(),
  )
  if found.missing != "" { par[#words.missing: #found.missing] }
  if found.more != "" { par(found.more) }
}

#if letter.logo != none or letter.operator != none {
  grid(columns: (1fr, auto), align: horizon, text(13pt, weight: "bold", letter.operator),
    if letter.logo != none { image(bytes(letter.logo), height: 1.4cm) })
  line(length: 100%, stroke: 0.5pt + faint)
}

#text(19pt, weight: "bold", letter.title)

#grid(columns: (auto, 1fr), column-gutter: 1.5em, row-gutter: 0.7em,
  ..letter.facts.map(((name, fact)) => (text(muted, name), fact)).flatten())

#block(width: 100%, fill: rgb("#f3f5f7"), inset: 12pt, radius: 3pt, above: 1.6em, {
  text(13pt, weight: "bold", letter.ruling)
  if letter.not_under != "" { block(letter.not_under) }
  if letter.decision != none { said(letter.decision) }
  if letter.code != none { block(text(8.5pt, letter.code)) }
})

#for entry in letter.comments { said(entry) }

#for pack in letter.packs {
  heading(level: 1, pack.title)
  pack.status
  if pack.observations != () {
    heading(level: 2, words.observations)
    for found in pack.observations { rule(found) }
  }
  if pack.waivers != () {
    heading(level: 2, words.waivers)
    for waiver in pack.waivers {
      for found in waiver.rules { rule(found) }
      said(waiver)
    }
  }
  if pack.comments != () {
    heading(level: 2, words.comments)
    for entry in pack.comments { said(entry) }
  }
  if pack.not_checked != () {
    heading(level: 2, words.not_checked)
    text(8.5pt, pack.not_checked.join("; ") + ".")
  }
}

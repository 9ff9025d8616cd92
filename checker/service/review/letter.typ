// Sets the letter of observations. Its words arrive as JSON from letter.py, and are only ever shown.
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

// What someone wrote in the review, with their name and the time.
#let signed(entry) = block(stroke: (left: 2pt + faint), inset: (left: 9pt, y: 3pt), {
  if "about" in entry [#strong(entry.about) \ ]
  if entry.text != "" [#entry.text \ ]
  text(8.5pt, muted, entry.by)
})

#let observation(item, mend: true) = block(breakable: false, {
  set par(leading: 0.55em, spacing: 0.6em)
  par(item.text + if item.text.ends-with(".") { "" } else { "." })
  if mend and item.mend != none { par[#strong(words.mend): #item.mend] }
  par(text(8pt, muted, item.authority))
})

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
  if letter.decision != none { signed(letter.decision) }
  if letter.code != none { block(text(8.5pt, letter.code)) }
})

#for entry in letter.comments { signed(entry) }
#for line in letter.scope { par(text(9pt, line)) }

// One numbering for the whole letter, so that a reply can cite an observation by its number.
#let numbered = 0
#for pack in letter.packs {
  heading(level: 1, pack.title)
  par((pack.status + ".", ..pack.caveats).join(" "))
  for part in pack.observations {
    heading(level: 2, part.heading)
    enum(start: numbered + 1, tight: false, spacing: 1.2em, numbering: n => strong[#n.], ..part.items.map(observation))
    numbered += part.items.len()
  }
  if pack.waivers != () {
    heading(level: 2, words.waivers)
    for waiver in pack.waivers {
      list(tight: false, ..waiver.items.map(observation.with(mend: false)))
      signed(waiver)
    }
  }
  if pack.comments != () {
    heading(level: 2, words.comments)
    for entry in pack.comments { signed(entry) }
  }
  if pack.advice != () {
    heading(level: 2, words.advice)
    text(9pt, list(..pack.advice))
  }
  if pack.not_checked != () {
    heading(level: 2, words.not_checked)
    text(8pt, muted, pack.not_checked.join("; ") + ".")
  }
}

// A worked verdict. Its formulas arrive as data (see answers/explanation/layout.py), and are never evaluated.
#let (muted, faint, wash) = ("#5f6b76", "#dfe3e8", "#f5f7f9").map(rgb)

#let set-out(layout) = {
  let (kind, ..parts) = layout
  let inner = parts.filter(part => type(part) == array).map(set-out)
  if kind == "row" { inner.join() } else if kind == "held" { inner.first() } else if kind == "over" {
    math.frac(..inner)
  } else if kind == "power" { math.attach(inner.first(), t: inner.last()) } else if kind == "root" {
    math.sqrt(..inner)
  } else if kind == "fenced" {
    math.lr([#symbol(parts.first())#inner.first()#symbol(parts.last())])
  } else if kind == "symbol" {
    let (letter, below, number) = parts
    let base = if letter.clusters().len() == 1 { [#symbol(letter)] } else { math.upright(letter) }
    math.attach(base, br: if below != "" { math.upright(below) }, tr: if number > 0 { "[" + str(number) + "]" })
  } else if kind == "sign" {
    [#symbol(parts.first().trim().replace("·", "⋅"))] + if parts.first() == ", " { h(0.3em) }
  } else { math.upright(parts.first().replace(" ", sym.space.nobreak)) }
}

#let formula(layout) = {
  show math.equation: set text(8.6pt)
  show math.frac: math.display
  set text(top-edge: "bounds", bottom-edge: "bounds")
  math.equation(set-out(layout))
}

#let small(words) = text(6.8pt, muted, words)
#let result(line) = strong(line.value.replace(" ", sym.space.nobreak))
#let named(line) = [#line.title #small(line.clause)]

#let worked-out(line) = (
  named(line),
  formula(line.equation) + " = " + result(line) + for method in line.methods { linebreak() + small(method) },
)
#let stated(line, indent: 0pt) = (
  pad(left: indent, named(line)),
  if line.sides.first().first() == "symbol" { formula(line.sides.first()) + " = " } + result(line),
)
#let either(line) = if line.sides.len() > 1 { worked-out(line) } else { stated(line) }

#let rows(cells) = table(
  columns: (1fr, 1fr),
  align: horizon,
  inset: (x: 4pt, y: 3.6pt),
  stroke: (_, _) => (bottom: 0.4pt + faint),
  ..cells.flatten().map(table.cell.with(breakable: false)),
)

#let parts-of(line, columns) = block(breakable: false, spacing: 0.9em, table(
  columns: (1fr, 20mm, 18mm, 34mm),
  align: (x, _) => horizon + if x == 0 { left } else { right },
  inset: 4pt,
  stroke: (_, y) => (bottom: if y == line.parts.len() { 0.6pt + muted } else { 0.4pt + faint }),
  fill: (_, y) => if y == 0 { wash },
  line.title, ..columns.map(column => text(muted, column)),
  ..line.parts.map(part => part.cells).flatten(),
  [], [], [], formula(line.sides.first()) + " = " + result(line),
))

// `of.rest` are the lines that the outline leaves out, where the whole chain is wanted.
#let working(of) = {
  let work = of.work
  let titled(words) = block(sticky: true, above: 1.2em, below: 0.3em, inset: (x: 4pt), strong(words))
  let lines(places) = places.map(place => work.lines.at(place))
  set text(7.8pt)
  set block(spacing: 0pt)
  block(sticky: true, spacing: 1em, text(8.5pt, strong(work.outcome)) + work.check.map(side => h(2em) + formula(side)).join())
  for sentence in work.lacks + work.governing { block(sticky: true, spacing: 0.7em, sentence) }
  for section in work.sections {
    titled(section.title)
    for (place, under) in section.steps {
      let line = work.lines.at(place)
      if line.parts.len() > 0 { parts-of(line, work.columns) } else {
        rows((either(line), ..lines(under).map(stated.with(indent: 1.2em))))
      }
    }
    rows(lines(section.values).map(stated))
  }
  if of.rest.len() > 0 { titled(of.rest_title) + rows(lines(of.rest).map(either)) }
}

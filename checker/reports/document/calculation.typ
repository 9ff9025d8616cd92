// Sets one calculation in the PDF report. All that it prints comes as data from calculation_typst.py,
// and is never evaluated.
#let (muted, faint, wash) = ("#5f6b76", "#dfe3e8", "#f5f7f9").map(rgb)

#let unbroken(words) = words.replace(" ", sym.space.nobreak)

// Formulas. Each kind of node is a class in reports/calculation/math_layout.py.

#let typeset-symbol(node) = {
  let is-one-letter = node.letter.clusters().len() == 1
  math.attach(
    if is-one-letter { [#symbol(node.letter)] } else { math.upright(node.letter) },
    br: if node.subscript != "" { math.upright(node.subscript) },
    tr: if node.index > 0 { "[" + str(node.index) + "]" },
  )
}

#let typeset-sign(sign) = {
  [#symbol(sign.trim().replace("·", "⋅"))]
  // The space keeps a comma from looking like a decimal one.
  if sign == ", " { h(0.3em) }
}

#let typeset(node) = {
  if node.kind == "MathRow" {
    node.parts.map(typeset).join()
  } else if node.kind == "MathGroup" {
    typeset(node.inner)
  } else if node.kind == "MathFraction" {
    math.frac(typeset(node.above), typeset(node.below))
  } else if node.kind == "MathPower" {
    math.attach(typeset(node.base), t: typeset(node.exponent))
  } else if node.kind == "MathRoot" {
    math.sqrt(typeset(node.inner))
  } else if node.kind == "MathFenced" {
    math.lr([#symbol(node.opening)#typeset(node.inner)#symbol(node.closing)])
  } else if node.kind == "MathSymbol" {
    typeset-symbol(node)
  } else if node.kind == "MathSign" {
    typeset-sign(node.text)
  } else {
    // A number, or words.
    math.upright(unbroken(node.text))
  }
}

#let formula(node) = {
  show math.equation: set text(8.6pt)
  show math.frac: math.display
  set text(top-edge: "bounds", bottom-edge: "bounds")
  math.equation(typeset(node))
}

// Steps. Each is a row of two cells: its title, and its equation or its value.

#let small(words) = text(6.8pt, muted, words)
#let value-of(step) = strong(unbroken(step.value))
#let title-of(step) = [#step.title #small(step.source)]

#let equation-row(step) = (
  title-of(step),
  formula(step.equation) + " = " + value-of(step) + for method in step.methods { linebreak() + small(method) },
)
#let value-row(step, indent: 0pt) = (
  pad(left: indent, title-of(step)),
  if step.name.kind == "MathSymbol" { formula(step.name) + " = " } + value-of(step),
)
#let step-row(step) = if step.is_calculated { equation-row(step) } else { value-row(step) }

#let table-of-steps(rows) = table(
  columns: (1fr, 1fr),
  align: horizon,
  inset: (x: 4pt, y: 3.6pt),
  stroke: (_, _) => (bottom: 0.4pt + faint),
  ..rows.flatten().map(table.cell.with(breakable: false)),
)

// A moment as a table of forces and arms, with its total under a darker line.
#let table-of-shares(step, shares, headings) = block(breakable: false, spacing: 0.9em, table(
  columns: (1fr, 20mm, 18mm, 34mm),
  align: (x, _) => horizon + if x == 0 { left } else { right },
  inset: 4pt,
  stroke: (_, y) => (bottom: if y == shares.len() { 0.6pt + muted } else { 0.4pt + faint }),
  fill: (_, y) => if y == 0 { wash },
  step.title, ..headings.map(words => text(muted, words)),
  ..shares.flatten(),
  [], [], [], formula(step.name) + " = " + value-of(step),
))

#let section-title(words) = block(sticky: true, above: 1.2em, below: 0.3em, inset: (x: 4pt), strong(words))

// The whole calculation, from the block that calculations.py adds to the report.
#let calculation-block(report-block) = {
  let calculation = report-block.work
  set text(7.8pt)
  set block(spacing: 0pt)

  let check = calculation.check.map(side => h(2em) + formula(side)).join()
  block(sticky: true, spacing: 1em, text(8.5pt, strong(calculation.outcome)) + check)
  for sentence in calculation.sentences { block(sticky: true, spacing: 0.7em, sentence) }

  for section in calculation.sections {
    section-title(section.title)
    for entry in section.entries {
      if entry.shares.len() > 0 {
        table-of-shares(entry.step, entry.shares, calculation.share_headings)
      } else {
        table-of-steps((step-row(entry.step), ..entry.quoted_inputs.map(value-row.with(indent: 1.2em))))
      }
    }
    table-of-steps(section.quoted.map(value-row))
  }

  if calculation.other_steps.len() > 0 {
    section-title(calculation.other_steps_title) + table-of-steps(calculation.other_steps.map(step-row))
  }
}

# Strength is in cantilever for pins and posts, across for spools, and in tension for the rest.
format: 1
insulators:
  ANSI 55-4: {<<: &class {basis: assumed, source: "Figures usual for the ANSI C29 class; not confirmed in the standard
    or a data sheet"},
    kind: pin, length_mm: 111, diameter_mm: 140, mass_kg: 1.8, strength_dan: 1330, note: &kv15 For 15 kV}
  ANSI 55-5: {<<: *class, kind: pin, length_mm: 124, diameter_mm: 178, mass_kg: 2.8, strength_dan: 1330, note: *kv15}
  ANSI 56-3: {<<: *class, kind: pin, length_mm: 191, diameter_mm: 267, mass_kg: 7, strength_dan: 1330,
    note: &kv35 For 35 kV}
  ANSI 57-1: {<<: *class, kind: post, length_mm: 230, diameter_mm: 146, mass_kg: 5, strength_dan: 1245, note: *kv15}
  ANSI 57-3: {<<: *class, kind: post, length_mm: 380, diameter_mm: 165, mass_kg: 11, strength_dan: 1245, note: *kv35}
  ANSI DS-15: {<<: *class, kind: strain, length_mm: 330, diameter_mm: 95, mass_kg: 1.2, strength_dan: 7000,
    note: &polymer "Polymer, of the 70 kN kind; a 44.5 kN one is another item"}
  ANSI DS-35: {<<: *class, kind: strain, length_mm: 530, diameter_mm: 100, mass_kg: 1.8, strength_dan: 7000,
    note: *polymer}
  ANSI DS-15 suspension: {<<: *class, kind: suspension, length_mm: 330, diameter_mm: 95, mass_kg: 1.2,
    strength_dan: 7000, note: *polymer}
  ANSI DS-35 suspension: {<<: *class, kind: suspension, length_mm: 530, diameter_mm: 100, mass_kg: 1.8,
    strength_dan: 7000, note: *polymer}
  ANSI 53-2: {<<: *class, kind: spool, length_mm: 76, diameter_mm: 79, mass_kg: 0.6, strength_dan: 1330}
  ANSI 53-3: {<<: *class, kind: spool, length_mm: 81, diameter_mm: 76, mass_kg: 0.6, strength_dan: 1780}
  ANSI 53-4: {<<: *class, kind: spool, length_mm: 76, diameter_mm: 105, mass_kg: 1.2, strength_dan: 2000}
  ANSI 53-5: {<<: *class, kind: spool, length_mm: 105, diameter_mm: 102, mass_kg: 1.2, strength_dan: 2670}
  wire-clamp: {<<: &clamp {kind: clamp, basis: assumed, source: "A typical fitting; no data sheet"},
    length_mm: 180, diameter_mm: 60, mass_kg: 1.5, strength_dan: 7000,
      note: "Holds a shield wire, messenger or neutral straight on the pole"}
  telecom-clamp: {<<: *clamp, length_mm: 150, diameter_mm: 60, mass_kg: 0.8, strength_dan: 1200,
    note: As strong as the ADSS cable}
  ANSI 55-5 double: {<<: *class, kind: pin, length_mm: 124, diameter_mm: 178, mass_kg: 5.6, strength_dan: 2660,
    note: &two Two pins in line that share the wire}
  ANSI 56-3 double: {<<: *class, kind: pin, length_mm: 191, diameter_mm: 267, mass_kg: 14, strength_dan: 2660,
    note: *two}
  string-13.2: {<<: *class, kind: suspension, length_mm: 430, diameter_mm: 150, mass_kg: 5, strength_dan: 4450,
    note: &discs "Porcelain discs with their clamp, as long as Electrohuila takes them"}
  string-34.5: {<<: *class, kind: suspension, length_mm: 450, diameter_mm: 255, mass_kg: 15, strength_dan: 6670,
    note: *discs}

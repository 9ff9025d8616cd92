findings:
  phases_close_for_the_sag:
    rules: [clearance.phase_spacing]
    part_of: phases_close
    title: {es: Fases demasiado juntas para su flecha, en: Phases too close for their sag}
    says:
      es: dos fases están a {demand}, y su flecha pide {limit}
      en: two phases are {demand} apart, and their sag calls for {limit}
    mend: {es: "Usar un armado más amplio, o acortar el vano.", en: "Use a wider assembly, or shorten the span."}

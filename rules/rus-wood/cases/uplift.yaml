# A wire of 0.2 daN/m at 100 daN, on spans of 50 m. Each metre of dip takes 2 × (100 / 0.2) / 50 = 20 m of weight span.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: 2 m down, the string still hangs, with 10 m or 32.9 ft
    set: {structures/P2/ground_m: -2, catalog/insulators/post/kind: suspension}
    expect:
      - {rule: conductor.uplift, element: P2, status: pass, demand: 32.9}
  - name: 4 m down, it is lifted by 30 m or 98 ft
    set: {structures/P2/ground_m: -4, catalog/insulators/post/kind: suspension}
    expect:
      - {rule: conductor.uplift, element: P2, status: fail, demand: -98.1}

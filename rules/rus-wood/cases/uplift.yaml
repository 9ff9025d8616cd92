# A wire of 0.2 daN/m at 100 daN, on spans of 50 m. Each metre of dip takes 2 × (100 / 0.2) / 50 = 20 m of weight span.
# The wire hangs 0.25 m under the crossarm, which takes 5 m more.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: 2 m down, the string still hangs, with 5 m or 16.5 ft
    set: {structures/P2/ground_m: -2, catalog/insulators/post/kind: suspension}
    expect:
      - {rule: conductor.uplift, element: P2, status: pass, demand: 16.5}
  - name: 4 m down, it is lifted by 35 m or 114 ft
    set: {structures/P2/ground_m: -4, catalog/insulators/post/kind: suspension}
    expect:
      - {rule: conductor.uplift, element: P2, status: fail, demand: -114.4}

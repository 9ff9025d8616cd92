# In still air, a terminal's shield wire pulls with 100 daN.
design: designs/line.yaml
cases:
  - name: 1.2 m over the top it bends its bayonet with 120 daN·m
    set:
      site/wind_speed_ms: 0
      catalog/assemblies/level/wires: [{role: shield, below_top_m: -1.2}]
    expect:
      - {rule: shield.bayonet, element: P1, status: warning, demand: 120}
  - name: Under the top it needs no bayonet
    set:
      catalog/assemblies/level/wires: [{role: shield, below_top_m: 0.1}]
    expect:
      - {rule: shield.bayonet, element: P1, status: pass}

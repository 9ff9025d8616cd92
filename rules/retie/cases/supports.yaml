design: designs/line.yaml
cases:
  - name: The least standard class, and nothing said of earthing
    set: {structures/P2/pole: 12x510}
    expect:
      - {rule: pole.class, element: P2, status: pass, limit: 500}
      - {rule: pole.earthing, element: P2, status: not_applicable}
  - name: A light steel pole
    set: &light
      catalog/poles/light: {material: steel, length_m: 12, breaking_dan: 300, top_cm: 12, butt_cm: 25}
      structures/P1/pole: light
      structures/P2/pole: light
    expect:
      - {rule: pole.class, element: P2, status: fail, demand: 300, limit: 500}
  - name: A light steel pole in an isolated place
    set: {<<: *light, site/remote: true}
    expect:
      - {rule: pole.class, element: P1, status: pass, limit: 245}
  - name: Light fibreglass serves at a tangent stop only
    set: {<<: *light, catalog/poles/light/material: fibreglass}
    expect:
      - {rule: pole.class, element: P1, status: fail}
      - {rule: pole.class, element: P2, status: pass}
  - name: A 7 m pole under 13.2 kV, even in an isolated place
    set: &short
      catalog/poles/short: {length_m: 7, breaking_dan: 500, top_cm: 14, butt_cm: 25}
      structures/P2/pole: short
      site/remote: true
    expect:
      - {rule: pole.short, element: P2, status: fail}
  - name: A 7 m pole of an isolated secondary network
    set: {<<: *short, routes/R1/voltage_kv: 0.24}
    expect:
      - {rule: pole.short, element: P2, status: pass}
  - name: The same with bare wire where people pass
    set: {<<: *short, routes/R1/voltage_kv: 0.24, site/remote: false}
    expect:
      - {rule: pole.short, element: P2, status: fail}
  - name: A shield wire earthed at P1 alone
    set:
      catalog/assemblies/level/wires/4: {role: shield, below_top_m: -0.5}
      structures/P1/earthed: true
      structures/P2/earthed: false
      structures/P3/earthed: false
    expect:
      - {rule: pole.earthing, element: P1, status: pass}
      - {rule: pole.earthing, element: P2, status: fail}
      - {rule: shield.earthing, element: P2, status: pass}
      - {rule: shield.earthing, element: P3, status: fail}
  - name: Three poles in a row with no earth
    set:
      catalog/assemblies/level/wires/4: {role: shield, below_top_m: -0.5}
      structures/P1/earthed: false
      structures/P2/earthed: false
      structures/P3/earthed: false
    expect:
      - {rule: shield.earthing, element: P2, status: fail}
  - name: 150 kVA and 680 kg on a 750 kgf pole, hung from 1700 daN
    set: &fed
      catalog/equipment/unit: {kind: transformer, power_kva: 150, mass_kg: 680, height_m: 1, width_m: 1}
      structures/P2/equipment: [{item: unit, below_top_m: 2, mount_strength_dan: 1700}]
      structures/P2/pole: 12x750
    expect:
      - {rule: transformer.pole, element: P2, status: pass, limit: 735}
      - {rule: transformer.mount, element: P2, status: pass, demand: 1667.1}
      - {rule: transformer.pole, element: P1, status: not_applicable}
  - name: At 700 kg it needs the next class
    set: {<<: *fed, catalog/equipment/unit/mass_kg: 700}
    expect:
      - {rule: transformer.pole, element: P2, status: fail, limit: 1029}
      - {rule: transformer.mount, element: P2, status: fail, demand: 1716.2}
  - name: 300 kVA is too much for one pole
    set: {<<: *fed, catalog/equipment/unit/power_kva: 300, structures/P2/pole: 12x1350}
    expect:
      - {rule: transformer.pole, element: P2, status: fail, demand: 300, limit: 250}
  - name: No transformer goes on wood
    set:
      <<: *fed
      catalog/poles/timber: {material: wood, length_m: 12, breaking_dan: 2000, top_cm: 22, butt_cm: 35}
      structures/P2/pole: timber
    expect:
      - {rule: transformer.pole, element: P2, status: fail}
  - name: Calling a 40° turn tangent does not admit a light fibreglass pole
    set: {structures/P2/pole: 8x350 fibreglass, routes/R1/stops/P2: {structure: P2, function: tangent, span_m: 50,
      deflection_deg: 40}}
    expect:
      - {rule: pole.class, element: P2, status: fail, limit: 500}

parameters:
  adopted_normal_factor: {value: 2.5, cite: &factors {afinia-2020: [tabla 36, tabla 37]}}
  adopted_abnormal_factor: {value: 1.5, cite: *factors}
  vertical_overload_factor: {value: 1.2, cite: *factors}
  guyed_vertical_factor: {authority: operator}

quantities:
  site:
    normal_factor: {formula: adopted_normal_factor, cite: *factors}
    abnormal_factor: {formula: adopted_abnormal_factor, cite: *factors}

rules:
  pole.bending: {cite: *factors}
  pole.bending_along: {cite: *factors}
  frame.broken_wire: {cite: *factors}
  pole.torsion: {cite: *factors}
  pole.vertical: {cite: *factors}

# Section 7.4 verifies every part of a structure, so the abnormal loads reach insulators and crossarms.
quantities:
  attachment:
    takes_abnormal:
      title: {es: Recibe las cargas anormales, en: Takes the abnormal loads}
      formula: stop.takes_abnormal and structure.within_scope
    broken_pull_dan: {formula: reduced_wind.greater_dan if takes_abnormal else 0, cite: {gm-12: ["7.2", "7.4"]}}
    unbalanced_pull_dan: {formula: 0.5 * max_wind.greater_dan if takes_abnormal else 0, cite: {gm-12: ["7.2", "7.4"]}}

rules:
  insulator.load: {authority: operator}
  crossarm.stress:
    authority: operator
    cite: {gm-12: [7.4.4, tabla 12]}
    # Table 12 gives 2.5, which RETIE allows only for what has been tested.
    limit_from: {hardware_factor: not stop.crossarm.tested}

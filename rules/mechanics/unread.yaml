# Text of the designer's file that was not read, and seems to give something that a pack's `questions` may ask for.
subjects:
  structure:
    quantities:
      unread_guys:
        field: doubts.guys
        kind: word
        title: {es: Texto sin leer sobre sus retenidas, en: Unread text about its guys}
      unread_foundation:
        field: doubts.foundation
        kind: word
        title: {es: Texto sin leer sobre su cimentación, en: Unread text about its foundation}
      unread_soil:
        field: doubts.soil
        kind: word
        title: {es: Texto sin leer sobre su suelo, en: Unread text about its soil}
      unread_ground:
        field: doubts.ground
        kind: word
        title: {es: Texto sin leer sobre su cota, en: Unread text about its elevation}

  stop:
    quantities:
      unread_function:
        field: doubts.function
        kind: word
        title: {es: Texto sin leer sobre su función, en: Unread text about its function}
      unread_angle:
        field: doubts.angle
        kind: word
        title: {es: Texto sin leer sobre su ángulo, en: Unread text about its angle}
      unread_height:
        field: doubts.height
        kind: word
        title: {es: Texto sin leer sobre la altura de sus cables, en: Unread text about the height of its wires}

  route:
    quantities:
      unread_stringing:
        field: doubts.stringing
        kind: word
        title: {es: Texto sin leer sobre su tensión de tendido, en: Unread text about its stringing tension}

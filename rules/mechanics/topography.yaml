# Whether the pack's wind heeds the landform.
subjects:
  stop:
    quantities:
      landform_omitted:
        title:
          es: El viento del paquete omite la topografía de este apoyo o de sus cantones
          en: The pack's wind leaves out the landform of this structure or of its sections
        formula: "false"

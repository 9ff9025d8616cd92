not_checked:
  essa.text:
    title: {es: El resto de la NTR-01, en: The rest of NTR-01}
    cite: {uis-2023: 3.2.1}
    reason:
      es: >-
        La norma no estuvo disponible; solo se verifica lo que reporta la guía UIS. La protección contra la corrosión y
        la fabricación son del certificado del producto.
      en: >-
        The norm was not available; only what the UIS guide reports is checked. Corrosion protection and manufacture
        belong to the product's certificate.

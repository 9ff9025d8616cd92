# The names by which the review desk's pages show a code.

# What someone did. Each follows that person's name, in the log and in a submission's history.
action_submitted:
  es: "radicó el diseño"
  en: "submitted the design"
action_cancelled:
  es: "canceló el cálculo"
  en: "cancelled the calculation"
action_retried:
  es: "reintentó el cálculo"
  en: "tried the calculation again"
action_assigned:
  es: "asignó la revisión"
  en: "assigned the review"
action_filed:
  es: "anotó el número de radicado"
  en: "set the filing number"
action_erased:
  es: "borró la solicitud"
  en: "erased the submission"
action_commented:
  es: "comentó"
  en: "commented"
action_waived:
  es: "concedió una salvedad"
  en: "granted a waiver"
action_waiver_withdrawn:
  es: "retiró una salvedad"
  en: "withdrew a waiver"
action_approved:
  es: "aprobó el diseño"
  en: "approved the design"
action_returned:
  es: "devolvió el diseño"
  en: "returned the design"
action_reopened:
  es: "reabrió la revisión"
  en: "reopened the review"
action_account_added:
  es: "creó una cuenta"
  en: "added an account"
action_account_disabled:
  es: "desactivó una cuenta"
  en: "disabled an account"
action_account_enabled:
  es: "activó una cuenta"
  en: "enabled an account"
action_role_changed:
  es: "cambió un rol"
  en: "changed a role"
action_password_changed:
  es: "cambió una contraseña"
  en: "changed a password"
action_signed_in:
  es: "inició sesión"
  en: "signed in"
action_sign_in_failed:
  es: "falló al iniciar sesión"
  en: "failed to sign in"
action_firm_changed:
  es: "cambió una empresa"
  en: "changed a firm"
action_email_changed:
  es: "cambió un correo"
  en: "changed an e-mail address"
action_token_issued:
  es: "creó un token"
  en: "issued a token"
action_token_revoked:
  es: "revocó un token"
  en: "revoked a token"

# The kinds of job, in the list of a submission's unfinished jobs.
job_kind_check:
  es: "Verificación"
  en: "Check"
job_kind_report:
  es: "Informe"
  en: "Report"
job_kind_explanation:
  es: "Explicación"
  en: "Explanation"
job_kind_comparison:
  es: "Comparación"
  en: "Comparison"
job_kind_changes:
  es: "Cambios"
  en: "Changes"
job_kind_sizing:
  es: "Diseño corregido"
  en: "Mended design"
job_kind_margins:
  es: "Márgenes"
  en: "Margins"
job_kind_view:
  es: "Parte de una página"
  en: "Part of a page"
job_kind_letter:
  es: "Carta"
  en: "Letter"
job_kind_notice:
  es: "Aviso"
  en: "Notice"

# The tabs of the catalog.
catalog_group_conductors:
  es: "Conductores y cables"
  en: "Conductors and cables"
catalog_group_poles:
  es: "Postes"
  en: "Poles"
catalog_group_insulators:
  es: "Aisladores"
  en: "Insulators"
catalog_group_crossarms:
  es: "Crucetas"
  en: "Crossarms"
catalog_group_hardware:
  es: "Herrajes"
  en: "Hardware"
catalog_group_assemblies:
  es: "Armados"
  en: "Assemblies"
catalog_group_equipment:
  es: "Equipos"
  en: "Equipment"
catalog_group_wind_regions:
  es: "Regiones de viento"
  en: "Wind regions"

# The choices of a field, such as the area, the soil or a structure's function.
choice_urban:
  es: "urbana"
  en: "urban"
choice_flat:
  es: "plano"
  en: "flat"
choice_irregular:
  es: "quebrado"
  en: "irregular"
choice_soft:
  es: "blando"
  en: "soft"
choice_medium:
  es: "medio"
  en: "medium"
choice_hard:
  es: "duro"
  en: "hard"
choice_tangent:
  es: "alineación"
  en: "tangent"
choice_angle:
  es: "ángulo"
  en: "angle"
choice_anchor:
  es: "retención"
  en: "anchor"
choice_pin:
  es: "de pin"
  en: "pin"
choice_strain:
  es: "de retención"
  en: "strain"
choice_suspension:
  es: "de suspensión"
  en: "suspension"
choice_clamp:
  es: "grapa"
  en: "clamp"
choice_transformer:
  es: "transformador"
  en: "transformer"
choice_point:
  es: "punto"
  en: "point"
choice_comma:
  es: "coma"
  en: "comma"
choice_east:
  es: "este"
  en: "east"
choice_north:
  es: "norte"
  en: "north"

# The groups in the list of what a column may be read as.
column_group_structure:
  es: "Apoyo"
  en: "Structure"
column_group_stop:
  es: "Armado y vano"
  en: "Stop and span"
column_group_route:
  es: "Circuito"
  en: "Route"
column_group_table:
  es: "Otras formas de decirlo"
  en: "Other ways to say it"
column_group_guy:
  es: "Retenida"
  en: "Guy"
column_group_equipment:
  es: "Equipo"
  en: "Equipment"
column_group_crossing:
  es: "Cruce"
  en: "Crossing"

# What became of a verdict from one revision to the next.
trend_broke:
  es: "Dejó de cumplir"
  en: "Broke"
trend_added:
  es: "Nuevo"
  en: "New"
trend_still_failing:
  es: "Persiste"
  en: "Remains"
trend_removed:
  es: "Ya no se verifica"
  en: "No longer checked"
trend_mended:
  es: "Corregido"
  en: "Mended"

# The formats in which a report may be downloaded.
download_pdf:
  es: "Informe en PDF"
  en: "Report as PDF"
download_html:
  es: "Informe en HTML"
  en: "Report as HTML"
download_xlsx:
  es: "Tablas para Excel"
  en: "Tables for Excel"
download_csv:
  es: "Veredictos en CSV"
  en: "Verdicts as CSV"
download_json:
  es: "Resultado en JSON"
  en: "Result as JSON"
download_dxf:
  es: "Planta y perfil en DXF"
  en: "Plan and profile as DXF"
map_download_kmz:
  es: "Planta para Google Earth (KMZ)"
  en: "Plan for Google Earth (KMZ)"
map_download_geojson:
  es: "Planta en GeoJSON"
  en: "Plan as GeoJSON"

# The kinds of change that may be ruled out of a mend
change_pole:
  es: "Otro poste"
  en: "Another pole"
change_embedment:
  es: "Otro empotramiento"
  en: "Another embedment"
change_foundation:
  es: "Cimentación"
  en: "A foundation"
change_new_guy:
  es: "Retenidas nuevas"
  en: "New guys"
change_guy:
  es: "Cualquier cambio en las retenidas"
  en: "Any change to guys"
change_frame:
  es: "Estructura en H"
  en: "An H-frame"
change_assembly:
  es: "Otro armado"
  en: "Another assembly"
change_structure:
  es: "Un apoyo adicional"
  en: "One more pole"
change_stringing:
  es: "Otra tensión de tendido"
  en: "Another stringing tension"
change_earthing:
  es: "Puesta a tierra"
  en: "Earthing"

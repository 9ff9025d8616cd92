"""The desk's names for states, deeds and kinds."""

from checker.catalog.kinds import MATERIAL_NAMES
from checker.common.language import Text
from checker.service.state_names import LOCAL_USER as LOCAL_USER
from checker.service.state_names import PROGRESS as PROGRESS
from checker.service.state_names import STAGES as STAGES
from checker.service.state_names import STATES as STATES

ACTIONS = {
    "submitted": Text("radicó el diseño", "submitted the design"),
    "cancelled": Text("canceló el cálculo", "cancelled the calculation"),
    "retried": Text("reintentó el cálculo", "tried the calculation again"),
    "assigned": Text("asignó la revisión", "assigned the review"),
    "filed": Text("anotó el número de radicado", "set the filing number"),
    "erased": Text("borró la solicitud", "erased the submission"),
    "commented": Text("comentó", "commented"),
    "waived": Text("concedió una salvedad", "granted a waiver"),
    "waiver_withdrawn": Text("retiró una salvedad", "withdrew a waiver"),
    "approved": Text("aprobó el diseño", "approved the design"),
    "returned": Text("devolvió el diseño", "returned the design"),
    "reopened": Text("reabrió la revisión", "reopened the review"),
    "account_added": Text("creó una cuenta", "added an account"),
    "account_disabled": Text("desactivó una cuenta", "disabled an account"),
    "account_enabled": Text("activó una cuenta", "enabled an account"),
    "role_changed": Text("cambió un rol", "changed a role"),
    "password_changed": Text("cambió una contraseña", "changed a password"),
    "signed_in": Text("inició sesión", "signed in"),
    "sign_in_failed": Text("falló al iniciar sesión", "failed to sign in"),
    "firm_changed": Text("cambió una empresa", "changed a firm"),
    "email_changed": Text("cambió un correo", "changed an e-mail address"),
    "token_issued": Text("creó un token", "issued a token"),
    "token_revoked": Text("revocó un token", "revoked a token"),
}

JOB_KINDS = {
    "check": Text("Verificación", "Check"),
    "report": Text("Informe", "Report"),
    "explanation": Text("Explicación", "Explanation"),
    "comparison": Text("Comparación", "Comparison"),
    "changes": Text("Cambios", "Changes"),
    "sizing": Text("Diseño corregido", "Mended design"),
    "margins": Text("Márgenes", "Margins"),
    "view": Text("Parte de una página", "Part of a page"),
    "letter": Text("Carta", "Letter"),
    "notice": Text("Aviso", "Notice"),
}

CATALOG_GROUPS = {
    "conductors": Text("Conductores y cables", "Conductors and cables"),
    "poles": Text("Postes", "Poles"),
    "insulators": Text("Aisladores", "Insulators"),
    "crossarms": Text("Crucetas", "Crossarms"),
    "hardware": Text("Herrajes", "Hardware"),
    "assemblies": Text("Armados", "Assemblies"),
    "equipment": Text("Equipos", "Equipment"),
    "wind_regions": Text("Regiones de viento", "Wind regions"),
}
CHOICES = {
    "urban": Text("urbana", "urban"),
    "flat": Text("plano", "flat"),
    "irregular": Text("quebrado", "irregular"),
    "soft": Text("blando", "soft"),
    "medium": Text("medio", "medium"),
    "hard": Text("duro", "hard"),
    "tangent": Text("alineación", "tangent"),
    "angle": Text("ángulo", "angle"),
    "anchor": Text("retención", "anchor"),
    "pin": Text("de pin", "pin"),
    "strain": Text("de retención", "strain"),
    "suspension": Text("de suspensión", "suspension"),
    "clamp": Text("grapa", "clamp"),
    "transformer": Text("transformador", "transformer"),
    "point": Text("punto", "point"),
    "comma": Text("coma", "comma"),
    "east": Text("este", "east"),
    "north": Text("norte", "north"),
}
CHOICES |= MATERIAL_NAMES
COLUMN_GROUPS = {
    "structure": Text("Apoyo", "Structure"),
    "stop": Text("Armado y vano", "Stop and span"),
    "route": Text("Circuito", "Route"),
    "table": Text("Otras formas de decirlo", "Other ways to say it"),
    "guy": Text("Retenida", "Guy"),
    "equipment": Text("Equipo", "Equipment"),
    "crossing": Text("Cruce", "Crossing"),
}

TRENDS = {
    "broke": Text("Dejó de cumplir", "Broke"),
    "added": Text("Nuevo", "New"),
    "still_failing": Text("Persiste", "Remains"),
    "removed": Text("Ya no se verifica", "No longer checked"),
    "mended": Text("Corregido", "Mended"),
}
DOWNLOADS = {
    "pdf": Text("Informe en PDF", "Report as PDF"),
    "html": Text("Informe en HTML", "Report as HTML"),
    "xlsx": Text("Tablas para Excel", "Tables for Excel"),
    "csv": Text("Veredictos en CSV", "Verdicts as CSV"),
    "json": Text("Resultado en JSON", "Result as JSON"),
    "dxf": Text("Planta y perfil en DXF", "Plan and profile as DXF"),
}
MAP_DOWNLOADS = {
    "kmz": Text("Planta para Google Earth (KMZ)", "Plan for Google Earth (KMZ)"),
    "geojson": Text("Planta en GeoJSON", "Plan as GeoJSON"),
}

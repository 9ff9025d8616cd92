"""The names of a submission's states."""

from checker.common.language import Text
from checker.verdicts.wording import STATUS_NAMES

LOCAL_USER = Text("usuario local", "local user")

PROGRESS = {
    "queued": Text("En cola", "Queued"),
    "running": Text("Calculando", "Running"),
    "done": Text("Evaluado", "Evaluated"),
    "failed": Text("No se pudo evaluar", "Could not be evaluated"),
    "cancelled": Text("Cancelado", "Cancelled"),
}
STAGES = {
    "pending": Text("Por revisar", "To review"),
    "returned": Text("Devuelto", "Returned"),
    "approved": Text("Aprobado", "Approved"),
    "superseded": Text("Reemplazado", "Superseded"),
}
STATES = STATUS_NAMES | PROGRESS | STAGES | {"waived": Text("Con salvedad", "Waived")}

# The jobs that workers run: checks, reports, pictures and so on. These are seen at the desk and in the API's `causes`.

# Asking for a job, cancelling it or retrying it.
not_found:
  es: "no existe esa tarea"
  en: "there is no such job"
cancelled:
  es: "la tarea fue cancelada"
  en: "the job was cancelled"
too_many_waiting:
  es: "la solicitud ya tiene {n} tareas pendientes"
  en: "the submission already has {n} jobs waiting"
cannot_cancel_ended:
  es: "ya terminó y no se puede cancelar"
  en: "it has ended and cannot be cancelled"
cannot_cancel_others:
  es: "solo un revisor puede cancelar la tarea de otro"
  en: "only a reviewer may cancel another's job"
cannot_retry:
  es: "solo se reintenta lo que falló o se canceló"
  en: "only what has failed or was cancelled can be tried again"

# Why a job failed, or was put off. {kind} is the name of a Python exception, and {why} the system's own words.
worker_keeps_dying:
  es: "el proceso de cálculo se detuvo en los {n} intentos; quizá le falte memoria"
  en: "the worker died in each of {n} attempts; it may be short of memory"
out_of_memory:
  es: "no hay memoria suficiente para este diseño"
  en: "out of memory for this design"
time_limit:
  es: "el cálculo superó el límite de {seconds:g} s"
  en: "the job ran past its limit of {seconds:g} s"
internal_error:
  es: "error interno de Apoyo ({kind}); el registro del servicio lo detalla bajo la tarea {job}"
  en: "internal error in Apoyo ({kind}); the service's log has it under job {job}"
result_not_stored:
  es: "no se pudo guardar el trabajo ({why}); se reintentará solo"
  en: "the work could not be stored ({why}); it will be tried again by itself"

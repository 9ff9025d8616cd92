"""The words by which the pages show a code, such as a state, an action or a kind of job.

Templates see this module as `labels`. The names of states come from the service, which also uses
them in letters and notices.
"""

from checker.catalog.kinds import MATERIAL_NAMES
from checker.common.messages import Message
from checker.service.state_names import LOCAL_USER as LOCAL_USER
from checker.service.state_names import PROGRESS as PROGRESS
from checker.service.state_names import STAGES as STAGES
from checker.service.state_names import STATES as STATES

# What someone did, by its action in the log.
ACTIONS = {
    "submitted": Message("desk.labels.action_submitted"),
    "cancelled": Message("desk.labels.action_cancelled"),
    "retried": Message("desk.labels.action_retried"),
    "assigned": Message("desk.labels.action_assigned"),
    "filed": Message("desk.labels.action_filed"),
    "erased": Message("desk.labels.action_erased"),
    "commented": Message("desk.labels.action_commented"),
    "waived": Message("desk.labels.action_waived"),
    "waiver_withdrawn": Message("desk.labels.action_waiver_withdrawn"),
    "approved": Message("desk.labels.action_approved"),
    "returned": Message("desk.labels.action_returned"),
    "reopened": Message("desk.labels.action_reopened"),
    "account_added": Message("desk.labels.action_account_added"),
    "account_disabled": Message("desk.labels.action_account_disabled"),
    "account_enabled": Message("desk.labels.action_account_enabled"),
    "role_changed": Message("desk.labels.action_role_changed"),
    "password_changed": Message("desk.labels.action_password_changed"),
    "signed_in": Message("desk.labels.action_signed_in"),
    "sign_in_failed": Message("desk.labels.action_sign_in_failed"),
    "firm_changed": Message("desk.labels.action_firm_changed"),
    "email_changed": Message("desk.labels.action_email_changed"),
    "token_issued": Message("desk.labels.action_token_issued"),
    "token_revoked": Message("desk.labels.action_token_revoked"),
}

# A new kind of job needs a label here, for the list of a submission's unfinished jobs.
JOB_KINDS = {
    "check": Message("desk.labels.job_kind_check"),
    "report": Message("desk.labels.job_kind_report"),
    "explanation": Message("desk.labels.job_kind_explanation"),
    "comparison": Message("desk.labels.job_kind_comparison"),
    "changes": Message("desk.labels.job_kind_changes"),
    "sizing": Message("desk.labels.job_kind_sizing"),
    "margins": Message("desk.labels.job_kind_margins"),
    "view": Message("desk.labels.job_kind_view"),
    "letter": Message("desk.labels.job_kind_letter"),
    "notice": Message("desk.labels.job_kind_notice"),
}

# The kinds of item in the catalog.
CATALOG_GROUPS = {
    "conductors": Message("desk.labels.catalog_group_conductors"),
    "poles": Message("desk.labels.catalog_group_poles"),
    "insulators": Message("desk.labels.catalog_group_insulators"),
    "crossarms": Message("desk.labels.catalog_group_crossarms"),
    "hardware": Message("desk.labels.catalog_group_hardware"),
    "assemblies": Message("desk.labels.catalog_group_assemblies"),
    "equipment": Message("desk.labels.catalog_group_equipment"),
    "wind_regions": Message("desk.labels.catalog_group_wind_regions"),
}

# The values of fields that have a fixed list. One that is not here is shown as it is written.
CHOICES = {
    "urban": Message("desk.labels.choice_urban"),
    "flat": Message("desk.labels.choice_flat"),
    "irregular": Message("desk.labels.choice_irregular"),
    "soft": Message("desk.labels.choice_soft"),
    "medium": Message("desk.labels.choice_medium"),
    "hard": Message("desk.labels.choice_hard"),
    "tangent": Message("desk.labels.choice_tangent"),
    "angle": Message("desk.labels.choice_angle"),
    "anchor": Message("desk.labels.choice_anchor"),
    "pin": Message("desk.labels.choice_pin"),
    "strain": Message("desk.labels.choice_strain"),
    "suspension": Message("desk.labels.choice_suspension"),
    "clamp": Message("desk.labels.choice_clamp"),
    "transformer": Message("desk.labels.choice_transformer"),
    "point": Message("desk.labels.choice_point"),
    "comma": Message("desk.labels.choice_comma"),
    "east": Message("desk.labels.choice_east"),
    "north": Message("desk.labels.choice_north"),
    **MATERIAL_NAMES,
}

# The groups in the list of what a column may be read as, by the fields' scope.
COLUMN_GROUPS = {
    "structure": Message("desk.labels.column_group_structure"),
    "stop": Message("desk.labels.column_group_stop"),
    "route": Message("desk.labels.column_group_route"),
    "table": Message("desk.labels.column_group_table"),
    "guy": Message("desk.labels.column_group_guy"),
    "equipment": Message("desk.labels.column_group_equipment"),
    "crossing": Message("desk.labels.column_group_crossing"),
}

# What became of a verdict from one revision to the next.
TRENDS = {
    "broke": Message("desk.labels.trend_broke"),
    "added": Message("desk.labels.trend_added"),
    "still_failing": Message("desk.labels.trend_still_failing"),
    "removed": Message("desk.labels.trend_removed"),
    "mended": Message("desk.labels.trend_mended"),
}

# The kinds of change that may be ruled out of a mend.
CHANGE_KINDS = {
    "pole": Message("desk.labels.change_pole"),
    "embedment": Message("desk.labels.change_embedment"),
    "foundation": Message("desk.labels.change_foundation"),
    "new_guy": Message("desk.labels.change_new_guy"),
    "guy": Message("desk.labels.change_guy"),
    "frame": Message("desk.labels.change_frame"),
    "assembly": Message("desk.labels.change_assembly"),
    "structure": Message("desk.labels.change_structure"),
    "stringing": Message("desk.labels.change_stringing"),
    "earthing": Message("desk.labels.change_earthing"),
}

# The formats in which a report may be downloaded.
DOWNLOADS = {
    "pdf": Message("desk.labels.download_pdf"),
    "html": Message("desk.labels.download_html"),
    "xlsx": Message("desk.labels.download_xlsx"),
    "csv": Message("desk.labels.download_csv"),
    "json": Message("desk.labels.download_json"),
    "dxf": Message("desk.labels.download_dxf"),
}

# The formats that are offered only if the design has a place on the map.
MAP_DOWNLOADS = {
    "kmz": Message("desk.labels.map_download_kmz"),
    "geojson": Message("desk.labels.map_download_geojson"),
}

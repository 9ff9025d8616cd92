"""The review desk: the pages where designs are submitted, audited and decided."""

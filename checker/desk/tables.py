from checker.service.store.tables import Draft as Draft

"""The tables of a report. The PDF, the HTML page, the workbook and the CSV share these.

A report goes in, and a `ReportTable` comes out, which has no language or format yet. Read
`table.py` first. Each other module has one function for each of its tables:

    `verdicts.py`    the summary, the checks, every verdict, the assumptions and the sources
    `findings.py`    the findings, and the table of one row a structure
    `mechanics.py`   spans, tensions, the stringing table and load trees
    `guys.py`        the guys' sizes and materials
    `inputs.py`      the design as it was read

To add a column, add it to the `columns` of its table, and its heading to the topic's file in
`checker/messages/report`. Wrap it in `added_column`, which keeps the CSV's other columns in place:

    added_column(1, text_column(Message("report.tables.cause"), lambda finding: finding.cause)),

Then append the heading, with its unit if it has one, to both lines of
`tests/reports/csv_headings.txt`.

Every format that has the table prints the column. `findings_table` is only in the workbook and the
CSV. docs/reports.md has a whole example.

To add a table, write its function, and name it in `spreadsheet.py` for the workbook and the CSV,
and in `checker/reports/document/contents.py` for the PDF and the HTML page. Its columns need
`added_column` too.
"""

"""Writes a workbook with openpyxl, and the cells of its last sheet as JSON."""
import datetime
import json
import pathlib
import random
import sys

import openpyxl
import openpyxl.chart

folder = pathlib.Path(sys.argv[1])
random.seed(1)
book = openpyxl.Workbook()
book.active.title = "empty"
book.active["B2"].number_format = "0.00"
book.create_chartsheet("chart").add_chart(openpyxl.chart.BarChart())
book.create_sheet("formula")["AB3"] = "=1+1"
book.create_sheet("dates").append([datetime.date(2020, 1, 1), datetime.time(6), True])

labels = ["AVAL", "two words", 'a "quote"', "a\ttab", "-x", "'a'", "# 1", "% a", "{a", "1,5", "a;", "µ神経", "<&>", "#N/A"]
rows = {2: ["unit", "note", "time"]}
for row in range(3, 300):
    if row % 7:
        rows[row] = [labels[row % 13], random.choice(labels + [None]), random.choice([-1, 1e-7, random.randrange(1, 4096) / 4096])]
sheet = book.create_sheet("spikes")
for row, values in rows.items():
    for column, value in enumerate(values, 26):
        sheet.cell(row, column, value)
book.save(folder / "book.xlsx")
(folder / "spikes.json").write_text(json.dumps({row: ["" if v is None else str(v) for v in values] for row, values in rows.items()}))

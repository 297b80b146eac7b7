"""Writes ReaderCase's series with openpyxl."""
from datetime import date, datetime
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904


def weight(t, i, j):
    return 10 * i + j + t / 2 if i != j and (i + 2 * j + t) % 3 else 0


EDGES = [(t, i, j, weight(t, i, j)) for t in (1, 2, 3) for i in range(1, 5) for j in range(1, 5) if weight(t, i, j)]
HEADER = ["time", "source", "target", "weight"]


def save(name, sheets, epoch=None):
    book = Workbook()
    book.remove(book.active)
    book.epoch = epoch or book.epoch
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name + ".xlsx")


dated = [HEADER] + [[date(2024, 3, t), i, j, w] for t, i, j, w in EDGES]
save("dates", {"edges": dated, "Sheet2": []})
save("from-1904", {"edges": [HEADER] + [[datetime(2024, 3, t), i, j, w] for t, i, j, w in EDGES]}, CALENDAR_MAC_1904)
save("titled", {"edges": [[], [None, "Calls, by day"], []] + [[None] + row for row in dated]})
save("uncalculated", {"edges": [dated[0] + ["note"], dated[1] + ["=1+1"], dated[2] + ["#N/A"]] + dated[3:]})
save("two-tables", {"people": [["id", "age"], [1, 30]], "calls": dated})
save("matrices", {f"2024-03-0{t}": [[None, *"abcd"]] + [["abcd"[i - 1]] + [weight(t, i, j) for j in range(1, 5)]
                                                        for i in range(1, 5)] for t in (3, 1, 2)})
save("sheet-a-day", {f"2024-03-0{t}": [HEADER[1:]] + [e[1:] for e in EDGES if e[0] == t] for t in (1, 2, 3)})

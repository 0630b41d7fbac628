"""Prints as JSON what LibreOffice finds on the first sheet of a workbook: libreoffice-read.py FILE [PASSWORD]."""
import json
import os
import subprocess
import sys
import tempfile
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def connect(address):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(900):
        try:
            context = resolver.resolve(f"uno:{address}StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    sys.exit("LibreOffice did not start.")


def describe(book):
    sheet = book.Sheets.getByIndex(0)
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(True)
    page = book.StyleFamilies.getByName("PageStyles").getByName(sheet.PageStyle)
    header = page.RightPageHeaderContent
    shapes = [sheet.DrawPage.getByIndex(i) for i in range(sheet.DrawPage.Count)]
    first = sheet.getCellRangeByName("A2")
    return {
        "sheets": book.Sheets.ElementNames,
        "rows": cursor.DataArray,
        "notes": [[note.Position.Row + 1, note.String] for note in sheet.Annotations],
        "links": [field.URL for field in first.TextFields],
        "choices": first.Validation.getFormula1(),
        "shapeRows": [shape.Anchor.CellAddress.Row + 1 for shape in shapes if hasattr(shape.Anchor, "CellAddress")],
        "charts": [chart.EmbeddedObject.Data.Data for chart in sheet.Charts],
        "names": book.NamedRanges.ElementNames,
        "isProtected": sheet.isProtected(),
        "isLandscape": page.IsLandscape,
        "header": header.CenterText.String,
        "repeatsRows": sheet.PrintTitleRows,
        "title": book.DocumentProperties.Title,
    }


with tempfile.TemporaryDirectory() as profile:
    pipe = f"pipe,name=bx-test-{os.getpid()};urp;"
    office = subprocess.Popen(["soffice", "--headless", "--norestore", f"-env:UserInstallation=file://{profile}", f"--accept={pipe}"])
    desktop = connect(pipe)
    try:
        options = {"Hidden": True, **({"Password": sys.argv[2]} if len(sys.argv) > 2 else {})}
        arguments = tuple(PropertyValue(Name=name, Value=value) for name, value in options.items())
        book = desktop.loadComponentFromURL(uno.systemPathToFileUrl(os.path.abspath(sys.argv[1])), "_blank", 0, arguments)
        print(json.dumps(describe(book)))
        book.close(True)
    finally:
        desktop.terminate()
        office.wait()

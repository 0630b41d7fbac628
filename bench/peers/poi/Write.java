import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.time.LocalDate;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Write ROWS FILE: the rows of sales.mjs, through POI's streaming writer. */
public class Write {
  private static final String[] REGIONS = {"North", "South", "East", "West", "Central"};

  public static void main(String[] args) throws Exception {
    int rows = Integer.parseInt(args[0]);
    try (var workbook = new SXSSFWorkbook();
        var out = new BufferedOutputStream(new FileOutputStream(args[1]))) {
      var sheet = workbook.createSheet("Sales");
      var dateStyle = workbook.createCellStyle();
      dateStyle.setDataFormat(workbook.createDataFormat().getFormat("yyyy-mm-dd"));
      for (int number = 1; number <= rows; number++) {
        var row = sheet.createRow(number - 1);
        row.createCell(0).setCellValue(number);
        row.createCell(1).setCellValue("Customer " + number);
        row.createCell(2).setCellValue(REGIONS[number % 5]);
        row.createCell(3).setCellValue("SKU-" + number % 5000);
        row.createCell(4).setCellValue(number % 100);
        row.createCell(5).setCellValue(number % 9973 / 100.0);
        row.createCell(6).setCellValue(number * 1.25);
        var date = row.createCell(7);
        date.setCellValue(LocalDate.of(2024, number % 12 + 1, number % 28 + 1));
        date.setCellStyle(dateStyle);
        row.createCell(8).setCellValue(number % 3 == 0);
        row.createCell(9).setCellValue("Note on order " + number);
      }
      workbook.write(out);
    }
  }
}

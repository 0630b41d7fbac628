import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Load FILE: prints the summary of sales.mjs. */
public class Load {
  public static void main(String[] args) throws Exception {
    // From a path, POI need not buffer the whole zip as it does from a stream.
    var workbook = new XSSFWorkbook(OPCPackage.open(args[0], PackageAccess.READ));
    long rows = 0;
    long units = 0;
    long letters = 0;
    for (var row : workbook.getSheetAt(0)) {
      rows++;
      units += (long) row.getCell(4).getNumericCellValue();
      letters += row.getCell(1).getStringCellValue().length();
    }
    System.out.println(rows + " " + units + " " + letters);
  }
}

// The rows that every writer makes, and what every reader prints. scripts/sales-row.bxs and poi/Write.java make the same rows.
const REGIONS = ["North", "South", "East", "West", "Central"];
const [CUSTOMER, UNITS] = [1, 4];

export function salesRow(number) {
  return [
    number,
    `Customer ${number}`,
    REGIONS[number % 5],
    `SKU-${number % 5000}`,
    number % 100,
    (number % 9973) / 100,
    number * 1.25,
    new Date(Date.UTC(2024, number % 12, (number % 28) + 1)),
    number % 3 === 0,
    `Note on order ${number}`,
  ];
}

/** Counts the rows, and adds up a column of numbers and the lengths of a column of text. */
export class Summary {
  rows = 0;
  units = 0;
  letters = 0;

  /** `valueAt` counts columns from 0. */
  add(valueAt) {
    this.rows++;
    this.units += valueAt(UNITS);
    this.letters += valueAt(CUSTOMER).length;
  }

  toString() {
    return `${this.rows} ${this.units} ${this.letters}`;
  }
}

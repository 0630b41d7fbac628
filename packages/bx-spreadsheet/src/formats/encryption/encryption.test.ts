import { randomBytes } from "node:crypto";
import { describe, expect, it } from "vitest";
import { readContainer, writeContainer } from "./container";
import { decryptPackage, encryptPackage, isEncryptedPackage } from "./index";

describe("workbook encryption", () => {
  const content = randomBytes(3 * 4096 + 5);
  const password = "pässword 🔑";
  const file = encryptPackage(content, password);

  const withInfo = (from, to) => {
    const { info, payload } = readContainer(file);
    return writeContainer({ info: Buffer.from(info.toString("latin1").replace(from, to), "latin1"), payload });
  };

  it("returns the same bytes to the right password, and hides them otherwise", () => {
    expect(decryptPackage(file, password).equals(content)).toBe(true);
    expect(file.includes(content.subarray(0, 16))).toBe(false);
  });

  it("is told apart from zips and from other compound files", () => {
    expect(isEncryptedPackage(file)).toBe(true);
    expect(isEncryptedPackage(Buffer.from("PK\u0003\u0004"))).toBe(false);
    const mention = Buffer.concat([file.subarray(0, 9), Buffer.from("EncryptedPackage\0", "utf16le")]);
    expect(isEncryptedPackage(mention)).toBe(false);
  });

  it("says whether the password is missing or wrong", () => {
    expect(() => decryptPackage(file)).toThrow(/is encrypted. Pass its password/);
    expect(() => decryptPackage(file, "Pässword 🔑")).toThrow(/password is wrong/);
  });

  it("opens a file under Excel's default password without being given one", () => {
    expect(decryptPackage(encryptPackage(content, "VelvetSweatshop")).equals(content)).toBe(true);
  });

  it("notices a changed byte", () => {
    const { info, payload } = readContainer(file);
    const changed = Buffer.from(payload);
    changed[5000] ^= 1;
    expect(() => decryptPackage(writeContainer({ info, payload: changed }), password)).toThrow(/integrity check/);
  });

  it.each([600, 3000, file.length - 5000])("reports a file cut to %i bytes", (length) => {
    expect(() => decryptPackage(file.subarray(0, length), password)).toThrow(/damaged/);
  });

  it("refuses endless hashing and unknown ciphers before doing any work", () => {
    expect(() => decryptPackage(withInfo('"100000"', '"4000000000"'), password)).toThrow(/4000000000 rounds/);
    expect(() => decryptPackage(withInfo('"AES"', '"RC2"'), password)).toThrow(/RC2-256, which is not supported/);
  });

  it("refuses a password that Excel could not take", () => {
    expect(() => encryptPackage(content, "x".repeat(256))).toThrow(/at most 255/);
  });
});

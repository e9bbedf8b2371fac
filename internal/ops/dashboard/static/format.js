// @ts-check

/** @type {(value: number) => string} */
export const count = (value) => value.toLocaleString("en");

/** @type {(value: number, digits: number) => string} Lines up in a column, and is never "-0". */
export const fixed = (value, digits) =>
  value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: "negative" });

/**
 * Writes a decimal string digit for digit, as the command line does, since a float would round it. It keeps six
 * places, or three digits of a smaller amount, and marks where it leaves any out.
 * @param {string} text empty if the amount is not known
 */
export function amount(text) {
  if (!text) return "unknown";
  const [whole, fraction = ""] = text.split(".");
  const places = whole === "0" ? Math.max(6, fraction.search(/[1-9]/) + 3) : 6;
  const shown = fraction.length > places ? `${fraction.slice(0, places)}…` : fraction;
  return BigInt(whole).toLocaleString("en") + (shown && `.${shown}`);
}

/** @type {(ppm: number) => string} */
export const percent = (ppm) => `${(ppm / 10_000).toLocaleString("en", { maximumFractionDigits: 4 })}%`;

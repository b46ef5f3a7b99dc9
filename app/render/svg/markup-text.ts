const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text that stays text in HTML and XML, in an element or between double quotes. XML cannot write control codes. */
export const markupText = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

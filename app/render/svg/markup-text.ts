/** Text that stays text in HTML and XML, in an element or a quoted attribute. XML has no way to write control codes. */
export const markupText = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

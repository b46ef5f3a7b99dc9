/** The browser reads the file some time after the click, and says nothing when it has. */
const KEEP_MS = 60_000;
const LONGEST_STEM = 60;

/** A file's name from titles, in characters that every file system and LaTeX's \input take. */
export function fileStem(...titles: string[]): string {
  const plain = titles.join(" ").normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const stem = plain.replace(/[^a-z\d]+/g, "-").slice(-LONGEST_STEM);
  return stem.replace(/^-|-$/g, "") || "lorentz-lab";
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
